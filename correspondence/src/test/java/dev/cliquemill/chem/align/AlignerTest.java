package dev.cliquemill.chem.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cliquemill.chem.FeatureKind;
import dev.cliquemill.chem.parse.InvalidStructureException;
import dev.cliquemill.graph.Graph;
import dev.cliquemill.graph.GraphBuilder;
import dev.cliquemill.search.MaxClique;
import dev.cliquemill.search.Outcome;
import dev.cliquemill.search.SearchOptions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AlignerTest {
    private static final AlignOptions POINTS = AlignOptions.of(FeatureKind.POINTS);
    private static final SearchOptions UNLIMITED = SearchOptions.defaults();
    private static final String[] TYPES = {"donor", "acceptor", "both", "aromatic"};

    private final Aligner aligner = new Aligner(POINTS, 1L << 30);

    @ParameterizedTest
    @EnumSource(names = {"POINTS", "SITE"})
    void theGraphAndTheAnswerFollowTheDefinition(FeatureKind kind) throws Exception {
        AlignOptions options = AlignOptions.of(kind);
        Aligner own = new Aligner(options, 1L << 30);
        for (int seed = 0; seed < 60; seed++) {
            Shape query = cloud(seed, 1 + seed % 17, 4);
            Shape target = cloud(1000 + seed, 1 + seed % 13, 1 + seed % 4);
            List<int[]> vertices = new ArrayList<>();
            for (int q = 0; q < query.size(); q++) {
                for (int t = 0; t < target.size(); t++) {
                    if (options.typesPair(query.type(q), target.type(t))) {
                        vertices.add(new int[] {q, t});
                    }
                }
            }
            GraphBuilder builder = Graph.builder(vertices.size());
            for (int u = 0; u < vertices.size(); u++) {
                for (int v = 0; v < u; v++) {
                    int[] a = vertices.get(u);
                    int[] b = vertices.get(v);
                    double gap = Math.abs(query.distance(a[0], b[0]) - target.distance(a[1], b[1]));
                    if (a[0] != b[0] && a[1] != b[1] && gap <= options.tolerance()) {
                        builder.edge(u, v);
                    }
                }
            }
            Graph expected = builder.build();
            PointCorrespondenceGraph built = own.graph(query, target);
            assertThat(built.graph()).isEqualTo(expected);
            assertThat(built.labels())
                    .isEqualTo(
                            vertices.stream().map(v -> "p" + v[0] + "=p" + v[1]).toList());
            Alignment found = own.align(List.of(query), List.of(target), 0, UNLIMITED);
            own.verify(found, List.of(query), List.of(target));
            assertThat(found.outcome()).isEqualTo(Outcome.OPTIMAL);
            assertThat(found.cliqueSize()).isEqualTo(MaxClique.solve(expected).size());
            assertThat(own.similarityBound(query, target)).isGreaterThanOrEqualTo(found.similarity());
        }
    }

    @Test
    void aMovedCopyIsMovedBack() throws Exception {
        Shape query = cloud(1, 12, 4);
        Alignment found = align(query, moved(query, p -> new double[] {5 - p[1], p[0], p[2] + 2}), 0);
        assertThat(found.similarity()).isEqualTo(1);
        assertThat(found.rmsd()).isLessThan(1e-9);
        assertThat(found.mirrored()).isFalse();
        assertThat(found.rotation()).containsExactly(new double[] {0, 1, 0, -1, 0, 0, 0, 0, 1}, within(1e-9));
        assertThat(found.translation()).containsExactly(new double[] {0, 5, -2}, within(1e-9));
        assertThat(found.pointPairs()).hasSize(12).allMatch(pair -> pair.query().equals(pair.target()));
    }

    @Test
    void aMirrorImageIsFlaggedAndStillGetsAProperRotation() throws Exception {
        Shape query = cloud(2, 12, 4);
        Alignment found = align(query, moved(query, p -> new double[] {-p[0], p[1], p[2]}), 0);
        assertThat(found.similarity()).isEqualTo(1);
        assertThat(found.mirrored()).isTrue();
    }

    @Test
    void aPairExactlyAtTheThresholdIsAHitAndJustBelowItIsNot() throws Exception {
        for (int seed = 0; seed < 30; seed++) {
            Shape query = cloud(seed, 15, 2);
            Shape target = cloud(-1 - seed, 8 + seed, 2);
            Alignment best = align(query, target, 0);
            assertThat(align(query, target, best.similarity()).outcome()).isEqualTo(Outcome.OPTIMAL);
            Alignment below = align(query, target, Math.nextUp(best.similarity()));
            assertThat(below.outcome()).isEqualTo(Outcome.BELOW_THRESHOLD);
            assertThat(below.upperBound()).isEqualTo(best.cliqueSize());
        }
    }

    @Test
    void structuresWithNoTypeInCommonHaveSimilarityZero() throws Exception {
        Alignment found = align(
                cloud(1, 5, 2), Shape.builder().point("a", "metal", 0, 0, 0).build(), 0);
        assertThat(found.outcome()).isEqualTo(Outcome.OPTIMAL);
        assertThat(found.similarity()).isZero();
        assertThat(found.rmsd()).isNaN();
    }

    @Test
    void theBestConformerPairIsReportedAndTiesGoToTheCloserFit() throws Exception {
        Shape shared = cloud(3, 12, 3);
        Shape stretched = moved(shared, p -> new double[] {1.02 * p[0], p[1], p[2]});
        Alignment found = aligner.align(
                List.of(cloud(4, 12, 3), shared), List.of(stretched, cloud(5, 12, 3), shared, stretched), 0, UNLIMITED);
        assertThat(List.of(found.queryConformer(), found.targetConformer())).containsExactly(1, 2);
    }

    @Test
    void theNodeLimitIsATotalOverConformers() throws Exception {
        List<Shape> query = List.of(cloud(6, 25, 1));
        List<Shape> targets = Collections.nCopies(4, cloud(7, 25, 1));
        Alignment full = aligner.align(query, targets, 0, UNLIMITED);
        long limit = full.nodes() * 5 / 8;
        Alignment cut = aligner.align(query, targets, 0, UNLIMITED.withNodeLimit(limit));
        aligner.verify(cut, query, targets);
        assertThat(cut.outcome()).isEqualTo(Outcome.NODE_LIMIT);
        assertThat(cut.nodes()).isEqualTo(limit);
        assertThat(cut.upperBound()).isGreaterThanOrEqualTo(full.cliqueSize());
    }

    @Test
    void aStoppedAlignmentSaysWhyAndKeepsAValidBound() throws Exception {
        List<Shape> shape = List.of(cloud(8, 40, 1));
        Alignment late = aligner.align(shape, shape, 0, UNLIMITED.withTimeLimit(Duration.ZERO));
        assertThat(late.outcome()).isEqualTo(Outcome.TIMEOUT);
        assertThat(late.upperBound()).isEqualTo(40);
        for (int polls : new int[] {0, 3, 60}) {
            int[] left = {polls};
            SearchOptions canceled = UNLIMITED.withCancellation(() -> left[0]-- <= 0);
            assertThat(aligner.align(shape, List.of(cloud(9, 40, 1)), 0, canceled)
                            .outcome())
                    .isEqualTo(Outcome.CANCELED);
        }
    }

    @Test
    void aPairThatWouldNotFitIsRefusedWithAdvice() throws Exception {
        for (int size : new int[] {400, 20_000}) {
            List<Shape> shape = List.of(cloud(10, size, 1));
            assertThatThrownBy(() -> aligner.align(shape, shape, 0, UNLIMITED))
                    .isInstanceOf(TooLargeException.class)
                    .hasMessageContainingAll("1024 MiB are allowed", "`tolerance`");
        }
    }

    @Test
    void aSparseGraphFitsWhereItsMatrixWouldNot() throws Exception {
        List<Shape> shape = List.of(cloud(11, 150, 1));
        Aligner strict = new Aligner(POINTS.withTolerance(1e-4), 16 << 20);
        assertThat(strict.align(shape, shape, 0, UNLIMITED).cliqueSize()).isEqualTo(150);
    }

    @Test
    void normalsAndPropertiesMustAgreeWhereBothPointsHaveThem() throws Exception {
        Shape query = twoPoints().normal(0, 0, 1).property("charge", 0).build();
        assertThat(align(
                                query,
                                twoPoints()
                                        .normal(0, 1, 9)
                                        .property("charge", 1)
                                        .build(),
                                0)
                        .cliqueSize())
                .isEqualTo(2);
        assertThat(align(query, twoPoints().property("other", 9).build(), 0).cliqueSize())
                .isEqualTo(2);
        assertThat(align(query, twoPoints().normal(0, 0, -1).build(), 0).cliqueSize())
                .isEqualTo(1);
        assertThat(align(query, twoPoints().property("charge", 1.1).build(), 0).cliqueSize())
                .isEqualTo(1);
    }

    @Test
    void verificationRejectsAnAlignmentOfOtherPoints() throws Exception {
        Shape shape = cloud(12, 10, 2);
        Alignment found = align(shape, shape, 0);
        List<Shape> stretched = List.of(moved(shape, p -> new double[] {2 * p[0], p[1], p[2]}));
        List<Shape> shifted = List.of(moved(shape, p -> new double[] {p[0] + 1, p[1], p[2]}));
        assertThatThrownBy(() -> aligner.verify(found, List.of(shape), stretched))
                .hasMessageContaining("distances");
        assertThatThrownBy(() -> aligner.verify(found, List.of(shape), shifted)).hasMessageContaining("RMSD");
    }

    private Alignment align(Shape query, Shape target, double threshold) throws TooLargeException {
        Alignment found = aligner.align(List.of(query), List.of(target), threshold, UNLIMITED);
        aligner.verify(found, List.of(query), List.of(target));
        return found;
    }

    private static ShapeBuilder twoPoints() {
        return Shape.builder().point("a", "x", 0, 0, 0).normal(0, 0, 1).point("b", "y", 3, 0, 0);
    }

    private static Shape cloud(long seed, int size, int types) throws InvalidStructureException {
        Random random = new Random(seed);
        ShapeBuilder shape = Shape.builder();
        for (int i = 0; i < size; i++) {
            String type = TYPES[random.nextInt(types)];
            shape.point("p" + i, type, random.nextDouble(10), random.nextDouble(10), random.nextDouble(10));
        }
        return shape.build();
    }

    private static Shape moved(Shape shape, UnaryOperator<double[]> motion) throws InvalidStructureException {
        ShapeBuilder moved = Shape.builder();
        for (int i = 0; i < shape.size(); i++) {
            double[] to = motion.apply(shape.position(i));
            moved.point(shape.name(i), shape.type(i), to[0], to[1], to[2]);
        }
        return moved.build();
    }
}
