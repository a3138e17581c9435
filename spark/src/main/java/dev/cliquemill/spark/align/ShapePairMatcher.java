package dev.cliquemill.spark.align;

import dev.cliquemill.Status;
import dev.cliquemill.chem.align.AlignOptions;
import dev.cliquemill.chem.align.Aligner;
import dev.cliquemill.chem.align.Alignment;
import dev.cliquemill.chem.align.PointCorrespondenceGraph;
import dev.cliquemill.chem.align.Shape;
import dev.cliquemill.chem.align.Superposer;
import dev.cliquemill.chem.align.TooLargeException;
import dev.cliquemill.io.folder.StagedFile;
import dev.cliquemill.io.folder.Staging;
import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.Heap;
import dev.cliquemill.io.fs.MemoryPool;
import dev.cliquemill.search.SearchOptions;
import dev.cliquemill.spark.engine.SearchCost;
import dev.cliquemill.spark.pairs.Illustrator;
import dev.cliquemill.spark.pairs.PairResult;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;

/**
 * Compares structures, each a list of conformers, in 3D.
 *
 * @param heapBytes as {@link Heap#size}
 */
record ShapePairMatcher(AlignOptions options, long heapBytes) implements Illustrator<List<Shape>> {
    private interface AlignerCall<T> {
        T run(long memoryAllowance) throws TooLargeException;
    }

    /** Each conformer's bytes behind their length. */
    static byte[] pack(List<Shape> conformers) {
        List<byte[]> parts = conformers.stream().map(Shape::toBytes).toList();
        ByteBuffer all = ByteBuffer.allocate(
                parts.stream().mapToInt(part -> Integer.BYTES + part.length).sum());
        parts.forEach(part -> all.putInt(part.length).put(part));
        return all.array();
    }

    @Override
    public List<Shape> unpack(byte[] packed) {
        List<Shape> conformers = new ArrayList<>();
        for (ByteBuffer all = ByteBuffer.wrap(packed); all.hasRemaining(); ) {
            byte[] part = new byte[all.getInt()];
            all.get(part);
            conformers.add(Shape.fromBytes(part));
        }
        return conformers;
    }

    @Override
    public StructType schema() {
        return AlignRow.schema(options.kind());
    }

    @Override
    public Status hitStatus() {
        return options.kind().isRefined() ? Status.REFINED : Status.OPTIMAL;
    }

    @Override
    public StagedFile illustrate(List<ShownHit<List<Shape>>> hits, Staging staging) throws IOException {
        return Scenes.write(hits, options.kind(), staging);
    }

    @Override
    public AlignRow overlap(Row row) {
        return AlignRow.of(row, options.kind());
    }

    @Override
    public Workspace<List<Shape>> workspace() {
        return new Points(this, Superposer.of(options, 0));
    }

    @Override
    public Labeled graph(List<Shape> query, List<Shape> target, PairResult.Overlap answer) throws BadRecordException {
        int first = answer instanceof AlignRow best ? best.query().conformer() : 0;
        int second = answer instanceof AlignRow best ? best.target().conformer() : 0;
        PointCorrespondenceGraph built =
                withRoom(room -> new Aligner(options, room).graph(query.get(first), target.get(second)));
        return new Labeled(built.graph(), built.labels());
    }

    /**
     * An aligner learns what a pair needs as it goes, and its clock runs meanwhile. So it starts with what is always
     * free, and starts again after any wait for more.
     */
    private <T> T withRoom(AlignerCall<T> step) throws BadRecordException {
        Heap heap = new Heap(heapBytes);
        long room = Math.min(heap.allowance(), MemoryPool.largestSmallItem());
        while (true) {
            try {
                return step.run(room);
            } catch (TooLargeException e) {
                if (e.bytesNeeded() < 0) {
                    throw BadRecordException.tooLarge(0, String.valueOf(e.getMessage()));
                }
                if (!heap.holds(e.bytesNeeded())) {
                    throw BadRecordException.tooLarge(
                            0, heap.refusal(e.task(), e.bytesNeeded(), 0).getMessage() + " Or " + e.cure() + ".");
                }
                room = Math.min(heap.allowance(), e.bytesNeeded() + e.bytesNeeded() / 4);
                MemoryPool.take(room);
            }
        }
    }

    /** {@code aligner} is for bounds and checks, which need no memory. */
    private record Points(ShapePairMatcher matcher, Superposer aligner) implements Workspace<List<Shape>> {
        @Override
        public boolean mayReach(List<Shape> query, List<Shape> target, double threshold) {
            return threshold == 0 || similarityBound(query, target) >= threshold;
        }

        @Override
        public double similarityBound(List<Shape> query, List<Shape> target) {
            double bound = 0;
            for (Shape first : query) {
                for (Shape second : target) {
                    bound = Math.max(bound, aligner.similarityBound(first, second));
                }
            }
            return bound;
        }

        @Override
        public Comparison compare(List<Shape> query, List<Shape> target, double threshold, SearchOptions limits)
                throws BadRecordException {
            Alignment found = matcher.withRoom(
                    room -> Superposer.of(matcher.options, room).align(query, target, threshold, limits));
            SearchCost cost = SearchCost.of(found.nodes(), found.elapsed(), found.similarity(), found.bestFoundAfter());
            return new Comparison(
                    found.outcome(),
                    cost,
                    found.similarity(),
                    found.cliqueSize(),
                    found.upperBound(),
                    found.algorithm(),
                    () -> checked(found, query, target));
        }

        private AlignRow checked(Alignment found, List<Shape> query, List<Shape> target) {
            aligner.verify(found, query, target);
            List<Alignment.PointPair> pairs = found.pointPairs();
            return new AlignRow(
                    found.similarity(),
                    new AlignRow.AlignedSide(
                            found.queryConformer(),
                            found.queryPoints(),
                            pairs.stream().map(Alignment.PointPair::query).toArray(String[]::new),
                            query.get(0).ligand()),
                    new AlignRow.AlignedSide(
                            found.targetConformer(),
                            found.targetPoints(),
                            pairs.stream().map(Alignment.PointPair::target).toArray(String[]::new),
                            target.get(0).ligand()),
                    pairs.isEmpty() ? null : found.rmsd(),
                    found.mirrored(),
                    found.rotation(),
                    found.translation(),
                    found.score());
        }
    }
}
