package dev.cliquemill.io.chem;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.table.TableCursor;
import dev.cliquemill.io.table.TableReader;
import dev.cliquemill.io.table.TableReader.Place;
import dev.cliquemill.io.table.TableRow;
import dev.cliquemill.io.table.TextSource;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A compound library: SDF, or a table with SMILES. Columns are named by the user, by the header or by their looks. */
public record CompoundTableReader(
        @Nullable String idColumn, @Nullable String smilesColumn, InputLimits limits)
        implements TableReader<StructureRecord> {
    private static final String[] SMILES_NAMES = {"smiles", "canonical_smiles", "isomeric_smiles", "cxsmiles", "smi"};
    private static final String[] ID_NAMES = {
        "id", "compound_id", "molecule_id", "mol_id", "chembl_id", "molecule_chembl_id", "name", "title"
    };

    private static final Pattern SMILES_NAME =
            Pattern.compile("smi|(\\w+_)?(cx|canonical|isomeric)?smiles(_[a-z]\\w*)?");
    private static final Pattern ID_NAME = Pattern.compile(".*_(id|no|number)|id_.*|[cs]id");
    private static final Pattern COLUMN_NUMBER = Pattern.compile("[1-9]\\d{0,3}");

    @Override
    public boolean isHeader(List<String> names) {
        return (smilesColumn != null && !COLUMN_NUMBER.matcher(smilesColumn).matches())
                ? names.contains(TableCursor.normalize(smilesColumn))
                : names.stream().anyMatch(SMILES_NAME.asMatchPredicate());
    }

    @Override
    public boolean isData(List<String> cells) {
        return cells.stream().anyMatch(Smiles::looksLike);
    }

    @Override
    public StructureRecord unreadable(Place place, RecordError error) {
        return StructureRecord.unreadable(place.id(), place.source(), 0, error);
    }

    @Override
    public Cursor<StructureRecord> readText(TextSource text, Place place) throws IOException {
        return SdfReader.recognizes(text.head())
                ? new SdfReader(text.wanted(), place, idColumn, limits)
                : TableReader.super.readText(text, place);
    }

    @Override
    public Cursor<StructureRecord> read(TableCursor table, Place place) throws IOException {
        int smiles = table.used(smilesColumn == null ? guessSmiles(table) : chosen(table, smilesColumn));
        int id = table.used(idColumn == null ? guessId(table, smiles) : chosen(table, idColumn));
        boolean headed = !table.header().isEmpty();
        boolean idHasBlanks = table.delimiter() == ' ' && table.header().size() <= 2 && (idColumn == null || headed);
        boolean twoCommaCells = !headed && table.delimiter() == ',' && table.usualWidth() == 2;
        long[] count = {0};
        return table.rows().map(split -> {
            TableRow row = idHasBlanks ? withWholeId(split, smiles) : split;
            if (twoCommaCells && row.cells().size() > 2) {
                row = new TableRow(
                        row.line(),
                        row.cells(),
                        "the row has more cells than the others. Quote a cell that holds a comma.");
            }
            count[0]++;
            String name = row.cell(idHasBlanks ? 1 : id);
            return record(row, name.isEmpty() ? place.id(count[0]) : name, row.cell(idHasBlanks ? 0 : smiles), place);
        });
    }

    /** A line of words as SMILES and id. The id is all the words behind a leading SMILES, or before a later one. */
    private static TableRow withWholeId(TableRow row, int smiles) {
        List<String> words = row.cells();
        if (words.size() < 2) {
            return row;
        }
        int last = words.size() - 1;
        boolean inPlace = smiles == 0 || (Smiles.looksLike(row.cell(smiles)) && !Smiles.looksLike(words.get(last)));
        int at = inPlace ? smiles : last;
        String id = String.join(" ", at == 0 ? words.subList(1, words.size()) : words.subList(0, at));
        return new TableRow(row.line(), List.of(words.get(at), id), row.flaw());
    }

    private StructureRecord record(TableRow row, String id, String smiles, Place place) {
        try {
            String flaw = row.flaw();
            if (flaw != null || smiles.isEmpty()) {
                throw BadRecordException.invalid(row.line(), flaw != null ? flaw : "there is no SMILES.");
            }
            Smiles.checkSize(smiles, limits, row.line());
            return new StructureRecord(id, place.source(), row.line(), StructureRecord.TextFormat.SMILES, smiles, null);
        } catch (BadRecordException e) {
            return StructureRecord.unreadable(id, place.source(), row.line(), RecordError.of(place.source(), e));
        }
    }

    /** A column by name or, if none has that name, by its number from 1. */
    private static int chosen(TableCursor table, String column) throws IOException {
        return table.column(column) < 0 && COLUMN_NUMBER.matcher(column).matches()
                ? Integer.parseInt(column) - 1
                : table.required(column);
    }

    private static int guessSmiles(TableCursor table) throws IOException {
        if (!table.header().isEmpty()) {
            int known = table.column(SMILES_NAMES);
            return known >= 0
                    ? table.required(table.header().get(known))
                    : theOnly(
                            table, name -> name.contains("smiles"), "holds the SMILES. Name it with `smiles-column`.");
        }
        int best = 0;
        long most = 0;
        for (int column = 0, width = table.usualWidth(); column < width; column++) {
            int at = column;
            long count = table.sample().stream()
                    .filter(row -> Smiles.looksLike(row.cell(at)))
                    .count();
            best = count > most ? column : best;
            most = Math.max(most, count);
        }
        if (most == 0 && table.sample().size() > 1) {
            throw BadRecordException.invalid(
                    1, "no column holds SMILES, and this is not an SDF. Name the column with `smiles-column`.");
        }
        return best;
    }

    private static int guessId(TableCursor table, int smiles) throws IOException {
        List<String> header = table.header();
        if (header.size() <= 2) {
            return smiles == 0 ? 1 : 0;
        }
        // pandas and R add a column without a name, and spreadsheets empty ones.
        int[] others = IntStream.range(0, header.size())
                .filter(i -> i != smiles && !header.get(i).isEmpty())
                .toArray();
        if (others.length == 1) {
            return others[0];
        }
        int known = table.column(ID_NAMES);
        boolean mereName = known >= 0 && List.of("name", "title").contains(header.get(known));
        if (known >= 0 && !(mereName && header.stream().anyMatch(name -> name.endsWith("_id")))) {
            return table.required(header.get(known));
        }
        return theOnly(table, ID_NAME.asMatchPredicate(), "holds the ids. Name it with `id-column`.");
    }

    private static int theOnly(TableCursor table, Predicate<String> fits, String question) throws BadRecordException {
        int[] columns = IntStream.range(0, table.header().size())
                .filter(i -> fits.test(table.header().get(i)))
                .toArray();
        if (columns.length != 1) {
            throw BadRecordException.invalid(
                    0, "it is not clear which of the columns " + table.header() + " " + question);
        }
        return columns[0];
    }
}
