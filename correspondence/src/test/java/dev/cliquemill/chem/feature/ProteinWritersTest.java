package dev.cliquemill.chem.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.cliquemill.chem.FeatureKind;
import dev.cliquemill.chem.align.Shape;
import dev.cliquemill.chem.parse.InvalidStructureException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Proteins as gemmi, Open Babel and RDKit write them. */
@Tag("slow")
class ProteinWritersTest {
    private static final String PYTHON = "/usr/bin/python3";
    private static final Map<String, String> REFUSED = Map.of("obabel.cif", "small-molecule CIF", "obabel.gro", "GRO");
    private static final List<String> AMINO_ACIDS =
            List.of("ALA CB", "SER CB OG", "CYS CB SG", "VAL CB CG1 CG2", "ASP CB CG OD1 OD2", "LYS CB CG CD CE NZ");

    @TempDir
    Path folder;

    @Test
    void eachFileGivesTheSamePointsOrIsRefusedByName() throws Exception {
        assumeTrue(
                Files.isExecutable(Path.of(PYTHON))
                        && python("-c", "import gemmi, rdkit, shutil; assert shutil.which('obabel')") == 0,
                "gemmi, RDKit or Open Babel is not installed");
        for (int seed = 0; seed < 10; seed++) {
            Files.writeString(folder.resolve("seed" + seed + ".pdb"), complex(new Random(seed)));
        }
        copyReferenceData();
        int status = python("src/test/resources/write_proteins.py", folder.toString());
        assertThat(status)
                .as("%s", Files.readString(folder.resolve("python.log")))
                .isZero();

        Map<String, Integer> counts = new TreeMap<>();
        List<String> wrong = new ArrayList<>();
        for (Path file : list(folder.resolve("written"))) {
            String[] name = file.getFileName().toString().split("~", -1);
            String read = reading(file);
            String verdict = "refused";
            if (!REFUSED.containsKey(name[1]) || !read.contains(REFUSED.get(name[1]))) {
                verdict = read.equals(reading(folder.resolve(name[0]))) ? "right" : "wrong";
            }
            counts.merge(name[1] + " " + verdict, 1, Integer::sum);
            if (verdict.equals("wrong")) {
                wrong.add(file.getFileName() + ": " + read.substring(0, Math.min(read.length(), 100)));
            }
        }
        System.out.println(counts);
        assertThat(wrong).isEmpty();
        assertThat(counts).hasSize(9);
    }

    /** Two chains with a modified residue each, a ligand, a larger detergent and water. */
    private static String complex(Random random) {
        StringBuilder text = new StringBuilder();
        for (char chain = 'A'; chain <= 'B'; chain++) {
            int modified = 2 + random.nextInt(8);
            for (int number = 1; number <= 10; number++) {
                List<String> words = List.of(
                        AMINO_ACIDS.get(random.nextInt(AMINO_ACIDS.size())).split(" "));
                String[] sideChain = words.subList(1, words.size()).toArray(String[]::new);
                text.append(
                        number == modified
                                ? PeptideTexts.aminoAcid(
                                        "HETATM", "MLZ", chain, number, "CB", "CG", "CD", "CE", "NZ", "CM")
                                : PeptideTexts.aminoAcid("ATOM", words.get(0), chain, number, sideChain));
            }
            text.append("TER\n");
        }
        return text + PeptideTexts.group("INH", "A 301", 6, 5 + random.nextInt(30), -4.03, 0.5)
                + PeptideTexts.group("LDA", "A 302", 12, 5 + random.nextInt(30), 10, -3)
                + PeptideTexts.atom("HETATM", "O", "HOH", "A 401", 0, 9, 9) + "END\n";
    }

    private void copyReferenceData() throws IOException {
        String data = System.getenv("CLIQUEMILL_DATA");
        for (Path file : data == null ? List.<Path>of() : list(Path.of(data, "structures"))) {
            String name = file.getFileName().toString();
            if (name.endsWith(".pdb.gz")) {
                try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
                    Files.copy(in, folder.resolve(name.replace(".gz", "")));
                }
            }
        }
    }

    private static String reading(Path file) throws IOException {
        String text = Files.readString(file);
        List<Object> parts = new ArrayList<>();
        for (FeatureKind kind : List.of(FeatureKind.RESIDUES, FeatureKind.SITE)) {
            try {
                Shape shape = PeptideTexts.shape(text, kind);
                parts.add(0, shape.size() + " " + shape.ligand());
                parts.add(PeptideTexts.geometry(shape));
            } catch (InvalidStructureException e) {
                parts.add(0, e.getMessage());
            }
        }
        return parts.toString();
    }

    private static List<Path> list(Path directory) throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.sorted().toList();
        }
    }

    private int python(String... arguments) throws IOException, InterruptedException {
        return new ProcessBuilder(
                        Stream.concat(Stream.of(PYTHON), Stream.of(arguments)).toList())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("python.log").toFile())
                .start()
                .waitFor();
    }
}
