package dev.cliquemill.search;

/**
 * Bounds a graph's best clique by the sum of the best cliques of its parts. That holds for any partition, and is tight
 * where the graph is nearly the join of the parts, so these are the {@link Communities} of the complement.
 */
final class PartitionBound {
    private static final double[] RESOLUTIONS = {2, 4, 1};

    /** A part that takes longer than this counts with its coloring. */
    private static final long WORK_PER_PART = 1_000_000;

    private final Subgraph part = new Subgraph();
    private final Incumbent heaviest = new Incumbent();
    private final BranchAndBound search = new BranchAndBound(heaviest);
    private final Greedy greedy = new Greedy();

    /** Returns the lowest bound that it finds, or {@code known}. It stops at one that is not above {@code bar}. */
    long of(Subgraph graph, long known, long bar, Budget budget) {
        Communities communities = new Communities(graph);
        long bound = known;
        for (int i = 0; i < RESOLUTIONS.length && bound > bar; i++) {
            long sum = 0;
            for (int[] members : communities.find(RESOLUTIONS[i], budget)) {
                if (!part.induce(graph, members, members.length, budget)) {
                    return bound;
                }
                sum += boundOfPart(budget);
            }
            bound = Math.min(bound, sum);
        }
        return bound;
    }

    private long boundOfPart(Budget budget) {
        heaviest.reset(part.size, 0);
        search.start(part, true, budget);
        if (search.run(WORK_PER_PART)) {
            return heaviest.weight;
        }
        long[] all = new long[part.words];
        Bits.fill(all, 0, part.size);
        return greedy.colorBound(part, all, budget);
    }
}
