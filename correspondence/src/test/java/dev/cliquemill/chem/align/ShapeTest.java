package dev.cliquemill.chem.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cliquemill.chem.FeatureKind;
import dev.cliquemill.chem.parse.InvalidStructureException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShapeTest {
    @Test
    void bytesKeepNamesTypesNormalsAndProperties() throws Exception {
        Shape copy = Shape.fromBytes(sample().build().toBytes());
        assertThat(copy.names).containsExactly("Cα", "b");
        assertThat(copy.type(1)).isEqualTo("acceptor");
        assertThat(copy.position(1)).containsExactly(0.1, 5, 6);
        assertThat(copy.normals).endsWith(0, 0, 1);
        assertThat(copy.propertyNames).containsExactly("charge");
        assertThat(copy.properties[0]).isNaN();
        assertThat(copy.properties[1]).isEqualTo(-0.5);
    }

    @Test
    void cutBytesAndUnknownVersionsAreRefused() throws Exception {
        byte[] bytes = sample().build().toBytes();
        for (int length = 0; length < bytes.length; length++) {
            byte[] cut = Arrays.copyOf(bytes, length);
            assertThatIllegalArgumentException().isThrownBy(() -> Shape.fromBytes(cut));
        }
        bytes[0] = 99;
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Shape.fromBytes(bytes))
                .withMessageContaining("version");
    }

    @Test
    void unusablePointsAreInvalid() {
        for (ShapeBuilder builder : List.of(
                Shape.builder(),
                sample().point("c", "x", Double.NaN, 0, 0),
                sample().point("c", " ", 0, 0, 0),
                sample().normal(0, 0, 0),
                sample().property("charge", Double.POSITIVE_INFINITY))) {
            assertThatThrownBy(builder::build).isInstanceOf(InvalidStructureException.class);
        }
    }

    @Test
    void optionsSurviveSerialization() throws Exception {
        AlignOptions options = AlignOptions.of(FeatureKind.RESIDUES)
                .withChains(List.of("B", "A"))
                .withTolerance(1.5);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(options);
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            assertThat(in.readObject()).isEqualTo(options);
        }
    }

    private static ShapeBuilder sample() {
        return Shape.builder()
                .point("Cα", "donor", 1, 2, 3)
                .point("b", "acceptor", 0.1, 5, 6)
                .normal(0, 0, 2)
                .property("charge", -0.5);
    }
}
