"""Writes each FOLDER/*.pdb again as FOLDER/written/NAME~WRITER, with each tool's defaults."""
import pathlib
import subprocess
import sys

import gemmi
from rdkit import Chem

folder = pathlib.Path(sys.argv[1])
(folder / "written").mkdir()
for source in sorted(folder.glob("*.pdb")):
    prefix = f"{folder}/written/{source.name}~"
    try:
        structure = gemmi.read_structure(str(source))
    except RuntimeError:  # Old files number their lines in the last columns.
        structure = gemmi.read_pdb(str(source), max_line_length=72)
    structure.write_pdb(prefix + "gemmi.pdb")
    structure.make_mmcif_document().write_file(prefix + "gemmi.cif")
    structure.setup_entities()
    structure.assign_label_seq_id()
    structure.make_mmcif_document().write_file(prefix + "gemmi-entities.cif")
    molecule = Chem.MolFromPDBFile(str(source), sanitize=False)
    if molecule is not None:
        Chem.MolToPDBFile(molecule, prefix + "rdkit.pdb")
    for suffix in ("pdb", "mmcif", "pqr", "cif", "gro"):
        subprocess.run(["obabel", source, "-l", "1", "-O", prefix + "obabel." + suffix], check=True)
