package dev.cliquemill.chem.mces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cliquemill.chem.parse.Molecule;
import dev.cliquemill.search.Budget;
import dev.cliquemill.search.SearchOptions;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class CoreFinderTest {
    @Test
    void aShareIsRoundedUpAsItIsWritten() {
        assertThat(List.of(
                        CoreFinder.needed(0.8, 5),
                        CoreFinder.needed(0.8, 6),
                        CoreFinder.needed(0.07, 100),
                        CoreFinder.needed(0.01, 3)))
                .containsExactly(4, 5, 7, 1);
    }

    @Test
    void aSearchStaysWithinItsMemory() {
        List<Molecule> sheets = Collections.nCopies(20, Chemistry.molecule("C1CC2CCC3CCC4CCC5CCC6CCC1C7C2C3C4C5C67"));
        assertThatThrownBy(() -> CoreFinder.find(
                        sheets, 20, McesOptions.defaults(), new Budget(SearchOptions.defaults()), 40_000))
                .isInstanceOf(CoreFinder.TooManyEmbeddingsException.class);
        assertThat(CoreFinder.find(sheets, 20, McesOptions.defaults(), new Budget(SearchOptions.defaults()), 1 << 26)
                        .bonds())
                .isEqualTo(30);
    }

    /** Its trees alone have more embeddings than any heap holds. */
    @Test
    void aFullereneIsMatchedRingByRing() {
        Molecule cage = Chemistry.molecule(
                "C12=C3C4=C5C6=C1C7=C8C9=C1C%10=C%11C(=C29)C3=C2C3=C4C4=C5C5=C9C6=C7C6=C7C8="
                        + "C1C1=C8C%10=C%10C%11=C2C2=C3C3=C4C4=C5C5=C%11C%12=C(C6=C95)C7=C1C1=C%12C5=C%11C4=C3C3=C5C(=C81)C%10=C23");
        assertThat(CoreFinder.find(
                                List.of(cage, cage),
                                2,
                                McesOptions.defaults(),
                                new Budget(SearchOptions.defaults()),
                                1 << 26)
                        .bonds())
                .isEqualTo(90);
    }
}
