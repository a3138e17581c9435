package dev.cliquemill.chem.parse;

import static dev.cliquemill.chem.parse.Valence.BORON;
import static dev.cliquemill.chem.parse.Valence.CARBON;
import static dev.cliquemill.chem.parse.Valence.SELENIUM;
import static dev.cliquemill.chem.parse.Valence.SILICON;
import static dev.cliquemill.chem.parse.Valence.SULFUR;
import static dev.cliquemill.chem.parse.Valence.charge;
import static dev.cliquemill.chem.parse.Valence.connections;
import static dev.cliquemill.chem.parse.Valence.drawn;
import static dev.cliquemill.chem.parse.Valence.element;
import static dev.cliquemill.chem.parse.Valence.implicitHydrogens;
import static dev.cliquemill.chem.parse.Valence.usual;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.openscience.cdk.aromaticity.Aromaticity;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;

/** Finds the bonds on cycles of 4n + 2 π electrons. A molecule must have a Kekulé structure, and its rings marked. */
final class Huckel {
    private static final int NOT_CONJUGATED = -1;

    /** A porphyrin's longest cycle has 20 atoms. */
    private static final int LONGEST_IN_A_CAGE = 22;

    private final int[] electrons;
    private final int[] distances;
    private final boolean[] onPath;
    private final BitSet found = new BitSet();

    private Huckel(IAtomContainer molecule) {
        electrons = new int[molecule.getAtomCount()];
        Arrays.setAll(electrons, atom -> electrons(molecule.getAtom(atom)));
        distances = new int[electrons.length];
        onPath = new boolean[electrons.length];
    }

    /** Marks aromatic atoms and bonds by the Daylight model, except that the sulfur of a sulfoxide is not aromatic. */
    static void perceive(IAtomContainer molecule) {
        List<IAtom> pyramidal = new ArrayList<>(0);
        for (IAtom atom : molecule.atoms()) {
            if (isPyramidal(atom)) {
                pyramidal.add(atom);
            }
        }
        // CDK's model cannot be subclassed, but it leaves out an atom with a fourth neighbor.
        pyramidal.forEach(atom -> atom.setImplicitHydrogenCount(implicitHydrogens(atom) + 1));
        perceiveAsDrawn(molecule);
        pyramidal.forEach(atom -> atom.setImplicitHydrogenCount(implicitHydrogens(atom) - 1));
    }

    /** The Daylight model unchanged. */
    static void perceiveAsDrawn(IAtomContainer molecule) {
        if (Aromaticity.apply(Aromaticity.Model.Daylight, molecule)) {
            return;
        }
        // CDK gave up after a number of steps, so what it had marked by then depends on the order of the atoms.
        Aromaticity.clear(molecule);
        bondsOnCycles(molecule, LONGEST_IN_A_CAGE).stream()
                .mapToObj(molecule::getBond)
                .forEach(bond -> {
                    bond.setIsAromatic(true);
                    bond.getBegin().setIsAromatic(true);
                    bond.getEnd().setIsAromatic(true);
                });
    }

    /** The bonds on such a cycle of at most {@code longest} atoms. Boron, silicon and tellurium may take part. */
    static BitSet bondsOnCycles(IAtomContainer molecule, int longest) {
        Huckel search = new Huckel(molecule);
        for (IBond bond : molecule.bonds()) {
            if (search.isConjugated(bond) && !search.found.get(bond.getIndex())) {
                search.measureFrom(bond.getBegin(), longest);
                int length = Math.min(6, longest);
                while (!search.closes(bond, bond.getEnd(), 0, length - 1) && length < longest) {
                    length = Math.min(length + 4, longest);
                }
            }
        }
        return search.found;
    }

    private boolean isConjugated(IBond bond) {
        return bond.isInRing()
                && electrons[bond.getBegin().getIndex()] != NOT_CONJUGATED
                && electrons[bond.getEnd().getIndex()] != NOT_CONJUGATED;
    }

    private void measureFrom(IAtom start, int longest) {
        Arrays.fill(distances, longest);
        distances[start.getIndex()] = 0;
        Deque<IAtom> queue = new ArrayDeque<>(List.of(start));
        while (!queue.isEmpty()) {
            IAtom atom = queue.remove();
            for (IBond bond : atom.bonds()) {
                IAtom next = bond.getOther(atom);
                if (isConjugated(bond) && distances[next.getIndex()] > distances[atom.getIndex()] + 1) {
                    distances[next.getIndex()] = distances[atom.getIndex()] + 1;
                    queue.add(next);
                }
            }
        }
    }

    /** Whether the path that has come to the atom can go on to the start and be aromatic. If so, it is marked. */
    private boolean closes(IBond entry, IAtom atom, int electronsBefore, int bondsLeft) {
        int index = atom.getIndex();
        if (onPath[index] || distances[index] > bondsLeft) {
            return false;
        }
        int sum = electronsBefore + electrons[index];
        boolean closed = distances[index] == 0 && sum % 4 == 2;
        if (distances[index] > 0) {
            onPath[index] = true;
            for (IBond bond : atom.bonds()) {
                closed = closed
                        || (!bond.equals(entry)
                                && isConjugated(bond)
                                && closes(bond, bond.getOther(atom), sum, bondsLeft - 1));
            }
            onPath[index] = false;
        }
        if (closed) {
            found.set(entry.getIndex());
        }
        return closed;
    }

    private static boolean isPyramidal(IAtom atom) {
        int element = element(atom);
        return (element == SULFUR || element == SELENIUM)
                && atom.isInRing()
                && atom.getBondCount() == 3
                && drawn(atom) == 4;
    }

    private static int electrons(IAtom atom) {
        int valence = drawn(atom) + implicitHydrogens(atom);
        if (!atom.isInRing() || connections(atom) > 3 || valence != usual(atom) || valence > connections(atom) + 1) {
            return NOT_CONJUGATED;
        }
        for (IBond bond : atom.bonds()) {
            if (bond.getOrder() == IBond.Order.DOUBLE) {
                return bond.isInRing() || element(bond.getOther(atom)) == CARBON ? 1 : 0;
            }
        }
        return switch (element(atom)) {
            case BORON -> 0;
            case CARBON, SILICON -> charge(atom) > 0 ? 0 : 2;
            default -> 2;
        };
    }
}
