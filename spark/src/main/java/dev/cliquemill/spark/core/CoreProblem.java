package dev.cliquemill.spark.core;

import dev.cliquemill.Status;
import dev.cliquemill.chem.mces.CoreFinder;
import dev.cliquemill.chem.mces.CoreResult;
import dev.cliquemill.chem.parse.LargeStack;
import dev.cliquemill.chem.parse.Molecule;
import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.ContentHash;
import dev.cliquemill.io.fs.Heap;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.search.Budget;
import dev.cliquemill.search.Outcome;
import dev.cliquemill.search.SearchOptions;
import dev.cliquemill.spark.engine.Attempt;
import dev.cliquemill.spark.engine.Problem;
import dev.cliquemill.spark.engine.RefusedAttempt;
import dev.cliquemill.spark.engine.Reuse;
import dev.cliquemill.spark.engine.SearchCost;
import dev.cliquemill.spark.engine.Worker;
import dev.cliquemill.spark.pairs.ParsedStructure;
import dev.cliquemill.spark.row.Result;
import dev.cliquemill.spark.row.Statistics;
import java.util.List;

/**
 * One group to solve. Its search cannot be resumed and has few nodes, so it is never put off.
 *
 * @param compounds in order of their ids, like the members
 */
record CoreProblem(String group, List<ParsedStructure> compounds, List<CoreRow.GroupMember> members, CoreRules rules)
        implements Problem, Reuse.Item {
    /** A search first gets this, and as much as its compounds take. If that is too little, it starts over with all, in the time that is left. */
    private static final long USUAL_SEARCH_BYTES = 16 << 20;

    @Override
    public void run(Worker worker) {
        worker.solve(this);
    }

    @Override
    public String contentHash() {
        ContentHash hash = new ContentHash();
        compounds.forEach(compound -> hash.add(compound.hash()));
        return hash.finish();
    }

    @Override
    public Result adopt(Result sameCompounds) {
        return new CoreRow(group, sameCompounds.statistics(), ((CoreRow) sameCompounds).core(), members);
    }

    @Override
    public long slice(long standard, long nodesSpent) {
        return Long.MAX_VALUE;
    }

    @Override
    public Attempt attempt(SearchOptions limits) {
        try {
            return new SolvedGroup(this, solve(limits));
        } catch (BadRecordException e) {
            return new RefusedAttempt(this, new CoreRow(group, Statistics.of(RecordError.of(group, e)), null, members));
        }
    }

    private CoreResult solve(SearchOptions limits) throws BadRecordException {
        Heap heap = new Heap(rules.heapBytes());
        long tables = compounds.stream().mapToLong(ParsedStructure::memory).sum();
        long usual = 2 * tables + USUAL_SEARCH_BYTES;
        heap.admit("the group", usual, 0);
        Budget budget = new Budget(limits);
        try {
            return find(budget, usual - tables);
        } catch (CoreFinder.TooManyEmbeddingsException unusual) {
            heap.admit("the group", heap.allowance(), 0);
        }
        try {
            return find(budget, heap.allowance() - tables);
        } catch (CoreFinder.TooManyEmbeddingsException e) {
            throw BadRecordException.tooLarge(
                    0,
                    "the group's compounds can be matched in more ways than the heap holds. Add `complete-rings`, or raise --executor-memory, or --driver-memory in local mode.");
        }
    }

    private CoreResult find(Budget budget, long bytes) {
        List<Molecule> molecules = compounds.stream()
                .map(compound -> Molecule.fromBytes(compound.packed()))
                .toList();
        int needed = CoreFinder.needed(rules.minShare(), molecules.size());
        return LargeStack.call(() -> CoreFinder.find(molecules, needed, rules.matching(), budget, bytes));
    }

    private record SolvedGroup(CoreProblem rest, CoreResult found) implements Attempt {
        @Override
        public Outcome outcome() {
            return found.outcome();
        }

        @Override
        public SearchCost cost() {
            return SearchCost.of(found.nodes(), found.elapsed(), found.bonds(), found.bestFound());
        }

        @Override
        public CoreRow result(Status status, SearchCost total) {
            return new CoreRow(
                    rest.group,
                    total.statistics(status, found.bonds(), found.upperBound(), "core", rest.contentHash()),
                    new CoreRow.SharedPart(found.bonds(), found.atoms(), found.smarts(), found.places()),
                    rest.members);
        }
    }
}
