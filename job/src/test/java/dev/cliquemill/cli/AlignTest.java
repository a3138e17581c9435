package dev.cliquemill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class AlignTest extends JobTest {
    private static final long serialVersionUID = 1;
    private static final Path LIGANDS = EXAMPLES.resolve("ligands.sdf");

    @Test
    void theMotionPutsTheTargetsPointsOnTheQuerysInBothDirections() throws IOException {
        // b is a, turned a quarter round z and moved by (10, 0, 0); c is a's mirror image.
        Path points = write("points.csv", """
                id;type;x;y;z;name
                a;N;0;0;0;n
                a;O;3,5;0;0;o
                a;S;0;4;0;s
                a;P;0;0;5;p
                b;N;10;0;0;n
                b;O;10;3,5;0;o
                b;S;6;0;0;s
                b;P;10;0;5;p
                c;N;0;0;0;n
                c;O;3,5;0;0;o
                c;S;0;4;0;s
                c;P;0;0;-5;p
                d;N;0;0;zero;n
                """);
        Path results = into("out", "align", "--library", points, "--features", "points", "--top", 2);
        String motion = "[round(v)::int for v in rotation], [round(v)::int for v in translation]";
        assertThat(Duck.rows("select query_id, clique_size, " + motion + " from " + Duck.table(results)
                        + " where not mirrored order by all"))
                .containsExactly(
                        "a|4|[0, 1, 0, -1, 0, 0, 0, 0, 1]|[0, 10, 0]", "b|4|[0, -1, 0, 1, 0, 0, 0, 0, 1]|[10, 0, 0]");
        assertThat(Duck.select("count(*) filter (mirrored), max(message) like '%z on line 14%'", results))
                .containsExactly("4|true");
    }

    @Test
    void exportsHoldTheHitsGraphsAndSuperposedStructures() throws IOException {
        Path moved = folder.resolve("moved");
        Path results = into(
                "out",
                "align",
                "--library",
                LIGANDS,
                "--export-graphs",
                folder.resolve("graphs"),
                "--export-structures",
                moved);
        assertThat(Duck.select(
                        "query_id, target_id, omega", into("solved", "solve", "--input", folder.resolve("graphs"))))
                .isNotEmpty()
                .isEqualTo(Duck.select("query_id, target_id, clique_size", results));
        List<Path> files;
        try (Stream<Path> listed = Files.list(moved)) {
            files = listed.filter(file -> file.toString().endsWith(".sdf"))
                    .sorted()
                    .toList();
        }
        assertThat(files).hasSameSizeAs(Duck.select("query_id", results));
        String query = files.get(0).getFileName().toString().replaceFirst("~.*", "");
        Path again = into("again", "align", "--queries", LIGANDS, "--library", files.get(0));
        assertThat(Duck.rows("select list_max([abs(v) for v in translation]) < 0.01, rotation[1] > 0.999 from "
                        + Duck.table(again) + " where query_id = '" + query + "'"))
                .containsExactly("true|true");
    }

    @Test
    void bindingSitesFindTheirOwnKindAndBadStructuresGetRows() throws IOException {
        Path cut = write(
                "cut.pdb",
                Files.readString(EXAMPLES.resolve("sites/acidic-1.pdb")).substring(0, 700));
        Path sites = write("sites.tsv", "structure\tligand\ngreasy-2\tXYZ\nacidic-2\tpose.pdb\n");
        write(
                "pose.pdb",
                Files.readString(EXAMPLES.resolve("sites/acidic-2.pdb"))
                        .replaceAll("(?m)^ATOM.*\n", "")
                        .replace("LIG", "OWN"));
        Path results = into(
                "out",
                "align",
                "--library",
                EXAMPLES.resolve("sites"),
                cut,
                "--features",
                "site",
                "--sites",
                sites,
                "--top",
                1);
        assertThat(Duck.select("query_id, status", results))
                .containsExactly(
                        "acidic-1|optimal", "acidic-2|optimal", "cut|invalid", "greasy-1|optimal", "greasy-2|invalid");
        assertThat(Duck.select("query_id, target_id, message like '%XYZ%'", results))
                .contains("acidic-1|acidic-2|null", "greasy-2|null|true");
        assertThat(Duck.select("query_id, query_ligand, target_ligand", results))
                .contains("acidic-1|LIG|OWN", "acidic-2|OWN|LIG", "greasy-2|null|null");
    }

    @Tag("slow")
    @Test
    void aLigandFileIsPartOfTheInput() throws IOException {
        Path sites = write("sites.tsv", "structure\tligand\nacidic-2\tpose.pdb\n");
        Object[] options = {"--library", EXAMPLES.resolve("sites"), "--features", "site", "--sites", sites};
        String pose = Files.readString(EXAMPLES.resolve("sites/acidic-2.pdb")).replaceAll("(?m)^ATOM.*\n", "");
        write("pose.pdb", pose);
        Path before = into("before", "align", options);
        write("pose.pdb", pose.substring(0, pose.indexOf("HETATM") + 40));
        Path after = into("after", "align", options);
        assertThat(manifest(after).at("/input_hash"))
                .isNotEqualTo(manifest(before).at("/input_hash"));
        assertThat(Duck.select("status, message like '%pose.pdb%truncated%'", after))
                .contains("invalid|true");
    }

    @Tag("slow")
    @Test
    void referenceCliqueNumbersAreMatchedExactly() {
        Path atoms = data("conformers/expected-atoms.tsv");
        Path residues = data("structures/expected-residues.tsv");
        Path ligands = into("atoms", "align", "--pairs", atoms, "--library", data("conformers") + "/*.sdf.gz");
        Path proteins = into(
                "residues",
                "align",
                "--pairs",
                residues,
                "--library",
                data("structures") + "/*.pdb.gz",
                "--features",
                "residues");
        assertThat(Duck.select("query_id, target_id, omega", ligands)).isEqualTo(expected(atoms));
        assertThat(Duck.select("query_id, target_id, omega", proteins)).isEqualTo(expected(residues));
    }

    private static List<String> expected(Path table) {
        return Duck.rows("select query_id, target_id, omega from '" + table + "' order by all");
    }
}
