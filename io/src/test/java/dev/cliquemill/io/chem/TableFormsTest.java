package dev.cliquemill.io.chem;

import static dev.cliquemill.io.fs.Reading.inFile;
import static dev.cliquemill.io.fs.Reading.parquet;
import static dev.cliquemill.io.fs.Reading.rows;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.Reading;
import dev.cliquemill.io.fs.Saved;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.io.table.TableOptions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableFormsTest {
    private static final CompoundTableReader COMPOUNDS = new CompoundTableReader(null, null, InputLimits.DEFAULTS);

    @ParameterizedTest
    @MethodSource("dev.cliquemill.io.chem.TableTexts#libraries")
    void everyFormGivesTheSameLibrary(String text) {
        for (Saved saved : Saved.values()) {
            List<StructureRecord> read = rows(saved.bytes(text), COMPOUNDS);
            assertThat(read)
                    .as("%s of %s", saved, text)
                    .extracting(StructureRecord::id)
                    .isEqualTo(TableTexts.IDS);
            assertThat(read).extracting(StructureRecord::text).isEqualTo(TableTexts.SMILES);
        }
    }

    @ParameterizedTest
    @MethodSource("dev.cliquemill.io.chem.TableTexts#sdfs")
    void everySdfGivesTheSameIds(String text) {
        for (Saved saved : Saved.values()) {
            assertThat(rows(saved.bytes(text), COMPOUNDS))
                    .allMatch(entry ->
                            entry.text().startsWith(entry.id()) && entry.text().endsWith("M  END\n"))
                    .extracting(StructureRecord::id)
                    .isEqualTo(TableTexts.IDS);
        }
    }

    @ParameterizedTest
    @MethodSource("dev.cliquemill.io.chem.TableTexts#pairs")
    void everyFormGivesTheSamePairs(String text) {
        for (Saved saved : Saved.values()) {
            List<PairRow> read = rows(saved.bytes(text), new PairTableReader(true));
            assertThat(read)
                    .as("%s of %s", saved, text)
                    .extracting(PairRow::queryId)
                    .isEqualTo(TableTexts.IDS);
            assertThat(read).extracting(PairRow::querySmiles).isEqualTo(TableTexts.SMILES);
            assertThat(read)
                    .allMatch(row -> row.error() == null
                            && row.targetId().equals("x")
                            && row.targetSmiles().equals("CCN"));
        }
    }

    @ParameterizedTest
    @MethodSource("dev.cliquemill.io.chem.TableTexts#points")
    void everyFormGivesTheSamePoints(String text) {
        for (Saved saved : Saved.values()) {
            List<StructureRecord> read = rows(
                    saved.bytes(text),
                    new StructureTableReader(
                            StructureRecord.TextFormat.POINT, TableOptions.DEFAULTS, InputLimits.DEFAULTS));
            assertThat(read).extracting(StructureRecord::id).isEqualTo(TableTexts.IDS);
            assertThat(read)
                    .extracting(point -> point.text().replace(',', '.'))
                    .containsOnly("type=donor\nx=1.5\ny=2\nz=-3\n");
        }
    }

    @Test
    void parquetGivesLibrariesAndPairs() throws Exception {
        byte[] file =
                parquet("SELECT '007' AS ID, 'CCO' AS Smiles, '1E5' AS query_id, 7 AS target_id", ", COMPRESSION zstd");
        assertThat(rows(file, COMPOUNDS))
                .extracting(entry -> entry.id() + entry.text())
                .containsExactly("007CCO");
        assertThat(rows(file, new PairTableReader(true)))
                .extracting(row -> row.queryId() + "~" + row.targetId())
                .containsExactly("1E5~7");
    }

    @Test
    void sdfNumbersEmptyTitlesAndReportsACutRecord() {
        String text = TableTexts.MOLECULE + "$$$$\n\n123456789" + TableTexts.MOLECULE + "$$$$\n"
                + TableTexts.MOLECULE.replace("M  END", "");
        List<StructureRecord> read = rows(text.getBytes(UTF_8), COMPOUNDS);
        assertThat(read).extracting(StructureRecord::id).containsExactly("sample#1", "123456789", "sample#3");
        assertThat(read.get(2).error().message()).contains("cut short");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CCO,a\nCCC,1,2-diol\nCCN,b\n",
                "smiles,id\nCCO,a\nCCC,1,2-diol\nCCN,b\n",
                "smiles,id\nCCO,a\n\"CCC,x\nCCN,b\n"
            })
    void rowWithAStrayDelimiterOrQuoteSpoilsOnlyItself(String text) {
        assertThat(rows(text.getBytes(UTF_8), COMPOUNDS))
                .extracting(entry -> entry.error() == null)
                .containsExactly(true, false, true);
    }

    @Test
    void pairWithABlankInAnUnquotedIdIsRefused() {
        assertThat(rows("query_id target_id\nacetic acid water\n".getBytes(UTF_8), new PairTableReader(true)))
                .singleElement()
                .matches(row -> row.error() != null);
    }

    @ParameterizedTest
    @EnumSource
    void sitesAreReadHoweverSaved(Saved saved) {
        assertThat(sites(saved.bytes("Sites\nLigand;Structure\nATP;1E50\n007;2abc\n")))
                .isEqualTo(Map.of("1E50", "ATP", "2abc", "007"));
    }

    @Test
    void twoLigandsForAStructureAreAMistake() {
        assertThatThrownBy(() -> sites("structure,ligand\na,ATP\nA,HEM\n".getBytes(UTF_8)))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("two ligands");
    }

    private static Map<String, String> sites(byte[] content) {
        return inFile(content, file -> SiteTableReader.read(List.of(file), Reading.STORAGE, InputLimits.DEFAULTS));
    }
}
