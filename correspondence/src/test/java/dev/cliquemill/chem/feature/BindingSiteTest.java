package dev.cliquemill.chem.feature;

import static dev.cliquemill.chem.feature.PeptideTexts.aminoAcid;
import static dev.cliquemill.chem.feature.PeptideTexts.atom;
import static dev.cliquemill.chem.feature.PeptideTexts.geometry;
import static dev.cliquemill.chem.feature.PeptideTexts.group;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cliquemill.chem.FeatureKind;
import dev.cliquemill.chem.align.AlignOptions;
import dev.cliquemill.chem.align.Shape;
import dev.cliquemill.chem.parse.InvalidStructureException;
import dev.cliquemill.chem.parse.Macromolecule;
import dev.cliquemill.chem.parse.Residue;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BindingSiteTest {
    private static final String PROTEIN = aminoAcid("ATOM", "ASN", 'A', 1, "CB", "CG", "OD1", "ND2")
            + aminoAcid("ATOM", "ASP", 'A', 2, "CB", "CG", "OD1", "OD2")
            + aminoAcid("ATOM", "LYS", 'A', 3, "CB", "CG", "CD", "CE", "NZ")
            + aminoAcid("ATOM", "ILE", 'A', 4, "CB", "CG1", "CG2", "CD1");
    private static final String LIGAND = group("INH", "A 301", 5, 13.5, 2.5, 3);
    private static final String COMPLEX = PROTEIN + LIGAND;
    private static final String[] LONG_SIDE_CHAIN = {"CB", "CG", "CD", "CE", "CZ"};

    @Test
    void whatContinuesTheBackboneIsNoLigandWhateverItsName() throws Exception {
        String modified = aminoAcid("HETATM", "XX1", 'A', 5, LONG_SIDE_CHAIN)
                + aminoAcid("HETATM", "XX2", 'A', 6, LONG_SIDE_CHAIN)
                + group("CAP", "A   0", 8, 2.45, 0, 0);
        assertThat(site(PROTEIN + modified + LIGAND)).isEqualTo(site(COMPLEX));
        assertThatThrownBy(() -> site(PROTEIN + modified)).hasMessageContainingAll("no ligand", "XX1, XX2, CAP");
    }

    @Test
    void aFreeAminoAcidAndACovalentInhibitorAreLigands() throws Exception {
        assertThat(site(COMPLEX + aminoAcid("HETATM", "PTR", 'A', 6, LONG_SIDE_CHAIN))
                        .ligand())
                .isEqualTo("PTR");
        assertThat(site(COMPLEX + group("COV", "A 302", 6, 12.6, 8.6, 0)).ligand())
                .isEqualTo("COV");
    }

    @ParameterizedTest
    @CsvSource({"NAG, 3", "BOG, 3", "POPC, 3", "0YB, 2.1"})
    void aGlycanOrDetergentIsTheLigandOnlyIfThereIsNoBetter(String name, double z) throws Exception {
        String coating = group(name, " 401", 14, 5, 5.95, z);
        assertThat(site(PROTEIN + coating + LIGAND)).isEqualTo(site(COMPLEX));
        assertThat(site(PROTEIN + coating).ligand()).isEqualTo(name);
    }

    @Test
    void oneCopyOrSeveralResiduesCanBeTheLigand() throws Exception {
        String second = group("INH", "B 301", 5, 2, 2.5, 3);
        for (String copy : List.of("B/INH301", "B/301", "B:inh")) {
            assertThat(site(COMPLEX + second, copy))
                    .isEqualTo(site(PROTEIN + second))
                    .isNotEqualTo(site(COMPLEX));
        }
        Shape both = site(COMPLEX + second, "A/INH301, B/INH301");
        assertThat(both.ligand()).isEqualTo("INH+INH");
        assertThat(geometry(both)).containsAll(geometry(site(COMPLEX))).containsAll(geometry(site(PROTEIN + second)));
        assertThatThrownBy(() -> site(COMPLEX + second, "INH301")).hasMessageContaining("[A/INH301, B/INH301]");
        assertThatThrownBy(() -> site(COMPLEX, "A/INH302")).hasMessageContainingAll("A/INH302", "[A/INH301]");
    }

    @Test
    void aListOfAminoAcidsIsTheSiteItself() throws Exception {
        Shape listed = site(PROTEIN, "A/LYS3;A/4");
        assertThat(IntStream.range(0, listed.size()).mapToObj(listed::name))
                .containsExactly(
                        "A/LYS3/N",
                        "A/LYS3/O",
                        "A/LYS3/CB+CG+CD+CE",
                        "A/LYS3/NZ",
                        "A/ILE4/N",
                        "A/ILE4/O",
                        "A/ILE4/CB+CG1+CG2+CD1");
        assertThat(listed.ligand()).isNull();
        assertThat(site(PROTEIN, "A/3-4")).isEqualTo(listed);
        assertThatThrownBy(() -> site(PROTEIN, "A/LYS3 A/SER4")).hasMessageContaining("no residue A/SER4");
        assertThatThrownBy(() -> site(COMPLEX, "A/LYS3 A/INH301")).hasMessageContaining("A/INH301");
    }

    @Test
    void aLigandInItsOwnFileMustBeOneMoleculeInTheProteinsFrame() throws Exception {
        assertThat(site(PROTEIN, SiteLocation.SeparateLigand.parse(LIGAND, "file")))
                .isEqualTo(site(COMPLEX));
        SiteLocation far = SiteLocation.SeparateLigand.parse(group("INH", "A 301", 5, 90, 0, 0), "file");
        assertThatThrownBy(() -> site(PROTEIN, far)).hasMessageContaining("frame");
        assertThatThrownBy(() -> SiteLocation.SeparateLigand.parse("M  END\n$$$$\nM  END\n", "file"))
                .hasMessageContaining("2 molecules");
    }

    @ParameterizedTest
    @CsvSource({"'ASP ', 'ASH '", "'LYS ', 'LYN '", "'LYS ', 'LSN '", "'LYS ', LYSH", "'ILE ', CILE", "CD1 ILE, CD  ILE"
    })
    void forceFieldsNamesGiveTheSamePoints(String standard, String other) throws Exception {
        String renamed = COMPLEX.replace(standard, other);
        assertThat(renamed).isNotEqualTo(COMPLEX);
        for (FeatureKind kind : List.of(FeatureKind.SITE, FeatureKind.RESIDUES)) {
            assertThat(geometry(PeptideTexts.shape(renamed, kind)))
                    .isEqualTo(geometry(PeptideTexts.shape(COMPLEX, kind)));
        }
    }

    @ParameterizedTest
    @CsvSource({"OC1, OC2", "OT1, OT2", "'O1 ', 'O2 '"})
    void bothTerminalOxygensAreAcceptors(String first, String second) throws Exception {
        String closed = PROTEIN + atom("ATOM", "OXT", "ILE", "A   4", 18, 0.6, 1) + LIGAND;
        String renamed = closed.replace("O   ILE", first + " ILE").replace("OXT", second);
        assertThat(geometry(site(renamed)))
                .isEqualTo(geometry(site(closed)))
                .hasSize(site(COMPLEX).size() + 1);
    }

    @Test
    void aLigandMayBeAtomRecordsAndHaveAnAtomNamedCa() throws Exception {
        String text = PROTEIN + LIGAND.replace("HETATM", "ATOM  ").replace("C2 ", "CA ");
        assertThat(site(text)).isEqualTo(site(COMPLEX));
        assertThat(PeptideTexts.shape(text, FeatureKind.RESIDUES).size()).isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource({
        "9999 A000 A00Z a000, 9999 10000 10035 1223056",
        "9999 2710 271a 2720 a000 1, 9999 10000 10010 10016 40960 1",
        "2709 2710 9999 0, 2709 2710 9999 0"
    })
    void numbersPast9999AreDecoded(String written, String meant) throws Exception {
        StringBuilder text = new StringBuilder();
        for (String number : written.split(" ", -1)) {
            text.append(atom("HETATM", "O", "HOH", number, 0, 0, 0));
        }
        assertThat(read(text.toString()).stream().map(Residue::position).collect(Collectors.joining(" ")))
                .isEqualTo(meant);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "****"})
    void copiesWithoutNumbersStayApart(String number) throws Exception {
        String copies = group("INH", number, 5, 13.5, 2.5, 3) + group("INH", number, 5, 2, 2.5, 3);
        assertThat(site(PROTEIN + copies)).isEqualTo(site(COMPLEX));
    }

    @Test
    void aSerialOfSixDigitsLosesNoAtom() throws Exception {
        assertThat(read(COMPLEX.replace("ATOM      1", "ATOM 100001"))).isEqualTo(read(COMPLEX));
    }

    @Test
    void atomsAfterEndCountUnlessTheyAreAnotherFrameOrPose() throws Exception {
        String other = group("INH", "A 301", 5, 2, 2.5, 3);
        for (String joined : List.of(
                PROTEIN + "END\n" + LIGAND + "END\n",
                "MODEL 1\n" + PROTEIN + "ENDMDL\n" + LIGAND,
                PROTEIN + "END\nMODEL 1\n" + LIGAND + "ENDMDL\nMODEL 2\n" + other + "ENDMDL\n",
                COMPLEX + "END\n" + PROTEIN + other + "END\n")) {
            assertThat(read(joined)).isEqualTo(read(COMPLEX));
        }
        assertThatThrownBy(() -> read(COMPLEX + "END\n" + aminoAcid("ATOM", "GLY", 'A', 2)))
                .hasMessageContaining("another protein follows END");
    }

    @Test
    void pqrIsReadByWhiteSpaceWithOrWithoutChains() throws Exception {
        String pqr = COMPLEX.replaceAll("1\\.00  0\\.00 +\\w", "-0.1234 1.8240").replaceAll(" +", " ");
        assertThat(site(pqr)).isEqualTo(site(COMPLEX));
        assertThat(geometry(site(pqr.replace(" A ", "\t")))).isEqualTo(geometry(site(COMPLEX)));
        assertThatThrownBy(() -> site(pqr + "ATOM 1 N GLY A 5 1.0 2.0 3.0\n")).hasMessageContaining("line 39: the PQR");
    }

    @Test
    void pdbqtIsReadByItsColumns() throws Exception {
        String hydrogen = atom("HETATM", "H1", "INH", "A 301", 3, 2, 3);
        String pdbqt = (PROTEIN + "ROOT\n" + LIGAND + hydrogen + "ENDROOT\nTORSDOF 0\n")
                .replaceAll(" {11}C\n", "    +0.010 A \n")
                .replaceAll(" {11}H\n", "    +0.210 HD\n")
                .replaceAll(" {11}([NO])\n", "    -0.270 $1A\n");
        assertThat(site(pdbqt)).isEqualTo(site(COMPLEX));
    }

    @Test
    void mmcifNeedsNoGroupColumn() throws Exception {
        String modified = PROTEIN + aminoAcid("HETATM", "SEP", 'A', 5, LONG_SIDE_CHAIN) + LIGAND;
        assertThat(site(mmcif(modified))).isEqualTo(site(modified));
        String free = COMPLEX + aminoAcid("HETATM", "ALA", 'A', 6, "CB", "OXT");
        assertThat(site(mmcif(free)).ligand()).isEqualTo("ALA");
    }

    @Test
    void alternatesWithoutLettersCountOnce() throws Exception {
        String again = atom("ATOM", "CD1", "ILE", "A   4", 16, 6, 2) + aminoAcid("ATOM", "VAL", 'A', 4, "CB");
        assertThat(read(PROTEIN + again + LIGAND)).isEqualTo(read(COMPLEX));
    }

    @ParameterizedTest
    @CsvSource({
        "GRO, 'water|    1|    1SOL     OW    1   0.126   1.624   1.679|   1.8 1.8 1.8'",
        "PSF, 'PSF EXT||         1 !NTITLE'",
        "Amber topology, '%VERSION  VERSION_STAMP = V0001.000|%FLAG TITLE'",
        "small-molecule CIF, 'data_x|loop_|_atom_site_label|_atom_site_fract_x|C1 0.5'"
    })
    void otherFormatsAreRefusedByName(String format, String lines) {
        assertThatThrownBy(() -> read(lines.replace('|', '\n') + "\n")).hasMessageContaining(format);
    }

    private static String mmcif(String pdb) {
        StringBuilder text = new StringBuilder("data_x\nloop_\n");
        for (String item :
                "label_atom_id label_comp_id auth_asym_id auth_seq_id Cartn_x Cartn_y Cartn_z".split(" ", -1)) {
            text.append("_atom_site.").append(item).append('\n');
        }
        pdb.lines().forEach(line -> text.append(line, 12, 54).append('\n'));
        return text.toString();
    }

    private static List<Residue> read(String text) throws InvalidStructureException {
        return Macromolecule.read(text.getBytes(UTF_8));
    }

    private static Shape site(String text) throws InvalidStructureException {
        return PeptideTexts.shape(text, FeatureKind.SITE);
    }

    private static Shape site(String text, String named) throws InvalidStructureException {
        return site(text, new SiteLocation.NamedResidues(named));
    }

    private static Shape site(String text, SiteLocation location) throws InvalidStructureException {
        return Features.ofProtein(text.getBytes(UTF_8), location, AlignOptions.of(FeatureKind.SITE));
    }
}
