package dev.cliquemill.chem.parse;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cliquemill.chem.Keep;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever the short cut reads, it must read as CDK does. */
class PlainSmilesTest {
    private static final List<String> PLAIN = List.of(
            "C",
            "CC(=O)Oc1ccccc1C(=O)[O-].[Cl-]",
            "C[C@H]([NH3+])C(=O)N[C@@]1(F)CC1",
            "O=c1[nH]cnc2c1ncn2C",
            "C1=CC=C2C(=C1)C=CN2",
            "c1ccc2c(c1)-c1ccccc1-2",
            "C1=CC2=C3C=CC=CC3=C2C=C1",
            "c1cc2cccccc2c1",
            "O=C1C=CC(=O)c2ccccc12",
            "C/C=C\\c1ccsc1",
            "O=[N+]([O-])c1cc[n+](C)cc1",
            "CS(=O)CP(=O)(O)N1CCS(=O)(=O)C=C1",
            "N#CC%10CC%10Br",
            "C=C1C=CC(=S)N1I",
            "O=c1c(N)c(O)c1=O",
            "c1cc2ccc3cccc4ccc(c1)c2c34");

    private static final String[] TOKENS =
            "C C c c c N n O o S s P F Cl B ( ) 1 2 = = # - / \\ . : [nH] [n+] [N+] [O-] [C@H] [C@] [S@] [c] [N] [CH] [SH] [nH+] [H] (=O) (=C) (C) %1 ["
                    .split(" ", -1);

    private final PlainSmiles plain = new PlainSmiles();
    private final MoleculeParser parser = new MoleculeParser(Keep.ALL);

    @Test
    void ordinaryCompoundsArePlain() {
        assertThat(PLAIN).allMatch(this::isPlainAndReadAlike);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "C(",
                "C)",
                "C1CC",
                "C11",
                "C1C1",
                "C()",
                "C.",
                "C=",
                "c1cccc1",
                "cc",
                "C N",
                "CN(=O)=O",
                "C[S+](C)[O-]",
                "O=S1C=CC=C1",
                "[2H]C",
                "[Na+]",
                "C1.C1",
                "C=1CC#1",
                "C1=CC=CC=CC=CC=CC=CC=C1"
            })
    void whatIsWrongOrUnusualIsLeftToCdk(String smiles) {
        assertThat(plain.read(smiles)).isNull();
    }

    @Test
    void editedSmilesAreReadAsCdkReadsThem() {
        Random random = new Random(1);
        long read = IntStream.range(0, 100_000)
                .mapToObj(i -> edited(PLAIN.get(i % PLAIN.size()), random))
                .filter(this::isPlainAndReadAlike)
                .count();

        assertThat(read).isGreaterThan(5_000);
    }

    @Test
    @Tag("slow")
    @EnabledIfEnvironmentVariable(
            named = "CLIQUEMILL_DATA",
            matches = ".+",
            disabledReason = "CLIQUEMILL_DATA does not name the folder of reference data")
    void nearlyAllOfARealLibraryIsPlainAndReadAsCdkReadsIt() throws IOException {
        Random random = new Random(2);
        for (String name : List.of("library.smi.gz", "drugs.smi", "wehi.smi")) {
            List<String> library = smiles(Path.of(System.getenv("CLIQUEMILL_DATA"), "molecules", name));

            assertThat(library.stream().filter(this::isPlainAndReadAlike).count())
                    .isGreaterThan(library.size() * 4L / 5);
            library.forEach(smiles -> isPlainAndReadAlike(edited(smiles, random)));
        }
    }

    private static List<String> smiles(Path file) throws IOException {
        try (InputStream stored = Files.newInputStream(file);
                BufferedReader in = new BufferedReader(new InputStreamReader(
                        file.toString().endsWith(".gz") ? new GZIPInputStream(stored) : stored, UTF_8))) {
            return in.lines().map(line -> line.substring(0, line.indexOf('\t'))).toList();
        }
    }

    private static String edited(String smiles, Random random) {
        StringBuilder text = new StringBuilder(smiles);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            text.replace(
                    at, at + random.nextInt(2), random.nextInt(8) == 0 ? "" : TOKENS[random.nextInt(TOKENS.length)]);
        }
        return text.toString();
    }

    /** Fails if it is plain and read otherwise. */
    private boolean isPlainAndReadAlike(String smiles) {
        Molecule molecule = plain.read(smiles);
        if (molecule == null) {
            return false;
        }
        try {
            assertThat(molecule.toBytes())
                    .as(smiles)
                    .isEqualTo(parser.anySmiles(smiles).toBytes());
        } catch (InvalidMoleculeException e) {
            throw new AssertionError(smiles + " is read, although " + e.getMessage(), e);
        }
        assertThat(describe(SmilesView.of(molecule), molecule))
                .as(smiles)
                .isEqualTo(describe(SmilesView.ofAny(molecule), molecule));
        return true;
    }

    private static String describe(SmilesView view, Molecule molecule) {
        return IntStream.range(0, molecule.bondCount()).mapToObj(view::symbols).toList() + " "
                + IntStream.range(0, molecule.atomCount())
                        .map(view::index)
                        .boxed()
                        .toList();
    }
}
