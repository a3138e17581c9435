package dev.cliquemill.chem.feature;

import dev.cliquemill.chem.ResidueMatch;
import dev.cliquemill.chem.align.AlignOptions;
import dev.cliquemill.chem.align.Shape;
import dev.cliquemill.chem.align.ShapeBuilder;
import dev.cliquemill.chem.parse.InvalidStructureException;
import dev.cliquemill.chem.parse.Residue;
import dev.cliquemill.chem.parse.ResidueNames;
import java.util.List;

/** The amino acids of the chosen chains, their chemical classes, and the {@code residues} features. */
final class AminoAcids {
    private AminoAcids() {}

    static Shape alphaCarbons(Polymer polymer, AlignOptions options) throws InvalidStructureException {
        ShapeBuilder shape = Shape.builder();
        boolean byClass = options.residueMatch() == ResidueMatch.CLASS;
        for (Residue residue : selected(polymer, options)) {
            Residue.Atom alpha = residue.atom("CA");
            if (alpha != null) {
                String name = ResidueNames.standard(residue.name());
                shape.point(residue.label() + "/CA", byClass ? classOf(name) : name, alpha.x(), alpha.y(), alpha.z());
            }
        }
        return shape.build();
    }

    /** The amino acids of the chosen chains; at least one. */
    static List<Residue> selected(Polymer polymer, AlignOptions options) throws InvalidStructureException {
        List<Residue> protein =
                polymer.residues().stream().filter(polymer::isProtein).toList();
        if (protein.isEmpty()) {
            throw new InvalidStructureException("the structure has no amino acids");
        }
        List<Residue> chosen =
                protein.stream().filter(residue -> inChains(residue, options)).toList();
        if (chosen.isEmpty()) {
            throw new InvalidStructureException("no protein chain is among " + options.chains() + "; the chains are "
                    + protein.stream()
                            .map(residue -> "'" + residue.chain() + "'")
                            .distinct()
                            .toList());
        }
        return chosen;
    }

    static boolean inChains(Residue residue, AlignOptions options) {
        return options.chains().isEmpty() || options.chains().contains(residue.chain());
    }

    private static String classOf(String name) {
        return switch (name) {
            case "ALA", "VAL", "LEU", "ILE", "MET", "CYS" -> "aliphatic";
            case "PHE", "TYR", "TRP" -> "aromatic";
            case "SER", "THR", "ASN", "GLN" -> "polar";
            case "LYS", "ARG", "HIS" -> "positive";
            case "ASP", "GLU" -> "negative";
            default -> name;
        };
    }
}
