package dev.cliquemill.spark.align;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliquemill.chem.FeatureKind;
import dev.cliquemill.chem.align.AlignOptions;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.spark.pairs.ParsedStructure;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ShapeParserTest {
    private static final ShapeParser PARSER = new ShapeParser(AlignOptions.of(FeatureKind.ATOMS), Map.of());

    @Test
    void onlyTheFirstMoleculeOfATitleGivesConformers() {
        StructureRecord propanol = chain(1, "CCCO");
        StructureRecord ether = chain(20, "CCOC");
        StructureRecord reversed = chain(40, "OCCC");
        List<ParsedStructure> parsed = PARSER.parse(List.of(propanol, ether, reversed));
        assertThat(parsed).hasSize(2);
        assertThat(parsed.get(0).error().message()).contains("set.sdf:20", "duplicate id", "set.sdf:1");
        assertThat(parsed.get(1).hash())
                .isEqualTo(PARSER.parse(List.of(propanol, reversed)).get(0).hash());
        assertThat(PARSER.usable(List.of(propanol, ether, reversed))).containsExactly(propanol, reversed);
    }

    private static StructureRecord chain(long line, String elements) {
        StringBuilder text = new StringBuilder("pose\n\n\n  4  3  0  0  0  0  0  0  0  0999 V2000\n");
        for (int i = 0; i < 4; i++) {
            text.append(String.format(
                    Locale.ROOT,
                    "%10.4f%10.4f%10.4f %c   0  0  0  0  0  0  0  0  0  0  0  0\n",
                    1.2 * i,
                    0.8 * (i % 2),
                    0.2 * i * i,
                    elements.charAt(i)));
        }
        text.append("  1  2  1  0\n  2  3  1  0\n  3  4  1  0\nM  END\n");
        return new StructureRecord("pose", "set.sdf", line, StructureRecord.TextFormat.MOLFILE, text.toString(), null);
    }
}
