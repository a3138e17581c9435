package dev.cliquemill.spark.engine;

import dev.cliquemill.CompoundSettings;
import dev.cliquemill.Input;
import dev.cliquemill.Screen;
import dev.cliquemill.Setting;
import dev.cliquemill.TableSettings;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.io.table.TableOptions;
import dev.cliquemill.io.table.TableOptions.NamedColumn;
import dev.cliquemill.spark.setting.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the settings that overrule a reader's guesses into its options, and hears how it has read each file. */
public final class TableGuidance implements TableOptions.LayoutSink {
    private static final long serialVersionUID = 1;

    private final Counters heard;

    TableGuidance(Session session) {
        this.heard = Counters.on(session.spark());
    }

    @Override
    public void add(String source, String layout) {
        heard.layout(source, layout);
    }

    @Override
    public void found(NamedColumn column) {
        heard.count(column.name(), 1);
    }

    /** Of the inputs that have been read so far. */
    public Layouts layouts() {
        return heard.layouts();
    }

    /** Once all is read: fails if a column that was named for two inputs is in neither, as when it is misspelled. */
    public void checkFound(Values values) {
        for (Setting<?, String> setting : List.of(Screen.ID_COLUMN, Screen.SMILES_COLUMN)) {
            String name = values.find(setting);
            UsageException.require(
                    name == null || !isShared(values) || heard.value().containsKey(name),
                    "no input has the column '" + name + "' that " + setting + " names.");
        }
    }

    public TableOptions options(Setting<?, Input> input, Values values) {
        if (input == CompoundSettings.LIBRARY) {
            return options(
                    NamedColumn.own(values.find(CompoundSettings.ID_COLUMN)),
                    NamedColumn.own(values.find(CompoundSettings.SMILES_COLUMN)),
                    values.get(CompoundSettings.ROW_IDS),
                    values);
        }
        boolean queries = input == Screen.QUERIES;
        return options(
                column(queries ? Screen.QUERY_ID_COLUMN : Screen.LIBRARY_ID_COLUMN, Screen.ID_COLUMN, values),
                column(
                        queries ? Screen.QUERY_SMILES_COLUMN : Screen.LIBRARY_SMILES_COLUMN,
                        Screen.SMILES_COLUMN,
                        values),
                values.get(Screen.ROW_IDS),
                values);
    }

    private TableOptions options(
            @Nullable NamedColumn ids, @Nullable NamedColumn smiles, boolean rowIds, Values values) {
        return new TableOptions(
                delimiter(values), header(values), ids, smiles, rowIds, /* otherColumns= */ false, null, this);
    }

    /** The checks that need no input. */
    public static void check(Values values) {
        delimiter(values);
        UsageException.require(
                values.has(Screen.QUERIES)
                        || !(values.has(Screen.QUERY_ID_COLUMN) || values.has(Screen.QUERY_SMILES_COLUMN)),
                "`query-id-column` and `query-smiles-column` are for `queries`.");
    }

    private static @Nullable NamedColumn column(Setting<?, String> own, Setting<?, String> general, Values values) {
        String name = values.find(values.has(own) ? own : general);
        return name == null ? null : new NamedColumn(name, !values.has(own) && isShared(values));
    }

    private static boolean isShared(Values values) {
        return values.has(Screen.QUERIES);
    }

    /** Null if the reader is to find out. */
    public static @Nullable Boolean header(Values values) {
        String given = values.find(TableSettings.HEADER);
        return given == null ? null : given.equals("yes");
    }

    /** Null if the reader is to find out. */
    public static @Nullable Character delimiter(Values values) {
        String given = values.find(TableSettings.DELIMITER);
        if (given == null) {
            return null;
        }
        String character = switch (given) {
            case "tab", "\\t" -> "\t";
            case "space" -> " ";
            default -> given;
        };
        UsageException.require(
                character.length() == 1 && !character.equals("\""),
                "`delimiter` must be one character other than a quote, or tab or space.");
        return character.charAt(0);
    }
}
