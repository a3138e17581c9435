package dev.cliquemill.spark.pairs;

import java.util.Comparator;
import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.Set;

/** The similarities of the best hits that are known for one query, which a further hit must reach to be kept. */
final class BestHits {
    private final int top;

    /** A heap with the lowest first. It grows, since many more hits may be asked for than exist. */
    private final PriorityQueue<KnownHit> hits =
            new PriorityQueue<>(1, Comparator.comparingDouble(KnownHit::similarity));

    private final Set<Long> targets = new HashSet<>();

    /** {@code target} is the hash of its id. */
    record KnownHit(double similarity, long target) {}

    BestHits(int top) {
        this.top = top;
    }

    /** A hit that is known already counts once. */
    void add(KnownHit hit) {
        if (targets.add(hit.target)) {
            hits.add(hit);
        }
        if (hits.size() > top) {
            targets.remove(hits.remove().target);
        }
    }

    /** Equal similarities count, since ties go by id. */
    double threshold(double least) {
        return hits.size() < top ? least : Math.max(least, hits.element().similarity);
    }

    KnownHit[] all() {
        return hits.toArray(KnownHit[]::new);
    }
}
