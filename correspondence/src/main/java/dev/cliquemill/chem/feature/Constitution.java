package dev.cliquemill.chem.feature;

import dev.cliquemill.chem.parse.InvalidStructureException;
import dev.cliquemill.chem.parse.Molfile;
import java.util.Arrays;
import java.util.List;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;

/**
 * Tells conformers from different molecules. It covers the heavy atoms, their bonds, the total bond order and which
 * carbons are unsaturated. So atom order, hydrogens, charges, Kekule form and stereo make no difference.
 */
public record Constitution(long hash) {
    public static Constitution of(String molfile) throws InvalidStructureException {
        IAtomContainer molecule = Molfile.read(molfile);
        List<IAtom> heavy = Ligands.heavyAtoms(molecule);
        long[] labels = new long[molecule.getAtomCount()];
        int[][] neighbors = new int[labels.length][];
        long halfOrders = 0;
        for (IAtom atom : heavy) {
            boolean unsaturated = false;
            for (IBond bond : atom.bonds()) {
                if (Ligands.element(bond.getOther(atom)) > 1) {
                    IBond.Order order = bond.getOrder();
                    halfOrders += order == null || order == IBond.Order.UNSET ? 3 : 2L * order.numeric();
                    unsaturated |= order != IBond.Order.SINGLE;
                }
            }
            neighbors[atom.getIndex()] = molecule.getConnectedAtomsList(atom).stream()
                    .filter(other -> Ligands.element(other) > 1)
                    .mapToInt(IAtom::getIndex)
                    .toArray();
            int element = Ligands.element(atom);
            labels[atom.getIndex()] =
                    mix(1000L * neighbors[atom.getIndex()].length + (element == 6 && unsaturated ? 0 : element));
        }
        long hash = mix(halfOrders);
        for (IAtom atom : heavy) {
            hash += mix(view(atom.getIndex(), labels, neighbors));
        }
        return new Constitution(hash);
    }

    /** Sums up each atom's label with its distance in bonds from this one. */
    private static long view(int from, long[] labels, int[][] neighbors) {
        int[] distance = new int[labels.length];
        Arrays.fill(distance, -1);
        distance[from] = 0;
        int[] queue = new int[labels.length];
        queue[0] = from;
        long sum = 0;
        int size = 1;
        for (int at = 0; at < size; at++) {
            int atom = queue[at];
            sum += mix(labels[atom] + distance[atom]);
            for (int next : neighbors[atom]) {
                if (distance[next] < 0) {
                    distance[next] = distance[atom] + 1;
                    queue[size++] = next;
                }
            }
        }
        return sum;
    }

    private static long mix(long value) {
        long mixed = (value + 1) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 32)) * 0x9E3779B97F4A7C15L;
        return mixed ^ (mixed >>> 29);
    }
}
