package dev.cliquemill.chem.feature;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cliquemill.chem.FeatureKind;
import dev.cliquemill.chem.ResidueMatch;
import dev.cliquemill.chem.align.AlignOptions;
import dev.cliquemill.chem.align.Aligner;
import dev.cliquemill.chem.align.Alignment;
import dev.cliquemill.chem.align.Shape;
import dev.cliquemill.chem.parse.InvalidStructureException;
import dev.cliquemill.chem.parse.Macromolecule;
import dev.cliquemill.search.SearchOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProteinFeaturesTest {
    private static final AlignOptions RESIDUES = AlignOptions.of(FeatureKind.RESIDUES);
    private static final AlignOptions SITE = AlignOptions.of(FeatureKind.SITE);

    private static final String PDB = """
            MODEL        1
            ATOM      1  N   SER A   1       0.000   1.000   0.000  1.00 10.00           N
            ATOM      2  CA ASER A   1       1.000   0.000   0.000  0.50 10.00           C
            ATOM      3  CA BSER A   1       1.500   0.000   0.000  0.50 10.00           C
            ATOM      4  OG  SER A   1       2.000   1.000   1.000  1.00 10.00           O
            ATOM      5  CA ALEU A   1A      4.000   2.000   0.000  0.50 10.00           C
            ATOM      6  CA BILE A   1A      4.200   2.000   0.000  0.50 10.00           C
            HETATM    7  CA  MSE A   2       6.000   4.000   3.000  1.00 10.00           C
            ATOM      8  N   GLY     7      20.000   1.000   7.000  1.00 10.00           N
            ATOM      9  CA  GLY     7      21.000   1.000   7.000  1.00 10.00           C
            HETATM   10 CA    CA A 101       9.000   9.000   9.000  1.00 10.00          CA
            HETATM   11  C1  LIG A 102       1.000   4.000   1.000  1.00 10.00           C
            HETATM   12  O1  LIG A 102       1.000   5.000   2.000  1.00 10.00           O
            HETATM   13  S   SO4 A 103      20.000   4.000   7.000  1.00 10.00           S
            HETATM   14  O1  SO4 A 103      21.000   5.000   7.000  1.00 10.00           O
            HETATM   15  O2  SO4 A 103      19.000   5.000   7.000  1.00 10.00           O
            ENDMDL
            MODEL        2
            ATOM      1  CA  TRP A   9       0.000   0.000   9.000  1.00 10.00           C
            ENDMDL
            END
            """;

    private static final String MMCIF = """
            data_example
            #
            _audit_conform.dict_name mmcif_pdbx.dic
            #
            loop_
            _atom_site.group_PDB
            _atom_site.type_symbol
            _atom_site.label_atom_id
            _atom_site.label_alt_id
            _atom_site.label_comp_id
            _atom_site.label_asym_id
            _atom_site.auth_asym_id
            _atom_site.auth_seq_id
            _atom_site.pdbx_PDB_ins_code
            _atom_site.Cartn_x
            _atom_site.Cartn_y
            _atom_site.Cartn_z
            _atom_site.pdbx_PDB_model_num
            ATOM C CA A SER X A 1 ? 1.0 0.0 0.0 1
            ATOM C CA B SER X A 1 ? 1.5 0.0 0.0 1
            ATOM C CA . LEU X A 1 A 4.0 2.0 0.0 1
            HETATM C CA . MSE X A 2 ? 6.0 4.0 3.0 1
            ATOM C CA . GLY Y . 7 ? 21.0 1.0 7.0 1
            ATOM C CA . TRP X A 9 ? 0.0 0.0 9.0 2
            #
            """;

    @Test
    void residuesComeFromTheFirstModelAndAlternateLocation() throws Exception {
        Shape shape = shape(PDB, null, RESIDUES);
        assertThat(points(shape)).containsExactly("A/SER1/CA SER", "A/LEU1A/CA LEU", "A/MSE2/CA MET", "GLY7/CA GLY");
        assertThat(shape.position(0)).containsExactly(1, 0, 0);
    }

    @Test
    void mmcifGivesTheSamePointsAsPdb() throws Exception {
        assertThat(shape(MMCIF, null, RESIDUES)).isEqualTo(shape(PDB, null, RESIDUES));
    }

    @Test
    void chainsAndClassesCanBeChosen() throws Exception {
        AlignOptions classes = RESIDUES.withResidueMatch(ResidueMatch.CLASS);
        assertThat(points(shape(PDB, null, classes.withChains(List.of("A")))))
                .containsExactly("A/SER1/CA polar", "A/LEU1A/CA aliphatic", "A/MSE2/CA aliphatic");
        assertThat(points(shape(PDB, null, RESIDUES.withChains(List.of(" "))))).containsExactly("GLY7/CA GLY");
        assertInvalid(PDB, null, RESIDUES.withChains(List.of("Z")), "the chains are ['A', '']");
    }

    @Test
    void aSiteSurroundsTheNamedLigandOrElseTheLargestThatIsNotBuffer() throws Exception {
        assertThat(points(shape(PDB, null, SITE))).containsExactly("A/SER1/N donor", "A/SER1/OG both");
        assertThat(points(shape(PDB, "so4", SITE))).containsExactly("GLY7/N donor");
    }

    @Test
    void aMissingLigandIsInvalid() {
        assertInvalid(PDB, "ATP", SITE, "no ligand ATP; its ligands are [LIG]");
        assertInvalid(PDB.replace("LIG", "GOL"), null, SITE, "no ligand other than");
    }

    @Test
    void truncatedAndMalformedFilesAreInvalid() {
        assertInvalid(PDB.substring(0, PDB.indexOf("HETATM")), null, RESIDUES, "truncated");
        assertInvalid(PDB.substring(PDB.indexOf("ATOM"), PDB.indexOf("2.000")), null, RESIDUES, "line 4");
        assertInvalid(PDB.replace("6.000", "6.0x0"), null, RESIDUES, "line 8");
        assertInvalid("<html>Not found</html>", null, RESIDUES, "neither PDB nor mmCIF");
        for (int length = 0; length < MMCIF.lastIndexOf('#'); length++) {
            assertInvalid(MMCIF.substring(0, length), null, RESIDUES, "truncated");
        }
    }

    @Test
    void anExportedStructureLiesOnTheQuery() throws Exception {
        byte[] target = Macromolecule.moved(PDB.getBytes(UTF_8), p -> new double[] {p[1] + 30, p[2], p[0]})
                .getBytes(UTF_8);
        Alignment found = align(shape(MMCIF, null, RESIDUES), Features.ofProtein(target, null, RESIDUES), RESIDUES);
        String exported = Macromolecule.moved(target, found::move).replace("-0.000", " 0.000");
        assertThat(Macromolecule.read(exported.getBytes(UTF_8))).isEqualTo(Macromolecule.read(PDB.getBytes(UTF_8)));
    }

    @Test
    void aLongChainNameIsExportedAsAnUnusedLetter() throws Exception {
        String pdb = Macromolecule.moved(MMCIF.replace("Y .", "Y AAA").getBytes(UTF_8), point -> point);
        assertThat(points(shape(pdb, null, RESIDUES))).contains("A/SER1/CA SER", "B/GLY7/CA GLY");
    }

    @Test
    void eachExampleSiteIsClosestToItsOwnKind() throws Exception {
        Shape acidic = example("acidic-1");
        Shape greasy = example("greasy-1");
        double unrelated = align(acidic, greasy, SITE).similarity();
        assertThat(align(acidic, example("acidic-2"), SITE).similarity()).isGreaterThan(unrelated);
        assertThat(align(greasy, example("greasy-2"), SITE).similarity()).isGreaterThan(unrelated);
    }

    private static Shape example(String name) throws Exception {
        return shape(Files.readString(Path.of("../examples/sites", name + ".pdb")), null, SITE);
    }

    private static Alignment align(Shape query, Shape target, AlignOptions options) throws Exception {
        return new Aligner(options, 1L << 30).align(List.of(query), List.of(target), 0, SearchOptions.defaults());
    }

    private static void assertInvalid(String file, String ligand, AlignOptions options, String cause) {
        assertThatThrownBy(() -> shape(file, ligand, options), "%s", file)
                .isInstanceOf(InvalidStructureException.class)
                .hasMessageContaining(cause);
    }

    private static Shape shape(String file, String ligand, AlignOptions options) throws InvalidStructureException {
        return Features.ofProtein(
                file.getBytes(UTF_8), ligand == null ? null : new SiteLocation.NamedResidues(ligand), options);
    }

    private static List<String> points(Shape shape) {
        return IntStream.range(0, shape.size())
                .mapToObj(i -> shape.name(i) + " " + shape.type(i))
                .toList();
    }
}
