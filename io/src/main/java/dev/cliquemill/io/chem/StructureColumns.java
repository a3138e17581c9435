package dev.cliquemill.io.chem;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.table.TableCursor;
import dev.cliquemill.io.table.TableRow;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/** Which column of a compound table has the SMILES or the molfiles. */
final class StructureColumns {
    /** Best first. */
    private static final String[] NAMES = {
        "smiles",
        "canonical_smiles",
        "isomeric_smiles",
        "cxsmiles",
        "smi",
        "isosmiles",
        "isomericsmiles",
        "canonicalsmiles"
    };

    private static final Pattern LIKE_SMILES =
            Pattern.compile("smi|(\\w+_)?(cx|canonical|iso|isomeric|connectivity)?smiles(_[a-z]\\w*)?");

    /** These may stand above SMILES, molfiles or something else. */
    private static final String[] VAGUE_NAMES = {
        "molfile", "molblock", "mol_block", "ctab", "structure", "mol", "molecule", "romol"
    };

    /** A table of this many rows, of which hardly any has a structure, is something else. */
    private static final int FEWEST_ROWS_TO_JUDGE = 8;

    private static final double LEAST_SHARE = 0.25;

    private StructureColumns() {}

    static boolean isHeader(List<String> names) {
        return names.stream().anyMatch(LIKE_SMILES.asMatchPredicate())
                // A compound may be called "mol", so such a line must not also hold one.
                || (names.stream().anyMatch(List.of(VAGUE_NAMES)::contains)
                        && names.stream()
                                .noneMatch(name ->
                                        Smiles.looksLike(name.toUpperCase(Locale.ROOT)) || Smiles.looksLike(name)));
    }

    static boolean isMolfile(String cell) {
        return cell.contains("\nM  END");
    }

    static int guess(TableCursor table) throws IOException {
        int known = table.column(NAMES);
        if (known >= 0) {
            return table.required(table.header().get(known));
        }
        List<String> alike =
                table.header().stream().filter(name -> name.contains("smiles")).toList();
        int vague = table.column(VAGUE_NAMES);
        if (alike.size() == 1 || (alike.isEmpty() && vague >= 0 && table.delimiter() == 0)) {
            return table.required(alike.isEmpty() ? table.header().get(vague) : alike.get(0));
        }
        if (alike.size() > 1 || table.delimiter() == 0) {
            throw BadRecordException.invalid(
                    0,
                    "it is not clear which of the columns " + table.header()
                            + " holds the SMILES. Name it with `smiles-column`.");
        }
        return byLooks(table);
    }

    private static int byLooks(TableCursor table) throws BadRecordException {
        List<TableRow> sample = table.sample();
        long[] counts = IntStream.range(0, table.usualWidth())
                .mapToLong(column -> sample.stream()
                        .map(row -> row.cell(column))
                        .filter(StructureColumns::isStructure)
                        .count())
                .toArray();
        long most = Arrays.stream(counts).max().orElse(0);
        int best = Math.max(0, ArrayUtils.indexOf(counts, most));
        if (sample.stream()
                        .filter(row -> row.cells().stream().anyMatch(Smiles::isInchi))
                        .count()
                > most) {
            throw BadRecordException.invalid(1, Smiles.NO_INCHI);
        }
        // A column of element symbols, as in a file of coordinates, also passes for SMILES.
        long molecules = sample.stream()
                .map(row -> row.cell(best))
                .filter(cell -> cell.length() > 2 && isStructure(cell))
                .count();
        if ((most == 0 && sample.size() > 1)
                || (sample.size() >= FEWEST_ROWS_TO_JUDGE
                        && (double) (table.usualWidth() > 2 ? molecules : most) < LEAST_SHARE * sample.size())) {
            throw BadRecordException.invalid(
                    1, "no column holds SMILES, and this is not an SDF. Name the column with `smiles-column`.");
        }
        return best;
    }

    private static boolean isStructure(String cell) {
        return Smiles.looksLike(cell) || isMolfile(cell);
    }
}
