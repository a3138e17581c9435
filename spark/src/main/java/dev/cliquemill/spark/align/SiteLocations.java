package dev.cliquemill.spark.align;

import dev.cliquemill.Align;
import dev.cliquemill.chem.feature.SiteLocation;
import dev.cliquemill.chem.parse.InvalidStructureException;
import dev.cliquemill.chem.parse.LargeStack;
import dev.cliquemill.io.chem.SiteTableReader;
import dev.cliquemill.io.fs.ContentHash;
import dev.cliquemill.io.fs.InputFile;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.Listing;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.spark.engine.Host;
import dev.cliquemill.spark.engine.Stamps;
import dev.cliquemill.spark.input.RunInput;
import dev.cliquemill.spark.setting.Values;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.hadoop.fs.Path;

/**
 * What the {@code sites} table says. The driver reads the ligands' files, and keeps only their coordinates.
 *
 * @param byId in any letter case
 * @param stamps cover the table and the content of those files
 */
record SiteLocations(Map<String, SiteLocation> byId, Stamps stamps) {
    static SiteLocations read(Values values, Host host) throws IOException {
        String table = values.find(Align.SITES);
        InputLimits limits = RunInput.limits(values);
        Map<String, String> cells = table == null
                ? Map.of()
                : SiteTableReader.read(
                        Listing.of(List.of(table), host.storage(), host.messages()::say)
                                .files(),
                        host.storage(),
                        limits);
        ContentHash hash = new ContentHash().add(cells.toString());
        Map<String, SiteLocation> byId = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        cells.forEach((id, cell) -> byId.put(
                id,
                SiteTableReader.isFile(cell)
                        ? ligand(cell, host, limits, hash)
                        : new SiteLocation.NamedResidues(cell)));
        return new SiteLocations(byId, Stamps.of(Stamps.role(Align.SITES), hash.finish()));
    }

    private static SiteLocation ligand(String path, Host host, InputLimits limits, ContentHash hash) {
        try {
            InputFile file = InputFile.at(new Path(path), host.storage());
            String text = SiteTableReader.ligandText(file, host.storage(), limits);
            hash.add(text);
            return LargeStack.call(() -> parse(text, file));
        } catch (IOException e) {
            return new SiteLocation.UnreadableLigand(RecordError.of(path, e).message());
        }
    }

    private static SiteLocation parse(String text, InputFile file) {
        try {
            return SiteLocation.SeparateLigand.parse(text, file.id());
        } catch (InvalidStructureException e) {
            return new SiteLocation.UnreadableLigand(file.source() + ": " + e.getMessage());
        }
    }
}
