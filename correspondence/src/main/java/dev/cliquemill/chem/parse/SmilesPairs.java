package dev.cliquemill.chem.parse;

import dev.cliquemill.chem.Keep;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Paired atoms by RDKit's indexes in two SMILES, in the query's order: {@code query[i]} with {@code target[i]}. */
@SuppressWarnings("ArrayRecordComponent")
public record SmilesPairs(int[] query, int[] target) {
    /** Of atoms that are paired by their positions in the input records. */
    public static SmilesPairs of(Molecule query, Molecule target, int[] queryPositions, int[] targetPositions) {
        return sorted(
                Arrays.stream(queryPositions).map(query.spelling()::index).toArray(),
                Arrays.stream(targetPositions).map(target.spelling()::index).toArray());
    }

    /**
     * For a stored result whose input records are not at hand. If the positions carry the pattern in both SMILES they
     * are kept. Otherwise they are those of a molfile, and the pattern is placed anew. Empty if it fits nowhere, which
     * means that a compound is no longer read as it was.
     */
    public static SmilesPairs recover(
            String querySmiles, String targetSmiles, String smarts, int[] queryPositions, int[] targetPositions) {
        return LargeStack.call(() -> {
            try {
                SmilesText pattern = new SmilesText(smarts);
                Placement query = new Placement(pattern, querySmiles);
                Placement target = new Placement(pattern, targetSmiles);
                SmilesPairs pairs = query.pairWith(target, queryPositions, targetPositions);
                return pairs == null ? new SmilesPairs(new int[0], new int[0]) : pairs;
            } catch (InvalidMoleculeException nowRefused) {
                return new SmilesPairs(new int[0], new int[0]);
            }
        });
    }

    public SmilesPairs swapped() {
        return sorted(target, query);
    }

    private static SmilesPairs sorted(int[] query, int[] target) {
        int[] order = IntStream.range(0, query.length)
                .boxed()
                .sorted(Comparator.comparingInt(i -> query[i]))
                .mapToInt(i -> i)
                .toArray();
        return new SmilesPairs(
                Arrays.stream(order).map(i -> query[i]).toArray(),
                Arrays.stream(order).map(i -> target[i]).toArray());
    }

    /** A compound in which a pattern is to be placed. */
    private static final class Placement {
        private final SmilesText pattern;
        private final int[] elements;
        private final Embedding.Neighbors patternNeighbors;
        private final Molecule molecule;
        private final Embedding.Neighbors neighbors;
        private final Map<Integer, Integer> atomsByPosition = new HashMap<>();

        Placement(SmilesText pattern, String smiles) throws InvalidMoleculeException {
            this.pattern = pattern;
            elements = pattern.atoms.stream()
                    .mapToInt(atom -> Integer.parseInt("0" + atom.replaceAll("\\D", "")))
                    .toArray();
            patternNeighbors = new Embedding.Neighbors(elements.length);
            pattern.links.forEach(link -> patternNeighbors.add(link.first(), link.second()));
            molecule = new MoleculeParser(Keep.ALL).smiles(smiles);
            neighbors = new Embedding.Neighbors(molecule);
            for (int atom = 0; atom < molecule.atomCount(); atom++) {
                atomsByPosition.put(molecule.position(atom), atom);
            }
        }

        @Nullable
        SmilesPairs pairWith(Placement other, int[] positions, int[] otherPositions) {
            int[] partners = new int[molecule.atomCount()];
            Arrays.fill(partners, -1);
            for (int i = 0; i < positions.length; i++) {
                Integer atom = atomsByPosition.get(positions[i]);
                if (atom != null) {
                    partners[atom] = other.atomsByPosition.getOrDefault(otherPositions[i], -1);
                }
            }
            int[] both = Embedding.find(
                    patternNeighbors,
                    neighbors,
                    (atom, image) -> partners[image] >= 0 && fits(atom, image) && other.fits(atom, partners[image]),
                    (bond, image) -> {
                        int partner = other.neighbors.bond(
                                partners[molecule.firstAtom(image)], partners[molecule.secondAtom(image)]);
                        return partner >= 0 && bondFits(bond, image) && other.bondFits(bond, partner);
                    });
            if (both != null) {
                return sorted(
                        indexes(both),
                        other.indexes(
                                Arrays.stream(both).map(atom -> partners[atom]).toArray()));
            }
            int[] own = place(positions);
            int[] others = other.place(otherPositions);
            return own == null || others == null ? null : sorted(indexes(own), other.indexes(others));
        }

        /** Of a bond's alternatives the first is the order that was matched, unless orders were ignored. */
        private int @Nullable [] place(int[] positions) {
            Embedding.Fit firstOrder = (bond, image) -> bondFits(bond, image) && isFirstChoice(bond, image);
            Embedding.Fit inAnyToolkit = (bond, image) -> firstOrder.test(bond, image) && covers(bond, image);
            Molecule largest = Components.largest(molecule);
            List<IntPredicate> places = List.of(
                    among(Arrays.stream(positions)),
                    among(IntStream.range(0, largest.atomCount()).map(largest::position)),
                    position -> true);
            for (Embedding.Fit bonds : List.of(inAnyToolkit, firstOrder, this::bondFits)) {
                for (IntPredicate place : places) {
                    Embedding.Fit atoms = (atom, image) -> fits(atom, image) && place.test(molecule.position(image));
                    int[] images = Embedding.find(patternNeighbors, neighbors, atoms, bonds);
                    if (images != null) {
                        return images;
                    }
                }
            }
            return null;
        }

        private boolean isFirstChoice(int bond, int image) {
            String symbol = pattern.links.get(bond).symbol();
            return symbol.startsWith("~") || symbol.startsWith(SmilesView.symbol(molecule.order(image)));
        }

        private boolean covers(int bond, int image) {
            String symbol = pattern.links.get(bond).symbol();
            return symbol.startsWith("~")
                    || molecule.spelling().symbols(image).chars().allMatch(order -> symbol.indexOf(order) >= 0);
        }

        private static IntPredicate among(IntStream positions) {
            Set<Integer> set = positions.boxed().collect(Collectors.toSet());
            return set::contains;
        }

        private boolean fits(int atom, int image) {
            return elements[atom] == molecule.element(image);
        }

        private boolean bondFits(int bond, int image) {
            String symbol = pattern.links.get(bond).symbol();
            return (symbol.contains("~") || symbol.contains(SmilesView.symbol(molecule.order(image))))
                    && (!symbol.endsWith("@") || symbol.endsWith("!@") != molecule.isInRing(image));
        }

        private int[] indexes(int[] atoms) {
            int[] indexes = SmilesView.indexes(molecule.smiles());
            return Arrays.stream(atoms)
                    .map(atom -> indexes[molecule.position(atom)])
                    .toArray();
        }
    }
}
