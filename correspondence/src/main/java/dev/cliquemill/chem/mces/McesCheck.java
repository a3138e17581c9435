package dev.cliquemill.chem.mces;

import dev.cliquemill.chem.mces.McesResult.AtomPair;
import dev.cliquemill.chem.parse.BondOrder;
import dev.cliquemill.chem.parse.Molecule;
import dev.cliquemill.search.Outcome;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** Checks a match against the definition. It uses none of the search's tables or code. */
final class McesCheck {
    private final CommonHalf query;
    private final CommonHalf target;
    private final McesOptions options;

    McesCheck(Molecule query, Molecule target, McesOptions options) {
        this.query = new CommonHalf(query);
        this.target = new CommonHalf(target);
        this.options = options;
    }

    void check(McesResult match, List<AtomPair> pairs, int[] queryBonds) {
        checkPart(pairs, queryBonds);
        require(pairs.size() == match.commonAtoms(), "the atom count is wrong");
        require(query.bonds.cardinality() == match.commonBonds(), "the bond count is wrong");
        require(match.commonBonds() <= match.upperBound(), "the upper bound is too low");
        require(
                match.outcome() != Outcome.OPTIMAL || match.commonBonds() == match.upperBound(),
                "it is called optimal below its bound");
        require(match.similarity() == similarity(pairs.size(), queryBonds.length), "the similarity is wrong");
    }

    /** Checks that the bonds are a common part under the options. */
    void checkPart(List<AtomPair> pairs, int[] queryBonds) {
        int[] image = checkAtoms(pairs);
        BitSet covered = new BitSet();
        for (int bond : queryBonds) {
            checkBond(bond, image);
            covered.set(query.molecule.firstAtom(bond));
            covered.set(query.molecule.secondAtom(bond));
        }
        require(covered.equals(query.atoms), "a paired atom has no common bond");
        if (options.connected() || options.minFragmentBonds() > 1) {
            checkFragments();
        }
        if (options.completeAromaticRings()) {
            require(
                    query.hasWholeAromaticRings() && target.hasWholeAromaticRings(),
                    "an aromatic ring is matched in part");
        }
        if (options.completeRings()) {
            require(query.hasWholeRings() && target.hasWholeRings(), "a ring is matched in part");
        }
    }

    private double similarity(double atoms, double bonds) {
        int queryBonds = query.molecule.bondCount();
        return bonds == 0
                ? 0
                : switch (options.metric()) {
                    case JOHNSON -> (atoms + bonds) * (atoms + bonds) / (query.size() * target.size());
                    case TANIMOTO -> bonds / (queryBonds + target.molecule.bondCount() - bonds);
                    case QUERY_COVERAGE -> bonds / queryBonds;
                };
    }

    private int[] checkAtoms(List<AtomPair> pairs) {
        int[] image = new int[query.molecule.atomCount()];
        for (AtomPair pair : pairs) {
            int q = query.atomAt(pair.query());
            int t = target.atomAt(pair.target());
            require(q >= 0 && t >= 0, "a paired atom does not exist");
            require(!query.atoms.get(q) && !target.atoms.get(t), "an atom is paired twice");
            require(
                    options.atoms().of(query.molecule, q) == options.atoms().of(target.molecule, t),
                    "different elements are paired");
            query.atoms.set(q);
            target.atoms.set(t);
            image[q] = t;
        }
        return image;
    }

    private void checkBond(int bond, int[] image) {
        Molecule q = query.molecule;
        Molecule t = target.molecule;
        require(bond < q.bondCount(), "a common bond is not in the query");
        int other = target.bondBetween(image[q.firstAtom(bond)], image[q.secondAtom(bond)]);
        require(other >= 0, "a common bond is not in the target");
        require(options.ignoreBondOrder() || q.order(bond) == t.order(other), "different orders are matched");
        require(!options.ringMatchesRing() || q.isInRing(bond) == t.isInRing(other), "a ring matches a chain");
        query.bonds.set(bond);
        target.bonds.set(other);
    }

    private void checkFragments() {
        BitSet left = (BitSet) query.bonds.clone();
        while (!left.isEmpty()) {
            Map<Integer, Integer> reached =
                    query.distances(query.molecule.firstAtom(left.nextSetBit(0)), query.bonds::get);
            int before = left.cardinality();
            reached.keySet().forEach(atom -> query.incident.get(atom).forEach(left::clear));
            require(before - left.cardinality() >= options.minFragmentBonds(), "a fragment is too small");
            require(!options.connected() || left.isEmpty(), "it is not connected");
        }
    }

    private void require(boolean condition, String fault) {
        if (!condition) {
            throw new IllegalStateException(
                    "the match of " + query.molecule + " and " + target.molecule + " is invalid: " + fault);
        }
    }

    /** A molecule, and which of its atoms and bonds are common. */
    private static final class CommonHalf {
        final Molecule molecule;
        final List<List<Integer>> incident = new ArrayList<>();
        final Map<Integer, Integer> atomsByPosition = new HashMap<>();
        final BitSet atoms = new BitSet();
        final BitSet bonds = new BitSet();

        CommonHalf(Molecule molecule) {
            this.molecule = molecule;
            for (int atom = 0; atom < molecule.atomCount(); atom++) {
                incident.add(new ArrayList<>(4));
                atomsByPosition.put(molecule.position(atom), atom);
            }
            for (int bond = 0; bond < molecule.bondCount(); bond++) {
                incident.get(molecule.firstAtom(bond)).add(bond);
                incident.get(molecule.secondAtom(bond)).add(bond);
            }
        }

        double size() {
            return molecule.atomCount() + molecule.bondCount();
        }

        int atomAt(int position) {
            return atomsByPosition.getOrDefault(position, -1);
        }

        int across(int bond, int atom) {
            return molecule.firstAtom(bond) + molecule.secondAtom(bond) - atom;
        }

        int bondBetween(int a, int b) {
            for (int bond : incident.get(a)) {
                if (across(bond, a) == b) {
                    return bond;
                }
            }
            return -1;
        }

        /** A smallest ring is whole if the shortest way around the bond needs only common bonds. */
        boolean hasWholeAromaticRings() {
            IntPredicate aromatic = bond -> molecule.order(bond) == BondOrder.AROMATIC;
            return bonds.stream().filter(aromatic).allMatch(bond -> {
                IntPredicate around = aromatic.and(other -> other != bond);
                int from = molecule.firstAtom(bond);
                int to = molecule.secondAtom(bond);
                Integer common = distances(from, around.and(bonds::get)).get(to);
                return common != null && common.equals(distances(from, around).get(to));
            });
        }

        /** Each common ring bond must be on a shortest way around some bond, and that way must be common. */
        boolean hasWholeRings() {
            BitSet whole = new BitSet();
            bonds.stream().filter(molecule::isInRing).forEach(bond -> {
                IntPredicate around = other -> other != bond && molecule.isInRing(other);
                IntPredicate common = around.and(bonds::get);
                int to = molecule.secondAtom(bond);
                int shortest = distances(molecule.firstAtom(bond), around).getOrDefault(to, 0);
                Map<Integer, Integer> before = distances(molecule.firstAtom(bond), common);
                Map<Integer, Integer> after = distances(to, common);
                before.forEach((atom, steps) -> incident.get(atom).stream()
                        .filter(other -> common.test(other)
                                && steps + 1 + after.getOrDefault(across(other, atom), shortest) == shortest)
                        .forEach(other -> {
                            whole.set(other);
                            whole.set(bond);
                        }));
            });
            return bonds.stream().filter(molecule::isInRing).allMatch(whole::get);
        }

        Map<Integer, Integer> distances(int from, IntPredicate usable) {
            Map<Integer, Integer> distances = new HashMap<>(Map.of(from, 0));
            Deque<Integer> queue = new ArrayDeque<>(List.of(from));
            while (!queue.isEmpty()) {
                int atom = queue.remove();
                int next = distances.getOrDefault(atom, 0) + 1;
                for (int bond : incident.get(atom)) {
                    if (usable.test(bond) && distances.putIfAbsent(across(bond, atom), next) == null) {
                        queue.add(across(bond, atom));
                    }
                }
            }
            return distances;
        }
    }
}
