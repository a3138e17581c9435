package dev.cliquemill.chem;

import dev.cliquemill.chem.mces.McesMatcher;
import dev.cliquemill.chem.mces.McesResult;
import dev.cliquemill.chem.parse.LargeStack;
import dev.cliquemill.chem.parse.Molecule;
import dev.cliquemill.search.Outcome;
import java.util.List;

/**
 * The part that two compounds share with the most bonds and, among those, the fewest atoms: their maximum common edge
 * substructure. It has been checked against both compounds. Immutable, and any thread may find one.
 *
 * <pre>{@code
 * CommonSubstructure.of(Compound.fromSmiles("CCCO"), Compound.fromSmiles("CCO")).bondCount();   // 2
 * }</pre>
 *
 * <p>Unless it {@link #isOptimal}, it is only the best part that the search met, and may be empty.
 */
public final class CommonSubstructure {
    /**
     * Two atoms that correspond, by their positions in the SMILES or molfile. Positions count from 0, and include
     * hydrogens that are written as atoms and components that were not kept.
     *
     * @param query the atom of the first compound
     * @param target the atom of the second
     */
    public record MatchedAtoms(int query, int target) {}

    private final McesResult result;
    private final List<MatchedAtoms> atomPairs;
    private final String smarts;

    private CommonSubstructure(Molecule query, Molecule target, SubstructureOptions options) {
        result = new McesMatcher(options.rules).match(query, target, options.goal.threshold(), options.goal.limits());
        result.verify(query, target);
        atomPairs = result.atomPairs().stream()
                .map(pair -> new MatchedAtoms(pair.query(), pair.target()))
                .toList();
        smarts = result.smarts();
    }

    /** Finds it with the default options. */
    public static CommonSubstructure of(Compound query, Compound target) {
        return of(query, target, SubstructureOptions.defaults());
    }

    /**
     * Finds it on the calling thread. Short of the time limit, a pair always gives the same answer.
     *
     * @throws IllegalArgumentException if the compounds are too large for the heap, which takes thousands of bonds each
     */
    public static CommonSubstructure of(Compound query, Compound target, SubstructureOptions options) {
        long bytes = McesMatcher.memoryBytes(query.molecule, target.molecule);
        if (bytes > PairGoal.MEMORY_ALLOWANCE) {
            throw new IllegalArgumentException("comparing " + query.bondCount() + " with " + target.bondCount()
                    + " bonds needs " + (bytes >> 20) + " MiB, which is too much of the heap. Raise -Xmx.");
        }
        return LargeStack.call(() -> new CommonSubstructure(query.molecule, target.molecule, options));
    }

    /** How the search ended. */
    public Outcome outcome() {
        return result.outcome();
    }

    /** Whether both counts are proved, and the similarity reaches the threshold. */
    public boolean isOptimal() {
        return outcome() == Outcome.OPTIMAL;
    }

    /** From 0 to 1, by the options' {@link Metric}. */
    public double similarity() {
        return result.similarity();
    }

    /** The bonds in common. */
    public int bondCount() {
        return result.commonBonds();
    }

    /** The atoms at the ends of those bonds. */
    public int atomCount() {
        return result.commonAtoms();
    }

    /** It is proved that no common part has more bonds than this. */
    public int upperBound() {
        return result.upperBound();
    }

    /** The common atoms, in the query's order. */
    public List<MatchedAtoms> atomPairs() {
        return atomPairs;
    }

    /** A pattern of the common part that matches both compounds; empty if it has no bonds. */
    public String smarts() {
        return smarts;
    }

    @Override
    public String toString() {
        return outcome() + ", " + bondCount() + " bonds of at most " + upperBound() + ", " + smarts;
    }
}
