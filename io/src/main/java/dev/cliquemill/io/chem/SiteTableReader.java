package dev.cliquemill.io.chem;

import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.fs.InputFile;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.io.fs.TextLines;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.io.table.TableCursor;
import dev.cliquemill.io.table.TableReader;
import dev.cliquemill.io.table.TableSource;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.Path;

/** The {@code sites} table: the ligand, the ligand's file or the residues that mark each binding site. */
public final class SiteTableReader implements TableReader<Map.Entry<String, String>> {
    private static final long serialVersionUID = 1;
    private static final Pattern SUFFIX = Pattern.compile("\\.[A-Za-z][A-Za-z\\d]+$");

    private SiteTableReader() {}

    /** Ligands by structure id, in any letter case. A file's path is resolved against the table's folder. */
    public static Map<String, String> read(List<InputFile> files, Storage storage, InputLimits limits) {
        Map<String, String> ligands = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (InputFile file : files) {
            TableSource.file(file, new SiteTableReader(), storage, limits).forEachRemaining(site -> {
                String cell = site.getValue();
                String ligand = isFile(cell) ? resolve(file, cell, storage) : cell;
                String other = ligands.put(site.getKey(), ligand);
                if (other != null && !other.equals(ligand)) {
                    throw new UsageException(file.source() + " names two ligands for " + site.getKey()
                            + ". Copy the structure's file to compare both sites.");
                }
            });
        }
        return ligands;
    }

    /** Whether the cell names a file, which has a suffix as no residue does. */
    public static boolean isFile(String cell) {
        return SUFFIX.matcher(cell).find();
    }

    /** The whole of a ligand's file, expanded. */
    public static String ligandText(InputFile file, Storage storage, InputLimits limits) throws IOException {
        try (TextLines lines = TextLines.open(file, storage, limits)) {
            StringBuilder text = new StringBuilder();
            while (lines.next()) {
                text.append(lines.text()).append('\n');
                if (text.length() > limits.textBytes()) {
                    throw limits.tooLong("the ligand", text.length(), 0);
                }
            }
            return text.toString();
        }
    }

    private static String resolve(InputFile table, String cell, Storage storage) {
        try {
            Path path = new Path(table.path().getParent(), cell);
            return InputFile.at(path, storage).path().toString();
        } catch (IOException | IllegalArgumentException e) {
            throw new UsageException(
                    table.source() + " names the ligand file " + RecordError.quote(cell)
                            + ", which cannot be found. A relative path starts at the table's folder.",
                    e);
        }
    }

    @Override
    public boolean isHeader(List<String> names) {
        return names.contains("structure") && names.contains("ligand");
    }

    @Override
    public boolean isData(List<String> cells) {
        return false;
    }

    @Override
    public Cursor<Map.Entry<String, String>> read(TableCursor table, Place place) throws IOException {
        int structure = table.required("structure");
        int ligand = table.required("ligand");
        return table.rows().map(row -> {
            String flaw = row.flaw();
            if (flaw != null
                    || row.cell(structure).isEmpty()
                    || row.cell(ligand).isEmpty()) {
                throw new UsageException(
                        place.source(row.line()) + ": " + (flaw != null ? flaw : "give a structure and a ligand."));
            }
            return Map.entry(row.cell(structure), row.cell(ligand));
        });
    }

    @Override
    public Map.Entry<String, String> unreadable(Place place, RecordError error) {
        throw new UsageException(error.message());
    }
}
