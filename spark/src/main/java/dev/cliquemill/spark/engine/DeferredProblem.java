package dev.cliquemill.spark.engine;

/** A problem that outlasted its slice and waits for a later round. */
record DeferredProblem(Problem problem, SearchCost spent) implements WorkItem {
    @Override
    public void run(Worker worker) {
        worker.proceed(this);
    }
}
