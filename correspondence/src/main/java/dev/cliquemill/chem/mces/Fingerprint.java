package dev.cliquemill.chem.mces;

import static dev.cliquemill.chem.parse.BondOrder.AROMATIC;
import static dev.cliquemill.chem.parse.BondOrder.DOUBLE;
import static dev.cliquemill.chem.parse.BondOrder.SINGLE;

import dev.cliquemill.chem.Metric;
import dev.cliquemill.chem.parse.BondOrder;
import dev.cliquemill.chem.parse.Molecule;
import java.util.Arrays;

/**
 * A molecule's counts as bits, from which a few instructions bound a pair's similarity under any {@link McesOptions}.
 *
 * <p>It counts the atoms of each element and, for each kind of bond end, the atoms with at least one, two or more such
 * ends. A common part has no more of each than either molecule, so whatever the counts differ by is not in it. Each count
 * is a Johnson counter: a field that fills with ones and then with zeros. Two of them differ in as many bits as their
 * counts do, or in fewer if the field is too narrow, and never in more. Rare things share a field, which errs to the same
 * side. Indexes store these bits, so the layout must never change.
 */
@SuppressWarnings("EnumOrdinal") // BondOrder promises its ordinals.
public final class Fingerprint {
    public static final int WORDS = 5;

    private static final int C = 6;
    private static final int N = 7;
    private static final int O = 8;
    private static final int F = 9;
    private static final int S = 16;
    private static final int CL = 17;

    /** The first word, by {@link Composition#elementBucket}. A field is as wide as two drugs usually differ. */
    private static final int[] ATOM_WIDTHS = {20, 10, 10, 6, 5, 4, 3, 6};

    /** The ends at an atom of one element. The last width is for all further ends at one atom. */
    @SuppressWarnings("ArrayRecordComponent")
    private record EndKind(int element, BondOrder order, int neighbor, int... widths) {}

    /** Those that tell most come first. */
    private static final EndKind[] END_KINDS = {
        new EndKind(C, AROMATIC, C, 15, 15, 3),
        new EndKind(C, SINGLE, C, 15, 12, 4),
        new EndKind(C, SINGLE, N, 9, 3),
        new EndKind(N, SINGLE, C, 5, 4, 4),
        new EndKind(C, SINGLE, O, 8),
        new EndKind(O, SINGLE, C, 5, 4),
        new EndKind(C, AROMATIC, N, 7, 4),
        new EndKind(N, AROMATIC, C, 6, 5),
        new EndKind(C, DOUBLE, O, 6),
        new EndKind(O, DOUBLE, C, 6),
        new EndKind(N, AROMATIC, N, 5, 3),
        new EndKind(C, SINGLE, S, 4),
        new EndKind(S, SINGLE, C, 3, 3),
        new EndKind(C, AROMATIC, S, 5),
        new EndKind(S, AROMATIC, C, 3, 3),
        new EndKind(C, DOUBLE, C, 7),
        new EndKind(C, AROMATIC, O, 5),
        new EndKind(O, AROMATIC, C, 3, 3),
        new EndKind(O, DOUBLE, S, 5),
        new EndKind(S, DOUBLE, O, 3, 3),
        new EndKind(C, SINGLE, F, 3, 4),
        new EndKind(F, SINGLE, C, 6),
        new EndKind(N, SINGLE, N, 4),
        new EndKind(C, SINGLE, CL, 4),
        new EndKind(CL, SINGLE, C, 4),
        new EndKind(N, SINGLE, S, 3),
        new EndKind(S, SINGLE, N, 3),
        new EndKind(C, DOUBLE, N, 3),
        new EndKind(N, DOUBLE, C, 3)
    };

    private static final int RARE_KINDS = 7;
    private static final int RARE_WIDTH = 3;
    private static final int KINDS = END_KINDS.length + RARE_KINDS;
    private static final int ORDERS = 5;

    /** By {@link #key}. */
    private static final int[] KIND_OF = new int[ORDERS * Composition.ELEMENT_BUCKETS * Composition.ELEMENT_BUCKETS];

    /** By kind, with one more entry. */
    private static final int[] FIRST_FIELD = new int[KINDS + 1];

    /** By field: its first bit, with one more entry. */
    private static final int[] FIRST_BIT;

    static {
        Arrays.setAll(KIND_OF, key -> END_KINDS.length + key % RARE_KINDS);
        int[] bits = new int[WORDS * Long.SIZE];
        int fields = addFields(bits, 0, ATOM_WIDTHS);
        for (int kind = 0; kind < KINDS; kind++) {
            FIRST_FIELD[kind] = fields;
            if (kind < END_KINDS.length) {
                EndKind end = END_KINDS[kind];
                KIND_OF[key(end.element, end.order, end.neighbor)] = kind;
            }
            fields = addFields(bits, fields, kind < END_KINDS.length ? END_KINDS[kind].widths : new int[] {RARE_WIDTH});
        }
        FIRST_FIELD[KINDS] = fields;
        FIRST_BIT = Arrays.copyOf(bits, fields + 1);
    }

    private Fingerprint() {}

    /** Without orders, every bond counts as single. An atom counts as the element that stands for its class. */
    public static long[] of(Molecule molecule, boolean ignoreBondOrder, AtomClasses classes) {
        int[] elements = new int[molecule.atomCount()];
        int[] counts = new int[FIRST_BIT.length - 1];
        for (int atom = 0; atom < molecule.atomCount(); atom++) {
            elements[atom] = classes.of(molecule, atom);
            counts[Composition.elementBucket(elements[atom])]++;
        }
        byte[] levels = new byte[molecule.atomCount() * KINDS];
        for (int bond = 0; bond < molecule.bondCount(); bond++) {
            BondOrder order = ignoreBondOrder ? SINGLE : molecule.order(bond);
            countEnd(elements, molecule.firstAtom(bond), order, molecule.secondAtom(bond), levels, counts);
            countEnd(elements, molecule.secondAtom(bond), order, molecule.firstAtom(bond), levels, counts);
        }
        long[] words = new long[WORDS];
        for (int field = 0; field < counts.length; field++) {
            int width = FIRST_BIT[field + 1] - FIRST_BIT[field];
            int phase = counts[field] < 2 * width ? counts[field] : counts[field] % (2 * width);
            long ones = (1L << phase) - 1;
            words[FIRST_BIT[field] >> 6] |= ((ones ^ ones >>> width) & (1L << width) - 1) << FIRST_BIT[field];
        }
        return words;
    }

    /**
     * Lists those of some fingerprints whose molecules may reach the threshold with the query. Sizes are the metric's.
     *
     * @param all fingerprints one after the other; those from {@code from} up to {@code to} are of one size
     * @param found gets their numbers, behind the first {@code count}
     * @return how many {@code found} then holds
     */
    public static int select(
            Metric metric,
            long[] query,
            int querySize,
            long[] all,
            int from,
            int to,
            int size,
            double threshold,
            int[] found,
            int count) {
        int needed = Similarity.sizeNeeded(metric, threshold, querySize, size);
        int widest = 2 * (querySize + size) - 4 * needed;
        int next = count;
        long atomMask = atomMask(metric);
        long atoms = query[0];
        long carbonEnds = query[1];
        for (int i = from, at = from * WORDS; i < to && needed <= Math.min(querySize, size); i++, at += WORDS) {
            int distance = 2 * Long.bitCount((atoms ^ all[at]) & atomMask) + Long.bitCount(carbonEnds ^ all[at + 1]);
            distance += Long.bitCount(query[2] ^ all[at + 2]);
            if (distance <= widest) {
                found[next] = i;
                next += distance + lastWords(query, all, at) <= widest ? 1 : 0;
            }
        }
        return next;
    }

    /** An upper bound on the similarity of the query and the molecule of the fingerprint with this number. */
    public static double similarityBound(Metric metric, long[] query, int querySize, long[] all, int number, int size) {
        int at = number * WORDS;
        int distance = 2 * Long.bitCount((query[0] ^ all[at]) & atomMask(metric))
                + Long.bitCount(query[1] ^ all[at + 1])
                + Long.bitCount(query[2] ^ all[at + 2])
                + lastWords(query, all, at);
        int common = Math.min(Math.min(querySize, size), (2 * (querySize + size) - distance) / 4);
        return Similarity.of(metric, common, querySize, size);
    }

    /** The bits of the first word that bear on the metric. */
    private static long atomMask(Metric metric) {
        return Similarity.countsAtoms(metric) ? -1 : 0;
    }

    private static int lastWords(long[] query, long[] all, int at) {
        return Long.bitCount(query[3] ^ all[at + 3]) + Long.bitCount(query[4] ^ all[at + 4]);
    }

    private static void countEnd(int[] elements, int atom, BondOrder order, int neighbor, byte[] levels, int[] counts) {
        int kind = KIND_OF[key(elements[atom], order, elements[neighbor])];
        int field = FIRST_FIELD[kind] + levels[atom * KINDS + kind];
        counts[field]++;
        if (field + 1 < FIRST_FIELD[kind + 1]) {
            levels[atom * KINDS + kind]++;
        }
    }

    private static int key(int element, BondOrder order, int neighbor) {
        int elements =
                Composition.elementBucket(element) * Composition.ELEMENT_BUCKETS + Composition.elementBucket(neighbor);
        return elements * ORDERS + order.ordinal();
    }

    /** The widths add up so that no field crosses from one word into the next. */
    private static int addFields(int[] firstBits, int fields, int[] widths) {
        for (int i = 0; i < widths.length; i++) {
            firstBits[fields + i + 1] = firstBits[fields + i] + widths[i];
        }
        return fields + widths.length;
    }
}
