package dev.cliquemill.chem.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.cliquemill.chem.FeatureKind;
import dev.cliquemill.chem.feature.Features;
import dev.cliquemill.chem.feature.SiteLocation;
import dev.cliquemill.chem.parse.Molfile;
import dev.cliquemill.search.SearchOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;

/** Public structures with independently computed answers. */
@Tag("slow")
class ReferenceDataTest {
    private static final String DATA = System.getenv("CLIQUEMILL_DATA");

    @BeforeEach
    void requireTheData() {
        assumeTrue(DATA != null, "CLIQUEMILL_DATA is not set");
    }

    @Test
    void ligandCliqueNumbersMatchTheReference() throws Exception {
        AlignOptions options = AlignOptions.of(FeatureKind.ATOMS);
        Map<String, Map<String, List<String>>> series = new HashMap<>();
        for (List<String> row : table("conformers/expected-atoms.tsv")) {
            if (!series.containsKey(row.get(0))) {
                series.put(row.get(0), records(row.get(0) + ".sdf.gz"));
            }
            Map<String, List<String>> records = series.get(row.get(0));
            Shape query = Features.ofMolfile(records.get(row.get(1)).get(0), options);
            Shape target = Features.ofMolfile(records.get(row.get(2)).get(0), options);
            assertThat(align(query, target, options, 0).cliqueSize())
                    .as("%s", row)
                    .isEqualTo(Integer.parseInt(row.get(3)));
        }
    }

    @Test
    void proteinCliqueNumbersMatchTheReference() throws Exception {
        AlignOptions options = AlignOptions.of(FeatureKind.RESIDUES);
        for (List<String> row : table("structures/expected-residues.tsv")) {
            Alignment found = align(
                    protein(row.get(0) + ".pdb", null, options),
                    protein(row.get(1) + ".pdb", null, options),
                    options,
                    0);
            assertThat(List.of(found.queryPoints(), found.targetPoints(), found.cliqueSize()))
                    .as("%s", row)
                    .isEqualTo(row.subList(2, 5).stream().map(Integer::valueOf).toList());
        }
    }

    @ParameterizedTest
    @CsvSource({"1a8o, 70", "1lcd, 51"})
    void pdbAndMmcifGiveTheSamePoints(String id, int residues) throws Exception {
        AlignOptions options = AlignOptions.of(FeatureKind.RESIDUES);
        Shape fromPdb = protein(id + ".pdb", null, options);
        assertThat(fromPdb.size()).isEqualTo(residues);
        assertThat(protein(id + ".cif", null, options)).isEqualTo(fromPdb);
    }

    @ParameterizedTest
    @CsvSource({"ATOMS, 16", "SURFACE, 14"})
    void thermolysinInhibitorsReturnToTheirCrystalPoses(FeatureKind kind, int required) throws Exception {
        AlignOptions options = AlignOptions.of(kind);
        Map<String, List<String>> bound = records("thermolysin-bound.sdf");
        Map<String, List<String>> moved = records("thermolysin-moved.sdf");
        List<Double> errors = new ArrayList<>();
        for (String queryId : bound.keySet()) {
            Shape query = Features.ofMolfile(bound.get(queryId).get(0), options);
            for (String targetId : moved.keySet()) {
                String target = moved.get(targetId).get(0);
                Alignment found = align(query, Features.ofMolfile(target, options), options, 0);
                double error = heavyAtomRmsd(
                        Molfile.moved(target, found::move), bound.get(targetId).get(0));
                if (queryId.equals(targetId)) {
                    assertThat(error).as(queryId).isLessThan(0.5);
                } else {
                    errors.add(error);
                }
            }
        }
        assertThat(errors).hasSize(20).filteredOn(error -> error <= 2).hasSizeGreaterThanOrEqualTo(required);
    }

    @Test
    void theNearestSiteIsOfTheSameFamily() throws Exception {
        AlignOptions options = AlignOptions.of(FeatureKind.SITE);
        List<List<String>> rows = table("structures/sites.tsv");
        List<Shape> sites = new ArrayList<>();
        for (List<String> row : rows) {
            sites.add(protein(row.get(0) + ".pdb", row.get(1), options));
        }
        double[] nearest = new double[sites.size()];
        for (boolean related : new boolean[] {true, false}) {
            for (int a = 0; a < sites.size(); a++) {
                for (int b = 0; b < a; b++) {
                    if (rows.get(a).get(2).equals(rows.get(b).get(2)) != related) {
                        continue;
                    }
                    double threshold = Math.min(nearest[a], nearest[b]);
                    double similarity = align(sites.get(a), sites.get(b), options, threshold)
                            .similarity();
                    if (related) {
                        nearest[a] = Math.max(nearest[a], similarity);
                        nearest[b] = Math.max(nearest[b], similarity);
                    } else {
                        assertThat(similarity)
                                .as("%s %s", rows.get(a), rows.get(b))
                                .isLessThan(threshold);
                    }
                }
            }
        }
    }

    @Test
    void theDefaultLigandIsTheInhibitor() throws Exception {
        AlignOptions options = AlignOptions.of(FeatureKind.SITE);
        for (List<String> row : table("structures/sites.tsv")) {
            assertThat(protein(row.get(0) + ".pdb", null, options))
                    .as("%s", row)
                    .isEqualTo(protein(row.get(0) + ".pdb", row.get(1), options));
        }
    }

    private static Alignment align(Shape query, Shape target, AlignOptions options, double threshold)
            throws TooLargeException {
        Aligner aligner = new Aligner(options, 1L << 30);
        Alignment found = aligner.align(List.of(query), List.of(target), threshold, SearchOptions.defaults());
        aligner.verify(found, List.of(query), List.of(target));
        return found;
    }

    private static double heavyAtomRmsd(String first, String second) throws Exception {
        IAtomContainer other = Molfile.read(second);
        double squares = 0;
        int count = 0;
        for (IAtom atom : Molfile.read(first).atoms()) {
            if (atom.getAtomicNumber() > 1) {
                squares += atom.getPoint3d()
                        .distanceSquared(other.getAtom(atom.getIndex()).getPoint3d());
                count++;
            }
        }
        return Math.sqrt(squares / count);
    }

    private static Shape protein(String file, String ligand, AlignOptions options) throws Exception {
        return Features.ofProtein(
                bytes("structures/" + file + ".gz"),
                ligand == null ? null : new SiteLocation.NamedResidues(ligand),
                options);
    }

    private static Map<String, List<String>> records(String file) throws IOException {
        Map<String, List<String>> byId = new LinkedHashMap<>();
        for (String record :
                new String(bytes("conformers/" + file), StandardCharsets.UTF_8).split("\\$\\$\\$\\$\\R", -1)) {
            if (!record.isBlank()) {
                String id = record.lines().findFirst().orElseThrow().strip();
                byId.computeIfAbsent(id, unused -> new ArrayList<>()).add(record);
            }
        }
        return byId;
    }

    private static List<List<String>> table(String file) throws IOException {
        List<List<String>> rows = Files.readAllLines(Path.of(DATA, file)).stream()
                .skip(1)
                .map(line -> List.of(line.split("\t")))
                .toList();
        assertThat(rows).isNotEmpty();
        return rows;
    }

    private static byte[] bytes(String file) throws IOException {
        try (InputStream in = Files.newInputStream(Path.of(DATA, file))) {
            return (file.endsWith(".gz") ? new GZIPInputStream(in) : in).readAllBytes();
        }
    }
}
