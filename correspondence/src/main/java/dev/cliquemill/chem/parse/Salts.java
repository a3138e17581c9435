package dev.cliquemill.chem.parse;

import dev.cliquemill.chem.Keep;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Tells a salt's parent from its counter-ions and solvents, by their heavy atoms and bonds. Charges do not matter. */
final class Salts {
    /** What a component is taken for, in the order in which they are set aside. */
    private enum SaltPart {
        SOLVENT,
        ACID,
        BASE,
        PARENT
    }

    /** Read only once a record has several components, since that may load CDK. */
    private static final class KnownParts {
        static final Map<Long, SaltPart> BY_INVARIANT = new HashMap<>();
        static final int MOST_ATOMS = read();

        /** Returns the atoms of the largest. */
        private static int read() {
            MoleculeParser parser = new MoleculeParser(Keep.ALL);
            int most = 0;
            try (InputStream in = Objects.requireNonNull(Salts.class.getResourceAsStream("salts.txt"))) {
                for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .filter(text -> !text.startsWith("#"))
                        .toList()) {
                    String[] words = line.split(" +", 3);
                    Molecule part = parser.smiles(words[1]);
                    BY_INVARIANT.put(Components.invariant(part), SaltPart.valueOf(words[0].toUpperCase(Locale.ROOT)));
                    most = Math.max(most, part.atomCount());
                }
            } catch (IOException | InvalidMoleculeException e) {
                throw new IllegalStateException("the jar's list of salts is damaged", e);
            }
            return most;
        }
    }

    private Salts() {}

    /** The largest component of the last kind that there is, so something is always left. */
    static Molecule parent(Molecule molecule) {
        List<Molecule> components = Components.split(molecule);
        if (components.size() == 1) {
            return molecule;
        }
        TreeMap<SaltPart, List<Molecule>> byKind =
                components.stream().collect(Collectors.groupingBy(Salts::kind, TreeMap::new, Collectors.toList()));
        return Components.largest(byKind.lastEntry().getValue());
    }

    /** A single atom is water, ammonia, a halide or a metal. */
    private static SaltPart kind(Molecule component) {
        if (component.atomCount() == 1) {
            return SaltPart.SOLVENT;
        }
        return component.atomCount() > KnownParts.MOST_ATOMS
                ? SaltPart.PARENT
                : KnownParts.BY_INVARIANT.getOrDefault(Components.invariant(component), SaltPart.PARENT);
    }
}
