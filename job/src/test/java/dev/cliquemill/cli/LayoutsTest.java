package dev.cliquemill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayoutsTest extends JobTest {
    private static final long serialVersionUID = 1;

    @Test
    void aSitesRowThatMatchesNoStructureIsSaid() throws IOException {
        Path sites = write("sites.csv", "structure,ligand\nACIDIC-1,LIG\nacidic-9,LIG\n");

        Run run = run(
                        "align",
                        "--library",
                        EXAMPLES + "/sites/acidic-*",
                        "--features=site",
                        "--sites",
                        sites,
                        "--output",
                        out())
                .succeeds();

        assertThat(run.err()).contains("Rows of --sites that match no structure: 1, for example 'acidic-9'.");
    }

    @Test
    void eachDistinctLayoutIsSaidOnceAndKeptInTheManifest() throws IOException {
        Path first = write("library/a.csv", "smiles,pIC50\nCCO,6.5\n");
        write("library/b.csv", "smiles,pIC50\nOCC,6.5\n");
        Path queries = write("leads.tsv", "lot\tname\tsmiles\nL1\tx\tCCO\n");

        Run run = run(
                        "screen",
                        "--queries",
                        queries,
                        "--library",
                        first.getParent(),
                        "--id-column",
                        "lot",
                        "--output",
                        out())
                .succeeds();

        List<String> layouts = List.of(
                queries + ": tabs, header on line 1, SMILES from 'smiles', ids from 'lot'",
                first + ": commas, header on line 1, SMILES from 'smiles', ids from row numbers");
        assertThat(run.err().lines().filter(line -> line.contains("SMILES from")))
                .isEqualTo(layouts);
        assertThat(manifest(out()).get("layouts")).extracting(JsonNode::asText).isEqualTo(layouts);
        assertThat(Duck.select("query_id, target_id", out())).containsExactly("L1|a#1", "L1|b#1");
        run(
                        "screen",
                        "--queries",
                        queries,
                        "--library",
                        first,
                        "--id-column",
                        "lott",
                        "--output",
                        folder.resolve("other"))
                .isRefused("no input has the column 'lott' that --id-column names");
    }
}
