package dev.cliquemill.chem.parse;

import static dev.cliquemill.chem.parse.MolfileText.COUNTS_LINE;
import static dev.cliquemill.chem.parse.MolfileText.V30;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import javax.vecmath.Point2d;
import javax.vecmath.Point3d;
import org.openscience.cdk.aromaticity.Aromaticity;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.io.SDFWriter;

/** One V2000, V3000 or MOL2 record with 3D coordinates. */
public final class Molfile {
    private static final int V30_WIDTH = 72;
    private static final double SAME_COORDINATE = 1e-3;

    private Molfile() {}

    /** Parses the record. Every atom of the result has a 3D point, and rings and aromaticity are marked. */
    public static IAtomContainer read(String record) throws InvalidStructureException {
        IAtomContainer molecule;
        try {
            molecule = ConnectionTable.read(record);
        } catch (InvalidMoleculeException e) {
            throw new InvalidStructureException(String.valueOf(e.getMessage()));
        }
        for (IAtom atom : molecule.atoms()) {
            if (atom.getPoint3d() == null) {
                Point2d flat = atom.getPoint2d() == null ? new Point2d() : atom.getPoint2d();
                atom.setPoint3d(new Point3d(flat.x, flat.y, 0));
            }
            if (!(atom.getPoint3d().distanceL1(new Point3d()) < 1e9)) {
                throw new InvalidStructureException("atom " + (atom.getIndex() + 1) + " has an impossible coordinate");
            }
        }
        boolean saysThreeD =
                Mol2.isMol2(record) || record.lines().skip(1).limit(1).anyMatch(line -> line.startsWith("3D", 20));
        if (isDrawing(molecule, saysThreeD)) {
            throw new InvalidStructureException("the coordinates are flat (2D); generate 3D conformers first");
        }
        Huckel.perceive(molecule);
        return molecule;
    }

    /** The record as SDF, ending in {@code $$$$}, with each atom moved. All else in a molfile stays as it was. */
    public static String moved(String record, UnaryOperator<double[]> motion) throws InvalidStructureException {
        IAtomContainer molecule = read(record);
        if (Mol2.isMol2(record)) {
            return written(molecule, motion);
        }
        List<String> lines = new ArrayList<>(
                record.lines().takeWhile(line -> !line.startsWith("$$$$")).toList());
        try {
            if (MolfileText.isV3000(lines)) {
                lines = movedV3000(lines, motion);
            } else {
                for (IAtom atom : molecule.atoms()) {
                    Point3d point = atom.getPoint3d();
                    double[] to = motion.apply(new double[] {point.x, point.y, point.z});
                    String columns = String.format(Locale.ROOT, "%10.4f%10.4f%10.4f", to[0], to[1], to[2]);
                    if (columns.length() > 30) {
                        throw new InvalidStructureException("the moved coordinates do not fit a V2000 molfile");
                    }
                    int at = COUNTS_LINE + 1 + atom.getIndex();
                    lines.set(
                            at,
                            columns + MolfileText.atomLine(lines.get(at), at).substring(30));
                }
            }
        } catch (InvalidMoleculeException | IndexOutOfBoundsException | NumberFormatException e) {
            throw new InvalidStructureException("the atom block is malformed", e);
        }
        String last = lines.get(lines.size() - 1);
        boolean openDataItem = !last.isBlank() && !last.startsWith("M  END");
        return String.join("\n", lines) + (openDataItem ? "\n\n$$$$\n" : "\n$$$$\n");
    }

    private static List<String> movedV3000(List<String> lines, UnaryOperator<double[]> motion) {
        List<String> moved = new ArrayList<>();
        boolean inAtoms = false;
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at);
            inAtoms &= !line.startsWith(V30 + "END ATOM");
            if (!inAtoms) {
                moved.add(line);
                inAtoms = line.startsWith(V30 + "BEGIN ATOM");
                continue;
            }
            while (line.endsWith("-")) {
                line = line.substring(0, line.length() - 1) + lines.get(++at).substring(V30.length());
            }
            String[] fields = line.substring(V30.length()).strip().split(" +", 6);
            double[] to = motion.apply(new double[] {
                Double.parseDouble(fields[2]), Double.parseDouble(fields[3]), Double.parseDouble(fields[4])
            });
            for (int axis = 0; axis < 3; axis++) {
                fields[2 + axis] = String.format(Locale.ROOT, "%.4f", to[axis]);
            }
            String rest = String.join(" ", fields);
            for (; rest.length() > V30_WIDTH; rest = rest.substring(V30_WIDTH)) {
                moved.add(V30 + rest.substring(0, V30_WIDTH) + "-");
            }
            moved.add(V30 + rest);
        }
        return moved;
    }

    private static String written(IAtomContainer molecule, UnaryOperator<double[]> motion)
            throws InvalidStructureException {
        for (IAtom atom : molecule.atoms()) {
            Point3d point = atom.getPoint3d();
            atom.setPoint3d(new Point3d(motion.apply(new double[] {point.x, point.y, point.z})));
        }
        Aromaticity.clear(molecule);
        StringWriter text = new StringWriter();
        try (SDFWriter writer = new SDFWriter(text)) {
            writer.write(molecule);
        } catch (CDKException | IOException e) {
            throw new InvalidStructureException("the molecule cannot be written as SDF", e);
        }
        return text.toString();
    }

    /** Benzene may really lie in the xy plane, so a record that says it is 3D is believed if it could be planar. */
    private static boolean isDrawing(IAtomContainer molecule, boolean saysThreeD) {
        Point3d first = molecule.getAtom(0).getPoint3d();
        boolean spread = false;
        boolean tetrahedral = false;
        for (IAtom atom : molecule.atoms()) {
            if (Math.abs(atom.getPoint3d().z - first.z) > SAME_COORDINATE) {
                return false;
            }
            spread |= atom.getPoint3d().distance(first) > SAME_COORDINATE;
            int singleBonds = 0;
            for (IBond bond : atom.bonds()) {
                singleBonds += bond.getOrder() == IBond.Order.SINGLE ? 1 : 0;
            }
            tetrahedral |= singleBonds >= ("C".equals(atom.getSymbol()) ? 3 : 4);
        }
        return !saysThreeD || !spread || tetrahedral;
    }
}
