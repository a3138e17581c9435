package dev.cliquemill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;

class CoreTest extends JobTest {
    private static final long serialVersionUID = 1;
    private static final String GROUP = "\"group\"";

    @Test
    void theReferenceGroupsHaveTheirCores() {
        String expected = "read_csv('" + data("molecules/expected-cores.tsv") + "', delim='\t')";
        String compounds = "read_csv('" + data("molecules/library.smi.gz")
                + "', delim='\t', names=['smiles', 'id'], header=false)";
        Path library = Duck.write(
                "select id, smiles, series from (select " + GROUP
                        + " series, unnest(string_split(members, ',')) id from " + expected + ") join " + compounds
                        + " using (id)",
                folder.resolve("groups.parquet"));
        Map.of("1", "bonds_all", "0.8", "bonds_80").forEach((share, column) -> {
            Path cores = into(column, "core", "--library", library, "--group-by=series", "--min-share", share);
            assertThat(Duck.select("distinct status", cores)).containsExactly("optimal");
            assertThat(Duck.select(GROUP + ", common_bonds", cores))
                    .hasSize(34)
                    .containsAll(Duck.rows("select " + GROUP + ", " + column + " from " + expected + " where " + column
                            + " is not null"));
        });
    }

    @Test
    void aRecordThatCannotBeUsedHasARowOfItsOwn() throws IOException {
        Path library = write("l.csv", """
                id,smiles,Series Name
                a,CCCO,one
                b,NCCCO,one
                a,OCCC,two
                b,C(,two
                a,CC,two
                c,CCN,
                d,C,three
                """);
        Path cores = into("cores", "core", "--library", library, "--group-by=series_name");
        assertThat(Duck.select(GROUP + ", status, members, matched, common_bonds, common_atoms", cores))
                .containsExactly(
                        "one|optimal|2|2|3|4",
                        "three|optimal|1|0|0|0",
                        "two|invalid|null|null|null|null",
                        "two|invalid|null|null|null|null",
                        "two|optimal|1|1|3|4",
                        "null|invalid|null|null|null|null");
        run("core", "--library", library, "--group-by=series", "--output", out())
                .isRefused("--group-by", "Series Name");
    }

    @Test
    void theColumnOfTheGroupsIsNotTakenForTheIds() throws IOException {
        for (String table : List.of("smiles,series_id\nCCO,s1\nCCN,s1\n", "smiles,family\nCCO,s1\nCCN,s1\n")) {
            Path cores = into(
                    "cores",
                    "core",
                    "--library",
                    write("l.csv", table),
                    "--group-by",
                    table.split("[,\n]", -1)[1],
                    "--overwrite");
            assertThat(Duck.select(GROUP + ", members, common_bonds", cores)).containsExactly("s1|2|1");
        }
    }

    @Test
    void aStoppedSearchHasABound() {
        Object[] group = {"--library", EXAMPLES.resolve("assay.csv"), "--min-share=0.3"};
        int bonds = Integer.parseInt(
                Duck.select("omega", into("whole", "core", group)).get(0));
        Path stopped = into("stopped", "core", ArrayUtils.add(group, "--node-limit=5"));
        assertThat(Duck.select(
                        "status, omega, common_bonds between 1 and " + bonds + ", upper_bound >= " + bonds, stopped))
                .containsExactly("node_limit|null|true|true");
    }

    @Test
    void anUnchangedGroupIsReusedWithTodaysNameAndValues() throws IOException {
        Path library = write("l.csv", "id,smiles,set,Ki\na,CCO,x,1\nb,OCCN,x,2\nc,CCS,y,3\n");
        Path old = into("old", "core", "--library", library, "--group-by=set");
        write("l.csv", "id,smiles,set,Ki\nb,OCCN,z,5\na,CCO,z,4\nc,CCCS,y,3\n");
        Path cores = into("cores", "core", "--library", library, "--group-by=set", "--columns=Ki", "--reuse", old);
        assertThat(manifest(cores).at("/totals/reused").asInt()).isOne();
        assertThat(Duck.select(
                        GROUP
                                + ", common_bonds, [one.Ki for one in compounds], [list_sort(one.atoms) for one in compounds]",
                        cores))
                .containsExactly("y|3|[3]|[[0, 1, 2, 3]]", "z|2|[4, 5]|[[0, 1, 2], [0, 1, 2]]");
    }
}
