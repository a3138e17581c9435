package dev.cliquemill.chem.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cliquemill.chem.FeatureKind;
import dev.cliquemill.chem.align.AlignOptions;
import dev.cliquemill.chem.align.Aligner;
import dev.cliquemill.chem.align.Alignment;
import dev.cliquemill.chem.align.Shape;
import dev.cliquemill.chem.parse.InvalidStructureException;
import dev.cliquemill.chem.parse.Molfile;
import dev.cliquemill.search.SearchOptions;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.vecmath.Point3d;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.io.IChemObjectWriter;
import org.openscience.cdk.io.MDLV2000Writer;
import org.openscience.cdk.io.MDLV3000Writer;
import org.openscience.cdk.silent.SilentChemObjectBuilder;
import org.openscience.cdk.smiles.SmilesParser;

class LigandFeaturesTest {
    private static final AlignOptions ATOMS = AlignOptions.of(FeatureKind.ATOMS);
    private static final AlignOptions PHARMACOPHORE = AlignOptions.of(FeatureKind.PHARMACOPHORE);

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void heavyAtomsAreNamedByElementAndRecordNumber(boolean v3000) throws Exception {
        assertThat(names(Features.ofMolfile(molfile("ClCCO[H]", v3000), ATOMS))).isEqualTo("Cl1 C2 C3 O4");
    }

    @ParameterizedTest
    @CsvSource({
        "OCC(=O)O, donor:O1 acceptor:O1 acceptor:O4 acceptor:O5 negative:C3",
        "OCC(=O)[O-], donor:O1 acceptor:O1 acceptor:O4 acceptor:O5 negative:C3",
        "NCCC, donor:N1 positive:N1 hydrophobe:C4",
        "[H][NH2+]CCC, donor:N2 positive:N2 hydrophobe:C5",
        "CNC(=O)N, donor:N2 donor:N5 acceptor:O4",
        "NC(=N)N, donor:N1 donor:N3 donor:N4 positive:C2",
        "NC(=[NH2+])N, donor:N1 donor:N3 donor:N4 positive:C2",
        "C[N+](=O)[O-], acceptor:O3 acceptor:O4",
        "Clc1ccncc1, acceptor:N5 aromatic:C2+C3+C4+N5+C6+C7 hydrophobe:Cl1"
    })
    void functionalGroupsGetTheirPharmacophoreRoles(String smiles, String expected) throws Exception {
        assertThat(names(Features.ofMolfile(molfile(smiles, false), PHARMACOPHORE)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "CN(C)CC, C[NH+](C)CC",
        "CN(C)CC, C[N+](C)(CC)[H]",
        "Oc1ccccc1, [O-]c1ccccc1",
        "CCS, CC[S-]",
        "n1ccccc1, [nH+]1ccccc1",
        "Cn1cncc1, C[n+]1c[nH]cc1",
        "Cc1nnn[nH]1, Cc1nn[n-]n1",
        "CN=C(C)NC, CNC(C)=[NH+]C",
        "CN(C)C(C)=N, C[N+](C)=C(C)N",
        "CS(=O)(=O)NC(C)=O, CS(=O)(=O)[N-]C(C)=O",
        "CP(=O)(O)O, CP(=O)([O-])[O-]",
        "CN(=O)=O, C[N+](=O)[O-]"
    })
    void neutralAndChargedDrawingsHaveTheSamePoints(String neutral, String charged) throws Exception {
        assertThat(Features.ofMolfile(molfile(charged, false), PHARMACOPHORE))
                .isEqualTo(Features.ofMolfile(molfile(neutral, false), PHARMACOPHORE));
    }

    @Test
    void aromaticBondTypesGiveTheSamePointsAsKekuleBonds() throws Exception {
        String kekule = molfile("c1ccncc1", false);
        String aromatic = kekule.replaceAll("(?m)^(  \\d  \\d)  [12](  0.*)$", "$1  4$2");
        assertThat(aromatic).isNotEqualTo(kekule);
        assertThat(Features.ofMolfile(aromatic, PHARMACOPHORE)).isEqualTo(Features.ofMolfile(kekule, PHARMACOPHORE));
    }

    @ParameterizedTest
    @EnumSource(names = {"ATOMS", "PHARMACOPHORE", "SURFACE"})
    void featuresDoNotDependOnHowTheMoleculeLies(FeatureKind kind) throws Exception {
        AlignOptions options = AlignOptions.of(kind);
        String examples = Files.readString(Path.of("../examples/ligands.sdf")).strip();
        for (String record : examples.split("\\$\\$\\$\\$\\R?", 0)) {
            Alignment found = align(record, turned(record), options);
            assertThat(found.similarity()).isGreaterThan(0.9);
            assertThat(found.rmsd()).isLessThan(0.3);
        }
    }

    @Test
    void aSurfaceHasConvexAndConcavePoints() throws Exception {
        Shape surface = Features.ofMolfile(molfile("OCCCCCN", false), AlignOptions.of(FeatureKind.SURFACE));
        assertThat(names(surface)).contains("convex:O1.1", "convex:N7.1", "concave:");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anExportedRecordLiesOnTheQueryAndKeepsItsData(boolean v3000) throws Exception {
        String query = molfile("OCC(N)C(=O)S", v3000);
        String target = turned(query + "> <activity>\n7.5\n");
        String exported = Molfile.moved(target, align(query, target, ATOMS)::move);
        assertThat(exported).endsWith("M  END\n> <activity>\n7.5\n\n$$$$\n");
        IAtomContainer expected = Molfile.read(query);
        assertThat(Molfile.read(exported).atoms())
                .hasSize(7)
                .allMatch(atom -> atom.getPoint3d()
                                .distance(expected.getAtom(atom.getIndex()).getPoint3d())
                        < 1e-3);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void flatCoordinatesAreInvalid(boolean v3000) throws Exception {
        String flat = Molfile.moved(molfile("CC(C)O", v3000), p -> new double[] {p[0], p[1], 0});
        assertThatThrownBy(() -> Features.ofMolfile(flat, ATOMS))
                .isInstanceOf(InvalidStructureException.class)
                .hasMessageContaining("flat (2D)");
    }

    @Test
    void aPlanarMoleculeIsAcceptedOnlyIfItSaysItIsThreeDimensional() throws Exception {
        String planar = Molfile.moved(molfile("c1ccccc1", false), p -> new double[] {p[0], p[1], 0});
        assertThat(Features.ofMolfile(planar, ATOMS).size()).isEqualTo(6);
        assertThatThrownBy(() -> Features.ofMolfile(planar.replace("3D", "2D"), ATOMS))
                .hasMessageContaining("flat");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyTruncationIsInvalid(boolean v3000) throws Exception {
        String record = molfile("CCO", v3000).stripTrailing();
        for (int length = 0; length < record.length(); length++) {
            String cut = record.substring(0, length);
            assertThatThrownBy(() -> Features.ofMolfile(cut, ATOMS))
                    .isInstanceOf(InvalidStructureException.class)
                    .hasMessageContaining("truncated");
        }
    }

    @Test
    void aWrongAtomCountIsInvalidInOneLine() throws Exception {
        String record = molfile("CCO", false).replace("  3  2  0", "  9  2  0");
        assertThatThrownBy(() -> Features.ofMolfile(record, ATOMS))
                .isInstanceOf(InvalidStructureException.class)
                .hasMessageNotContaining("\n");
    }

    @Test
    void aRecordWithAQueryBondIsInvalid() throws Exception {
        String record = molfile("CCO", false).replace("  1  2  1  0", "  1  2  8  0");
        assertThatThrownBy(() -> Features.ofMolfile(record, ATOMS))
                .isInstanceOf(InvalidStructureException.class)
                .hasMessageContaining("query");
    }

    private static Alignment align(String query, String target, AlignOptions options) throws Exception {
        List<Shape> queries = List.of(Features.ofMolfile(query, options));
        List<Shape> targets = List.of(Features.ofMolfile(target, options));
        Aligner aligner = new Aligner(options, 1L << 30);
        Alignment found = aligner.align(queries, targets, 0, SearchOptions.defaults());
        aligner.verify(found, queries, targets);
        return found;
    }

    private static String turned(String record) throws InvalidStructureException {
        Rotation rotation = new Rotation(1, 2, -3, 4, true);
        return Molfile.moved(record, point -> {
            double[] to = new double[3];
            rotation.applyTo(point, to);
            return new double[] {to[0] + 20, to[1], to[2] - 5};
        });
    }

    /** The molecule with its atoms along a widening helix. */
    private static String molfile(String smiles, boolean v3000) throws Exception {
        IAtomContainer molecule = new SmilesParser(SilentChemObjectBuilder.getInstance()).parseSmiles(smiles);
        for (IAtom atom : molecule.atoms()) {
            int i = atom.getIndex();
            atom.setPoint3d(new Point3d((1 + 0.2 * i) * Math.cos(i), (1 + 0.2 * i) * Math.sin(i), 1.1 * i));
        }
        StringWriter text = new StringWriter();
        try (IChemObjectWriter writer = v3000 ? new MDLV3000Writer(text) : new MDLV2000Writer(text)) {
            writer.write(molecule);
        }
        return text.toString();
    }

    private static String names(Shape shape) {
        return String.join(
                " ", IntStream.range(0, shape.size()).mapToObj(shape::name).toList());
    }
}
