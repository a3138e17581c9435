package dev.cliquemill.search;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Cuts the complement of a graph into communities by the Louvain method (Blondel and others, 2008): parts within which
 * many pairs of vertices are not adjacent, and between which few are.
 */
final class Communities {
    private static final int MOST_SWEEPS = 16;

    /** By vertex: its non-neighbors. */
    private final int[][] strangers;

    /** Twice the number of non-edges. */
    private final double ends;

    Communities(Subgraph graph) {
        strangers = new int[graph.size][];
        long total = 0;
        for (int v = 0; v < graph.size; v++) {
            int vertex = v;
            strangers[v] = IntStream.range(0, graph.size)
                    .filter(u -> u != vertex && !graph.adjacent(vertex, u))
                    .toArray();
            total += strangers[v].length;
        }
        ends = (double) total;
    }

    /** The vertices of each community. A higher resolution gives smaller ones. They are a partition at any time. */
    List<int[]> find(double resolution, Budget budget) {
        List<int[]> groups = IntStream.range(0, strangers.length)
                .mapToObj(v -> new int[] {v})
                .toList();
        while (true) {
            List<int[]> merged = merge(groups, resolution, budget);
            if (merged.size() == groups.size()) {
                return groups;
            }
            groups = merged;
        }
    }

    /** One level: each group starts as a community, and moves as a whole to where the modularity gains most. */
    private List<int[]> merge(List<int[]> groups, double resolution, Budget budget) {
        int[] communityOf = new int[strangers.length];
        int[] degrees = new int[groups.size()];
        for (int group = 0; group < degrees.length; group++) {
            for (int v : groups.get(group)) {
                communityOf[v] = group;
                degrees[group] += strangers[v].length;
            }
        }
        int[] totals = degrees.clone();
        int[] links = new int[degrees.length];
        boolean moved = true;
        for (int sweep = 0; sweep < MOST_SWEEPS && moved; sweep++) {
            moved = false;
            for (int group = 0;
                    group < degrees.length && budget.work(4L * degrees[group] + 2L * links.length);
                    group++) {
                int[] members = groups.get(group);
                int from = communityOf[members[0]];
                countLinks(members, communityOf, links);
                totals[from] -= degrees[group];
                int to = bestCommunity(from, links, totals, resolution * degrees[group] / ends);
                totals[to] += degrees[group];
                for (int v : members) {
                    communityOf[v] = to;
                }
                moved |= to != from;
            }
        }
        return IntStream.range(0, communityOf.length)
                .boxed()
                .collect(Collectors.groupingBy(v -> communityOf[v], TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(members -> members.stream().mapToInt(v -> v).toArray())
                .toList();
    }

    /** Takes the members out of their community, and counts their non-edges to each. */
    private void countLinks(int[] members, int[] communityOf, int[] links) {
        Arrays.fill(links, 0);
        for (int v : members) {
            communityOf[v] = -1;
        }
        for (int v : members) {
            for (int u : strangers[v]) {
                if (communityOf[u] >= 0) {
                    links[communityOf[u]]++;
                }
            }
        }
    }

    private static int bestCommunity(int present, int[] links, int[] totals, double linksByChance) {
        int best = present;
        for (int other = 0; other < links.length; other++) {
            if (links[other] > 0
                    && links[other] - linksByChance * totals[other] > links[best] - linksByChance * totals[best]) {
                best = other;
            }
        }
        return best;
    }
}
