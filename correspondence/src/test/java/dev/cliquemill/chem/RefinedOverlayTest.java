package dev.cliquemill.chem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the kinds shape, pocket and fold promise of any pair. */
class RefinedOverlayTest {
    private static final Path EXAMPLES = Path.of("../examples");

    @ParameterizedTest
    @EnumSource(names = {"SHAPE", "POCKET", "FOLD"})
    void aMovedCopyScoresOneAndIsMovedBack(FeatureKind kind) throws IOException {
        int seed = 0;
        for (String text : texts(kind)) {
            UnaryOperator<double[]> away = Poses.random(seed++);
            Overlay overlay = overlay(text, Poses.moved(text, away), options(kind));
            assertThat(overlay.status()).isEqualTo(OverlayStatus.REFINED);
            assertThat(overlay.isOptimal()).isFalse();
            assertThat(overlay.similarity()).isEqualTo(1);
            assertThat(Poses.rmsd(Poses.atoms(text), away, overlay)).isLessThan(0.02);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SHAPE", "POCKET", "FOLD"})
    void theOtherOrderGivesTheSameScoreAndTheInverseMotion(FeatureKind kind) throws IOException {
        double[] point = {3, -7, 11};
        for (String query : texts(kind)) {
            for (String target : texts(kind)) {
                Overlay there = overlay(query, target, options(kind));
                Overlay back = overlay(target, query, options(kind));
                assertThat(there.similarity()).isEqualTo(back.similarity()).isBetween(0.01, 1.0);
                assertThat(there.queryTmScore()).isEqualTo(back.targetTmScore());
                assertThat(Poses.apply(back, Poses.apply(there, point))).containsExactly(point, within(0.01));
                assertThat(there.pointPairs())
                        .map(pair -> new Overlay.MatchedPoints(pair.target(), pair.query()))
                        .containsExactlyInAnyOrderElementsOf(back.pointPairs());
            }
        }
    }

    /** This holds the bound to the score too, since a pair whose bound is below the threshold is not searched. */
    @ParameterizedTest
    @EnumSource(names = {"SHAPE", "POCKET", "FOLD"})
    void aThresholdKeepsExactlyThePairsThatReachIt(FeatureKind kind) throws IOException {
        List<String> texts = texts(kind);
        for (String target : texts.subList(1, texts.size())) {
            double similarity = overlay(texts.get(0), target, options(kind)).similarity();
            Overlay hit = overlay(texts.get(0), target, options(kind).withThreshold(similarity));
            assertThat(hit.status()).isEqualTo(OverlayStatus.REFINED);
            assertThat(hit.similarity()).isEqualTo(similarity);
            assertThat(overlay(texts.get(0), target, options(kind).withThreshold(similarity + 1e-4))
                            .status())
                    .isEqualTo(OverlayStatus.BELOW_THRESHOLD);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SHAPE", "POCKET", "FOLD"})
    void sizesAloneRuleOutAPairWithoutASearch(FeatureKind kind) throws IOException {
        List<String> texts = texts(kind);
        Overlay miss = overlay(
                texts.get(0),
                texts.get(texts.size() - 1),
                options(kind).withThreshold(0.99).withNodeLimit(0));
        assertThat(miss.status()).isEqualTo(OverlayStatus.BELOW_THRESHOLD);
    }

    @ParameterizedTest
    @EnumSource(names = {"SHAPE", "POCKET", "FOLD"})
    void aMirrorImageIsNoCopy(FeatureKind kind) throws IOException {
        String text = texts(kind).get(0);
        Overlay overlay = overlay(text, Poses.moved(text, p -> new double[] {-p[0], p[1], p[2]}), options(kind));
        double[] r = overlay.rotation();
        Vector3D third = new Vector3D(r[0], r[1], r[2]).crossProduct(new Vector3D(r[3], r[4], r[5]));
        assertThat(third.toArray()).containsExactly(Arrays.copyOfRange(r, 6, 9), within(1e-9));
        assertThat(overlay.isMirrored()).isFalse();
        assertThat(overlay.similarity()).isLessThan(0.95);
    }

    @ParameterizedTest
    @EnumSource(names = {"SHAPE", "POCKET", "FOLD"})
    void aLimitLeavesTheBestPoseSoFar(FeatureKind kind) throws IOException {
        List<String> texts = texts(kind);
        Overlay none = overlay(texts.get(0), texts.get(1), options(kind).withTimeLimit(Duration.ZERO));
        assertThat(none.status()).isEqualTo(OverlayStatus.TIMEOUT);
        assertThat(none.pointPairs()).isEmpty();
        Overlay some = overlay(texts.get(0), texts.get(1), options(kind).withNodeLimit(2));
        assertThat(some.status()).isEqualTo(OverlayStatus.NODE_LIMIT);
        assertThat(some.similarity()).isPositive();
    }

    @ParameterizedTest
    @EnumSource(names = {"SHAPE", "POCKET", "FOLD"})
    void anyToleranceFindsACopy(FeatureKind kind) throws IOException {
        String text = texts(kind).get(0);
        for (double tolerance : new double[] {0, 1000}) {
            assertThat(overlay(
                                    text,
                                    Poses.moved(text, Poses.random(1)),
                                    options(kind).withTolerance(tolerance))
                            .similarity())
                    .isEqualTo(1);
        }
    }

    @Test
    void theBestPairOfConformersIsReported() throws IOException {
        List<String> ligands = texts(FeatureKind.SHAPE);
        Structure conformers =
                Structure.fromConformers(List.of(ligands.get(1), Poses.moved(ligands.get(0), Poses.random(1))));
        Overlay overlay = Overlay.of(Structure.parse(ligands.get(0)), conformers, options(FeatureKind.SHAPE));
        assertThat(overlay.similarity()).isEqualTo(1);
        assertThat(overlay.targetConformer()).isEqualTo(1);
    }

    @Test
    void theShapeSimilarityIsTheTanimotoCoefficientOfTheAtomsOverlap() throws IOException {
        List<String> ligands = texts(FeatureKind.SHAPE);
        Overlay overlay = overlay(ligands.get(0), ligands.get(2), options(FeatureKind.SHAPE));
        List<double[]> query = Poses.atoms(ligands.get(0));
        List<double[]> target = Poses.atoms(ligands.get(2)).stream()
                .map(atom -> Poses.apply(overlay, atom))
                .toList();
        double common = overlap(query, target);
        double shape = overlay.shapeSimilarity().orElseThrow();
        assertThat(shape).isCloseTo(common / (overlap(query, query) + overlap(target, target) - common), within(1e-3));
        assertThat(overlay.similarity())
                .isCloseTo((shape + overlay.featureSimilarity().orElseThrow()) / 2, within(1e-4));
        assertThat(overlay.queryTmScore()).isEmpty();
    }

    @Test
    void aPieceOfAChainIsPairedWithItsOwnResidues() {
        List<double[]> whole = Poses.coil(300, 1);
        List<double[]> piece = new ArrayList<>(whole.subList(101, 150));
        piece.addAll(whole.subList(174, 200));
        Overlay overlay = overlay(
                Poses.chain(whole), Poses.moved(Poses.chain(piece), Poses.random(1)), options(FeatureKind.FOLD));
        assertThat(overlay.pointPairs())
                .hasSize(75)
                .contains(
                        new Overlay.MatchedPoints("A/ALA102/CA", "A/ALA1/CA"),
                        new Overlay.MatchedPoints("A/ALA200/CA", "A/ALA75/CA"));
        assertThat(overlay.queryTmScore()).hasValue(0.25);
        assertThat(overlay.targetTmScore()).hasValue(1);
        assertThat(overlay.similarity()).isEqualTo(0.5);
    }

    @Test
    void chainsOfAFewResiduesAreAligned() {
        for (int residues = 1; residues < 12; residues++) {
            List<double[]> whole = Poses.coil(residues, residues);
            assertThat(overlay(
                                    Poses.chain(whole),
                                    Poses.moved(Poses.chain(whole), Poses.random(1)),
                                    options(FeatureKind.FOLD))
                            .similarity())
                    .isEqualTo(1);
            assertThat(overlay(Poses.chain(whole), Poses.chain(Poses.coil(40, 0)), options(FeatureKind.FOLD))
                            .pointPairs())
                    .isNotEmpty();
        }
    }

    @Test
    void aPocketDoesNotDependOnWhatItsLigandIsMadeOf() throws IOException {
        String site = texts(FeatureKind.POCKET).get(0);
        String other = site.replaceAll("(?m)^(HETATM.{70})..", "$1 S");
        assertThat(other).isNotEqualTo(site);
        assertThat(overlay(site, other, options(FeatureKind.POCKET)).similarity())
                .isEqualTo(1);
    }

    /** Its principal axes do not fix the cavity's lattice. */
    @Test
    void aSymmetricPocketScoresOneWithItsCopy() {
        StringBuilder site = new StringBuilder();
        List<double[]> ring = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            double angle = 2 * Math.PI * i / 6 + (i < 6 ? 0 : 0.3);
            ring.add(new double[] {4 * Math.cos(angle), 4 * Math.sin(angle), i < 6 ? -2 : 2.5});
        }
        site.append(Poses.chain(ring));
        site.append("HETATM   13  P   LIG A 100       0.000   0.000   0.000  1.00  0.00           P\n");
        Structure still = Structure.parse(site.toString()).withLigand("LIG");
        for (int seed = 0; seed < 10; seed++) {
            Structure moved = Structure.parse(Poses.moved(site.toString(), Poses.random(seed)))
                    .withLigand("LIG");
            assertThat(Overlay.of(still, moved, options(FeatureKind.POCKET)).similarity())
                    .isEqualTo(1);
        }
    }

    private static double overlap(List<double[]> own, List<double[]> other) {
        return own.stream()
                .flatMapToDouble(a ->
                        other.stream().mapToDouble(b -> Math.exp(-0.6 * new Vector3D(a).distanceSq(new Vector3D(b)))))
                .sum();
    }

    private static Overlay overlay(String query, String target, OverlayOptions options) {
        return Overlay.of(Structure.parse(query), Structure.parse(target), options);
    }

    private static OverlayOptions options(FeatureKind kind) {
        return OverlayOptions.defaults().withFeatures(kind);
    }

    private static List<String> texts(FeatureKind kind) throws IOException {
        if (kind == FeatureKind.SHAPE) {
            return List.of(Files.readString(EXAMPLES.resolve("ligands.sdf")).split("\\$\\$\\$\\$\n"));
        }
        if (kind == FeatureKind.FOLD) {
            return List.of(
                    Poses.chain(Poses.coil(90, 1)), Poses.chain(Poses.coil(90, 2)), Poses.chain(Poses.coil(140, 3)));
        }
        List<String> sites = new ArrayList<>();
        for (String name : List.of("acidic-1", "acidic-2", "greasy-1")) {
            sites.add(Files.readString(EXAMPLES.resolve("sites/" + name + ".pdb")));
        }
        return sites;
    }
}
