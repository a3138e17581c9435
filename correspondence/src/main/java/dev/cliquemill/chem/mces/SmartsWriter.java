package dev.cliquemill.chem.mces;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a common part as SMARTS: atoms by their atomic numbers, bonds by the orders that toolkits see in the SMILES. */
final class SmartsWriter {
    private static final int OPEN_BRANCH = -1;
    private static final int CLOSE_BRANCH = -2;

    private final BondGraph graph;
    /** By bond; empty outside the common part. */
    private final String[] symbols;
    /** By atom; null outside the common part. */
    private final @Nullable String[] atomTexts;

    /** By atom: the arc of the spanning forest that enters it, or -1. */
    private final int[] entry;

    private final int[] ringNumber;
    private final BitSet ringNumbersInUse = new BitSet();
    private final StringBuilder text = new StringBuilder();

    /** The pattern matches each of the occurrences, and is laid out like the first. */
    SmartsWriter(List<Occurrence> occurrences, McesOptions options) {
        graph = occurrences.get(0).graph();
        int[] arcs = occurrences.get(0).arcs();
        symbols = new String[graph.bondCount];
        Arrays.fill(symbols, "");
        atomTexts = new String[graph.atomCount];
        for (int i = 0; i < arcs.length; i++) {
            StringBuilder orders = new StringBuilder();
            for (Occurrence each : occurrences) {
                orders.append(each.graph().molecule.spelling().symbols(each.graph().sourceBond[each.arcs()[i] >> 1]));
            }
            String ring = graph.inRing[arcs[i] >> 1] ? ";@" : ";!@";
            symbols[arcs[i] >> 1] = anyOf(orders.toString()) + (options.tellsRingsFromChains() ? ring : "");
            for (int end = 0; end < 2; end++) {
                int atom = graph.tail[arcs[i] ^ end];
                if (atomTexts[atom] == null) {
                    atomTexts[atom] = anyElement(occurrences, i, end);
                }
            }
        }
        entry = new int[graph.atomCount];
        Arrays.fill(entry, -1);
        ringNumber = new int[graph.bondCount];
    }

    /** The elements at one end of a common bond. SMARTS has no number for a wildcard. */
    private static String anyElement(List<Occurrence> occurrences, int index, int end) {
        BitSet elements = new BitSet();
        for (Occurrence each : occurrences) {
            elements.set(each.graph().molecule.element(each.graph().tail[each.arcs()[index] ^ end]));
        }
        StringBuilder any = new StringBuilder();
        for (int element = elements.nextSetBit(0); element >= 0; element = elements.nextSetBit(element + 1)) {
            any.append(any.isEmpty() ? "[#" : ",#").append(element);
        }
        return elements.get(0) ? "*" : any.append(']').toString();
    }

    private static String anyOf(String orders) {
        if (orders.contains("~")) {
            return "~";
        }
        StringBuilder any = new StringBuilder();
        for (int i = 0; i < orders.length(); i++) {
            if (orders.indexOf(orders.charAt(i)) == i) {
                any.append(i == 0 ? "" : ",").append(orders.charAt(i));
            }
        }
        return any.toString();
    }

    String write() {
        boolean[] reached = new boolean[graph.atomCount];
        for (int atom = 0; atom < graph.atomCount; atom++) {
            if (!reached[atom] && span(atom, reached)) {
                text.append(text.isEmpty() ? "" : ".");
                writeFragment(atom);
            }
        }
        return text.toString();
    }

    /** Lays a depth-first tree over the atom's fragment. Returns false if the atom is in none. */
    private boolean span(int root, boolean[] reached) {
        boolean any = false;
        Deque<Integer> atoms = new ArrayDeque<>();
        atoms.push(root);
        while (!atoms.isEmpty()) {
            int atom = atoms.pop();
            if (reached[atom]) {
                continue;
            }
            reached[atom] = true;
            for (int arc : graph.arcs[atom]) {
                if (!symbols[arc >> 1].isEmpty() && !reached[graph.head(arc)]) {
                    entry[graph.head(arc)] = arc;
                    atoms.push(graph.head(arc));
                    any = true;
                }
            }
        }
        return any;
    }

    private void writeFragment(int root) {
        Deque<Integer> steps = new ArrayDeque<>();
        steps.push(root);
        while (!steps.isEmpty()) {
            int step = steps.pop();
            if (step < 0) {
                text.append(step == OPEN_BRANCH ? '(' : ')');
                continue;
            }
            writeAtom(step);
            boolean last = true;
            for (int arc : graph.arcs[step]) {
                if (entry[graph.head(arc)] != arc) {
                    continue;
                }
                if (last) {
                    steps.push(graph.head(arc));
                } else {
                    steps.push(CLOSE_BRANCH);
                    steps.push(graph.head(arc));
                    steps.push(OPEN_BRANCH);
                }
                last = false;
            }
        }
    }

    private void writeAtom(int atom) {
        text.append(entry[atom] < 0 ? "" : symbols[entry[atom] >> 1]).append(atomTexts[atom]);
        BitSet closed = new BitSet();
        for (int arc : graph.arcs[atom]) {
            int bond = arc >> 1;
            if (symbols[bond].isEmpty() || entry[graph.head(arc)] == arc || entry[atom] == (arc ^ 1)) {
                continue;
            }
            if (ringNumber[bond] == 0) {
                ringNumber[bond] = ringNumbersInUse.nextClearBit(1);
                ringNumbersInUse.set(ringNumber[bond]);
            } else {
                text.append(symbols[bond]);
                closed.set(ringNumber[bond]);
            }
            int number = ringNumber[bond];
            text.append(number < 10 ? "" + number : number < 100 ? "%" + number : "%(" + number + ")");
        }
        ringNumbersInUse.andNot(closed);
    }
}
