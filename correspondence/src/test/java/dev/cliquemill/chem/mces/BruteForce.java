package dev.cliquemill.chem.mces;

import dev.cliquemill.chem.parse.BondOrder;
import dev.cliquemill.chem.parse.Molecule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The definition, followed literally: every set of query bonds is tried, with every embedding in the target. */
final class BruteForce {
    record Counts(int bonds, int atoms) {
        static Counts of(McesResult match) {
            return new Counts(match.commonBonds(), match.commonAtoms());
        }
    }

    private final Molecule query;
    private final Molecule target;
    private final McesOptions options;
    private final List<Need> queryRings;

    private final List<Need> targetRings;

    /** A bond, and the rings of which it needs one whole. */
    private record Need(int bond, List<Long> rings) {}

    private BruteForce(Molecule query, Molecule target, McesOptions options) {
        this.query = query;
        this.target = target;
        this.options = options;
        queryRings = needs(query);
        targetRings = needs(target);
    }

    static Counts solve(Molecule query, Molecule target, McesOptions options) {
        return new BruteForce(query, target, options).solve();
    }

    /** The most bonds of a connected part that so many of the molecules have. */
    static int core(List<Molecule> molecules, int needed, McesOptions options) {
        int most = 0;
        for (Molecule seed : molecules) {
            List<BruteForce> pairs = molecules.stream()
                    .map(other -> new BruteForce(seed, other, options.withConnected(true)))
                    .toList();
            for (long set = 1; set < 1L << seed.bondCount(); set++) {
                long bonds = set;
                if (Long.bitCount(bonds) > most
                        && pairs.stream().filter(pair -> pair.isCommon(bonds)).count() >= needed) {
                    most = Long.bitCount(bonds);
                }
            }
        }
        return most;
    }

    private boolean isCommon(long bonds) {
        int[] image = new int[query.atomCount()];
        Arrays.fill(image, -1);
        return hasValidFragments(bonds) && isWhole(queryRings, bonds) && embeds(bonds, image, 0);
    }

    private Counts solve() {
        Counts best = new Counts(0, 0);
        for (long bonds = 1; bonds < 1L << query.bondCount(); bonds++) {
            Counts counts = new Counts(Long.bitCount(bonds), Long.bitCount(atoms(bonds)));
            boolean better = counts.bonds > best.bonds || (counts.bonds == best.bonds && counts.atoms < best.atoms);
            if (better && isCommon(bonds)) {
                best = counts;
            }
        }
        return best;
    }

    private long atoms(long bonds) {
        long atoms = 0;
        for (int bond = 0; bond < query.bondCount(); bond++) {
            atoms |= (bonds >> bond & 1) == 0 ? 0 : 1L << query.firstAtom(bond) | 1L << query.secondAtom(bond);
        }
        return atoms;
    }

    private boolean hasValidFragments(long bonds) {
        long fragment = Long.lowestOneBit(bonds);
        for (long before = 0; before != fragment; ) {
            before = fragment;
            for (int bond = 0; bond < query.bondCount(); bond++) {
                fragment |= (atoms(bonds & 1L << bond) & atoms(fragment)) == 0 ? 0 : 1L << bond;
            }
        }
        return Long.bitCount(fragment) >= options.minFragmentBonds()
                && (fragment == bonds || (!options.connected() && hasValidFragments(bonds & ~fragment)));
    }

    private boolean embeds(long left, int[] image, long used) {
        if (left == 0) {
            return isWhole(targetRings, used);
        }
        int bond = Long.numberOfTrailingZeros(left);
        for (int other = 0; other < target.bondCount(); other++) {
            if ((!options.ignoreBondOrder() && query.order(bond) != target.order(other))
                    || (options.ringMatchesRing() && query.isInRing(bond) != target.isInRing(other))) {
                continue;
            }
            int[] ends = {target.firstAtom(other), target.secondAtom(other)};
            for (int turn = 0; turn < 2; turn++) {
                int[] extended = image.clone();
                if (assign(extended, query.firstAtom(bond), ends[turn])
                        && assign(extended, query.secondAtom(bond), ends[1 - turn])
                        && embeds(left & (left - 1), extended, used | 1L << other)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean assign(int[] image, int atom, int to) {
        for (int other = 0; other < image.length; other++) {
            if (image[other] >= 0 && (image[other] == to) != (other == atom)) {
                return false;
            }
        }
        image[atom] = to;
        return options.atoms().of(query, atom) == options.atoms().of(target, to);
    }

    private static boolean isWhole(List<Need> needs, long bonds) {
        return needs.stream()
                .allMatch(need ->
                        (bonds >> need.bond & 1) == 0 || need.rings.stream().anyMatch(ring -> (ring & ~bonds) == 0));
    }

    private List<Need> needs(Molecule molecule) {
        List<Long> rings = IntStream.range(0, options.completeRings() ? molecule.bondCount() : 0)
                .mapToObj(bond -> smallestRings(molecule, bond, other -> true))
                .flatMap(List::stream)
                .toList();
        IntPredicate aromatic = bond -> molecule.order(bond) == BondOrder.AROMATIC;
        List<Need> needs = new ArrayList<>();
        for (int each = 0; each < molecule.bondCount(); each++) {
            int bond = each;
            if (options.completeAromaticRings() && aromatic.test(bond)) {
                needs.add(new Need(bond, smallestRings(molecule, bond, aromatic)));
            }
            if (options.completeRings() && molecule.isInRing(bond)) {
                needs.add(new Need(
                        bond,
                        rings.stream().filter(ring -> (ring >> bond & 1) != 0).toList()));
            }
        }
        return needs;
    }

    private static List<Long> smallestRings(Molecule molecule, int bond, IntPredicate usable) {
        List<Long> found = new ArrayList<>();
        walk(molecule, molecule.firstAtom(bond), molecule.secondAtom(bond), 1L << bond, usable, found);
        int smallest = found.stream().mapToInt(Long::bitCount).min().orElse(0);
        return found.stream().filter(ring -> Long.bitCount(ring) == smallest).toList();
    }

    private static void walk(Molecule molecule, int atom, int goal, long path, IntPredicate usable, List<Long> found) {
        if (atom == goal) {
            found.add(path);
            return;
        }
        for (int bond = 0; bond < molecule.bondCount(); bond++) {
            int first = molecule.firstAtom(bond);
            int second = molecule.secondAtom(bond);
            if ((path >> bond & 1) == 0 && usable.test(bond) && (first == atom || second == atom)) {
                walk(molecule, first + second - atom, goal, path | 1L << bond, usable, found);
            }
        }
    }
}
