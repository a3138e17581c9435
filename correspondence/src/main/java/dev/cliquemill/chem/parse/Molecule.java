package dev.cliquemill.chem.parse;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The heavy atoms and bonds of a compound, each numbered from 0 in input order. Immutable and thread-safe. */
public final class Molecule {
    private static final byte FORMAT = 1;
    private static final int RING = 8;
    private static final BondOrder[] ORDERS = BondOrder.values();

    private record Derived(Function<Molecule, ?> derivation, Object value) {}

    private final String smiles;
    private final byte[] elements;
    private final int[] positions;
    private final int[] ends;
    private final byte[] kinds;

    // Threads may race here: at worst each computes the value, and its final fields publish it safely.
    private @Nullable Derived derived;
    private @Nullable SmilesView spelling;

    Molecule(String smiles, byte[] elements, int[] positions, int[] ends, byte[] kinds) {
        this.smiles = smiles;
        this.elements = elements;
        this.positions = positions;
        this.ends = ends;
        this.kinds = kinds;
    }

    @SuppressWarnings("EnumOrdinal") // BondOrder promises its ordinals.
    static byte kind(BondOrder order, boolean inRing) {
        return (byte) (order.ordinal() | (inRing ? RING : 0));
    }

    /** The input SMILES as given, or one generated from the whole molfile record. */
    public String smiles() {
        return smiles;
    }

    public int atomCount() {
        return elements.length;
    }

    public int bondCount() {
        return kinds.length;
    }

    /** The atomic number; 0 for a wildcard or an R group. */
    public int element(int atom) {
        return elements[atom];
    }

    /** The atom's 0-based position in the input record, where hydrogens and dropped components count too. */
    public int position(int atom) {
        return positions[atom];
    }

    public int firstAtom(int bond) {
        return ends[2 * bond];
    }

    public int secondAtom(int bond) {
        return ends[2 * bond + 1];
    }

    public BondOrder order(int bond) {
        return ORDERS[kinds[bond] & ~RING];
    }

    public boolean isInRing(int bond) {
        return (kinds[bond] & RING) != 0;
    }

    /**
     * The value of a pure function of this molecule, remembered until a different function is passed. A matcher keeps
     * its tables here, so that they are built once per molecule and live exactly as long.
     */
    @SuppressWarnings("unchecked") // The value came from an equal function.
    public <T> T derived(Function<Molecule, T> derivation) {
        Derived known = derived;
        if (known == null || !Objects.equals(known.derivation(), derivation)) {
            known = new Derived(derivation, derivation.apply(this));
            derived = known;
        }
        return (T) known.value();
    }

    /** Whether the two have the same atoms and bonds under the same numbers. */
    boolean isNumberedLike(Molecule other) {
        return Arrays.equals(elements, other.elements)
                && Arrays.equals(ends, other.ends)
                && Arrays.equals(kinds, other.kinds);
    }

    /** How this molecule lies in its {@link #smiles()}. Worked out on the first call. */
    public SmilesView spelling() {
        SmilesView known = spelling;
        if (known == null) {
            known = LargeStack.call(() -> SmilesView.of(this));
            spelling = known;
        }
        return known;
    }

    /** A packed form for {@link #fromBytes}. Its first byte is the format version. */
    public byte[] toBytes() {
        byte[] text = smiles.getBytes(UTF_8);
        int numbers = 3 + positions.length + ends.length;
        ByteBuffer out = ByteBuffer.allocate(1 + 5 * numbers + text.length + elements.length + kinds.length);
        out.put(FORMAT);
        for (byte[] bytes : new byte[][] {text, elements, kinds}) {
            putNumber(out, bytes.length);
            out.put(bytes);
        }
        for (int position : positions) {
            putNumber(out, position);
        }
        for (int atom : ends) {
            putNumber(out, atom);
        }
        byte[] packed = new byte[out.position()];
        out.get(0, packed);
        return packed;
    }

    /**
     * Reads what {@link #toBytes()} wrote.
     *
     * @throws IllegalArgumentException if the bytes are cut short or of another format
     */
    public static Molecule fromBytes(byte[] packed) {
        ByteBuffer in = ByteBuffer.wrap(packed);
        try {
            byte format = in.get();
            if (format != FORMAT) {
                throw new IllegalArgumentException("packed molecule format " + format + " is unknown to this release");
            }
            String smiles = new String(getBytes(in), UTF_8);
            byte[] elements = getBytes(in);
            byte[] kinds = getBytes(in);
            int[] positions = getNumbers(in, elements.length);
            return new Molecule(smiles, elements, positions, getNumbers(in, 2 * kinds.length), kinds);
        } catch (BufferUnderflowException e) {
            throw new IllegalArgumentException("the packed molecule is cut short", e);
        }
    }

    @Override
    public String toString() {
        return smiles;
    }

    /** Seven bits a byte, lowest first; the top bit says that more follow. */
    private static void putNumber(ByteBuffer out, int number) {
        int rest = number;
        for (; rest > 0x7f; rest >>>= 7) {
            out.put((byte) (rest | 0x80));
        }
        out.put((byte) rest);
    }

    private static int getNumber(ByteBuffer in) {
        int number = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = in.get();
            number |= (next & 0x7f) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }

    private static int[] getNumbers(ByteBuffer in, int count) {
        int[] numbers = new int[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = getNumber(in);
        }
        return numbers;
    }

    private static byte[] getBytes(ByteBuffer in) {
        int length = getNumber(in);
        if (length < 0 || length > in.remaining()) {
            throw new BufferUnderflowException();
        }
        byte[] bytes = new byte[length];
        in.get(bytes);
        return bytes;
    }
}
