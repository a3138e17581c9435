package dev.cliquemill.chem.mces;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The best mapping of the query into the target if a target atom may be used any number of times, at a price for each.
 * That is a dynamic program over a spanning forest of the query. A <em>chord</em>, which is a bond outside the forest,
 * is taken as two halves that need not agree, and each half has a price too. Values are in parts of a bond.
 */
final class ForestMatch {
    static final int BOND = 1 << 12;
    static final int IMPOSSIBLE = Integer.MIN_VALUE / 4;

    /** The matchings of an atom's bonds are all tried. */
    static final int MOST_DEGREE = 6;

    /** By target atom. */
    final int[] prices;

    /** By query bond, empty unless it is a chord; and by the target arc of its even arc: what goes from one half to the other. */
    final int[][] transfers;

    /** What each common atom takes from the value. */
    int atomCost;

    private final BondGraph query;
    private final BondGraph target;

    /** Each atom after its parent. */
    private final int[] order;

    /** By atom: the arc from its parent, or -1. */
    private final int[] entry;

    /** By atom: its other arcs. */
    private final int[][] exits;

    /** By atom: the target atoms of its element. */
    private final int[][] images;

    /** By exit: the target arcs that it can match. */
    private final int[][] partners;

    /** By target atom: its first three arcs, filled up with one that does not exist and gains nothing. */
    private final int[] threeArcs;

    private final int[] noGains;

    /** By target arc: the most that the latest atom's exits gain at its tail, if they may not use that arc. */
    private final int[] withoutArc;

    /** By exit and target arc: what matching the two gains, with all that lies beyond, over leaving the exit unmatched. */
    private final int[][] gains;

    /** By atom: its image in the best mapping that does not match its entry, or -1. */
    private final int[] rootImage;

    /** The gains at one pair of atoms, by exit and then by the image's arc. */
    private final int[] local = new int[MOST_DEGREE * MOST_DEGREE];

    ForestMatch(BondGraph query, BondGraph target) {
        this.query = query;
        this.target = target;
        order = new int[query.atomCount];
        entry = new int[query.atomCount];
        span();
        exits = new int[query.atomCount][];
        Arrays.setAll(
                exits,
                atom -> Arrays.stream(query.arcs[atom])
                        .filter(arc -> (arc ^ 1) != entry[atom])
                        .toArray());
        Map<Integer, int[]> byElement = new HashMap<>();
        images = new int[query.atomCount][];
        Arrays.setAll(
                images,
                atom -> byElement.computeIfAbsent(
                        query.element[atom],
                        element -> IntStream.range(0, target.atomCount)
                                .filter(image -> target.element[image] == element)
                                .toArray()));
        int noArc = target.tail.length;
        threeArcs = new int[3 * target.atomCount];
        Arrays.setAll(threeArcs, i -> i % 3 < target.arcs[i / 3].length ? target.arcs[i / 3][i % 3] : noArc);
        withoutArc = new int[noArc + 1];
        noGains = new int[noArc + 1];
        Arrays.fill(noGains, IMPOSSIBLE);
        partners = new int[query.tail.length][0];
        gains = new int[query.tail.length][0];
        transfers = new int[query.bondCount][0];
        for (int[] arcs : exits) {
            for (int arc : arcs) {
                gains[arc] = noGains.clone();
                partners[arc] = partnersOf(arc);
                transfers[arc >> 1] = new int[isChord(arc) ? target.tail.length : 0];
            }
        }
        prices = new int[target.atomCount];
        Arrays.setAll(prices, atom -> BOND * target.arcs[atom].length / 4);
        rootImage = new int[query.atomCount];
    }

    private void span() {
        boolean[] reached = new boolean[query.atomCount];
        for (int root = 0, size = 0; root < order.length; root++) {
            if (!reached[root]) {
                reached[root] = true;
                entry[root] = -1;
                order[size++] = root;
                for (int next = size - 1; next < size; next++) {
                    for (int arc : query.arcs[order[next]]) {
                        if (!reached[query.head(arc)]) {
                            reached[query.head(arc)] = true;
                            entry[query.head(arc)] = arc;
                            order[size++] = query.head(arc);
                        }
                    }
                }
            }
        }
    }

    private int[] partnersOf(int exit) {
        int element = query.element[query.tail[exit]];
        return IntStream.range(0, target.tail.length)
                .filter(arc ->
                        target.label[arc >> 1] == query.label[exit >> 1] && target.element[target.tail[arc]] == element)
                .toArray();
    }

    private int cost(int image) {
        return prices[image] + atomCost;
    }

    private boolean isChord(int exit) {
        return entry[query.head(exit)] != exit;
    }

    /** The best value with all prices paid back, which no true common part exceeds. */
    int solve() {
        int total = Arrays.stream(prices).sum();
        for (int i = order.length - 1; i >= 0; i--) {
            total += solve(order[i]);
        }
        return total;
    }

    /** Sets the gains of the atom's entry. Returns what starting a fragment at the atom gains, if anything. */
    private int solve(int atom) {
        int[] own = exits[atom];
        for (int exit : own) {
            if (isChord(exit)) {
                int[] transfer = transfers[exit >> 1];
                for (int arc : partners[exit]) {
                    gains[exit][arc] = BOND / 2 + ((exit & 1) == 0 ? transfer[arc] : -transfer[arc ^ 1]);
                }
            }
        }
        int[] first = own.length > 0 ? gains[own[0]] : noGains;
        int[] second = own.length > 1 ? gains[own[1]] : noGains;
        int asRoot = 0;
        rootImage[atom] = -1;
        for (int image : images[atom]) {
            int all = own.length <= 2 && target.arcs[image].length <= 3
                    ? matchFew(first, second, image)
                    : matchAny(atom, image);
            if (all - cost(image) > asRoot) {
                asRoot = all - cost(image);
                rootImage[atom] = image;
            }
        }
        if (entry[atom] >= 0) {
            for (int arc : partners[entry[atom]]) {
                gains[entry[atom]][arc] = BOND - cost(target.head(arc)) + withoutArc[arc ^ 1] - asRoot;
            }
        }
        return asRoot;
    }

    /** The most that the atom's exits gain at the image. It also sets {@link #withoutArc} for the image's arcs. */
    private int matchAny(int atom, int image) {
        int[] arcs = target.arcs[image];
        int useful = load(atom, arcs);
        for (int i = 0; i < arcs.length; i++) {
            withoutArc[arcs[i]] = best(0, exits[atom].length, useful & ~(1 << i));
        }
        return best(0, exits[atom].length, useful);
    }

    /** The same for up to two exits and three arcs, as nearly all atoms have. */
    private int matchFew(int[] first, int[] second, int image) {
        int a = threeArcs[3 * image];
        int b = threeArcs[3 * image + 1];
        int c = threeArcs[3 * image + 2];
        int firstA = Math.max(0, first[a]);
        int firstB = Math.max(0, first[b]);
        int firstC = Math.max(0, first[c]);
        int secondA = Math.max(0, second[a]);
        int secondB = Math.max(0, second[b]);
        int secondC = Math.max(0, second[c]);
        int withoutA = Math.max(firstB + secondC, firstC + secondB);
        int withoutB = Math.max(firstA + secondC, firstC + secondA);
        int withoutC = Math.max(firstA + secondB, firstB + secondA);
        withoutArc[a] = withoutA;
        withoutArc[b] = withoutB;
        withoutArc[c] = withoutC;
        return Math.max(withoutA, Math.max(withoutB, withoutC));
    }

    /** Fills {@link #local}, and returns the set of the image's arcs that gain anything. */
    private int load(int atom, int[] arcs) {
        int useful = 0;
        for (int exit = 0; exit < exits[atom].length; exit++) {
            int[] byArc = gains[exits[atom][exit]];
            for (int i = 0; i < arcs.length; i++) {
                local[exit * MOST_DEGREE + i] = byArc[arcs[i]];
                useful |= -byArc[arcs[i]] >>> 31 << i;
            }
        }
        return useful;
    }

    /** The most that the exits from this one on gain with a set of the image's arcs. */
    private int best(int exit, int exitCount, int arcs) {
        if (exit == exitCount || arcs == 0) {
            return 0;
        }
        int most = best(exit + 1, exitCount, arcs);
        for (int left = arcs; left != 0; left &= left - 1) {
            int gain = local[exit * MOST_DEGREE + Integer.numberOfTrailingZeros(left)];
            most = gain > 0 ? Math.max(most, gain + best(exit + 1, exitCount, arcs ^ (left & -left))) : most;
        }
        return most;
    }

    /**
     * After {@link #solve}: traces a best mapping.
     *
     * @param uses gets how often it uses each target atom
     * @return by exit: the target arc that it is matched with, or -1
     */
    int[] trace(int[] uses) {
        int[] matches = new int[query.tail.length];
        Arrays.fill(matches, -1);
        Arrays.fill(uses, 0);
        for (int atom : order) {
            int via = entry[atom] < 0 ? -1 : matches[entry[atom]];
            int image = via < 0 ? rootImage[atom] : target.head(via);
            if (image < 0) {
                continue;
            }
            uses[image]++;
            int[] arcs = target.arcs[image];
            int free = load(atom, arcs);
            for (int i = 0; i < arcs.length; i++) {
                free &= arcs[i] == (via ^ 1) ? ~(1 << i) : -1;
            }
            int exitCount = exits[atom].length;
            for (int exit = 0; exit < exitCount; exit++) {
                int most = best(exit, exitCount, free);
                for (int i = 0; i < arcs.length; i++) {
                    int gain = local[exit * MOST_DEGREE + i];
                    if ((free >> i & 1) != 0 && gain > 0 && gain + best(exit + 1, exitCount, free ^ 1 << i) == most) {
                        matches[exits[atom][exit]] = arcs[i];
                        free ^= 1 << i;
                        break;
                    }
                }
            }
        }
        return matches;
    }

    /** After {@link #solve}, which gave {@code total}: the best values of the mappings that make each choice. */
    Marginals marginals(int total) {
        Marginals marginals = new Marginals(query.bondCount, target.tail.length, total, prices.clone(), atomCost);
        int[][] matched = new int[query.tail.length][];
        int[] unmatched = new int[query.tail.length];
        for (int atom : order) {
            for (int exit : exits[atom]) {
                matched[exit] = new int[target.tail.length];
                Arrays.fill(matched[exit], IMPOSSIBLE);
            }
            spread(atom, total, matched, unmatched);
            for (int exit : exits[atom]) {
                marginals.lower(exit, matched[exit], unmatched[exit]);
            }
        }
        return marginals;
    }

    /** Works out the marginals of an atom's exits from those of its entry. */
    private void spread(int atom, int total, int[][] matched, int[] unmatched) {
        int exitCount = exits[atom].length;
        int root = rootImage[atom];
        int asRoot = root < 0 ? 0 : best(0, exitCount, load(atom, target.arcs[root])) - cost(root);
        // The value of all else, if the atom and its exits add nothing.
        int without = (entry[atom] < 0 ? total : unmatched[entry[atom]]) - asRoot;
        for (int exit : exits[atom]) {
            unmatched[exit] = without;
        }
        for (int image : images[atom]) {
            int[] arcs = target.arcs[image];
            int all = (1 << arcs.length) - 1;
            load(atom, arcs);
            spread(atom, arcs, all, without - cost(image), matched, unmatched);
            for (int back = 0; entry[atom] >= 0 && back < arcs.length; back++) {
                int with = matched[entry[atom]][arcs[back] ^ 1];
                if (with > IMPOSSIBLE) {
                    spread(atom, arcs, all ^ 1 << back, with - best(0, exitCount, all ^ 1 << back), matched, unmatched);
                }
            }
        }
    }

    /** The same for one image, whose {@code free} arcs are left for the exits, when all else has the value {@code rest}. */
    private void spread(int atom, int[] arcs, int free, int rest, int[][] matched, int[] unmatched) {
        int exitCount = exits[atom].length;
        for (int i = 0; i < exitCount; i++) {
            int exit = exits[atom][i];
            Arrays.fill(local, i * MOST_DEGREE, (i + 1) * MOST_DEGREE, 0);
            unmatched[exit] = Math.max(unmatched[exit], rest + best(0, exitCount, free));
            for (int arc = 0; arc < arcs.length; arc++) {
                int gain = gains[exit][arcs[arc]];
                if ((free >> arc & 1) != 0 && gain > IMPOSSIBLE) {
                    int value = rest + gain + best(0, exitCount, free ^ 1 << arc);
                    matched[exit][arcs[arc]] = Math.max(matched[exit][arcs[arc]], value);
                }
            }
            load(atom, arcs);
        }
    }
}
