package dev.cliquemill.chem.mces;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;

/** Writes a common part as SMARTS: atoms by atomic number, bonds by the orders that toolkits see in the two SMILES. */
final class SmartsWriter {
    private static final int OPEN_BRANCH = -1;
    private static final int CLOSE_BRANCH = -2;

    private final BondGraph graph;
    /** By bond; empty outside the common part. */
    private final String[] symbols;
    /** By atom: the arc of the spanning forest that enters it, or -1. */
    private final int[] entry;

    private final int[] ringNumber;
    private final BitSet ringNumbersInUse = new BitSet();
    private final StringBuilder text = new StringBuilder();

    SmartsWriter(BondGraph query, int[] queryArcs, BondGraph target, int[] targetArcs, boolean ringMatchesRing) {
        graph = query;
        symbols = new String[query.bondCount];
        Arrays.fill(symbols, "");
        for (int i = 0; i < queryArcs.length; i++) {
            int bond = queryArcs[i] >> 1;
            String orders = symbols(query, bond) + symbols(target, targetArcs[i] >> 1);
            String ring = query.inRing[bond] ? ";@" : ";!@";
            symbols[bond] = anyOf(orders) + (ringMatchesRing ? ring : "");
        }
        entry = new int[query.atomCount];
        Arrays.fill(entry, -1);
        ringNumber = new int[query.bondCount];
    }

    private static String symbols(BondGraph graph, int bond) {
        return graph.molecule.spelling().symbols(graph.sourceBond[bond]);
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
        int element = graph.molecule.element(atom);
        text.append(entry[atom] < 0 ? "" : symbols[entry[atom] >> 1]).append(element == 0 ? "*" : "[#" + element + "]");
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
