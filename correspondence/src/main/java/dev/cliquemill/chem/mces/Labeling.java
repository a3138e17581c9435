package dev.cliquemill.chem.mces;

import dev.cliquemill.chem.parse.Molecule;
import java.util.function.Function;

/** Labels bonds so that two bonds match exactly if their labels are equal. An atom's element is that of its class. */
record Labeling(boolean byOrder, boolean byRing, AtomClasses atoms) implements Function<Molecule, BondGraph> {
    static Labeling of(McesOptions options) {
        return new Labeling(!options.ignoreBondOrder(), options.tellsRingsFromChains(), options.atoms());
    }

    @SuppressWarnings("EnumOrdinal") // BondOrder promises its ordinals.
    int label(Molecule molecule, int bond) {
        int first = atoms.of(molecule, molecule.firstAtom(bond));
        int second = atoms.of(molecule, molecule.secondAtom(bond));
        int order = byOrder ? molecule.order(bond).ordinal() : 0;
        int ring = byRing && molecule.isInRing(bond) ? 1 : 0;
        return Math.min(first, second) << 11 | Math.max(first, second) << 4 | order << 1 | ring;
    }

    static int lighterElement(int label) {
        return label >> 11;
    }

    static int heavierElement(int label) {
        return label >> 4 & 0x7f;
    }

    /** Whether both ends are the same element, so that two such bonds can be paired either way round. */
    static boolean isReversible(int label) {
        return lighterElement(label) == heavierElement(label);
    }

    @Override
    public BondGraph apply(Molecule molecule) {
        return new BondGraph(molecule, this);
    }
}
