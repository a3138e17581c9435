package dev.cliquemill.chem.align;

import dev.cliquemill.chem.parse.InvalidStructureException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Collects the points of one {@link Shape}. A normal or a property belongs to the point added last. */
public final class ShapeBuilder {
    private static final int LONGEST_TEXT = 1000;
    private static final double LARGEST_COORDINATE = 1e9;

    private static final class Point {
        final String name;
        final String type;
        final double[] position;
        final Map<String, Double> properties = new TreeMap<>();
        double @Nullable [] normal;

        Point(String name, String type, double[] position) {
            this.name = name;
            this.type = type;
            this.position = position;
        }
    }

    private final List<Point> points = new ArrayList<>();
    private @Nullable String ligand;

    ShapeBuilder() {}

    /** Adds a point, which results will call {@code name}. Coordinates are in angstroms. */
    public ShapeBuilder point(String name, String type, double x, double y, double z) {
        points.add(new Point(name, type, new double[] {x, y, z}));
        return this;
    }

    /** Gives the last point a direction, of any length but zero. */
    public ShapeBuilder normal(double x, double y, double z) {
        last().normal = new double[] {x, y, z};
        return this;
    }

    /** Gives the last point a value, to be compared with the other point's value of the same name. */
    public ShapeBuilder property(String name, double value) {
        last().properties.put(name, value);
        return this;
    }

    /** Names the ligand that the points surround. */
    public ShapeBuilder ligand(String name) {
        ligand = name.substring(0, Math.min(name.length(), LONGEST_TEXT));
        return this;
    }

    public boolean isEmpty() {
        return points.isEmpty();
    }

    public Shape build() throws InvalidStructureException {
        int size = points.size();
        if (size == 0) {
            throw new InvalidStructureException("the structure has no points of the chosen feature kind");
        }
        if (size > Shape.MOST_POINTS) {
            throw new InvalidStructureException(
                    "the structure has " + size + " points, more than the limit of " + Shape.MOST_POINTS);
        }
        String[] types =
                points.stream().map(point -> point.type).distinct().sorted().toArray(String[]::new);
        String[] propertyNames = points.stream()
                .flatMap(point -> point.properties.keySet().stream())
                .distinct()
                .sorted()
                .toArray(String[]::new);
        String[] names = new String[size];
        int[] typeOf = new int[size];
        double[] coordinates = new double[3 * size];
        double[] normals = new double[points.stream().anyMatch(point -> point.normal != null) ? 3 * size : 0];
        double[] properties = new double[size * propertyNames.length];
        Arrays.fill(normals, Double.NaN);
        for (int i = 0; i < size; i++) {
            Point point = points.get(i);
            check(point);
            names[i] = point.name;
            typeOf[i] = Arrays.binarySearch(types, point.type);
            System.arraycopy(point.position, 0, coordinates, 3 * i, 3);
            double[] normal = point.normal;
            if (normal != null) {
                for (int axis = 0; axis < 3; axis++) {
                    normals[3 * i + axis] = normal[axis] / length(normal);
                }
            }
            for (int p = 0; p < propertyNames.length; p++) {
                properties[i * propertyNames.length + p] = point.properties.getOrDefault(propertyNames[p], Double.NaN);
            }
        }
        return new Shape(names, types, typeOf, coordinates, normals, propertyNames, properties, ligand);
    }

    private static void check(Point point) throws InvalidStructureException {
        if (point.name.length() > LONGEST_TEXT || point.type.length() > LONGEST_TEXT) {
            throw new InvalidStructureException("a point's name or type has over " + LONGEST_TEXT + " characters");
        }
        if (point.type.isBlank()) {
            throw new InvalidStructureException("point " + point.name + " has no type");
        }
        if (!(length(point.position) < LARGEST_COORDINATE)) {
            throw new InvalidStructureException("point " + point.name + " has an impossible coordinate");
        }
        double[] normal = point.normal;
        if (normal != null && !(length(normal) > 0 && Double.isFinite(length(normal)))) {
            throw new InvalidStructureException("the normal of point " + point.name + " is zero or not finite");
        }
        for (Map.Entry<String, Double> property : point.properties.entrySet()) {
            if (!Double.isFinite(property.getValue())) {
                throw new InvalidStructureException(property.getKey() + " of point " + point.name + " is not finite");
            }
        }
    }

    private static double length(double[] vector) {
        return Math.sqrt(vector[0] * vector[0] + vector[1] * vector[1] + vector[2] * vector[2]);
    }

    private Point last() {
        if (points.isEmpty()) {
            throw new IllegalStateException("add a point before its normal or properties");
        }
        return points.get(points.size() - 1);
    }
}
