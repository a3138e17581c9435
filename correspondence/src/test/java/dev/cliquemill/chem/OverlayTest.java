package dev.cliquemill.chem;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cliquemill.chem.parse.Molfile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverlayTest {
    private static final OverlayOptions DEFAULTS = OverlayOptions.defaults();
    private static final Path LIGANDS = Path.of("../examples/ligands.sdf");
    private static final Path SITE = Path.of("../examples/sites/acidic-1.pdb");

    @TempDir
    Path folder;

    @Test
    void aMovedCopyIsFoundAmongConformersAndMovedBack() throws Exception {
        String moved = Molfile.moved(molfile(0), p -> new double[] {-p[1], p[0], p[2] + 5});
        Overlay overlay = Overlay.of(Structure.parse(molfile(0)), Structure.fromConformers(List.of(molfile(2), moved)));
        assertThat(overlay.isOptimal()).isTrue();
        assertThat(overlay.similarity()).isEqualTo(1);
        assertThat(overlay.pointPairs())
                .hasSize(15)
                .allMatch(pair -> pair.query().equals(pair.target()));
        assertThat(List.of(overlay.queryConformer(), overlay.targetConformer())).containsExactly(0, 1);
        assertThat(overlay.rmsd()).isLessThan(1e-3);
        assertThat(overlay.isMirrored()).isFalse();
        assertThat(overlay.rotation()).containsExactly(new double[] {0, 1, 0, -1, 0, 0, 0, 0, 1}, within(1e-3));
        assertThat(overlay.translation()).containsExactly(new double[] {0, 0, -5}, within(1e-3));
    }

    @Test
    void recordsOfOneTitleAreConformersAndUntitledOnesStandAlone() throws IOException {
        String untitled = molfile(0).replaceFirst("ibuprofen", "");
        String sdf = String.join("$$$$\n", molfile(0), molfile(2), untitled, molfile(1), untitled);
        for (byte[] saved : List.of(gzip(sdf), sdf.replace("\n", "\r\n").getBytes(UTF_16))) {
            assertThat(Structure.readAll(Files.write(folder.resolve("set.sdf.gz"), saved)))
                    .map(structure -> structure.id() + " " + structure.conformerCount())
                    .containsExactly("ibuprofen 2", "naproxen 1", "set#3 1", "set#5 1");
        }
        assertThat(Structure.read(SITE).id()).isEqualTo("acidic-1");
    }

    @Test
    void differentMoleculesOfOneTitleAreNotConformers() throws IOException {
        String other = molfile(2).replaceFirst("naproxen", "ibuprofen");
        Path file = Files.writeString(folder.resolve("set.sdf"), String.join("$$$$\n", molfile(0), other, molfile(1)));
        assertThat(Structure.readAll(file))
                .map(structure -> structure.id() + " " + structure.conformerCount())
                .containsExactly("ibuprofen 2", "ibuprofen 1");
        assertThatThrownBy(() -> Structure.read(file)).hasMessageContaining("2 structures");
    }

    @Test
    void anOverlayNamesTheLigandsOfItsSites() throws Exception {
        Structure protein = Structure.read(SITE);
        Structure pose =
                Structure.parse(Molfile.moved(molfile(0), p -> new double[] {p[0] + 29, p[1] + 24, p[2] + 13}));
        OverlayOptions site = DEFAULTS.withFeatures(FeatureKind.SITE);
        Overlay overlay = Overlay.of(protein, protein.withSiteAround(pose), site);
        assertThat(overlay.queryLigand()).contains("LIG");
        assertThat(overlay.targetLigand()).contains("ibuprofen");
        assertThat(Overlay.of(protein, protein.withLigand("A/ASP10 A/GLU20"), site)
                        .targetLigand())
                .isEmpty();
    }

    @Test
    void theToleranceFollowsTheFeaturesUnlessItIsGiven() {
        assertThat(DEFAULTS.withFeatures(FeatureKind.SITE).rules.tolerance()).isEqualTo(2);
        OverlayOptions given = DEFAULTS.withTolerance(0.5)
                .withPropertyTolerance(3)
                .withResidueMatch(ResidueMatch.CLASS)
                .withChains("B");
        assertThat(given.withFeatures(FeatureKind.SITE).rules)
                .hasToString("SITE, tolerance 0.5, property tolerance 3.0, residues by CLASS, chains [B]");
    }

    @Test
    void oneStructureServesDifferentOptionsInTurn() throws IOException {
        Structure protein = Structure.read(SITE);
        Structure mutant = Structure.parse(Files.readString(SITE).replace("ASP", "GLU"));
        OverlayOptions residues = DEFAULTS.withFeatures(FeatureKind.RESIDUES);
        assertThat(Overlay.of(protein, mutant, residues).similarity()).isLessThan(1);
        assertThat(Overlay.of(protein, mutant, residues.withResidueMatch(ResidueMatch.CLASS))
                        .similarity())
                .isEqualTo(1);
        OverlayOptions site = DEFAULTS.withFeatures(FeatureKind.SITE);
        assertThat(Overlay.of(protein, protein.withLigand("LIG"), site).similarity())
                .isEqualTo(1);
        assertThatThrownBy(() -> Overlay.of(protein, protein.withLigand("ATP"), site))
                .isInstanceOf(StructureFormatException.class)
                .hasMessageContainingAll("acidic-1.pdb", "ATP");
    }

    @Test
    void aSearchThatEndsEarlySaysWhy() throws IOException {
        Structure query = Structure.parse(molfile(0));
        Structure target = Structure.parse(molfile(2));
        assertThat(Overlay.of(query, target, DEFAULTS.withThreshold(0.99)).status())
                .isEqualTo(OverlayStatus.BELOW_THRESHOLD);
        assertThat(Overlay.of(query, target, DEFAULTS.withTimeLimit(Duration.ZERO))
                        .status())
                .isEqualTo(OverlayStatus.TIMEOUT);
        assertThat(Overlay.of(query, target, DEFAULTS.withNodeLimit(0)).status())
                .isEqualTo(OverlayStatus.NODE_LIMIT);
    }

    @Test
    void badInputIsRefusedWithItsPlaceAndCause() throws IOException {
        String first = molfile(0) + "$$$$\n";
        assertRefused(
                (first + molfile(2).substring(0, 300)).getBytes(UTF_8),
                ":" + (first.lines().count() + 1) + ": ");
        assertRefused("CCO ethanol\n".getBytes(UTF_8), ": the file has no atoms");
        assertRefused("BZh91AY&SY".getBytes(UTF_8), ": only gzip");
        byte[] member = gzip(first);
        byte[] secondIsCut = Arrays.copyOf(member, member.length + 5);
        System.arraycopy(member, 0, secondIsCut, member.length, 5);
        assertRefused(secondIsCut, ": the compressed data is damaged");
        assertRefused(Arrays.copyOf(member, member.length - 9), ": the compressed data is damaged");

        assertThatThrownBy(() -> Structure.read(LIGANDS)).hasMessageContaining("Use readAll");
        Structure protein = Structure.read(SITE);
        assertThatThrownBy(() -> Overlay.of(protein, protein))
                .hasMessageContaining("Use FOLD, POCKET, RESIDUES or SITE");
        assertThatIllegalArgumentException().isThrownBy(() -> DEFAULTS.withTolerance(-1));
        assertThatIllegalArgumentException().isThrownBy(() -> DEFAULTS.withFeatures(FeatureKind.POINTS));
    }

    private void assertRefused(byte[] content, String message) throws IOException {
        Path file = Files.write(folder.resolve("bad"), content);
        assertThatThrownBy(() -> Structure.readAll(file))
                .isInstanceOf(StructureFormatException.class)
                .hasMessageStartingWith(file + message);
    }

    /** Two conformers of ibuprofen, then naproxen. */
    private static String molfile(int index) throws IOException {
        return Files.readString(LIGANDS).split("\\${4}\n", -1)[index];
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }
}
