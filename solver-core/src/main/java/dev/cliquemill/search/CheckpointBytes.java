package dev.cliquemill.search;

import dev.cliquemill.search.Part.Subproblem;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** The stored form of a {@link Checkpoint}: a version byte, then its fields in order, each array behind its length. */
final class CheckpointBytes {
    private static final byte VERSION = 1;
    private static final int COMPLEMENT = 1;
    private static final int REDUCED = 2;
    private static final List<Part.Stage> STAGES = List.of(Part.Stage.values());

    private CheckpointBytes() {}

    static byte[] write(Checkpoint checkpoint) {
        long size = 14;
        for (Part part : checkpoint.parts) {
            size += 29 + 4L * (part.best().length + part.order().length);
            for (Subproblem open : part.open()) {
                size += 8 + 8L * (open.chosen().length + open.candidates().length);
            }
        }
        ByteBuffer out = ByteBuffer.allocate(Math.toIntExact(size));
        out.put(VERSION).put((byte) ((checkpoint.complement ? COMPLEMENT : 0) | (checkpoint.reduced ? REDUCED : 0)));
        out.putLong(checkpoint.gainElsewhere).putInt(checkpoint.parts.size());
        for (Part part : checkpoint.parts) {
            put(out.put((byte) STAGES.indexOf(part.stage())), part.best());
            put(out.putLong(part.weight()).putLong(part.bound()), part.order());
            out.putInt(part.open().size());
            for (Subproblem open : part.open()) {
                put(out, open.chosen());
                put(out, open.candidates());
            }
        }
        return out.array();
    }

    static Checkpoint read(byte[] bytes) {
        try {
            ByteBuffer in = ByteBuffer.wrap(bytes);
            if (in.get() != VERSION) {
                throw new IllegalArgumentException("this is not a checkpoint of format version " + VERSION);
            }
            int flags = in.get();
            long gainElsewhere = in.getLong();
            List<Part> parts = new ArrayList<>();
            for (int left = length(in); left > 0; left--) {
                Part.Stage stage = STAGES.get(in.get());
                parts.add(new Part(stage, ints(in), in.getLong(), in.getLong(), ints(in), subproblems(in)));
            }
            return new Checkpoint((flags & COMPLEMENT) != 0, (flags & REDUCED) != 0, parts, gainElsewhere);
        } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            throw new IllegalArgumentException("the checkpoint is damaged", e);
        }
    }

    private static List<Subproblem> subproblems(ByteBuffer in) {
        List<Subproblem> open = new ArrayList<>();
        for (int left = length(in); left > 0; left--) {
            open.add(new Subproblem(longs(in), longs(in)));
        }
        return open;
    }

    private static void put(ByteBuffer out, int[] values) {
        out.putInt(values.length).asIntBuffer().put(values);
        out.position(out.position() + 4 * values.length);
    }

    private static void put(ByteBuffer out, long[] values) {
        out.putInt(values.length).asLongBuffer().put(values);
        out.position(out.position() + 8 * values.length);
    }

    private static int[] ints(ByteBuffer in) {
        int[] values = new int[length(in)];
        in.asIntBuffer().get(values);
        in.position(in.position() + 4 * values.length);
        return values;
    }

    private static long[] longs(ByteBuffer in) {
        long[] values = new long[length(in)];
        in.asLongBuffer().get(values);
        in.position(in.position() + 8 * values.length);
        return values;
    }

    private static int length(ByteBuffer in) {
        int length = in.getInt();
        if (length < 0 || length > in.remaining()) {
            throw new BufferUnderflowException();
        }
        return length;
    }
}
