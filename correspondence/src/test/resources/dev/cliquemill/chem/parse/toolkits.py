"""The side of OtherToolkitsTest that runs in RDKit and Open Babel. Lines are tab-separated, with | for a line end."""
import random
import subprocess
import sys

from rdkit import Chem, RDLogger
from rdkit.Chem import AllChem, rdMolDescriptors

RDLogger.DisableLog("rdApp.*")

CORES = """c1ccccc1 c1ccncc1 c1cc[nH]c1 c1c[nH]cn1 c1cscn1 c1ccoc1 c1nn[nH]n1 O=c1cccc[nH]1 O=c1[nH]c2ccccc2[nH]1
O=c1cc[nH]c(=O)[nH]1 c1ncc2[nH]cnc2n1 c1ccn2ccnc2c1 O=c1[nH]c2ccccc2[nH]c1=O c1ccc2cccc2cc1 C[n+]1ccccc1 [O-][n+]1ccccc1
O=S1c2ccccc2-c2ccccc21 [O-][s+]1c2ccccc2c2ccccc21 O=S1(=O)C=Cc2ccccc21 O=C1C=CC(=O)C=C1 C1CCNCC1 C1CC2CCC1C2 C1CC1
c1cc2cc3ccc(cc4ccc(cc5ccc(cc1n2)[nH]5)n4)[nH]3 c1cc2ccc3cccc4ccc(c1)c2c34 c1ccc2c(c1)-c1ccccc1-2 O=c1ccoc2ccccc12
c1cc[te]c1 C1=CCCCCCCCC1 CCCC""".split()
GROUPS = """C O N F Cl Br C#N C(=O)O C(=O)[O-] C(=O)NC [NH3+] [N+](C)(C)C [N+](=O)[O-] N=[N+]=[N-] C=[N+]=[N-] S(C)=O
[S+](C)[O-] S(N)(=O)=O S(=O)(=O)[O-] P(=O)(O)[O-] C(N)=[NH2+] NC(N)=N [N+]#[C-] C#[N+][O-] C=[N+](C)[O-] [N+](C)(C)[O-]
C/C=C/C [C@H](C)O B(O)O C([2H])([2H])[2H] C(/C)=N/[H] N->[Pt](Cl)Cl""".split()


def random_molecule(rng):
    molecule = Chem.MolFromSmiles(rng.choice(CORES))
    for _ in range(rng.randrange(4)):
        part = Chem.MolFromSmiles(rng.choice(GROUPS if rng.random() < 0.75 else CORES))
        free = [a.GetIdx() for a in molecule.GetAtoms() if a.GetNumImplicitHs() and a.GetAtomicNum() == 6]
        joined = Chem.RWMol(Chem.CombineMols(molecule, part))
        joined.AddBond(rng.choice(free or [0]), molecule.GetNumAtoms(), Chem.BondType.SINGLE)
        anchor = joined.GetAtomWithIdx(molecule.GetNumAtoms())
        # A bracket atom is written with its charge but without the bond that it is about to get.
        anchor.SetNumRadicalElectrons(0)
        molecule = Chem.MolFromSmiles(Chem.MolToSmiles(joined)) or molecule
    order = list(range(molecule.GetNumAtoms()))
    rng.shuffle(order)
    return Chem.RenumberAtoms(molecule, order)


def emit(writer, molecule, text):
    print(writer, Chem.MolToSmiles(molecule), text.replace("\n", "|"), sep="\t")


def write(seed, count):
    rng = random.Random(int(seed))
    molecules = [random_molecule(rng) for _ in range(int(count))]
    for molecule in molecules:
        emit("RDKit SMILES", molecule, Chem.MolToSmiles(molecule))
        emit("RDKit Kekule SMILES", molecule, Chem.MolToSmiles(molecule, kekuleSmiles=True, canonical=False))
        emit("RDKit SMILES with H", molecule, Chem.MolToSmiles(Chem.AddHs(molecule)))
        AllChem.Compute2DCoords(molecule)
        emit("RDKit V2000", molecule, Chem.MolToMolBlock(molecule))
        emit("RDKit V3000", molecule, Chem.MolToV3KMolBlock(molecule))
        emit("RDKit type 4", molecule, Chem.MolToMolBlock(molecule, kekulize=False))
        emit("RDKit V3000 type 4 with H", molecule, Chem.MolToV3KMolBlock(Chem.AddHs(molecule), kekulize=False))
    # Open Babel has no dative bonds.
    plain = [molecule for molecule in molecules if "Pt" not in Chem.MolToSmiles(molecule)]
    source = "".join(f"{Chem.MolToSmiles(molecule)} m\n" for molecule in plain)
    for name, options in [
        ("SMILES", "-osmi"),
        ("V2000", "-osdf"),
        ("V3000", "-osdf -x3"),
        ("MOL2", "-omol2"),
        ("MOL2 with H", "-omol2 -h"),
    ]:
        text = subprocess.run(["obabel", "-ismi", *options.split()], input=source, capture_output=True, text=True).stdout
        if "mol2" in options:
            records = ["@<TRIPOS>MOLECULE" + rest for rest in text.split("@<TRIPOS>MOLECULE")[1:]]
        else:
            records = text.split("$$$$\n")[:-1] if "sdf" in options else [line.split()[0] for line in text.splitlines()]
        for molecule, record in zip(plain, records, strict=True):
            emit("Open Babel " + name, molecule, record)


def write_type_4(*paths):
    for path in paths:
        for line in open(path):
            molecule = Chem.MolFromSmiles(line.split()[0])
            if molecule:
                emit("RDKit type 4", molecule, Chem.MolToMolBlock(molecule, includeStereo=False, kekulize=False))


def carries(molecule, pattern, atoms):
    """The matches of the pattern that lie on these atoms."""
    for atom in molecule.GetAtoms():
        atom.SetIsotope(999 if atom.GetIdx() in atoms else 0)
    marked = Chem.MolFromSmarts(pattern.replace("[#", "[999#"))
    return molecule.GetSubstructMatches(marked, uniquify=False, maxMatches=1)


def formula(molecule, neutralized):
    hydrogens = sum(atom.GetTotalNumHs() + (atom.GetAtomicNum() == 1) for atom in molecule.GetAtoms())
    return hydrogens - Chem.GetFormalCharge(molecule) if neutralized else rdMolDescriptors.CalcMolFormula(molecule)


def check(path):
    """Prints the lines whose pattern or pairs RDKit does not bear out, and those that are not one formula."""
    for line in open(path):
        kind, query_smiles, target_smiles, *rest = line.rstrip("\n").split("\t")
        query, target = Chem.MolFromSmiles(query_smiles), Chem.MolFromSmiles(target_smiles)
        if not query or not target:
            print("unreadable", line, end="")
        elif kind == "formula":
            # Without hydrogens, MOL2 has one type for the oxygens of an acid and of its anion.
            if formula(query, rest == ["Open Babel MOL2"]) != formula(target, rest == ["Open Babel MOL2"]):
                print(line, end="")
        else:
            smarts, own, others = rest[0], *([int(index) for index in side.split()] for side in rest[1:])
            partner = dict(zip(own, others))
            common = [
                bond
                for bond in query.GetBonds()
                if bond.GetBeginAtomIdx() in partner
                and bond.GetEndAtomIdx() in partner
                and target.GetBondBetweenAtoms(partner[bond.GetBeginAtomIdx()], partner[bond.GetEndAtomIdx()])
            ]
            if (
                any(query.GetAtomWithIdx(a).GetSymbol() != target.GetAtomWithIdx(b).GetSymbol() for a, b in partner.items())
                or len(common) < Chem.MolFromSmarts(smarts).GetNumBonds()
                or not carries(query, smarts, set(own))
                or not carries(target, smarts, set(others))
            ):
                print(line, end="")


globals()[sys.argv[1]](*sys.argv[2:])
