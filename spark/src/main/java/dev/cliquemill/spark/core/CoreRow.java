package dev.cliquemill.spark.core;

import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.spark.input.CellColumns;
import dev.cliquemill.spark.row.Columns;
import dev.cliquemill.spark.row.Result;
import dev.cliquemill.spark.row.Statistics;
import dev.cliquemill.spark.screen.ScreenRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code core}: that of a group, or of one record that cannot be used.
 *
 * @param core null unless a group was searched
 * @param members empty for a record
 */
public record CoreRow(
        @Nullable String group,
        Statistics statistics,
        @Nullable SharedPart core,
        List<GroupMember> members) implements Result {
    /** As in {@link CoreResult}. */
    public record SharedPart(int bonds, int atoms, String smarts, List<int @Nullable []> places) {}

    /** A compound, with its values in the user's columns. */
    public record GroupMember(String id, String smiles, List<@Nullable Object> carried) {}

    public static final String GROUP = "group";
    public static final String COMPOUNDS = "compounds";

    /** The fields of an element of {@link #COMPOUNDS}, before the user's. */
    private static final StructType COMPOUND = new StructType()
            .add("id", DataTypes.StringType)
            .add("smiles", DataTypes.StringType)
            .add("atoms", DataTypes.createArrayType(DataTypes.IntegerType));

    private static final Columns<SharedPart> COLUMNS = new Columns<>();
    public static final String MEMBERS = COLUMNS.add("members", DataTypes.IntegerType, core -> core.places.size());
    public static final String MATCHED = COLUMNS.add("matched", DataTypes.IntegerType, core ->
            (int) core.places.stream().filter(Objects::nonNull).count());
    private static final String BONDS = COLUMNS.add(ScreenRow.COMMON_BONDS, DataTypes.IntegerType, SharedPart::bonds);
    private static final String ATOMS = COLUMNS.add(ScreenRow.COMMON_ATOMS, DataTypes.IntegerType, SharedPart::atoms);
    private static final String SMARTS = COLUMNS.add(ScreenRow.SMARTS, DataTypes.StringType, SharedPart::smarts);

    static StructType schema(CellColumns carried) {
        return COLUMNS.appendTo(Statistics.columnsAfter(GROUP))
                .add(COMPOUNDS, DataTypes.createArrayType(carried.appendTo(COMPOUND, "")));
    }

    /** The user's fields of a compound in some stored results. */
    public static List<StructField> userFields(StructType stored) {
        StructType compound = (StructType) ((ArrayType) stored.apply(COMPOUNDS).dataType()).elementType();
        return Arrays.stream(compound.fields()).skip(COMPOUND.size()).toList();
    }

    static CoreRow unusable(@Nullable String group, RecordError error) {
        return new CoreRow(group, Statistics.of(error), null, List.of());
    }

    /** Reads back the row of a group that was searched, without the user's values. */
    public static CoreRow of(Row row) {
        List<Row> compounds = row.getList(row.fieldIndex(COMPOUNDS));
        List<int @Nullable []> places = new ArrayList<>();
        compounds.forEach(one -> places.add(
                one.isNullAt(2)
                        ? null
                        : one.<Integer>getList(2).stream()
                                .mapToInt(atom -> atom)
                                .toArray()));
        return new CoreRow(
                row.getAs(GROUP),
                Statistics.of(row),
                new SharedPart(row.getAs(BONDS), row.getAs(ATOMS), row.getAs(SMARTS), places),
                compounds.stream()
                        .map(one -> new GroupMember(one.getString(0), one.getString(1), List.of()))
                        .toList());
    }

    @Override
    public List<@Nullable String> keys() {
        return Collections.singletonList(group);
    }

    @Override
    public void addOwnCells(List<@Nullable Object> cells) {
        COLUMNS.addCells(core, cells);
        cells.add(
                members.isEmpty()
                        ? null
                        : IntStream.range(0, members.size())
                                .mapToObj(this::compound)
                                .toArray(Row[]::new));
    }

    private Row compound(int index) {
        GroupMember member = members.get(index);
        List<@Nullable Object> cells =
                new ArrayList<>(Arrays.asList(member.id, member.smiles, core == null ? null : core.places.get(index)));
        cells.addAll(member.carried);
        return RowFactory.create(cells.toArray());
    }
}
