package dev.cliquemill.chem.mces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cliquemill.chem.Keep;
import dev.cliquemill.chem.mces.BruteForce.Counts;
import dev.cliquemill.chem.parse.BondOrder;
import dev.cliquemill.chem.parse.Molecule;
import dev.cliquemill.chem.parse.MoleculeParser;
import dev.cliquemill.search.Outcome;
import dev.cliquemill.search.SearchOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledIfEnvironmentVariable(
        named = "CLIQUEMILL_DATA",
        matches = ".+",
        disabledReason = "CLIQUEMILL_DATA does not name the folder of reference data")
@Tag("slow")
class ReferenceDataTest {
    private record Row(String query, String target, Counts counts, double similarity) {
        /** Both tables end with the same five columns. */
        static Row of(String line) {
            String[] cells = line.split("\t", -1);
            int at = cells.length - 5;
            Counts counts = new Counts(Integer.parseInt(cells[at + 2]), Integer.parseInt(cells[at + 3]));
            return new Row(cells[at], cells[at + 1], counts, Double.parseDouble(cells[at + 4]));
        }
    }

    private final MoleculeParser parser = new MoleculeParser(Keep.LARGEST);
    private final McesMatcher matcher = new McesMatcher(McesOptions.defaults());

    @Test
    void everyPairHasItsAnswerAndAPatternThatMatchesBoth() throws Exception {
        for (Row row : rows()) {
            String smarts = check(row, parser.smiles(row.query), parser.smiles(row.target))
                    .smarts();
            if (row.counts.bonds() > 0) {
                assertThat(Chemistry.contains(row.query, smarts))
                        .as("%s in %s", smarts, row.query)
                        .isTrue();
                assertThat(Chemistry.contains(row.target, smarts))
                        .as("%s in %s", smarts, row.target)
                        .isTrue();
            }
        }
    }

    @Test
    void swappingThePairChangesNothing() throws Exception {
        for (Row row : rows()) {
            check(row, parser.smiles(row.target), parser.smiles(row.query));
        }
    }

    @Test
    void renumberingAndKekuleSpellingChangeNothing() throws Exception {
        Random random = new Random(1);
        for (Row row : rows()) {
            Molecule query = parser.smiles(Chemistry.renumberedKekule(row.query, random));
            check(row, query, parser.smiles(Chemistry.renumberedKekule(row.target, random)));
        }
    }

    @Test
    void molfilesAndPackingChangeNothing() throws Exception {
        for (Row row : rows()) {
            Molecule query = parser.molfile(Chemistry.molfile(row.query, false));
            Molecule target = parser.molfile(Chemistry.molfile(row.target, true));
            check(row, query, Molecule.fromBytes(target.toBytes()));
        }
    }

    @Test
    void theGeneralSearchAgreesWithTheOneForSmallMolecules() throws Exception {
        for (Row row : rows()) {
            Molecule padded = Chemistry.molecule(row.query + "." + "[Ge]".repeat(66));
            if (!row.query.contains(".")) {
                McesResult match = matcher.match(padded, parser.smiles(row.target), 0, SearchOptions.defaults());
                assertThat(Counts.of(match)).as("%s", row).isEqualTo(row.counts);
            }
        }
    }

    @Test
    void hitsAreThoseOfARunWithoutThresholdFiltered() throws Exception {
        for (Row row : rows()) {
            Molecule query = parser.smiles(row.query);
            Molecule target = parser.smiles(row.target);
            double similarity = check(row, query, target).similarity();
            for (double threshold : new double[] {0.5, 0.7, 0.9, 1.0}) {
                McesResult match = matcher.match(query, target, threshold, SearchOptions.defaults());
                if (similarity >= threshold) {
                    assertThat(matcher.mayReach(query, target, threshold))
                            .as("%s", row)
                            .isTrue();
                    assertThat(match.outcome()).as("%s", row).isEqualTo(Outcome.OPTIMAL);
                    assertThat(Counts.of(match)).as("%s", row).isEqualTo(row.counts);
                } else {
                    assertThat(match.outcome()).as("%s", row).isEqualTo(Outcome.BELOW_THRESHOLD);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"wehi.smi", "drugs.smi"})
    void everyLibraryMoleculeIsReadAndMatchesItself(String file) throws Exception {
        for (String line : lines(file)) {
            Molecule molecule = parser.smiles(line.substring(0, line.indexOf('\t')));
            McesResult match = matcher.match(molecule, molecule, 0, SearchOptions.defaults());
            assertThat(match.commonBonds()).as(line).isEqualTo(molecule.bondCount());
        }
    }

    @Test
    void aromaticityAgreesWithTheEnumerationOfAllCycles() throws Exception {
        for (String line : lines("drugs.smi")) {
            String smiles = line.substring(0, line.indexOf('\t'));
            Molecule molecule = Chemistry.molecule(smiles);
            long aromatic = IntStream.range(0, molecule.bondCount())
                    .filter(bond -> molecule.order(bond) == BondOrder.AROMATIC)
                    .count();
            assertThat(aromatic).as(line).isEqualTo(Chemistry.aromaticBonds(smiles));
        }
    }

    private McesResult check(Row row, Molecule query, Molecule target) {
        McesResult match = matcher.match(query, target, 0, SearchOptions.defaults());
        match.verify(query, target);
        assertThat(match.outcome()).as("%s", row).isEqualTo(Outcome.OPTIMAL);
        assertThat(Counts.of(match)).as("%s", row).isEqualTo(row.counts);
        assertThat(match.similarity()).as("%s", row).isCloseTo(row.similarity, within(1e-6));
        return match;
    }

    private static List<Row> rows() throws IOException {
        List<Row> rows = Stream.of(lines("expected-pairs.tsv"), lines("expected-awkward.tsv"))
                .flatMap(table -> table.stream().skip(1))
                .map(Row::of)
                .toList();
        assertThat(rows).isNotEmpty();
        return rows;
    }

    private static List<String> lines(String file) throws IOException {
        return Files.readAllLines(Path.of(System.getenv("CLIQUEMILL_DATA"), "molecules", file));
    }
}
