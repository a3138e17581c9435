package dev.cliquemill.chem.align;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Checks a match against the definition, from the points alone: no sorted distances, graph or solver. */
final class Verifier {
    private static final double ROUNDING = 1e-6;

    private Verifier() {}

    static void verify(PointMatch match, Shape query, Shape target, AlignOptions options) {
        require(query.size() == match.query.size() && target.size() == match.target.size(), "the point counts differ");
        for (int i = 0; i < match.size(); i++) {
            int a = match.queryPoints[i];
            int c = match.targetPoints[i];
            require(
                    query.name(a).equals(match.query.name(a)) && target.name(c).equals(match.target.name(c)),
                    "the point names differ");
            require(options.typesPair(query.type(a), target.type(c)), "paired points differ in type");
            checkProperties(query, a, target, c, options);
            for (int j = 0; j < i; j++) {
                checkEdge(query, a, match.queryPoints[j], target, c, match.targetPoints[j], options);
            }
        }
        checkMotion(match, query, target);
    }

    static void verifyRefined(PointMatch match, Shape query, Shape target) {
        require(
                Arrays.stream(match.queryPoints).distinct().count() == match.size()
                        && Arrays.stream(match.targetPoints).distinct().count() == match.size(),
                "a point is used twice");
        require(match.similarity() >= 0 && match.similarity() <= 1, "the similarity is outside 0..1");
        checkMotion(match, query, target);
    }

    private static void checkProperties(Shape query, int a, Shape target, int c, AlignOptions options) {
        for (int p = 0; p < query.propertyNames.length; p++) {
            int column = List.of(target.propertyNames).indexOf(query.propertyNames[p]);
            require(
                    column < 0
                            || within(
                                    query.properties[a * query.propertyNames.length + p],
                                    target.properties[c * target.propertyNames.length + column],
                                    options.propertyTolerance()),
                    "paired points differ in a property");
        }
    }

    private static void checkEdge(Shape query, int a, int b, Shape target, int c, int d, AlignOptions options) {
        require(a != b && c != d, "a point is used twice");
        Vector3D own = at(query.coordinates, b).subtract(at(query.coordinates, a));
        Vector3D other = at(target.coordinates, d).subtract(at(target.coordinates, c));
        require(within(own.getNorm(), other.getNorm(), options.tolerance()), "two distances disagree");
        require(
                Math.min(own.getNorm(), other.getNorm()) >= options.minimumSeparation() - ROUNDING,
                "two points are too close");
        if (query.hasNormals() && target.hasNormals()) {
            Vector3D na = at(query.normals, a);
            Vector3D nb = at(query.normals, b);
            Vector3D nc = at(target.normals, c);
            Vector3D nd = at(target.normals, d);
            double limit = AlignOptions.ANGLE_TOLERANCE;
            require(
                    within(angle(na, nb), angle(nc, nd), limit)
                            && within(angle(na, own), angle(nc, other), limit)
                            && within(angle(nb, own), angle(nd, other), limit),
                    "two normals disagree");
        }
    }

    private static void checkMotion(PointMatch match, Shape query, Shape target) {
        Vector3D x = at(match.fit.rotation, 0);
        Vector3D y = at(match.fit.rotation, 1);
        Vector3D z = at(match.fit.rotation, 2);
        double error = Math.abs(x.getNorm() - 1)
                + Math.abs(y.getNorm() - 1)
                + Math.abs(x.dotProduct(y))
                + x.crossProduct(y).distance(z);
        require(error < ROUNDING, "the rotation is not proper");
        double squares = 0;
        for (int i = 0; i < match.size(); i++) {
            Vector3D point = at(target.coordinates, match.targetPoints[i]);
            squares += new Vector3D(x.dotProduct(point), y.dotProduct(point), z.dotProduct(point))
                    .add(at(match.fit.translation, 0))
                    .distanceSq(at(query.coordinates, match.queryPoints[i]));
        }
        require(
                match.size() == 0 || Math.abs(Math.sqrt(squares / match.size()) - match.fit.rmsd) < 100 * ROUNDING,
                "the motion does not give the stated RMSD");
    }

    /** A missing property or normal is NaN, which agrees with anything. */
    private static boolean within(double a, double b, double tolerance) {
        return !(Math.abs(a - b) > tolerance + ROUNDING);
    }

    private static double angle(Vector3D a, Vector3D b) {
        return a.getNorm() * b.getNorm() > 0 ? Vector3D.angle(a, b) : Double.NaN;
    }

    private static Vector3D at(double[] triples, int index) {
        return new Vector3D(triples[3 * index], triples[3 * index + 1], triples[3 * index + 2]);
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException("the alignment is wrong: " + otherwise);
        }
    }
}
