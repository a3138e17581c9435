package dev.cliquemill.io.parquet;

import static dev.cliquemill.io.fs.Reading.graphs;
import static dev.cliquemill.io.fs.Reading.onlyError;
import static dev.cliquemill.io.fs.Reading.onlyGraph;
import static dev.cliquemill.io.fs.Reading.parquet;
import static dev.cliquemill.io.fs.Reading.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.cliquemill.io.chem.CompoundTableReader;
import dev.cliquemill.io.chem.PairTableReader;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.chem.StructureTableReader;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.graph.GraphRecord;
import dev.cliquemill.io.table.TableOptions;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.parquet.io.api.Binary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each Parquet type in each place where it can name something. */
class TypedValuesTest {
    private static final CompoundTableReader COMPOUNDS = new CompoundTableReader(null, null, InputLimits.DEFAULTS);
    private static final StructureTableReader POINTS =
            new StructureTableReader(StructureRecord.TextFormat.POINT, TableOptions.DEFAULTS, InputLimits.DEFAULTS);
    private static final String UUID = "00112233-4455-6677-8899-aabbccddeeff";
    private static final String EDGE = "2 vertex_count, [0] src, [1] dst";
    private static final String GRAPH_FIELDS = "required int32 vertex_count; repeated int32 src; repeated int32 dst;";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '"',
            value = {
                "'" + UUID + "'::uuid => " + UUID,
                "'09:30:00'::time => 09:30:00",
                "'24:00:00'::time => 24:00:00",
                "'09:30:00.25'::time => 09:30:00.25",
                "'09:30:00+00'::timetz => 09:30:00Z",
                "interval '14 months 3 days 0.5 seconds' => P14M3DT0.5S",
                "'[1]'::json => [1]",
                "'b'::enum('a', 'b') => b",
                "1e7::double => 10000000",
                "7::double => 7",
                "9007199254740991::double => 9007199254740991",
                "1.25e-5::double => 0.0000125",
                "16777215::float => 16777215",
                "0.1::float => 0.1",
                "70::decimal(9, 2) => 70",
                "0::decimal(38, 10) => 0",
                "1.5::decimal(9, 2) => 1.50",
                "255::utinyint => 255",
                "65535::usmallint => 65535",
                "4294967295::uinteger => 4294967295",
                "18446744073709551615::ubigint => 18446744073709551615",
                "encode('caf\u00e9') => caf\u00e9",
                "'a\\xFF'::blob => a\\xff",
                "'\\x00\\x20'::blob => \\x00\\x20"
            })
    void idReadsTheSameEverywhere(String value, String text) throws Exception {
        assertThat(rows(parquet("select " + value + " id, 'CCO' smiles", ""), COMPOUNDS))
                .extracting(StructureRecord::id, StructureRecord::text)
                .containsExactly(tuple(text, "CCO"));
        assertThat(rows(parquet("select " + value + " query_id, 'b' target_id", ""), new PairTableReader(false)))
                .extracting(pair -> pair.queryId() + pair.error())
                .containsExactly(text + null);

        GraphRecord.Parsed edges = graph(value + " graph_id, " + value + " src, 'end' dst");
        assertThat(edges.origin().id()).isEqualTo(text);
        assertThat(edges.vertices().labels()).containsExactly(text, "end");

        GraphRecord.Parsed collected = graph(value + " graph_id, [" + value + ", null] labels, " + EDGE);
        assertThat(collected.origin().id()).isEqualTo(text);
        assertThat(collected.vertices().labels()).containsExactly(text, "");
    }

    @Test
    void uuidsPassThroughAtAnyDepth() throws Exception {
        String uuid = "'" + UUID + "'::uuid";
        Object[] cells = graph("'g' graph_id, " + EDGE + ", " + uuid + " flat, {'n': 1, 'ids': [" + uuid
                        + "]} nested, map {" + uuid + ": '01:02:03'::time} keyed")
                .origin()
                .cells()
                .values();
        assertThat(cells)
                .hasSize(3)
                .allSatisfy(cell -> assertThat(cell.toString()).contains(UUID));
        assertThat(cells[2].toString()).contains("01:02:03");
    }

    @ParameterizedTest
    @CsvSource({"0047,7", "00c1,-2.5", "5535,0.333251953125", "0002,0.000030517578125", "0068,2.048E3", "007c,Infinity"
    })
    void halfPrecisionNumberIsRead(String bytes, String text) throws IOException {
        byte[] file = compound("fixed_len_byte_array(2) id", HexFormat.of().parseHex(bytes));
        assertThat(ids(MadeFile.withLogicalType(file, "id", MadeFile.FLOAT16))).containsExactly(text);
    }

    @Test
    void decimalWiderThanSparksIsRead() throws IOException {
        byte[] file =
                compound("binary id (DECIMAL(60,2))", BigInteger.TEN.pow(50).toByteArray());
        assertThat(ids(file)).containsExactly("1" + "0".repeat(48));
    }

    @Test
    void columnsOfTheNullTypeAreEmpty() throws IOException {
        byte[] file = MadeFile.ofRows(
                folder,
                "required int32 graph_id; optional int32 labels; optional int32 note; " + GRAPH_FIELDS,
                List.of(row -> row.append("graph_id", 1).append("vertex_count", 2)));
        file = MadeFile.withLogicalType(file, "labels", MadeFile.NULL_TYPE);
        GraphRecord.Parsed graph = onlyGraph(graphs(MadeFile.withLogicalType(file, "note", MadeFile.NULL_TYPE)));
        assertThat(graph.vertices().labels()).isNull();
        assertThat(graph.origin().cells().values()).containsExactly((Object) null);
    }

    @ParameterizedTest
    @CsvSource({"id,smiles", "key,smiles", "vendor_id,smiles note", "smiles,id", "my_smiles,id note"})
    void compoundsAreRefusedIfAnUnreadableColumnIsNeeded(String unreadable, String others) throws IOException {
        assertThat(rows(table(unreadable, others), COMPOUNDS))
                .singleElement()
                .satisfies(entry -> assertUnreadable(entry.error(), unreadable));
    }

    @Test
    void pairsEdgesAndPointsAreRefusedIfAnUnreadableColumnIsNeeded() throws IOException {
        assertUnreadable(
                rows(table("query_id", "query_smiles target_smiles"), new PairTableReader(true))
                        .get(0)
                        .error(),
                "query_id");
        assertUnreadable(onlyError(graphs(table("dst", "graph_id src"))), "dst");
        assertUnreadable(onlyError(graphs(table("src", "graph_id dst"))), "src");
        assertThat(rows(table("charge", "id type x y z"), POINTS).get(0).text())
                .contains("charge=<a type that cannot be read>");
    }

    @Test
    void unreadableColumnThatATableDoesNotNeedDoesNoHarm() throws IOException {
        assertThat(ids(table("batch_id", "id smiles"))).containsExactly("C");
        assertThat(ids(table("shape", "vendor_id smiles"))).containsExactly("C");
    }

    @ParameterizedTest
    @ValueSource(strings = {"graph_id", "weights", "labels", "read_error"})
    void collectionIsRefusedIfOneOfItsOwnColumnsIsUnreadable(String column) throws IOException {
        assertUnreadable(onlyError(graphs(collection(column))), column);
    }

    @Test
    void collectionIsReadWithoutAnotherUnreadableColumn() throws IOException {
        assertThat(onlyGraph(graphs(collection("shape"))).origin().cells().values())
                .isEmpty();
    }

    @Test
    void columnsThatDifferOnlyInCaseAreRefused() throws IOException {
        byte[] file = MadeFile.ofRows(
                folder,
                "required int32 graph_id; optional int32 Graph_ID; " + GRAPH_FIELDS,
                List.of(row -> row.append("graph_id", 1).append("vertex_count", 2)));
        assertThat(onlyError(graphs(file)).message()).contains("two columns are named 'Graph_ID'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"9007199254740993::double", "(-1e300)::double", "16777217::float"})
    void floatingIdTooLargeToBeExactIsRefused(String value) throws Exception {
        for (String columns : List.of("id, 'C' smiles", "vendor_id, 'C' smiles, 1 note")) {
            assertRounded(rows(parquet("select " + value + " " + columns, ""), COMPOUNDS)
                    .get(0)
                    .error());
        }
        assertRounded(rows(parquet("select 'a' query_id, " + value + " target_id", ""), new PairTableReader(false))
                .get(0)
                .error());
        assertRounded(error("'g' graph_id, " + value + " src, 1 dst"));
        assertRounded(error(value + " graph_id, " + EDGE));
        assertRounded(error("'g' graph_id, [1, " + value + "] labels, " + EDGE));
        assertThat(ids(parquet("select 'a' id, 'C' smiles, " + value + " batch_no", "")))
                .containsExactly("a");
    }

    @Test
    void pointsKeepTheirValues() throws Exception {
        String query = "select 7::double id, 'C' \"type\", 0.1::double + 0.2::double x, -1e-9::double y, 3e7::float z,"
                + " 1e300::double mass";
        StructureRecord point = rows(parquet(query, ""), POINTS).get(0);
        assertThat(point.id()).isEqualTo("7");
        assertThat(point.text().lines().skip(1).map(cell -> Double.valueOf(cell.replaceFirst(".*=", ""))))
                .containsExactly(0.1 + 0.2, -1e-9, 3e7, 1e300);
    }

    @ParameterizedTest
    @ValueSource(strings = {"utinyint", "usmallint", "uinteger", "ubigint", "decimal(20, 0)"})
    void unsignedIntegersServeInEveryColumn(String type) throws Exception {
        GraphRecord.Parsed graph = graph(
                "'g' graph_id, 201::T vertex_count, [0, 200]::T[] src, [200, 199]::T[] dst, range(1, 202)::T[] weights, range(50, 251)::T[] vertex_numbers"
                        .replace("T", type));
        assertThat(graph.graph().vertexCount()).isEqualTo(201);
        assertThat(graph.graph().edgeCount()).isEqualTo(2);
        assertThat(graph.graph().degree(200)).isEqualTo(2);
        assertThat(graph.vertices().weights()).endsWith(201);
        assertThat(graph.vertices().numbers()).endsWith(250);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "4294967295::uinteger",
                "4294967297::ubigint",
                "18446744073709551615::ubigint",
                "18446744073709551617::decimal(20, 0)"
            })
    void countOrEndOutOfRangeNeverWraps(String value) throws Exception {
        RecordError count = error("'g' graph_id, " + value + " vertex_count, [0] src, [0] dst");
        assertThat(count.message()).contains(value.replaceFirst("::.*", "") + " vertices");
        assertThat(count.tooLarge()).isTrue();
        // Many equal values get a dictionary.
        for (int edges : new int[] {1, 500}) {
            String lists = "[" + value + " for i in range(N)] src, [0 for i in range(N)] dst".replace("N", "" + edges);
            assertThat(error("'g' graph_id, 2 vertex_count, " + lists).message())
                    .contains("edge 1 has an end that is null or not a signed 32-bit integer");
        }
    }

    @Test
    void weightOrNumberOutOfRangeNeverWraps() throws Exception {
        String list = "'g' graph_id, " + EDGE + ", [1, 18446744073709551615]::ubigint[] ";
        assertThat(onlyError(List.of(graph(list + "weights").weighted())).message())
                .contains("weights holds '18446744073709551615'");
        assertThat(error(list + "vertex_numbers").message()).contains("vertex_numbers holds '18446744073709551615'");
    }

    @Test
    void negativeCountOfAPackedGraphNeverWraps() throws Exception {
        assertThat(error("'g' graph_id, -4294967291 vertex_count, from_hex('0100052702') adjacency")
                        .message())
                .contains("-4294967291 is negative");
    }

    private byte[] compound(String idField, byte[] id) throws IOException {
        return MadeFile.ofRows(
                folder,
                "required " + idField + "; required binary smiles (STRING);",
                List.of(row ->
                        row.append("id", Binary.fromConstantByteArray(id)).append("smiles", "C")));
    }

    /** One row, with a column of a type that no reader here knows, and others of text. */
    private byte[] table(String unreadable, String others) throws IOException {
        List<String> names = Stream.concat(Stream.of(unreadable), Stream.of(others.split(" ")))
                .toList();
        String fields =
                names.stream().map(name -> "required binary " + name + ";").collect(Collectors.joining());
        byte[] file = MadeFile.ofRows(folder, fields, List.of(row -> names.forEach(name -> row.append(name, "C"))));
        return MadeFile.withLogicalType(file, unreadable, MadeFile.GEOMETRY);
    }

    private byte[] collection(String unreadable) throws IOException {
        String id = unreadable.equals("graph_id") ? "" : "required binary graph_id;";
        byte[] file = MadeFile.ofRows(
                folder,
                id + GRAPH_FIELDS + "optional binary " + unreadable + ";",
                List.of(row -> row.append("graph_id", "g").append("vertex_count", 2)));
        return MadeFile.withLogicalType(file, unreadable, MadeFile.GEOMETRY);
    }

    private static List<String> ids(byte[] file) {
        return rows(file, COMPOUNDS).stream()
                .map(entry -> entry.error() == null ? entry.id() : entry.error().message())
                .toList();
    }

    private static GraphRecord.Parsed graph(String columns) throws Exception {
        return onlyGraph(graphs(parquet("select " + columns, "")));
    }

    private static RecordError error(String columns) throws Exception {
        return onlyError(graphs(parquet("select " + columns, "")));
    }

    private static void assertUnreadable(RecordError error, String column) {
        assertThat(error.message()).contains("column '" + column + "' has a Parquet type");
    }

    private static void assertRounded(RecordError error) {
        assertThat(error.message()).contains("too large to be exact");
    }
}
