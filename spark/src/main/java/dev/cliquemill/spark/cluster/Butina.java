package dev.cliquemill.spark.cluster;

import dev.cliquemill.Status;
import dev.cliquemill.io.codec.Codec;
import dev.cliquemill.io.fs.Groups;
import dev.cliquemill.io.fs.Iterators;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.spark.row.Result;
import dev.cliquemill.spark.row.Statistics;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Taylor-Butina clustering. Compounds are taken by falling number of neighbors, and then by id. One that is no neighbor
 * of an earlier center becomes a center, and any other joins the earliest such center.
 *
 * <p>Each choice depends on all before it, so one task makes them. The neighborhoods stream through it from a sorted
 * shuffle, and it holds only the ids of the centers that have neighbors.
 */
final class Butina {
    /** By id: how many came before it. */
    private final Map<String, Integer> centers = new HashMap<>();

    private Butina() {}

    /** A row for each record. */
    static JavaRDD<Result> cluster(JavaRDD<Neighborhood> all, int partitions) {
        return all.mapToPair(one -> new Tuple2<>(
                        HexFormat.of()
                                        .toHexDigits(Integer.MAX_VALUE
                                                - one.neighbors().size())
                                + one.id(),
                        Codec.pack(one)))
                .repartitionAndSortWithinPartitions(new HashPartitioner(1))
                .mapPartitions(sorted -> {
                    Butina butina = new Butina();
                    return Iterators.flatMap(
                            sorted,
                            one -> butina.rows(Codec.unpack(one._2(), Neighborhood.class))
                                    .iterator());
                })
                .mapToPair(row -> new Tuple2<>(row.cluster(), Codec.pack(row)))
                .repartitionAndSortWithinPartitions(new HashPartitioner(partitions))
                .mapPartitions(sorted -> Iterators.flatMap(Groups.of(sorted).iterator(), Butina::sized));
    }

    private List<ClusterRow> rows(Neighborhood one) {
        List<ClusterRow> rows = new ArrayList<>();
        one.unusable().forEach(fault -> rows.add(new ClusterRow(one.id(), fault, null)));
        for (String smiles : one.smiles()) {
            Neighborhood.Neighbor center = center(one);
            rows.add(new ClusterRow(
                    one.id(),
                    certainty(one),
                    new ClusterRow.Membership(
                            smiles,
                            center.id(),
                            0,
                            center.similarity(),
                            one.neighbors().size())));
        }
        return rows;
    }

    private Neighborhood.Neighbor center(Neighborhood one) {
        Optional<Neighborhood.Neighbor> earliest = one.neighbors().stream()
                .filter(neighbor -> centers.containsKey(neighbor.id()))
                .min(Comparator.comparingInt(neighbor -> centers.getOrDefault(neighbor.id(), 0)));
        if (earliest.isEmpty() && !one.neighbors().isEmpty()) {
            centers.put(one.id(), centers.size());
        }
        return earliest.orElse(new Neighborhood.Neighbor(one.id(), 1));
    }

    private static Statistics certainty(Neighborhood one) {
        return one.unsettled().stream()
                .min(Comparator.comparing(Neighborhood.UnsettledPair::other))
                .map(pair -> Statistics.of(
                        pair.status(),
                        RecordError.quote(one.id()) + " may have up to "
                                + one.unsettled().size() + " more neighbors, such as " + RecordError.quote(pair.other())
                                + ". Unfinished pairs count as misses."))
                .orElse(Statistics.of(Status.OPTIMAL, null));
    }

    private static Iterator<Result> sized(List<byte[]> cluster) {
        List<ClusterRow> rows = cluster.stream()
                .map(bytes -> Codec.unpack(bytes, ClusterRow.class))
                .toList();
        int size = (int) rows.stream().filter(row -> row.membership() != null).count();
        return Iterators.map(rows.iterator(), row -> row.withSize(size));
    }
}
