package dev.cliquemill.chem.mces;

import dev.cliquemill.chem.parse.Molecule;
import dev.cliquemill.chem.parse.SmilesView;
import dev.cliquemill.search.Budget;
import dev.cliquemill.search.Outcome;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds a <em>core</em>: a connected substructure with the most bonds that a given number of some molecules have. Short
 * of a time limit, the same molecules in the same order give the same core.
 *
 * <p>If all but m molecules have the core, one of any m + 1 has it. So the m + 1 smallest take turns as the seed of a
 * {@link CoreSearch}, and each is left out once it has had its turn.
 */
public final class CoreFinder {
    /** The search needs more memory than it was given. */
    public static final class TooManyEmbeddingsException extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** A short search of a few seeds comes first, so that the full ones have a good core to beat. */
    private static final int PROBED_SEEDS = 8;

    private static final int PROBE_NODES_PER_BOND = 2;

    private final McesOptions options;
    private final int needed;
    private final Budget budget;

    /** The molecules' places in the caller's list, the smallest first. */
    private final int[] order;

    private final BondGraph[] graphs;
    private final Embeddings embeddings;
    private final int largest;

    private Occurrence best;
    private Duration foundAt = Duration.ZERO;

    private CoreFinder(List<Molecule> molecules, int needed, McesOptions options, Budget budget, long mostBytes) {
        this.options = options.withConnected(true);
        this.needed = needed;
        this.budget = budget;
        order = IntStream.range(0, molecules.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> molecules.get(i).bondCount()))
                .mapToInt(i -> i)
                .toArray();
        Labeling labeling = Labeling.of(options);
        graphs = Arrays.stream(order)
                .mapToObj(i -> molecules.get(i).derived(labeling))
                .toArray(BondGraph[]::new);
        largest = Arrays.stream(graphs)
                .mapToInt(graph -> Math.max(graph.atomCount, graph.bondCount))
                .max()
                .orElseThrow();
        long pairBytes = 4L * Integer.BYTES * graphs[graphs.length - needed].bondCount * largest;
        if (pairBytes > Math.min(Integer.MAX_VALUE, mostBytes / 2)) {
            throw new TooManyEmbeddingsException();
        }
        embeddings = new Embeddings(graphs, mostBytes - pairBytes);
        best = new Occurrence(graphs[0], new int[0]);
    }

    /**
     * Finds a core, and checks it against each molecule that has it. It recurses once for each of its bonds.
     *
     * @param needed how many of the molecules must have it, from 1 to all
     * @param budget has the time limit, the node limit and the cancellation signal
     * @throws TooManyEmbeddingsException if the search needs more than {@code mostBytes}
     */
    public static CoreResult find(
            List<Molecule> molecules, int needed, McesOptions options, Budget budget, long mostBytes) {
        if (needed < 1 || needed > molecules.size()) {
            throw new IllegalArgumentException(needed + " of " + molecules.size() + " molecules cannot be asked for");
        }
        return new CoreFinder(molecules, needed, options, budget, mostBytes).find();
    }

    /** The fewest of so many molecules that make up a share above 0. The share counts as the decimal that it prints as. */
    public static int needed(double share, int molecules) {
        return BigDecimal.valueOf(share)
                .multiply(BigDecimal.valueOf(molecules))
                .setScale(0, RoundingMode.CEILING)
                .intValue();
    }

    private CoreResult find() {
        int seeds = graphs.length - needed + 1;
        for (int i = 0, probes = Math.min(seeds, PROBED_SEEDS); i < probes && seeds > 1; i++) {
            int seed = i * seeds / probes;
            search(seed, (long) PROBE_NODES_PER_BOND * graphs[seed].bondCount);
        }
        int upperBound = 0;
        for (int seed = 0; seed < seeds; seed++) {
            upperBound =
                    Math.max(upperBound, budget.isExhausted() ? graphs[seed].bondCount : search(seed, Long.MAX_VALUE));
        }
        int bonds = best.arcs().length;
        upperBound = budget.isExhausted() ? Math.max(bonds, Math.min(upperBound, labelBound())) : bonds;
        return result(upperBound == bonds ? Outcome.OPTIMAL : budget.outcome(), upperBound);
    }

    /** Returns the most bonds of a core in this seed that is not ruled out. */
    private int search(int seed, long nodes) {
        CoreSearch search = new CoreSearch(embeddings, seed, needed - 1, largest, options, budget);
        search.goal = Math.max(best.arcs().length + 1, options.minFragmentBonds());
        search.run(nodes);
        if (search.found != null) {
            best = new Occurrence(graphs[seed], search.found);
            foundAt = search.foundAt;
        }
        return search.bound();
    }

    /** Of each label, a core has no more bonds than each of the molecules that have it. */
    private int labelBound() {
        Map<Integer, List<Integer>> counts = new HashMap<>();
        for (BondGraph graph : graphs) {
            for (int group = 0; group < graph.groupLabel.length; group++) {
                counts.computeIfAbsent(graph.groupLabel[group], label -> new ArrayList<>())
                        .add(graph.groupStart[group + 1] - graph.groupStart[group]);
            }
        }
        return counts.values().stream()
                .mapToInt(each -> each.stream()
                        .sorted(Comparator.reverseOrder())
                        .skip(needed - 1L)
                        .findFirst()
                        .orElse(0))
                .sum();
    }

    private CoreResult result(Outcome outcome, int upperBound) {
        int[][] atoms = new int[graphs.length][];
        List<Occurrence> all = new ArrayList<>();
        CoreLocator locator = new CoreLocator(best, options, budget);
        for (int i = 0; i < graphs.length && best.arcs().length > 0; i++) {
            Occurrence there = locator.locate(graphs[i]);
            if (there != null) {
                List<McesResult.AtomPair> pairs = best.pairWith(there);
                new McesCheck(best.graph().molecule, graphs[i].molecule, options).checkPart(pairs, best.sourceBonds());
                SmilesView spelling = graphs[i].molecule.spelling();
                atoms[order[i]] = pairs.stream()
                        .mapToInt(pair -> spelling.index(pair.target()))
                        .toArray();
                all.add(there);
            }
        }
        if (best.arcs().length > 0 && all.size() < needed && !locator.wasCutShort()) {
            throw new IllegalStateException(
                    "a core is in " + all.size() + " molecules, and not in " + needed + ": " + best.graph().molecule);
        }
        String smarts = all.isEmpty() ? "" : new SmartsWriter(all, options).write();
        return new CoreResult(
                locator.wasCutShort() ? budget.outcome() : outcome,
                best.arcs().length,
                best.pairWith(best).size(),
                upperBound,
                smarts,
                Arrays.asList(atoms),
                budget.nodes(),
                budget.elapsed(),
                foundAt);
    }
}
