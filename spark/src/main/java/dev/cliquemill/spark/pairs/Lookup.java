package dev.cliquemill.spark.pairs;

import dev.cliquemill.io.chem.PairRow;
import dev.cliquemill.io.codec.Codec;
import dev.cliquemill.io.fs.Groups;
import dev.cliquemill.io.fs.RecordError;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.Optional;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Finds the two structures of each pair, by two joins. */
record Lookup(ParsedStructures queries, ParsedStructures targets) {
    /** Sets the key of a SMILES given in a pairs table apart from any id. */
    private static final String SMILES_KEY = "\0";

    /** A pair, its result if it has one, and its structures once they are found. */
    record ResolvedPair(
            PairRow row,
            @Nullable PairResult result,
            @Nullable ParsedStructure query,
            @Nullable ParsedStructure target) {
        static ResolvedPair of(PairRow row, @Nullable PairResult result) {
            return new ResolvedPair(row, result, null, null);
        }
    }

    static String key(String id, String smiles) {
        return smiles.isEmpty() ? id : SMILES_KEY + smiles;
    }

    static boolean isGivenSmiles(String key) {
        return key.startsWith(SMILES_KEY);
    }

    /** The requests with both structures set. A structure that does not exist is an unusable one. */
    JavaRDD<ResolvedPair> find(JavaRDD<ResolvedPair> requests) {
        return join(join(requests, queries, true), targets, false);
    }

    private static JavaRDD<ResolvedPair> join(
            JavaRDD<ResolvedPair> requests, ParsedStructures structures, boolean queries) {
        // An id with an unusable record is not looked up, even if it has a usable one too: either may be meant.
        JavaPairRDD<String, byte[]> unique = structures
                .byId()
                .mapPartitionsToPair(
                        sorted -> Groups.of(sorted)
                                .map(group -> group.stream()
                                        .map(bytes -> Codec.unpack(bytes, ParsedStructure.class))
                                        .reduce((first, next) -> first.error() == null ? next : first)
                                        .orElseThrow())
                                .map(structure -> new Tuple2<>(structure.id(), Codec.pack(structure)))
                                .iterator(),
                        true);
        return requests.mapToPair(request -> {
                    PairRow row = request.row;
                    String key =
                            queries ? key(row.queryId(), row.querySmiles()) : key(row.targetId(), row.targetSmiles());
                    return new Tuple2<>(key, Codec.pack(request));
                })
                .leftOuterJoin(unique)
                .values()
                .map(joined -> {
                    ResolvedPair request = Codec.unpack(joined._1(), ResolvedPair.class);
                    ParsedStructure found = structure(request.row, queries, joined._2());
                    return new ResolvedPair(
                            request.row, request.result, queries ? found : request.query, queries ? null : found);
                });
    }

    private static ParsedStructure structure(PairRow row, boolean query, Optional<byte[]> packed) {
        String id = query ? row.queryId() : row.targetId();
        String side = query ? "the query " : "the target ";
        if (!packed.isPresent()) {
            return ParsedStructure.unusable(
                    id,
                    RecordError.invalid(
                            row.source(),
                            side + RecordError.quote(id) + " has no SMILES here and is not in any `library`."));
        }
        ParsedStructure structure = Codec.unpack(packed.get(), ParsedStructure.class);
        RecordError error = structure.error();
        if (error != null) {
            String cause = error.message().replaceFirst("^: ", "");
            return ParsedStructure.unusable(
                    id, new RecordError(row.source() + ": " + side + "is unusable: " + cause, error.tooLarge()));
        }
        return ParsedStructure.of(id, structure.packed(), structure.memory());
    }
}
