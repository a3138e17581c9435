package dev.cliquemill.spark.engine;

import dev.cliquemill.io.fs.Resources;
import org.jspecify.annotations.Nullable;

/**
 * What a run's plan is made with.
 *
 * @param copies null if the run keeps no journal, and so does not mind in which order its input comes
 */
public record RunContext(
        Session session, Resources resources, @Nullable InputCopies copies, Cache cache, TableGuidance tables) {
    public RunContext(Session session, Resources resources, @Nullable InputCopies copies, Cache cache) {
        this(session, resources, copies, cache, new TableGuidance(session));
    }

    /** For rows that are computed as a Dataset. */
    public static RunContext withoutFolder(Session session) {
        return new RunContext(session, session.resources(), null, new Cache.InShuffle());
    }

    public int cores() {
        return resources.cores();
    }

    /** Says how the inputs were read. A run that writes a folder says it from its manifest instead. */
    public void sayLayoutsUnlessStored() {
        if (copies == null) {
            tables.layouts().lines().forEach(session.messages()::say);
        }
    }

    RunContext with(Resources others) {
        return new RunContext(session, others, copies, cache, tables);
    }
}
