package dev.cliquemill.search;

import java.time.Duration;
import java.util.List;

/** The immutable result of a {@link CliqueLister}. */
public final class CliqueList {
    private final Solution best;
    private final List<int[]> cliques;
    private final Outcome outcome;
    private final boolean complete;
    private final long nodes;
    private final Duration elapsed;

    CliqueList(Solution best, List<int[]> cliques, Outcome outcome, boolean complete, Budget budget) {
        this.best = best;
        this.cliques = cliques;
        this.outcome = outcome;
        this.complete = complete;
        this.nodes = budget.nodes();
        this.elapsed = budget.elapsed();
    }

    /** The search for one maximum clique, which comes first. Nothing is listed unless it is optimal. */
    public Solution best() {
        return best;
    }

    /** The heaviest first, and otherwise in lexicographic order. The vertices of each are ascending. */
    public List<int[]> cliques() {
        return cliques.stream().map(int[]::clone).toList();
    }

    /** Whether the graph has no other clique of the kind that was asked for. */
    public boolean isComplete() {
        return complete;
    }

    /** {@link Outcome#OPTIMAL} if the list is complete or full. Otherwise, what ended either of the two searches. */
    public Outcome outcome() {
        return outcome;
    }

    /** Of both searches. */
    public long nodes() {
        return nodes;
    }

    /** Of both searches. */
    public Duration elapsed() {
        return elapsed;
    }
}
