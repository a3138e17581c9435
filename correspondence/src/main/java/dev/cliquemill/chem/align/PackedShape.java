package dev.cliquemill.chem.align;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** The byte form of a {@link Shape}: a version, a site's ligand, three string lists, the type numbers, then the doubles. */
final class PackedShape {
    private static final int VERSION = 1;

    /** Stored hashes cover these bytes, so only a shape that has a ligand has a place for one. */
    private static final int VERSION_WITH_LIGAND = 2;

    private PackedShape() {}

    static byte[] pack(Shape shape) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            String ligand = shape.ligand();
            out.writeByte(ligand == null ? VERSION : VERSION_WITH_LIGAND);
            if (ligand != null) {
                out.writeUTF(ligand);
            }
            for (String[] strings : new String[][] {shape.names, shape.types, shape.propertyNames}) {
                out.writeShort(strings.length);
                for (String string : strings) {
                    out.writeUTF(string);
                }
            }
            for (int type : shape.typeOf) {
                out.writeShort(type);
            }
            out.writeBoolean(shape.hasNormals());
            for (double[] values : new double[][] {shape.coordinates, shape.normals, shape.properties}) {
                for (double value : values) {
                    out.writeDouble(value);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static Shape unpack(byte[] packed) {
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(packed))) {
            int version = in.readUnsignedByte();
            if (version != VERSION && version != VERSION_WITH_LIGAND) {
                throw new IllegalArgumentException("the packed shape has the unknown version " + version);
            }
            String ligand = version == VERSION_WITH_LIGAND ? in.readUTF() : null;
            String[] names = strings(in);
            String[] types = strings(in);
            String[] propertyNames = strings(in);
            int size = names.length;
            int[] typeOf = new int[size];
            for (int i = 0; i < size; i++) {
                typeOf[i] = in.readUnsignedShort();
                require(typeOf[i] < types.length);
            }
            int normals = in.readBoolean() ? 3 * size : 0;
            require(size > 0 && in.available() == 8 * (normals + size * (3L + propertyNames.length)));
            return new Shape(
                    names,
                    types,
                    typeOf,
                    doubles(in, 3 * size),
                    doubles(in, normals),
                    propertyNames,
                    doubles(in, size * propertyNames.length),
                    ligand);
        } catch (IOException e) {
            throw new IllegalArgumentException("the packed shape is damaged", e);
        }
    }

    private static void require(boolean consistent) {
        if (!consistent) {
            throw new IllegalArgumentException("the packed shape is damaged");
        }
    }

    private static String[] strings(DataInputStream in) throws IOException {
        String[] strings = new String[in.readUnsignedShort()];
        for (int i = 0; i < strings.length; i++) {
            strings[i] = in.readUTF();
        }
        return strings;
    }

    private static double[] doubles(DataInputStream in, int count) throws IOException {
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            values[i] = in.readDouble();
        }
        return values;
    }
}
