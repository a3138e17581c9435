package dev.cliquemill.io.chem;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.table.TableCursor;
import dev.cliquemill.io.table.TableRow;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Which column of a compound table has the ids. A wrong choice would merge compounds, so in doubt rows are numbered. */
final class IdColumns {
    static final int ROW_NUMBERS = -1;

    /** Best first. Most are those of ChEMBL, PubChem, ZINC, Enamine and BindingDB. */
    private static final String[] NAMES = {
        "id",
        "compound_id",
        "molecule_id",
        "mol_id",
        "chembl_id",
        "molecule_chembl_id",
        "bindingdb_monomerid",
        "compound_cid",
        "zinc_id",
        "catalog_id",
        "name",
        "title",
        "cid",
        "pubchem_cid",
        "pubchem_compound_cid",
        "zincid",
        "idnumber",
        "molregno"
    };

    private static final Pattern LIKE_AN_ID = Pattern.compile(".*_(id|no|number)|id_.*|[cs]id");

    /** A whole word of the name is that of an activity, a property or a class. */
    private static final Pattern LIKE_A_MEASUREMENT = Pattern.compile(
            "(.*[^a-z])?(p?[a-z]{1,2}50|p?k[abdi]|pchembl|[acx]?log[dps]|activity|active|affinity|potency|inhibition|value|score|energy|mw|mwt|molwt|mass|weight|t?psa|qed|solubility|price|count|class|outcome|split|y|[nu]m)([^a-z].*)?");

    private static final Pattern NUMBERS =
            Pattern.compile("([<>=~]* ?[-+]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][-+]?\\d++)?%?( |$))++");
    private static final Pattern WHOLE = Pattern.compile("[\\d ]+([eE]\\d+|\\.0)?");
    private static final Pattern MISSING = Pattern.compile("(?i)|na|nan|n/a|null|none");

    /** The fewest rows in which repeats tell classes from ids, and the most of them that a class leaves distinct. */
    private static final int FEWEST_ROWS = 4;

    private static final double MOST_DISTINCT = 0.5;

    /** What a row's id would be, which in a line of words can be more than one cell. */
    interface IdOf {
        String in(TableRow row, int column);
    }

    private IdColumns() {}

    /** The column whose name says that it has the ids, or {@link #ROW_NUMBERS}. */
    static int byName(TableCursor table) throws IOException {
        List<String> header = table.header();
        int known = table.column(NAMES);
        boolean mereName = known >= 0 && List.of("name", "title").contains(header.get(known));
        if (known >= 0 && !(mereName && header.stream().anyMatch(name -> name.endsWith("_id")))) {
            return table.required(header.get(known));
        }
        List<String> alike =
                header.stream().filter(LIKE_AN_ID.asMatchPredicate()).toList();
        if (alike.size() > 1) {
            throw BadRecordException.invalid(
                    0,
                    "it is not clear which of the columns " + alike
                            + " holds the ids. Name it with `id-column`, or give `row-ids`.");
        }
        return alike.isEmpty() ? ROW_NUMBERS : table.required(alike.get(0));
    }

    /** The only other column, or without a header the first other one, unless it holds measurements or the groups. */
    static int byPlace(TableCursor table, int structures, int group, IdOf idOf) {
        List<String> header = table.header();
        // pandas and R add a column without a name, and spreadsheets empty ones.
        int[] others = IntStream.range(0, header.isEmpty() ? Math.max(2, table.usualWidth()) : header.size())
                .filter(i ->
                        i != structures && (header.size() <= 2 || !header.get(i).isEmpty()))
                .toArray();
        // A lone name in the header can stand above SMILES and ids.
        int only = header.size() == 1 && table.delimiter() != 0
                ? 1
                : others.length == 1 || header.isEmpty() ? others[0] : ROW_NUMBERS;
        return only == ROW_NUMBERS || only == group || holdsMeasurements(table, only, idOf) ? ROW_NUMBERS : only;
    }

    /** Whether a cell is a number that nobody would take for an id. */
    static boolean isMeasurement(String cell) {
        return NUMBERS.matcher(cell).matches() && !WHOLE.matcher(cell).matches();
    }

    private static boolean holdsMeasurements(TableCursor table, int column, IdOf idOf) {
        if (column < table.header().size()
                && (table.hasMeasuredType(column)
                        || LIKE_A_MEASUREMENT
                                .matcher(table.header().get(column))
                                .matches())) {
            return true;
        }
        List<String> cells = table.sample().stream()
                .map(row -> idOf.in(row, column))
                .filter(cell -> !MISSING.matcher(cell).matches())
                .toList();
        boolean measured = cells.stream().anyMatch(IdColumns::isMeasurement)
                && 2 * cells.stream().filter(NUMBERS.asMatchPredicate()).count() > cells.size();
        return measured || (cells.size() >= FEWEST_ROWS && Set.copyOf(cells).size() <= MOST_DISTINCT * cells.size());
    }
}
