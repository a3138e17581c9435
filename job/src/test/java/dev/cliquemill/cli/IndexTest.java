package dev.cliquemill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** An index must give exactly the rows that its source gives. */
class IndexTest extends JobTest {
    private static final long serialVersionUID = 1;
    private static final Path DRUGS = EXAMPLES.resolve("drugs.smi");
    private static final Path LIGANDS = EXAMPLES.resolve("ligands.sdf");
    private static final Path SAMPLES = ROOT.resolve("job/src/test/resources/format-1");
    private static final String ROW = "* exclude (solve_millis, best_found_millis)";

    @Test
    void everyMatchingOptionGivesTheRowsOfTheSource() throws IOException {
        Path library = awkwardLibrary();
        Path index = into("index", "index", "--library", library);

        for (String options : List.of(
                "--threshold 0.4",
                "--threshold 0.4 --keep all",
                "--threshold 0.7 --ignore-bond-order --ring-matches-ring",
                "--threshold 0 --top 2 --connected",
                "--threshold 0.3 --complete-aromatic-rings --min-fragment 3 --queries DRUGS")) {
            Object[] words = Stream.of(options.split(" ", -1))
                    .map(word -> word.equals("DRUGS") ? DRUGS : word)
                    .toArray();

            assertThat(screen(index, words)).as(options).hasSizeGreaterThan(20).isEqualTo(screen(library, words));
        }
    }

    @Test
    void anIndexStandsWhereverItsSourceCan() throws IOException {
        Path library = awkwardLibrary();
        Path index = into("index", "index", "--library", library);
        Path more = write("more.smi", "CC(=O)Oc1ccccc1C(=O)OC ester\nCCO caffeine\n");
        Path pairs = write("pairs.csv", "query_id,target_id\ncaffeine,salt\naspirin,salt\nbroken,salt\n");

        assertThat(screen(DRUGS, "--queries", index)).isEqualTo(screen(DRUGS, "--queries", library));
        assertThat(screen(index, more)).isEqualTo(screen(library, more)).anyMatch(row -> row.contains("ester"));
        assertThat(screen(index, "--pairs", pairs))
                .isEqualTo(screen(library, "--pairs", pairs))
                .hasSize(3);
        assertThat(compounds(index)).containsExactlyInAnyOrderElementsOf(compounds(library));
    }

    @Test
    void anIndexOfAnSdfIsAlignedAsTheSdfIs() {
        Path index = into("index", "index", "--library", LIGANDS);

        assertThat(Duck.select(ROW, into("a", "align", "--library", index)))
                .hasSize(15)
                .isEqualTo(Duck.select(ROW, into("b", "align", "--library", LIGANDS)));
    }

    @Test
    void otherColumnsAndUnreadableRecordsAreKept() throws IOException {
        String molfile = Files.readString(LIGANDS).split("(?<=M  END\n)", -1)[0];
        write("library/a.csv", "Price,id,smiles,note,note\n1.50,one,CCO,,\"x,y\"\n2,bad,C1CC,,\n");
        write("library/b.sdf", molfile + "> <Code>\nZ1\n\n> <Assay>\nfirst\nsecond\n\n$$$$\n");
        write("library/c.tsv", "CCN\ttwo\t7\n");
        Run run = run("index", "--library", folder.resolve("library"), "--output", out())
                .succeeds();

        assertThat(Duck.select("id, columns::varchar, size, regexp_extract(message, 'a.csv:3: bad SMILES')", out()))
                .containsExactly(
                        "bad|{Price=2, note='', note_2=''}|null|a.csv:3: bad SMILES",
                        "ibuprofen|{Code=Z1, Assay=first\nsecond}|30|null",
                        "one|{Price=1.50, note='', note_2='x,y'}|5|null",
                        "two|{column_3=7}|5|null");
        assertThat(run.err()).contains("invalid: 1, for example", "Indexed 3 compounds");
    }

    @Test
    void anUpdateParsesOnlyWhatHasChangedAndEqualsAFreshIndex() throws IOException {
        Path library = write("library.csv", "id,smiles,price\na,CCO.Cl,1\nb,CCN,2\nc,CCS,3\n");
        Path index = into("index", "index", "--library", library, "--reuse", folder.resolve("index"));
        write("library.csv", "id,smiles,price\nd,CCF,4\nb,CCCN,2\na,CCO.Cl,5\n");
        into("index", "index", "--library", library, "--reuse", index, "--overwrite");
        String all =
                "* replace (columns::varchar as columns, hex(molecule) as molecule, hex(all_components) as all_components)";

        assertThat(manifest(index).at("/totals/reused").asInt()).isOne();
        assertThat(Duck.select(all, index))
                .hasSize(3)
                .isEqualTo(Duck.select(all, into("fresh", "index", "--library", library)));
    }

    @Test
    void anIndexIsNeitherResultsNorReadWithOtherColumns() throws IOException {
        Path index = into("index", "index", "--library", DRUGS);
        Path hits = into("hits", "screen", "--library", index);

        run("screen", "--library", index, "--id-column", "lot", "--output", out())
                .isRefused("built without --id-column");
        run("screen", "--library", DRUGS, "--output", index, "--overwrite").isRefused("holds an index");
        run("index", "--library", DRUGS, "--output", hits, "--overwrite").isRefused("holds results");
        run("index", "--library", DRUGS, "--reuse", hits, "--output", out()).isRefused("Give --reuse an index");
        run("screen", "--queries", DRUGS, "--library", index, "--id-column", "lot", "--output", out())
                .isRefused("no input has the column 'lot'");
        run("screen", "--queries", DRUGS, "--library", index, "--max-atoms=9", "--output", out())
                .isRefused("another --max-atoms");
        run("show", index).isRefused("holds an index");
        run("index", "--library", write("bad.smi", "C1CC a\n"), "--output", out())
                .isRefused("no compound could be read");
    }

    @Test
    void aDamagedOrIncompleteOrLaterIndexIsRefused() throws IOException {
        Path index = into("index", "index", "--library", DRUGS);
        Path summary = index.resolve("_index.json");
        Path part = index.resolve(manifest(index).at("/files/1").asText());
        String text = Files.readString(summary);
        byte[] bytes = Files.readAllBytes(part);

        Files.writeString(summary, text.replace("\"index_version\" : 1", "\"index_version\" : 2"));
        run("screen", "--library", index, "--output", out()).isRefused("format version 2", "Upgrade");
        Files.writeString(summary, text);
        Files.write(part, Arrays.copyOf(bytes, bytes.length / 2));
        run("screen", "--library", index, "--output", out())
                .isRefused(part.getFileName().toString(), "Restore it");
        Files.delete(part);
        run("screen", "--library", index, "--output", out()).isRefused("lacks its part");
    }

    @Test
    void moleculesOfAnotherParserAreParsedAgain() throws IOException {
        Path index = into("index", "index", "--library", DRUGS);
        Path summary = index.resolve("_index.json");
        Files.writeString(summary, Files.readString(summary).replaceFirst("(\"parser_version\" : )\\d+", "$10"));

        assertThat(screen(index)).isNotEmpty().isEqualTo(screen(DRUGS));
        assertThat(run("index", "--library", DRUGS, "--reuse", index, "--output", out())
                        .succeeds()
                        .err())
                .contains("Nothing is reused");
    }

    /** If this fails for a change to the parser, {@code MoleculeParser.VERSION} has to go up. */
    @Test
    void theIndexOfFormatOneGivesTheRowsOfItsSource() throws IOException {
        Path source = SAMPLES.resolve("index-source");
        for (List<String> options :
                List.of(List.of("--keep", "all"), List.of("--ignore-bond-order"), List.<String>of())) {
            Object[] all = Stream.concat(Stream.of("--queries", source, "--threshold", 0.5), options.stream())
                    .toArray();

            assertThat(screen(SAMPLES.resolve("index"), all).stream().map(row -> row.replace("/data/", source + "/")))
                    .hasSizeGreaterThan(8)
                    .containsExactlyElementsOf(screen(source, all));
        }
    }

    private Path awkwardLibrary() throws IOException {
        write(
                "library/drugs.smi",
                Files.readString(DRUGS) + "C1CC\tbroken\nCCO\taspirin\nOC(=O)c1ccccc1O.CCN\tsalt\nO\twater\n");
        write("library/ligands.sdf", Files.readString(LIGANDS).replace("ibuprofen", "ibuprofen 3D"));
        write("library/empty.smi", "");
        return folder.resolve("library");
    }

    private List<String> screen(Path library, Object... options) {
        Object[] all = Stream.concat(Stream.of("--overwrite", "--library", library), Arrays.stream(options))
                .toArray();
        return Duck.select(ROW, into("screened", "screen", all));
    }

    private List<String> compounds(Path library) {
        return spark().read()
                .format("cliquemill-compounds")
                .load(library.toString())
                .toJSON()
                .collectAsList();
    }
}
