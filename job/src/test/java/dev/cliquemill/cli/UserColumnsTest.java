package dev.cliquemill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliquemill.CliqueMill;
import dev.cliquemill.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.junit.jupiter.api.Test;

class UserColumnsTest extends JobTest {
    private static final long serialVersionUID = 1;
    private static final String VENDOR = """
            ID,SMILES,IC50 (nM),Stock,Lot,Ki,Note
            a,CCCCO,12.5,3,007,>10,
            b,CCCCCO,NA,40,010,2,
            a,CCCCO,99,9,999,9,
            bad,C(,1,1,1,1,
            """;
    private static final String LAST = "smiles_pairs";

    @Test
    void columnsKeepTheirSpellingAndAreNumbersOnlyIfNothingIsLost() throws IOException {
        Path library = write("vendor.csv", VENDOR);
        for (Path input : List.of(library, into("index", "index", "--library", library))) {
            Path hits = into(
                    "hits",
                    "screen",
                    "--queries",
                    write("q.smi", "CCCCO q\n"),
                    "--library",
                    input,
                    "--columns=all",
                    "--overwrite");
            assertThat(Duck.columnsAfter(LAST, hits))
                    .containsExactlyInAnyOrder(
                            "target_IC50 (nM)|DOUBLE",
                            "target_Stock|BIGINT",
                            "target_Lot|VARCHAR",
                            "target_Ki|VARCHAR",
                            "target_Note|VARCHAR");
            assertThat(Duck.select(
                            "target_id, status, \"target_IC50 (nM)\", target_Stock, target_Lot, target_Ki, target_Note",
                            hits))
                    .containsExactly(
                            "a|invalid|null|null|null|null|null",
                            "a|optimal|12.5|3|007|>10|null",
                            "b|optimal|null|40|010|2|null",
                            "bad|invalid|null|null|null|null|null");
        }
    }

    @Test
    void aReusedHitHasTodaysValuesInBothDirections() throws IOException {
        Path old = into(
                "old", "screen", "--library", write("l.csv", "id,smiles,price\na,CCCCO,1\nb,CCCCCO,2\n"), "--top=1");
        Path hits = into(
                "hits",
                "screen",
                "--library",
                write("l.csv", "id,smiles,price\na,CCCCO,5\nb,CCCCCO,6\n"),
                "--top=1",
                "--reuse",
                old,
                "--columns=PRICE");
        assertThat(manifest(hits).at("/totals/reused").asInt()).isOne();
        assertThat(Duck.select("query_id, query_PRICE, target_PRICE", hits)).containsExactly("a|5|6", "b|6|5");
    }

    @Test
    void aRowOfUnitsOrWithShiftedCellsMakesNoColumnText() throws IOException {
        Path hits = into(
                "hits",
                "screen",
                "--library",
                write("l.csv", "id,smiles,Ki\nunit,,nM\na,CCCCO,1\nb,CCCCCO,2\n"),
                "--columns=Ki");
        assertThat(Duck.columnsAfter(LAST, hits)).containsExactly("query_Ki|BIGINT", "target_Ki|BIGINT");
        Path rows = into(
                "rows",
                "screen",
                "--pairs",
                write("p.csv", "query_smiles,target_smiles,note,Ki\nCC,CO,x,1\nCC,CN,y,z,2\n"));
        assertThat(Duck.select("status, note, Ki + 1", rows)).containsExactly("invalid|null|null", "optimal|x|2");
    }

    @Test
    void aColumnThatNoInputHasIsRefused() throws IOException {
        run("screen", "--library", write("vendor.csv", VENDOR), "--columns=stock,prize", "--output", out())
                .isRefused("'prize'", "--columns", "Stock, Lot");
    }

    @Test
    void anEmptyOrUnreadableInputIsNotSaidToLackTheColumn() throws IOException {
        assertThat(Duck.columnsAfter(
                        LAST, into("none", "screen", "--library", write("l.csv", "id,smiles,Ki\n"), "--columns=Ki")))
                .containsExactly("query_Ki|VARCHAR", "target_Ki|VARCHAR");
        Run unclear = run(
                "core",
                "--library",
                write("l.csv", "lot_id,cmpd_no,smiles,Ki\n1,2,CC,3\n"),
                "--group-by=Ki",
                "--output",
                out());
        unclear.isRefused("no input could be read");
        assertThat(unclear.err()).contains("holds the ids");
    }

    @Test
    void sdfFieldsReachTheRowsOfAlign() throws IOException {
        String[] records = Files.readString(EXAMPLES.resolve("ligands.sdf")).split("\\${4}\n", -1);
        Path library = write(
                "two.sdf",
                records[0] + "> <Assay Note>\ntwo\nlines\n\n$$$$\n" + records[2] + "> <pKi>\n7.25\n\n$$$$\n");
        Path rows = into("rows", "align", "--library", library, "--features=atoms", "--columns=assay_note,pKi");
        assertThat(Duck.select("query_assay_note, query_pKi, target_assay_note, target_pKi", rows))
                .containsExactly("two\nlines|null|null|7.25");
    }

    @Test
    void eachRowOfAPairsTableKeepsItsOwnCells() throws IOException {
        String header = "query_smiles,target_smiles,status,ddG\n";
        Path old =
                into("old", "screen", "--pairs", write("p.csv", header + "CCO,CCN,x,1.5\nCCO,CCN,y,-2\nC(,CC,z,3\n"));
        assertThat(Duck.select("input_status, status, ddG", old))
                .containsExactly("x|optimal|1.5", "y|optimal|-2.0", "z|invalid|3.0");

        Path again = into("again", "screen", "--pairs", write("p.csv", header + "CCO,CCN,w,9\n"), "--reuse", old);
        assertThat(manifest(again).at("/totals/reused").asInt()).isOne();
        assertThat(Duck.select("input_status, ddG", again)).containsExactly("w|9");
    }

    @Test
    void listedPairsGetTheLibrarysColumnsToo() throws IOException {
        Path rows = into(
                "rows",
                "screen",
                "--pairs",
                write("p.csv", "query_id,target_id,why\nb,b,same\nb,gone,lost\n"),
                "--library",
                write("vendor.csv", VENDOR),
                "--columns=why,stock");
        assertThat(Duck.columnsAfter(LAST, rows))
                .containsExactly("why|VARCHAR", "query_stock|BIGINT", "target_stock|BIGINT");
        assertThat(Duck.select("why, query_stock, target_stock", rows)).containsExactly("lost|null|null", "same|40|40");
    }

    @Test
    void declaredTypesStay() {
        String typed =
                "1.0::double pKi, '12' lot, date '2020-02-03' made, [1, 2] plates, {'x': 1.50::decimal(4, 2)} more";
        Path pairs =
                Duck.write("select 'CCO' query_smiles, 'CCN' target_smiles, " + typed, folder.resolve("pairs.parquet"));
        Path rows = into("rows", "screen", "--pairs", pairs);
        assertThat(Duck.columnsAfter(LAST, rows))
                .containsExactly(
                        "pKi|DOUBLE", "lot|VARCHAR", "made|DATE", "plates|INTEGER[]", "more|STRUCT(x DECIMAL(4,2))");
        assertThat(Duck.select("pKi, lot, made, plates, more.x", rows))
                .containsExactly("1.0|12|2020-02-03|[1, 2]|1.50");
    }

    @Test
    void aDatasetsColumnsTravel() {
        Dataset<Row> library = sqlContext()
                .sql(
                        "select * from values ('a', 'CCCCO', 1, array('x')), ('b', 'CCCCCO', null, array('y', 'z')) t(id, smiles, n, tags)");
        Dataset<Row> hits = CliqueMill.screen(library, Options.defaults().with("columns", "all"));
        assertThat(hits.selectExpr("concat_ws('|', query_n, target_n, target_tags)")
                        .first()
                        .getString(0))
                .isEqualTo("1|y|z");
        assertThat(hits.schema().apply("query_n").dataType()).isEqualTo(DataTypes.IntegerType);
    }

    @Test
    void showSortsAndWritesTheTargetsAsAnSdf() throws IOException {
        Path hits = into(
                "hits",
                "screen",
                "--queries",
                write("q.smi", "CCCCO q\n"),
                "--library",
                write("vendor.csv", VENDOR),
                "--columns=Ki,stock");
        assertThat(run("show", hits, "--sort=target_ki", "--limit=1").succeeds().out())
                .contains("target_Ki", "target_stock", " 40 ");
        run("show", hits, "--sort=ki").isRefused("--sort", "target_Ki");

        Path sdf = write(
                "hits.sdf",
                run("show", hits, "--format=sdf", "--status=optimal").succeeds().out());
        Path back = into(
                "back",
                "screen",
                "--queries",
                sdf,
                "--library",
                folder.resolve("vendor.csv"),
                "--threshold=1",
                "--columns=target_stock");
        assertThat(Duck.select("query_id, target_id, query_target_stock", back, "where status = 'optimal'"))
                .containsExactly("a|a|3", "b|b|40");
        run("show", into("cliques", "solve", "--input", write("t.clq", TRIANGLE)), "--format=sdf")
                .isRefused("screen and cluster");
    }
}
