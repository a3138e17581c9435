"""Saves the library in argv[1] (SMILES and id on each line) to the folder argv[2], with each default writer."""
import os
import subprocess
import sys

import pandas
from rdkit import Chem
from rdkit.Chem import AllChem, PandasTools

source, folder = sys.argv[1:]
os.chdir(folder)
table = pandas.read_csv(source, sep=" ", names=["smiles", "id"])
table["pIC50"] = [5 + row % 7 / 4 for row in range(len(table))]

for ending in "csv csv.gz csv.bz2 csv.xz csv.zip csv.tar csv.tar.gz".split():
    table.to_csv("pandas." + ending)
table.to_csv("pandas.tsv", sep="\t", index=False)
table[["smiles", "id"]].to_csv("pandas-bare.csv", index=False, header=False)
for method, ending in dict(excel="xlsx", json="json", html="html", string="txt", pickle="pkl", stata="dta").items():
    getattr(table, "to_" + method)("pandas." + ending)
table.to_xml("pandas.xml", parser="etree")

molecules = [Chem.MolFromSmiles(smiles + " " + name) for smiles, name in zip(table.smiles, table.id)]
for molecule in molecules:
    AllChem.Compute2DCoords(molecule)
for ending, writer in dict(smi=Chem.SmilesWriter, sdf=Chem.SDWriter, tdt=Chem.TDTWriter, pdb=Chem.PDBWriter).items():
    with writer("rdkit." + ending) as out:
        for molecule in molecules:
            out.write(molecule)
table.assign(ROMol=molecules).pipe(PandasTools.WriteSDF, "rdkit-frame.sdf", idName="id", properties=["pIC50"])
table[["id"]].assign(molblock=[Chem.MolToMolBlock(one) for one in molecules]).to_csv("rdkit-blocks.csv")

for ending in "smi can sdf mol2 inchi cml cdxml pdb pdbqt xyz mmcif gro".split():
    subprocess.run(["obabel", "rdkit.sdf", "-O", "babel." + ending], check=True, capture_output=True)
