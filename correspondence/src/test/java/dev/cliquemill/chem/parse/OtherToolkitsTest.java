package dev.cliquemill.chem.parse;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.cliquemill.chem.Keep;
import dev.cliquemill.chem.mces.McesMatcher;
import dev.cliquemill.chem.mces.McesOptions;
import dev.cliquemill.chem.mces.McesResult;
import dev.cliquemill.search.SearchOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Reads what RDKit and Open Babel write, and has RDKit read what a screen writes. */
@Tag("slow")
class OtherToolkitsTest {
    private static final String PYTHON = "/usr/bin/python3";
    private static final String SCRIPT = "src/test/resources/dev/cliquemill/chem/parse/toolkits.py";

    private final MoleculeParser parser = new MoleculeParser(Keep.ALL);
    private final McesMatcher matcher = new McesMatcher(McesOptions.defaults());

    @BeforeAll
    static void requireToolkits() throws Exception {
        String probe = "import rdkit, shutil; assert shutil.which('obabel')";
        assumeTrue(
                Files.isExecutable(Path.of(PYTHON))
                        && new ProcessBuilder(PYTHON, "-c", probe).start().waitFor() == 0,
                "Debian's python3-rdkit and openbabel are not installed");
    }

    @Test
    void whatTheyWriteIsReadRightAndRdkitBearsOutPatternsAndPairs(@TempDir Path folder) throws Exception {
        List<Molecule> molecules = readAll(python("write", "14", "400"), folder, 0.1);

        Random random = new Random(1);
        List<String> rows = new ArrayList<>();
        for (int i = 0; i < molecules.size(); i++) {
            // A neighbor in the list is mostly the same compound from another writer.
            int other = random.nextBoolean() ? Math.max(0, i - 1) : random.nextInt(molecules.size());
            addRows(molecules.get(i), molecules.get(other), rows);
        }
        System.out.println(rows.size() + " patterns and pairings checked in RDKit");
        assertThat(rows).hasSizeGreaterThan(molecules.size());
        assertThat(disputed(rows, folder)).isEmpty();
    }

    @Test
    @EnabledIfEnvironmentVariable(
            named = "CLIQUEMILL_DATA",
            matches = ".+",
            disabledReason = "CLIQUEMILL_DATA does not name the folder of reference data")
    void realMoleculesWithAromaticBondTypesStayThemselves(@TempDir Path folder) throws Exception {
        String data = System.getenv("CLIQUEMILL_DATA") + "/molecules/";
        readAll(python("write_type_4", data + "drugs.smi", data + "actives.smi", data + "wehi.smi"), folder, 0.01);
    }

    /** Each text must give its source's graph and formula, or be refused. */
    private List<Molecule> readAll(List<String> lines, Path folder, double mostRefused) throws Exception {
        Map<String, Integer> counts = new TreeMap<>();
        List<Molecule> molecules = new ArrayList<>();
        List<String> formulas = new ArrayList<>();
        List<String> misread = new ArrayList<>();
        for (String line : lines) {
            String[] cells = line.split("\t", 3);
            String text = cells[2].replace('|', '\n');
            try {
                Molecule source = parser.smiles(cells[1]);
                Molecule read = cells[0].contains("SMILES") ? parser.smiles(text) : parser.molfile(text);
                if (!MoleculeGraphs.same(source, read)) {
                    misread.add(cells[0] + ": " + source + " as " + read);
                }
                molecules.add(read);
                formulas.add(String.join("\t", "formula", cells[1], read.smiles(), cells[0]));
                counts.merge(cells[0] + ": read", 1, Integer::sum);
            } catch (InvalidMoleculeException e) {
                counts.merge(
                        cells[0] + ": " + String.valueOf(e.getMessage()).replaceAll(" \\d+", " N"), 1, Integer::sum);
            }
        }
        counts.forEach((outcome, count) -> System.out.println(count + "\t" + outcome));
        misread.addAll(disputed(formulas, folder));
        assertThat(misread).isEmpty();
        assertThat((double) molecules.size()).isGreaterThan((1 - mostRefused) * lines.size());
        return molecules;
    }

    /** The pairs as a search gives them, and as they are recovered for a stored row. */
    private void addRows(Molecule query, Molecule target, List<String> rows) {
        McesResult match =
                matcher.match(query, target, 0, SearchOptions.defaults().withNodeLimit(20_000));
        if (match.commonBonds() == 0) {
            return;
        }
        int[] own =
                match.atomPairs().stream().mapToInt(McesResult.AtomPair::query).toArray();
        int[] others =
                match.atomPairs().stream().mapToInt(McesResult.AtomPair::target).toArray();
        for (SmilesPairs pairs : List.of(
                SmilesPairs.of(query, target, own, others),
                SmilesPairs.recover(query.smiles(), target.smiles(), match.smarts(), own, others))) {
            assertThat(pairs.query()).as("%s with %s", query, target).hasSameSizeAs(own);
            rows.add(String.join(
                    "\t",
                    "pairs",
                    query.smiles(),
                    target.smiles(),
                    match.smarts(),
                    spaced(pairs.query()),
                    spaced(pairs.target())));
        }
    }

    private static String spaced(int[] numbers) {
        return Arrays.stream(numbers).mapToObj(String::valueOf).collect(Collectors.joining(" "));
    }

    private static List<String> disputed(List<String> rows, Path folder) throws Exception {
        return python("check", Files.write(folder.resolve("rows.tsv"), rows).toString());
    }

    private static List<String> python(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(PYTHON, SCRIPT));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor())
                .as(() -> output.substring(Math.max(0, output.length() - 2000)))
                .isZero();
        return output.lines().toList();
    }
}
