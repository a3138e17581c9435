package dev.cliquemill.chem.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.cliquemill.chem.CommonSubstructure;
import dev.cliquemill.chem.Compound;
import dev.cliquemill.chem.Keep;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.smiles.SmiFlavor;
import org.openscience.cdk.smiles.SmilesGenerator;

class OneCompoundTest {
    private final MoleculeParser parser = new MoleculeParser(Keep.ALL);

    @ParameterizedTest
    @CsvSource({
        "O=N(=O)CC, [O-][N+](=O)CC, 1",
        "O=n1ccccc1, [O-][n+]1ccccc1, 0",
        "CN(C)(C)=O, C[N+](C)(C)[O-], 0",
        "CN(C)(C)->O, C[N+](C)(C)[O-], 0",
        "CN=N#N, CN=[N+]=[N-], 2",
        "C[N-][N+]#N, CN=[N+]=[N-], 2",
        "CC=N#N, CC=[N+]=[N-], 2",
        "C[CH-][N+]#N, CC=[N+]=[N-], 2",
        "CC#N=O, CC#[N+][O-], 0",
        "C[C-]=[N+]=O, CC#[N+][O-], 0",
        "CC=N(C)=O, CC=[N+](C)[O-], 1",
        "C[CH-][N+](C)=O, CC=[N+](C)[O-], 1",
        "CN=N(C)=O, CN=[N+](C)[O-], 1",
        "O=n1oncc1, [O-][n+]1oncc1, 0",
        "CN=[C], C[N+]#[C-], 0",
        "CC[S+](C)[O-], CCS(C)=O, 1",
        "C[S+2](C)([O-])[O-], CS(C)(=O)=O, 2",
        "C[S+](C)[N-]C, CS(C)=NC, 1",
        "C[Se+](C)[O-], C[Se](C)=O, 1",
        "C[P+](C)(C)[O-], CP(C)(C)=O, 1",
        "C[P+](C)(C)[CH2-], CP(C)(C)=C, 1",
        "C[P+]([O-])([O-])O, CP(=O)(O)O, 1",
        "C=P(C)=O, C=[P+](C)[O-], 1",
        "OCl(=O)(=O)=O, O[Cl+3]([O-])([O-])[O-], 0",
        "C[I+][O-], CI=O, 1",
        "[O-][s+]1cccc1, O=S1C=CC=C1, 3",
        "c1ccccn1->[Pd](Cl)Cl, c1cccc[n+]1[Pd-](Cl)Cl, 0",
        "N1CCN->[Cu]<-1, N1CCN[Cu]1, 0",
        "N->1CCN->[Cu]1, N1CCN[Cu]1, 0",
        "C/C(\\F)=C/C, CC(F)=CC, 1"
    })
    void aGroupIsTheSameHoweverItIsDrawn(String drawn, String standard, int doubleBonds) throws Exception {
        Molecule molecule = parser.smiles(drawn);

        assertThat(MoleculeGraphs.same(molecule, parser.smiles(standard))).isTrue();
        assertThat(count(molecule, BondOrder.DOUBLE)).isEqualTo(doubleBonds);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[Ph]CC", "CC[Boc]", "CNBoc", "CCo", "*CC |$Ts;;$|"})
    void anAbbreviationIsInvalid(String smiles) {
        assertThatExceptionOfType(InvalidMoleculeException.class).isThrownBy(() -> parser.smiles(smiles));
    }

    @ParameterizedTest
    @ValueSource(strings = {"*CC", "[*:1]CC", "[2*]CC", "[R1]CC", "*CC |$_R1;;$|"})
    void aStarOrAnRGroupIsAWildcard(String smiles) throws Exception {
        assertThat(parser.smiles(smiles).element(0)).isZero();
    }

    @Test
    void aromaticityOfACageDoesNotDependOnAtomOrder() throws Exception {
        IAtomContainer cage = new SmilesReader()
                .read(
                        "C12C3C4=C5C6=C1C7=C8C9=C1C%10=C%11C(=C29)C3=C2C3=C4C4=C5C5=C9C6=C7C6=C7C8=C1C1=C8C%10=C%10C%11=C2"
                                + "C2=C3C3=C4C4=C5C5=C%11C%12=C(C6=C95)C7=C1C1=C%12C5=C%11C4=C3C3=C5C(=C81)C%10=C23");
        Random random = new Random(3);
        Set<Long> counts = new HashSet<>();
        for (int round = 0; round < 30; round++) {
            List<IAtom> atoms = new ArrayList<>();
            cage.atoms().forEach(atoms::add);
            Collections.shuffle(atoms, random);
            cage.setAtoms(atoms.toArray(IAtom[]::new));
            counts.add(count(parser.smiles(new SmilesGenerator(SmiFlavor.Generic).create(cage)), BondOrder.AROMATIC));
        }
        // Of the 90 bonds, five have a saturated atom.
        assertThat(counts).containsExactly(85L);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {"CS=O C[SH+][O-] [#6]-[#16]=,-[#8]", "N->[Pt] N[Pt] [#7]~[#78]", "CC=O CC=O [#6]-[#6]=[#8]"})
    void thePatternAllowsEachBondAsItIsWritten(String query, String target, String smarts) {
        assertThat(CommonSubstructure.of(Compound.fromSmiles(query), Compound.fromSmiles(target))
                        .smarts())
                .isEqualTo(smarts);
    }

    private static long count(Molecule molecule, BondOrder order) {
        return IntStream.range(0, molecule.bondCount())
                .filter(bond -> molecule.order(bond) == order)
                .count();
    }
}
