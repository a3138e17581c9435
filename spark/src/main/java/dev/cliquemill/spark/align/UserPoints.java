package dev.cliquemill.spark.align;

import dev.cliquemill.chem.align.Shape;
import dev.cliquemill.chem.align.ShapeBuilder;
import dev.cliquemill.chem.parse.InvalidStructureException;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.fs.RecordError;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** A shape from the rows of a user's table: type, x, y, z, and optionally name, nx, ny, nz and numeric properties. */
final class UserPoints {
    private final Map<String, String> cells = new TreeMap<>();
    private final long line;

    private UserPoints(StructureRecord record) {
        record.text().lines().map(cell -> cell.split("=", 2)).forEach(cell -> cells.put(cell[0], cell[1]));
        line = record.line();
    }

    static Shape shape(List<StructureRecord> points) throws InvalidStructureException {
        ShapeBuilder shape = Shape.builder();
        for (int i = 0; i < points.size(); i++) {
            new UserPoints(points.get(i)).addTo(shape, String.valueOf(i + 1));
        }
        return shape.build();
    }

    private void addTo(ShapeBuilder shape, String number) throws InvalidStructureException {
        shape.point(
                Objects.requireNonNullElse(cells.remove("name"), number),
                take("type"),
                number("x"),
                number("y"),
                number("z"));
        if (cells.containsKey("nx") || cells.containsKey("ny") || cells.containsKey("nz")) {
            shape.normal(number("nx"), number("ny"), number("nz"));
        }
        for (String property : List.copyOf(cells.keySet())) {
            shape.property(property, number(property));
        }
    }

    private String take(String column) throws InvalidStructureException {
        String cell = cells.remove(column);
        if (cell == null) {
            throw new InvalidStructureException("the point on line " + line + " has no " + column + ".");
        }
        return cell;
    }

    /** A comma is a decimal comma: no coordinate in angstroms is written with a separator of thousands. */
    private double number(String column) throws InvalidStructureException {
        String cell = take(column).replace('\u2212', '-');
        if (!cell.matches("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?")) {
            throw new InvalidStructureException(
                    column + " on line " + line + " is " + RecordError.quote(cell) + ", which is not a number.");
        }
        return Double.parseDouble(cell.replace(',', '.'));
    }
}
