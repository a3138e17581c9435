package dev.cliquemill.spark.pairs;

import dev.cliquemill.io.folder.StagedFile;
import dev.cliquemill.io.folder.Staging;
import java.io.IOException;
import java.util.List;

/** A matcher whose rows are too little to draw a hit from. It stores more of the best hits, beside the results. */
public interface Illustrator<M> extends PairMatcher<M> {
    /** A hit with its two structures. */
    record ShownHit<M>(PairResult row, M query, M target) {}

    /** Runs on the driver. The hits are few, and the best comes first. */
    StagedFile illustrate(List<ShownHit<M>> hits, Staging staging) throws IOException;
}
