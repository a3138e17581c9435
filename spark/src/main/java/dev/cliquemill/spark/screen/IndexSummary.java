package dev.cliquemill.spark.screen;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cliquemill.chem.Keep;
import dev.cliquemill.chem.parse.MoleculeParser;
import dev.cliquemill.io.chem.IndexRecords;
import dev.cliquemill.io.folder.Json;
import dev.cliquemill.io.fs.FolderNames;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.spark.pairs.Extent;
import java.io.IOException;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * {@code _index.json}: what the driver needs to plan a run without opening the Parquet files.
 *
 * @param parserVersion the {@link MoleculeParser#VERSION} that has made the molecules
 */
record IndexSummary(int indexVersion, int parserVersion, List<IndexPart> parts) {
    /**
     * One file.
     *
     * @param compounds by their largest components
     * @param largestWhole the largest size with all components
     * @param unusable the records that are not compared
     */
    record IndexPart(String name, Extent compounds, int largestWhole, long unusable) {
        static final IndexPart EMPTY = new IndexPart("", Extent.EMPTY, 0, 0);

        IndexPart with(IndexRow row) {
            return new IndexPart(
                    name,
                    compounds.and(row.extent()),
                    Math.max(largestWhole, row.wholeSize()),
                    unusable + (row.whole() == null ? 1 : 0));
        }

        IndexPart named(String file) {
            return new IndexPart(file, compounds, largestWhole, unusable);
        }

        Extent extent(Keep keep) {
            return keep == Keep.LARGEST
                    ? compounds
                    : new Extent(compounds.count(), compounds.smallest(), largestWhole, compounds.bytes());
        }
    }

    /** Null unless the folder has a summary whose molecules are those that this release would make. */
    static @Nullable IndexSummary readIfCurrent(Path folder, Storage storage) throws IOException {
        JsonNode json = Json.read(storage.fileSystem(folder), new Path(folder, FolderNames.INDEX));
        IndexRecords.checkVersion(json.path("index_version").asInt());
        return json.path("parser_version").asInt() == MoleculeParser.VERSION
                ? Json.convert(json, IndexSummary.class)
                : null;
    }
}
