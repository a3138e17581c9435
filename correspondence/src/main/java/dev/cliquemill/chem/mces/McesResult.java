package dev.cliquemill.chem.mces;

import dev.cliquemill.chem.parse.Molecule;
import dev.cliquemill.search.Budget;
import dev.cliquemill.search.Outcome;
import java.time.Duration;
import java.util.List;

/**
 * The common part of two molecules. Unless the outcome is {@link Outcome#OPTIMAL} it is only the best one that the
 * search met, and may be empty. Immutable.
 */
public final class McesResult {
    /** Two paired atoms, by their 0-based positions in the input records. */
    public record AtomPair(int query, int target) {}

    private final McesOptions options;
    private final Occurrence query;
    private final Occurrence target;
    private final int commonAtoms;
    private final Outcome outcome;
    private final int upperBound;
    private final long nodes;
    private final Duration bestFound;
    private final Duration elapsed;

    McesResult(
            McesOptions options,
            Occurrence query,
            Occurrence target,
            BestMapping best,
            Outcome outcome,
            int upperBound,
            Budget budget) {
        this.options = options;
        this.query = query;
        this.target = target;
        this.outcome = outcome;
        this.upperBound = upperBound;

        commonAtoms = best.atoms;
        bestFound = best.foundAt;
        nodes = budget.nodes();
        elapsed = budget.elapsed();
    }

    public Outcome outcome() {
        return outcome;
    }

    public int commonBonds() {
        return query.arcs().length;
    }

    public int commonAtoms() {
        return commonAtoms;
    }

    /** By the options' metric. */
    public double similarity() {
        return Similarity.of(options.metric(), commonAtoms, commonBonds(), query.graph(), target.graph());
    }

    /** No common part has more bonds than this. */
    public int upperBound() {
        return upperBound;
    }

    public long nodes() {
        return nodes;
    }

    public Duration elapsed() {
        return elapsed;
    }

    /** How far into the search this mapping was found. */
    public Duration bestFound() {
        return bestFound;
    }

    /** The mapping, in order of query atom. Computed on each call. */
    public List<AtomPair> atomPairs() {
        return query.pairWith(target);
    }

    /** A pattern of the common part that matches both molecules; empty if it has no bonds. Computed on each call. */
    public String smarts() {
        return new SmartsWriter(List.of(query, target), options).write();
    }

    /**
     * Checks the mapping, the counts, the similarity and the options against the molecules themselves.
     *
     * @throws IllegalStateException if anything is wrong, which is a bug
     */
    public void verify(Molecule queryMolecule, Molecule targetMolecule) {

        new McesCheck(queryMolecule, targetMolecule, options).check(this, atomPairs(), query.sourceBonds());
    }

    @Override
    public String toString() {
        return "Match[" + outcome + ", " + commonBonds() + " of at most " + upperBound + " bonds, " + commonAtoms
                + " atoms]";
    }
}
