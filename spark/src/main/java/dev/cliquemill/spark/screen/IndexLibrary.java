package dev.cliquemill.spark.screen;

import dev.cliquemill.Index;
import dev.cliquemill.Screen;
import dev.cliquemill.Setting;
import dev.cliquemill.chem.Keep;
import dev.cliquemill.chem.Metric;
import dev.cliquemill.chem.mces.AtomClasses;
import dev.cliquemill.chem.mces.McesOptions;
import dev.cliquemill.chem.parse.Molecule;
import dev.cliquemill.chem.parse.MoleculeParser;
import dev.cliquemill.io.chem.IndexRecords;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.folder.Manifest;
import dev.cliquemill.io.folder.ResultsFolder;
import dev.cliquemill.io.fs.InputFile;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.Iterators;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.io.fs.Tasks;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.io.table.TableOptions;
import dev.cliquemill.spark.engine.RunContext;
import dev.cliquemill.spark.engine.Session;
import dev.cliquemill.spark.input.TableInput;
import dev.cliquemill.spark.pairs.Block;
import dev.cliquemill.spark.pairs.BlockEntry;
import dev.cliquemill.spark.pairs.BlockSet;
import dev.cliquemill.spark.pairs.Library;
import dev.cliquemill.spark.pairs.ParsedStructure;
import dev.cliquemill.spark.setting.Values;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Opens an input that is exactly one index. Each task reads the file that it needs, and parses nothing. An index among
 * other inputs is read like any table, as {@link IndexRecords}.
 */
public record IndexLibrary(Values values, McesOptions matching) implements Library.IndexReader {
    /** One file, and how many compounds it must have. */
    private record IndexFile(InputFile file, long compounds) {}

    @Override
    public @Nullable Library open(TableInput<StructureRecord> input, RunContext context) throws IOException {
        List<InputFile> files = input.onlyFiles();
        if (files.isEmpty() || !files.get(0).name().endsWith(".parquet")) {
            return null;
        }
        Storage storage = context.session().storage();
        Path folder = files.get(0).path().getParent();
        IndexSummary summary = IndexSummary.readIfCurrent(folder, storage);
        if (summary == null
                || !summary.parts().stream()
                        .map(part -> Storage.child(folder, part.name()))
                        .toList()
                        .equals(files.stream().map(InputFile::path).toList())) {
            return null;
        }
        TableOptions options = context.tables().options(input.setting(), values);
        Manifest manifest = Manifest.read(storage.fileSystem(folder), folder);
        if (manifest != null) {
            checkReadAlike(Storage.display(folder), manifest.options(), options);
        }
        IndexRecords.report(Storage.display(folder), options);
        return library(summary.parts(), files, context.session());
    }

    /** A setting that can only be meant for this input must not be passed over in silence. */
    private void checkReadAlike(String folder, Map<String, String> built, TableOptions options) {
        Map<Setting<?, ?>, String> asked = new LinkedHashMap<>();
        addColumn(Index.ID_COLUMN, options.idColumn(), built, options, asked);
        addColumn(Index.SMILES_COLUMN, options.smilesColumn(), built, options, asked);
        if (options.rowIds() && !values.has(Screen.QUERIES)) {
            asked.put(Index.ROW_IDS, "true");
        }
        if (values.get(Screen.MAX_ATOMS) < InputLimits.DEFAULTS.atoms()) {
            asked.put(Screen.MAX_ATOMS, values.get(Screen.MAX_ATOMS).toString());
        }
        asked.forEach((setting, value) -> UsageException.require(
                value.equalsIgnoreCase(built.get(setting.name())),
                folder + " is an index, which was built "
                        + (built.containsKey(setting.name()) ? "with another " : "without ") + setting
                        + ". Build it again with this one, or leave it out here."));
    }

    /** A column that was named for two inputs may be the other's alone. */
    private static void addColumn(
            Setting<?, ?> setting,
            TableOptions.@Nullable NamedColumn column,
            Map<String, String> built,
            TableOptions options,
            Map<Setting<?, ?>, String> asked) {
        if (column != null && !column.shared()) {
            asked.put(setting, column.name());
        } else if (column != null && column.name().equalsIgnoreCase(built.get(setting.name()))) {
            options.layouts().found(column);
        }
    }

    private Library library(List<IndexSummary.IndexPart> parts, List<InputFile> files, Session session) {
        Storage storage = session.storage();
        Keep keep = values.get(Screen.KEEP);
        CompoundFilter filter = new CompoundFilter(matching);
        List<IndexFile> counted = IntStream.range(0, files.size())
                .mapToObj(i ->
                        new IndexFile(files.get(i), parts.get(i).compounds().count()))
                .toList();
        JavaRDD<IndexFile> each = Tasks.of(session.spark(), counted, counted.size());
        JavaRDD<Block> blocks = each.map(part -> block(part, keep, filter, storage));
        // The summary's sizes are atoms plus bonds, and no molecule is smaller there than its largest component.
        boolean summarized = matching.metric() == Metric.JOHNSON && keep != Keep.PARENT;
        return new Library(
                summarized
                        ? new BlockSet(
                                blocks,
                                parts.stream().map(part -> part.extent(keep)).toList(),
                                true)
                        : BlockSet.counted(blocks, true),
                keep == Keep.LARGEST
                        ? each.flatMap(part -> hashes(part.file, storage))
                        : blocks.flatMap(block -> Arrays.asList(block.hashes()).iterator()),
                Tasks.only(each, part -> parts.get(part).unusable() > 0).flatMap(part -> unusable(part.file, storage)),
                parts.stream().mapToLong(IndexSummary.IndexPart::unusable).sum());
    }

    private static Block block(IndexFile part, Keep keep, CompoundFilter filter, Storage storage) {
        McesOptions options = filter.options();
        boolean hasBits = options.metric() == Metric.JOHNSON && options.atoms().equals(AtomClasses.ELEMENTS);
        StructType columns = IndexRow.columns(
                IndexRecords.ID,
                IndexRow.HASH,
                IndexRow.MOLECULE,
                IndexRow.SIZE,
                options.ignoreBondOrder() ? IndexRow.BITS_OF_ANY_ORDER : IndexRow.BITS,
                IndexRow.ALL_COMPONENTS);
        List<BlockEntry> entries = new ArrayList<>();
        ResultsFolder.rows(part.file, columns, storage).forEachRemaining(row -> {
            String id = row.getString(0);
            if (keep != Keep.LARGEST && !row.isNullAt(5)) {
                Molecule kept = MoleculeParser.keep(Molecule.fromBytes(row.getAs(5)), keep);
                entries.add(filter.describe(CompoundParser.structure(id, kept)));
            } else if (!row.isNullAt(2)) {
                int size = row.getInt(3);
                ParsedStructure structure =
                        new ParsedStructure(id, row.getString(1), row.getAs(2), CompoundParser.memory(size), null);
                entries.add(
                        hasBits
                                ? new BlockEntry(structure, size, IndexRow.words(row.getAs(4)))
                                : filter.describe(structure));
            }
        });
        UsageException.require(
                entries.size() == part.compounds,
                part.file.source() + " has " + entries.size() + " compounds, and its index lists " + part.compounds
                        + ". Build the index again.");
        return Block.of(entries);
    }

    private static Iterator<String> hashes(InputFile file, Storage storage) {
        List<String> hashes = new ArrayList<>();
        ResultsFolder.rows(file, IndexRow.columns(IndexRow.HASH), storage).forEachRemaining(row -> {
            if (!row.isNullAt(0)) {
                hashes.add(row.getString(0));
            }
        });
        return hashes.iterator();
    }

    private static Iterator<ParsedStructure> unusable(InputFile file, Storage storage) {
        StructType columns = IndexRow.columns(IndexRecords.ID, IndexRecords.MESSAGE, IndexRecords.TOO_LARGE);
        return Iterators.flatMap(
                ResultsFolder.rows(file, columns, storage),
                row -> row.isNullAt(1)
                        ? Collections.emptyIterator()
                        : List.of(ParsedStructure.unusable(row.getString(0), IndexRecords.error(row)))
                                .iterator());
    }
}
