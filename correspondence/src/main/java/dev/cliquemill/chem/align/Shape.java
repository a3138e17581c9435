package dev.cliquemill.chem.align;

import dev.cliquemill.chem.FeatureKind;
import dev.cliquemill.chem.refine.Backbone;
import dev.cliquemill.chem.refine.Cloud;
import dev.cliquemill.chem.refine.Coordinates;
import dev.cliquemill.chem.refine.OverlapScheme;
import dev.cliquemill.chem.refine.RigidBody;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One structure or conformer as typed, named points, with optional normals and properties. Immutable and thread-safe.
 *
 * <p>The sorted distances are computed at the first comparison and kept; see {@link #memoryBytes()}.
 */
public final class Shape {
    /** The property that says how much a point counts in an overlap. All points have it, or none. */
    public static final String WEIGHT = "weight";

    /** Two point numbers share an int in the sorted distances. */
    static final int MOST_POINTS = 0xFFFF;

    final String[] names;
    /** The distinct types, ascending. */
    final String[] types;

    final int[] typeOf;
    final int[] typeCounts;
    /** Three per point. */
    final double[] coordinates;
    /** Three per point, of unit length, or NaN for a point without one. Empty if no point has one. */
    final double[] normals;
    /** Ascending. */
    final String[] propertyNames;
    /** One row per point, with NaN where it lacks a property. */
    final double[] properties;

    private final @Nullable String ligand;
    private volatile @Nullable SortedDistances distances;

    private volatile @Nullable RigidBody body;

    Shape(
            String[] names,
            String[] types,
            int[] typeOf,
            double[] coordinates,
            double[] normals,
            String[] propertyNames,
            double[] properties,
            @Nullable String ligand) {
        this.ligand = ligand;
        this.names = names;
        this.types = types;
        this.typeOf = typeOf;
        this.coordinates = coordinates;
        this.normals = normals;
        this.propertyNames = propertyNames;
        this.properties = properties;
        this.typeCounts = new int[types.length];
        for (int type : typeOf) {
            typeCounts[type]++;
        }
    }

    public static ShapeBuilder builder() {
        return new ShapeBuilder();
    }

    /**
     * Reads what {@link #toBytes()} wrote.
     *
     * @throws IllegalArgumentException if the bytes are damaged or of an unknown version
     */
    public static Shape fromBytes(byte[] packed) {
        return PackedShape.unpack(packed);
    }

    /** The points without loss, in a size linear in their number. */
    public byte[] toBytes() {
        return PackedShape.pack(this);
    }

    /** The number of points, at least 1. */
    public int size() {
        return names.length;
    }

    /** The name of the ligand that this is the site of, if any. */
    public @Nullable String ligand() {
        return ligand;
    }

    public String name(int point) {
        return names[point];
    }

    public String type(int point) {
        return types[typeOf[point]];
    }

    /** The point's x, y and z. */
    public double[] position(int point) {
        return new double[] {coordinates[3 * point], coordinates[3 * point + 1], coordinates[3 * point + 2]};
    }

    /** Roughly the heap this shape holds once it has been compared, which is quadratic in its size. */
    public long memoryBytes() {
        long pairs = (long) size() * (size() - 1) / 2;
        return pairs * (hasNormals() ? 36 : 12)
                + 4L * types.length * types.length
                + size() * (112 + 8L * propertyNames.length);
    }

    boolean hasNormals() {
        return normals.length > 0;
    }

    double distance(int a, int b) {
        return Coordinates.distance(coordinates, a, b);
    }

    /** Threads that race here compute equal tables, so no lock is needed. */
    SortedDistances distances() {
        SortedDistances known = distances;
        if (known == null) {
            known = new SortedDistances(this);
            distances = known;
        }
        return known;
    }

    /** As {@link #distances}. The kind must be the refined one that the points were made for. */
    RigidBody body(FeatureKind kind) {
        RigidBody known = body;
        if (known == null) {
            known = kind == FeatureKind.FOLD
                    ? new Backbone(coordinates)
                    : cloud(kind == FeatureKind.POCKET ? OverlapScheme.POCKET : OverlapScheme.LIGAND);
            body = known;
        }
        return known;
    }

    private Cloud cloud(OverlapScheme scheme) {
        double[] weights = new double[size()];
        int column = Arrays.binarySearch(propertyNames, WEIGHT);
        Arrays.setAll(weights, point -> column < 0 ? 1 : properties[point * propertyNames.length + column]);
        return Cloud.of(
                scheme,
                coordinates,
                IntStream.range(0, size()).mapToObj(this::type).toList(),
                weights);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Shape that && Arrays.equals(toBytes(), that.toBytes());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(coordinates);
    }

    @Override
    public String toString() {
        return "Shape[" + size() + " points of " + types.length + " types]";
    }
}
