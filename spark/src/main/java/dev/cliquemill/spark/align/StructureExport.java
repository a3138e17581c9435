package dev.cliquemill.spark.align;

import dev.cliquemill.chem.parse.InvalidStructureException;
import dev.cliquemill.chem.parse.Macromolecule;
import dev.cliquemill.chem.parse.Molfile;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.codec.Codec;
import dev.cliquemill.io.folder.StagedFile;
import dev.cliquemill.io.folder.Staging;
import dev.cliquemill.io.fs.ContentHash;
import dev.cliquemill.io.fs.Tasks;
import dev.cliquemill.spark.pairs.PairResult;
import java.io.IOException;
import java.io.Serializable;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Writes each hit's target, moved onto its query, as {@code QUERY~TARGET.sdf} or {@code .pdb}. */
record StructureExport(ShapeParser parser, Staging staging) implements Serializable {
    private static final int LONGEST_ID = 100;

    List<StagedFile> write(JavaRDD<PairResult> results, JavaRDD<StructureRecord> library) {
        return Tasks.collect(results.filter(row -> row.overlap() instanceof AlignRow fit && fit.rmsd() != null)
                .mapToPair(row -> new Tuple2<>(String.valueOf(row.targetId()), Codec.pack(row)))
                .cogroup(library.mapToPair(record -> new Tuple2<>(record.id(), Codec.pack(record))))
                .values()
                .flatMap(target -> writeHitsOfOneTarget(target).iterator()));
    }

    private List<StagedFile> writeHitsOfOneTarget(Tuple2<Iterable<byte[]>, Iterable<byte[]>> target)
            throws IOException, InvalidStructureException {
        if (!target._1().iterator().hasNext()) {
            return List.of();
        }
        List<StructureRecord> records = new ArrayList<>();
        target._2().forEach(bytes -> records.add(Codec.unpack(bytes, StructureRecord.class)));
        records.sort(StructureRecord.INPUT_ORDER);
        List<StructureRecord> conformers = parser.usable(records);
        Map<String, StagedFile> files = new TreeMap<>();
        for (byte[] packed : target._1()) {
            PairResult hit = Codec.unpack(packed, PairResult.class);
            AlignRow fit = (AlignRow) hit.overlap();
            StructureRecord record = conformers.get(fit.target().conformer());
            boolean ligand = record.format() == StructureRecord.TextFormat.MOLFILE;
            String moved = ligand
                    ? Molfile.moved(record.text(), fit::move)
                    : Macromolecule.moved(record.text().getBytes(StandardCharsets.UTF_8), fit::move);
            String name = fileName(hit.queryId()) + "~" + fileName(hit.targetId()) + (ligand ? ".sdf" : ".pdb");
            // A pairs table may list one pair twice.
            if (!files.containsKey(name)) {
                files.put(name, staging.write(name, out -> {
                    out.write(moved.getBytes(StandardCharsets.UTF_8));
                    return 1;
                }));
            }
        }
        return List.copyOf(files.values());
    }

    /** Any id, as part of a name that is safe on every file system. A long one ends in its hash. */
    private static String fileName(@Nullable String id) {
        String safe = URLEncoder.encode(String.valueOf(id), StandardCharsets.UTF_8)
                .replace("*", "%2A")
                .replaceFirst("^\\.", "%2E");
        return safe.length() <= LONGEST_ID
                ? safe
                : safe.substring(0, LONGEST_ID - 32)
                        + new ContentHash().add(safe).finish();
    }
}
