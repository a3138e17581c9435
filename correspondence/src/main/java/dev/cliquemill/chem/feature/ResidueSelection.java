package dev.cliquemill.chem.feature;

import dev.cliquemill.chem.align.AlignOptions;
import dev.cliquemill.chem.parse.InvalidStructureException;
import dev.cliquemill.chem.parse.Residue;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the residues that a text names: {@code LIG}, {@code A/LIG}, {@code A/LIG301}, {@code A/57}, {@code A/5-9}. */
record ResidueSelection(Polymer polymer, List<Residue> protein, AlignOptions options) {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})-(\\d{1,9})");

    /** At least one, in the file's order. */
    List<Residue> find(String text) throws InvalidStructureException {
        List<Residue> found = new ArrayList<>();
        for (String word : text.strip().split("[,;\\s]+", -1)) {
            if (!word.isEmpty() || found.isEmpty()) {
                found.addAll(findOne(word));
            }
        }
        return polymer.residues().stream().filter(found::contains).toList();
    }

    private List<Residue> findOne(String word) throws InvalidStructureException {
        int cut = Math.max(word.indexOf('/'), word.indexOf(':'));
        String rest = word.substring(cut + 1);
        List<Residue> scope = polymer.residues().stream()
                .filter(residue -> cut < 0 || residue.chain().equals(word.substring(0, cut)))
                .toList();
        // Names such as A77 and 017 look like positions, and go first.
        List<Residue> copies = scope.stream()
                .filter(residue -> hasName(residue, rest) && !polymer.isProtein(residue))
                .toList();
        if (!copies.isEmpty()) {
            return List.of(LigandChoice.best(copies, polymer, protein, options));
        }
        Matcher range = RANGE.matcher(rest);
        boolean isRange = range.matches();
        List<Residue> found = scope.stream()
                .filter(residue -> isRange ? isWithin(residue, range) : isAt(residue, rest))
                .toList();
        if (found.isEmpty()) {
            List<Residue> ligands = LigandChoice.candidates(polymer);
            throw new InvalidStructureException(
                    cut < 0
                            ? "the structure has no ligand " + word + "; its ligands are "
                                    + ligands.stream()
                                            .map(Residue::name)
                                            .distinct()
                                            .toList()
                            : "the structure has no residue " + word + "; its ligands are " + labels(ligands));
        }
        List<Residue> chosen = found.stream()
                .filter(residue -> AminoAcids.inChains(residue, options))
                .toList();
        found = chosen.isEmpty() ? found : chosen;
        if (isRange ? found.stream().map(Residue::chain).distinct().count() > 1 : found.size() > 1) {
            throw new InvalidStructureException(word + " may be any of " + labels(found) + "; name one in full");
        }
        return found;
    }

    /** A name of four letters also goes by the three that a PDB file has room for. */
    private static boolean hasName(Residue residue, String name) {
        return residue.name().equalsIgnoreCase(name)
                || (residue.name().length() == 4
                        && residue.name().substring(0, 3).equalsIgnoreCase(name));
    }

    private static boolean isAt(Residue residue, String place) {
        return !residue.position().isEmpty()
                && (place.equalsIgnoreCase(residue.position())
                        || place.equalsIgnoreCase(residue.name() + residue.position()));
    }

    private boolean isWithin(Residue residue, Matcher range) {
        return polymer.isInChain(residue)
                && residue.number() >= Integer.parseInt(range.group(1))
                && residue.number() <= Integer.parseInt(range.group(2));
    }

    private static List<String> labels(List<Residue> residues) {
        return residues.stream().map(Residue::label).limit(10).toList();
    }
}
