package dev.cliquemill.spark.pairs;

import dev.cliquemill.Status;
import dev.cliquemill.spark.engine.WorkItem;
import dev.cliquemill.spark.engine.Worker;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A block of queries against a block of targets, on one thread. A pair that the cheap bound drops costs no object. */
final class Tile<M> {
    /** Usable structures, sorted by id. */
    record Block(List<ParsedStructure> structures) {}

    /** A row is cut into steps, after each of which its work can be committed. */
    private static final int PAIRS_PER_STEP = 512;

    private final PairMatcher<M> matcher;
    private final Tiling tiling;
    private final PairMatcher.Workspace<M> workspace;
    private final List<TileEntry> queries;
    private final List<TileEntry> targets;
    private final List<TileEntry> newTargets;
    private final boolean diagonal;

    /** On the diagonal of a symmetric run, the two blocks are the same. */
    Tile(PairMatcher<M> matcher, Tiling tiling, Block queries, Block targets, boolean diagonal) {
        this.matcher = matcher;
        this.tiling = tiling;
        this.workspace = matcher.workspace();
        this.queries = members(queries);
        this.targets = diagonal ? this.queries : members(targets);
        this.newTargets = this.targets.stream()
                .filter(target -> !target.structure.known())
                .toList();
        this.diagonal = diagonal;
    }

    Iterator<WorkItem> rows() {
        return queries.stream().flatMap(query -> steps(query).stream()).iterator();
    }

    private List<WorkItem> steps(TileEntry query) {
        List<TileEntry> partners = query.structure.known() ? newTargets : targets;
        if (diagonal) {
            int later = 0;
            while (later < partners.size() && partners.get(later).position <= query.position) {
                later++;
            }
            partners = partners.subList(later, partners.size());
        }
        int all = diagonal ? targets.size() - query.position - 1 : targets.size();
        int settled = all - partners.size();
        List<TileEntry> ordered = tiling.top() > 0 ? mostPromisingFirst(query, partners) : partners;
        List<WorkItem> steps = new ArrayList<>(List.of(worker -> worker.passReused(settled)));
        for (int from = 0; from < ordered.size(); from += PAIRS_PER_STEP) {
            List<TileEntry> some = ordered.subList(from, Math.min(ordered.size(), from + PAIRS_PER_STEP));
            steps.add(worker -> compare(query, some, worker));
        }
        return steps;
    }

    private List<TileEntry> mostPromisingFirst(TileEntry query, List<TileEntry> partners) {
        partners.forEach(target -> target.promise = workspace.similarityBound(query.unpacked(), target.unpacked()));
        return partners.stream()
                .sorted(Comparator.comparingDouble(target -> -target.promise))
                .toList();
    }

    private void compare(TileEntry query, List<TileEntry> partners, Worker worker) {
        int dropped = 0;
        for (int i = 0; i < partners.size(); i++) {
            TileEntry target = partners.get(i);
            double threshold = tiling.symmetric() ? Math.min(query.threshold, target.threshold) : query.threshold;
            if (!workspace.mayReach(query.unpacked(), target.unpacked(), threshold)) {
                dropped++;
            } else if (tiling.symmetric() && query.structure.id().compareTo(target.structure.id()) > 0) {
                // The smaller id is the query, so that a row does not depend on the tiling.
                search(target, query, threshold, worker);
            } else {
                search(query, target, threshold, worker);
            }
        }
        worker.pass(dropped);
    }

    private void search(TileEntry query, TileEntry target, double threshold, Worker worker) {
        PairProblem pair = new PairProblem(matcher, query.structure, target.structure, threshold, false, null);
        if (worker.solve(limits -> pair.attempt(workspace, query.unpacked(), target.unpacked(), limits))
                        instanceof PairResult hit
                && hit.statistics().status() == Status.OPTIMAL
                && tiling.top() > 0) {
            query.record(hit.overlap().similarity());
            if (tiling.symmetric()) {
                target.record(hit.overlap().similarity());
            }
        }
    }

    private List<TileEntry> members(Block block) {
        return IntStream.range(0, block.structures.size())
                .mapToObj(i -> new TileEntry(block.structures.get(i), i))
                .toList();
    }

    private final class TileEntry {
        final ParsedStructure structure;
        final int position;
        final PriorityQueue<Double> best = new PriorityQueue<>(1);

        /** The similarity that a pair needs to be among this structure's hits. Equal ones count, since ties go by id. */
        double threshold = tiling.threshold();

        double promise;
        private @Nullable M unpacked;

        TileEntry(ParsedStructure structure, int position) {
            this.structure = structure;
            this.position = position;
        }

        M unpacked() {
            if (unpacked == null) {
                unpacked = matcher.unpack(structure.packed());
            }
            return unpacked;
        }

        void record(double similarity) {
            best.add(similarity);
            if (best.size() > tiling.top()) {
                best.remove();
            }
            if (best.size() == tiling.top()) {
                threshold = Math.max(threshold, best.element());
            }
        }
    }
}
