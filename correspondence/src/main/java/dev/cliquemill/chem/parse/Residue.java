package dev.cliquemill.chem.parse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An amino acid, nucleotide, ligand or solvent molecule, with the author's chain and numbering.
 *
 * @param chain empty for a blank chain
 * @param number {@link #NO_NUMBER} if the file leaves it blank, or has stars for it
 * @param insertion the insertion code, or empty
 * @param hetero whether the file gives it as HETATM
 */
public record Residue(String chain, int number, String insertion, String name, boolean hetero, List<Atom> atoms) {
    public static final int NO_NUMBER = Integer.MIN_VALUE;

    /** An atom; {@code element} is in upper case. */
    public record Atom(String name, String element, double x, double y, double z, double occupancy, double bFactor) {
        public boolean isHeavy() {
            return !element.equals("H") && !element.equals("D");
        }

        public double distance(Atom other) {
            double dx = x - other.x;
            double dy = y - other.y;
            double dz = z - other.z;
            return Math.sqrt(dx * dx + dy * dy + dz * dz);
        }

        /** The first letter of a name such as {@code CA} or {@code 1HB}, for a file that states no elements. */
        static String elementOf(String name) {
            return name.chars()
                    .filter(Character::isLetter)
                    .mapToObj(letter -> Character.toString(Character.toUpperCase(letter)))
                    .findFirst()
                    .orElse("X");
        }
    }

    public Residue {
        atoms = List.copyOf(atoms);
    }

    public @Nullable Atom atom(String atomName) {
        for (Atom atom : atoms) {
            if (atom.name().equals(atomName)) {
                return atom;
            }
        }
        return null;
    }

    public List<Atom> heavyAtoms() {
        return atoms.stream().filter(Atom::isHeavy).toList();
    }

    /** The number and insertion code, such as {@code 60D}. */
    public String position() {
        return (number == NO_NUMBER ? "" : String.valueOf(number)) + insertion;
    }

    /** The residue as users name it: {@code H/TRP60D}, or {@code TRP60D} in a blank chain. */
    public String label() {
        return (chain.isEmpty() ? "" : chain + "/") + name + position();
    }
}
