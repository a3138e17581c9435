package dev.cliquemill.spark.cluster;

import dev.cliquemill.Status;
import dev.cliquemill.chem.parse.Molecule;
import dev.cliquemill.io.codec.Codec;
import dev.cliquemill.io.fs.Groups;
import dev.cliquemill.io.fs.Iterators;
import dev.cliquemill.spark.pairs.PairResult;
import dev.cliquemill.spark.pairs.ParsedStructure;
import dev.cliquemill.spark.row.Statistics;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * What a screen has found out about one id, or a part of that.
 *
 * @param smiles that of its compound, or none
 * @param unsettled the compound's pairs that are neither hits nor misses
 * @param unusable its records that were not compared
 */
record Neighborhood(
        String id,
        List<String> smiles,
        List<Neighbor> neighbors,
        List<UnsettledPair> unsettled,
        List<Statistics> unusable) {
    /** Rows are gathered by id in batches, so that the shuffle moves fewer records. */
    private static final int ROWS_PER_BATCH = 1 << 17;

    record Neighbor(String id, double similarity) {}

    record UnsettledPair(String other, Status status) {}

    private Neighborhood(String id) {
        this(id, new ArrayList<>(0), new ArrayList<>(), new ArrayList<>(0), new ArrayList<>(0));
    }

    /** One for each id, by a shuffle. */
    static JavaRDD<Neighborhood> gather(JavaRDD<ParsedStructure> compounds, JavaRDD<PairResult> rows, int partitions) {
        return rows.mapPartitions(
                        all -> Iterators.flatMap(Iterators.batches(all, ROWS_PER_BATCH, row -> 1), Neighborhood::parts))
                .union(compounds.map(Neighborhood::of))
                .mapToPair(part -> new Tuple2<>(part.id, Codec.pack(part)))
                .repartitionAndSortWithinPartitions(new HashPartitioner(partitions))
                .mapPartitions(sorted -> Groups.of(sorted)
                        .map(parts -> parts.stream()
                                .map(bytes -> Codec.unpack(bytes, Neighborhood.class))
                                .reduce(Neighborhood::add)
                                .orElseThrow())
                        .iterator());
    }

    private static Neighborhood of(ParsedStructure compound) {
        Neighborhood part = new Neighborhood(compound.id());
        part.smiles.add(Molecule.fromBytes(compound.packed()).smiles());
        return part;
    }

    private static Iterator<Neighborhood> parts(List<PairResult> rows) {
        Map<String, Neighborhood> byId = new HashMap<>();
        for (PairResult row : rows) {
            Neighborhood query = byId.computeIfAbsent(Objects.requireNonNull(row.queryId()), Neighborhood::new);
            String target = row.targetId();
            if (target == null) {
                query.unusable.add(row.statistics());
            } else {
                query.add(target, row);
                byId.computeIfAbsent(target, Neighborhood::new).add(query.id, row);
            }
        }
        return byId.values().iterator();
    }

    private void add(String other, PairResult pair) {
        if (pair.statistics().status() == Status.OPTIMAL) {
            neighbors.add(new Neighbor(other, pair.overlap().similarity()));
        } else {
            unsettled.add(new UnsettledPair(other, pair.statistics().status()));
        }
    }

    private Neighborhood add(Neighborhood part) {
        smiles.addAll(part.smiles);
        neighbors.addAll(part.neighbors);
        unsettled.addAll(part.unsettled);
        unusable.addAll(part.unusable);
        return this;
    }
}
