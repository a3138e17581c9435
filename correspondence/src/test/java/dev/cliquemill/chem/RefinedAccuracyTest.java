package dev.cliquemill.chem;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The kinds shape, pocket and fold on public structures whose right answers are known. */
@Tag("slow")
class RefinedAccuracyTest {
    private static final String DATA = System.getenv("CLIQUEMILL_DATA");
    private static final OverlayOptions SHAPE = OverlayOptions.defaults().withFeatures(FeatureKind.SHAPE);
    private static final OverlayOptions POCKET = SHAPE.withFeatures(FeatureKind.POCKET);
    private static final OverlayOptions FOLD = SHAPE.withFeatures(FeatureKind.FOLD);

    private record Labeled(String label, Path file, Structure structure) {}

    private record Ranking(double auc, double nearestNeighbors) {}

    @BeforeEach
    void requireTheData() {
        assumeTrue(DATA != null, "CLIQUEMILL_DATA is not set");
    }

    /** A symmetric ligand that is turned over counts as a miss here, so the true share is higher. */
    @Test
    void crystalLigandsAreLaidAsTheyBind() throws IOException {
        List<Double> errors = new ArrayList<>();
        for (List<String> ligands : ligandsByTarget()) {
            List<Structure> bound = ligands.stream().map(Structure::parse).toList();
            for (int target = 1; target < ligands.size(); target++) {
                UnaryOperator<double[]> away = Poses.random(errors.size());
                Structure moved = Structure.parse(Poses.moved(ligands.get(target), away));
                List<double[]> atoms = Poses.atoms(ligands.get(target));
                bound.subList(0, target)
                        .forEach(query -> errors.add(Poses.rmsd(atoms, away, Overlay.of(query, moved, SHAPE))));
            }
        }
        assertThat(errors).hasSize(5692);
        assertThat(errors.stream().filter(error -> error <= 2).count()).isGreaterThan(45L * errors.size() / 100);
    }

    @Test
    void everyMovedLigandAndPocketScoresOne() throws IOException {
        int seed = 0;
        for (String ligand : ligandsByTarget().stream().flatMap(List::stream).toList()) {
            Structure moved = Structure.parse(Poses.moved(ligand, Poses.random(seed++)));
            assertThat(Overlay.of(Structure.parse(ligand), moved, SHAPE).similarity())
                    .as(moved.id())
                    .isEqualTo(1);
        }
        for (Labeled site : labeled("pockets")) {
            Structure moved = Structure.parse(Poses.moved(StructureFile.text(site.file), Poses.random(seed++)));
            assertThat(Overlay.of(site.structure, moved.withLigand("LIG"), POCKET)
                            .similarity())
                    .as(site.structure.id())
                    .isEqualTo(1);
        }
    }

    @Test
    void pocketsRankThoseOfTheSameLigandFirst() throws IOException {
        Ranking ranking = rank(labeled("pockets"), POCKET);
        assertThat(ranking.auc).isGreaterThan(0.85);
        assertThat(ranking.nearestNeighbors).isGreaterThan(0.75);
    }

    @Test
    void halfAPocketIsPutBackOnTheWhole() throws IOException {
        assertThat(shareWithinTwoAngstroms(labeled("pockets"), 1, 0.5)).isGreaterThan(0.9);
    }

    /** These ligands are long, so the two parts share the middle third of the site, and each has an end of its own. */
    @Test
    void twoPartsOfAPocketAreJoinedWhereTheyOverlap() throws IOException {
        List<Labeled> sites = labeled("pockets").stream()
                .filter(site -> site.label.matches("[FN]AD"))
                .toList();
        assertThat(shareWithinTwoAngstroms(sites, 0.67, 0.67)).isGreaterThan(0.85);
    }

    @Test
    void foldsRankTheirSuperfamilyFirst() throws IOException {
        Ranking ranking = rank(labeled("folds"), FOLD);
        assertThat(ranking.auc).isGreaterThan(0.99);
        assertThat(ranking.nearestNeighbors).isEqualTo(1);
    }

    @Test
    void relatedFoldsScoreAsInTmAlign() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/usr/bin/TMalign")), "tm-align is not installed");
        List<Labeled> domains = labeled("folds");
        List<Double> ratios = new ArrayList<>();
        for (int i = 0; i < domains.size(); i++) {
            for (Labeled other : domains.subList(0, i)) {
                if (other.label.equals(domains.get(i).label)) {
                    Overlay overlay = Overlay.of(domains.get(i).structure, other.structure, FOLD);
                    Process peer = new ProcessBuilder(
                                    "/usr/bin/TMalign", domains.get(i).file.toString(), other.file.toString())
                            .start();
                    List<Double> scores = Pattern.compile("TM-score= ([\\d.]+)")
                            .matcher(new String(peer.getInputStream().readAllBytes(), UTF_8))
                            .results()
                            .map(match -> Double.valueOf(match.group(1)))
                            .toList();
                    ratios.add(overlay.queryTmScore().orElseThrow() / scores.get(0));
                    ratios.add(overlay.targetTmScore().orElseThrow() / scores.get(1));
                }
            }
        }
        assertThat(ratios).hasSize(2 * 88).allMatch(ratio -> ratio > 0.97 && ratio < 1.2);
    }

    /** The target is a part around one end of the ligand, and the query a part around the other. */
    private static double shareWithinTwoAngstroms(List<Labeled> sites, double queryShare, double targetShare)
            throws IOException {
        List<Double> errors = new ArrayList<>();
        for (Labeled site : sites) {
            for (boolean firstEnd : new boolean[] {true, false}) {
                String text = StructureFile.text(site.file);
                Structure query =
                        Structure.parse(part(text, !firstEnd, queryShare)).withLigand("LIG");
                String target = part(text, firstEnd, targetShare);
                UnaryOperator<double[]> away = Poses.random(errors.size());
                Structure moved = Structure.parse(Poses.moved(target, away)).withLigand("LIG");
                List<double[]> atoms =
                        target.lines().map(line -> position(line).toArray()).toList();
                errors.add(Poses.rmsd(atoms, away, Overlay.of(query, moved, POCKET)));
            }
        }
        return (double) errors.stream().filter(error -> error <= 2).count() / errors.size();
    }

    /** The share of the ligand's atoms that is nearest to one of its two ends, and the protein's atoms whose nearest is among them. */
    private static String part(String site, boolean firstEnd, double share) {
        List<String> lines =
                site.lines().filter(line -> line.matches("(ATOM  |HETATM).*")).toList();
        List<Vector3D> ligand = lines.stream()
                .filter(line -> line.startsWith("LIG", 17))
                .map(RefinedAccuracyTest::position)
                .toList();
        Vector3D one = Collections.max(ligand, Comparator.comparingDouble(ligand.get(0)::distance));
        Vector3D end = firstEnd ? one : Collections.max(ligand, Comparator.comparingDouble(one::distance));
        List<Vector3D> kept = ligand.stream()
                .sorted(Comparator.comparingDouble(end::distance))
                .limit(Math.round(share * ligand.size()))
                .toList();
        return lines.stream()
                .filter(line ->
                        kept.contains(Collections.min(ligand, Comparator.comparingDouble(position(line)::distance))))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private static Vector3D position(String line) {
        return new Vector3D(IntStream.of(30, 38, 46)
                .mapToDouble(at -> Double.parseDouble(line.substring(at, at + 8)))
                .toArray());
    }

    private static Ranking rank(List<Labeled> all, OverlayOptions options) {
        double[][] similarity = new double[all.size()][all.size()];
        List<Double> related = new ArrayList<>();
        List<Double> unrelated = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            for (int j = 0; j < i; j++) {
                similarity[i][j] = Overlay.of(all.get(i).structure, all.get(j).structure, options)
                        .similarity();
                similarity[j][i] = similarity[i][j];
                (all.get(i).label.equals(all.get(j).label) ? related : unrelated).add(similarity[i][j]);
            }
        }
        double wins = related.stream()
                .mapToLong(score ->
                        unrelated.stream().filter(other -> score > other).count())
                .sum();
        DoubleSummaryStatistics nearest = new DoubleSummaryStatistics();
        for (int i = 0; i < all.size(); i++) {
            String label = all.get(i).label;
            double[] row = similarity[i];
            int best = IntStream.range(0, row.length)
                    .boxed()
                    .max(Comparator.comparingDouble(j -> row[j]))
                    .orElseThrow();
            if (all.stream().filter(other -> other.label.equals(label)).count() > 1) {
                nearest.accept(all.get(best).label.equals(label) ? 1 : 0);
            }
        }
        return new Ranking(wins / related.size() / unrelated.size(), nearest.getAverage());
    }

    private static List<Labeled> labeled(String set) throws IOException {
        List<Labeled> all = new ArrayList<>();
        boolean sites = set.equals("pockets");
        for (String line : Files.readAllLines(Path.of(DATA, set, "labels.tsv")).stream()
                .skip(1)
                .toList()) {
            String[] cells = line.split("\t", -1);
            Path file = Path.of(DATA, set, "structures", cells[0] + (sites ? ".pdb.gz" : ".pdb"));
            all.add(new Labeled(cells[1], file, sites ? Structure.read(file).withLigand("LIG") : Structure.read(file)));
        }
        return all;
    }

    private static List<List<String>> ligandsByTarget() throws IOException {
        List<List<String>> all = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of(DATA, "overlays"))) {
            for (Path file : files.sorted().toList()) {
                all.add(SdfRecord.split(StructureFile.text(file), "").stream()
                        .map(SdfRecord::text)
                        .toList());
            }
        }
        return all;
    }
}
