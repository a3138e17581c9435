package dev.cliquemill.chem.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.rcsb.cif.CifOptions;
import org.rcsb.cif.model.Block;
import org.rcsb.cif.model.Category;
import org.rcsb.cif.model.Column;
import org.rcsb.cif.model.ValueKind;
import org.rcsb.cif.text.TextCifReader;

/** Reads an mmCIF file's {@code atom_site} table, preferring the author's names, which a PDB file has too. */
final class MmcifReader {
    private MmcifReader() {}

    static List<Residue> read(String text) throws InvalidStructureException {
        try {
            Block block = new TextCifReader(CifOptions.builder().build())
                    .readText(text)
                    .getBlocks()
                    .get(0);
            Category atoms = block.getCategory("atom_site");
            if (!atoms.isDefined()) {
                throw Macromolecule.noAtoms(text, "the mmCIF file has no atom_site table; it may be truncated");
            }
            // An archive entry closes every table with a '#' line, which reveals a cut between two rows.
            boolean unclosed = block.getCategory("audit_conform").isDefined()
                    && text.indexOf("\n#", text.lastIndexOf("\n_atom_site.") + 1) < 0
                    && text.contains("\n#");
            if (unclosed || atoms.columns().anyMatch(column -> column.getRowCount() != atoms.getRowCount())) {
                throw new InvalidStructureException("the file is truncated: it stops inside the atom_site table");
            }
            return residues(atoms, smallEntities(block.getCategory("entity")));
        } catch (RuntimeException e) {
            throw new InvalidStructureException("the mmCIF file is malformed or truncated", e);
        }
    }

    /** The ids of the entities that are said not to be polymers. */
    private static Set<String> smallEntities(Category entities) {
        Set<String> small = new HashSet<>();
        for (int row = 0; entities.isDefined() && row < entities.getRowCount(); row++) {
            if (value(entities.getColumn("type"), row, "").equalsIgnoreCase("non-polymer")) {
                small.add(value(entities.getColumn("id"), row, "?"));
            }
        }
        return small;
    }

    private static List<Residue> residues(Category atoms, Set<String> smallEntities) throws InvalidStructureException {
        Column<?> model = atoms.getColumn("pdbx_PDB_model_num");
        Column<?> group = atoms.getColumn("group_PDB");
        Column<?> chain = authors(atoms, "asym_id");
        Column<?> number = authors(atoms, "seq_id");
        Column<?> insertion = atoms.getColumn("pdbx_PDB_ins_code");
        Column<?> residue = authors(atoms, "comp_id");
        Column<?> name = authors(atoms, "atom_id");
        Column<?> alternate = atoms.getColumn("label_alt_id");
        Column<?> element = atoms.getColumn("type_symbol");
        Column<?> x = atoms.getColumn("Cartn_x");
        Column<?> y = atoms.getColumn("Cartn_y");
        Column<?> z = atoms.getColumn("Cartn_z");
        Column<?> occupancy = atoms.getColumn("occupancy");
        Column<?> bFactor = atoms.getColumn("B_iso_or_equiv");
        Column<?> entity = atoms.getColumn("label_entity_id");
        Column<?> sequence = atoms.getColumn("label_seq_id");
        boolean sequenced = IntStream.range(0, atoms.getRowCount())
                .anyMatch(row -> !value(sequence, row, "").isEmpty());
        if (!residue.isDefined() || !name.isDefined()) {
            throw new InvalidStructureException("the mmCIF file does not name its residues and atoms");
        }
        ResidueCollector collector = new ResidueCollector();
        for (int row = 0; row < atoms.getRowCount(); row++) {
            if (!value(model, row, "").equals(value(model, 0, ""))) {
                continue;
            }
            String atomName = value(name, row, "X");
            String residueName = value(residue, row, "UNK");
            String position = value(number, row, "");
            // Without group_PDB, as gemmi and Open Babel write it, HETATM is what the archive would call so.
            boolean hetero = group.isDefined()
                    ? value(group, row, "").equals("HETATM")
                    : !isOrdinary(residueName)
                            || smallEntities.contains(value(entity, row, ""))
                            || (sequenced && value(sequence, row, "").isEmpty());
            collector.add(
                    new ResidueCollector.ResidueKey(
                            value(chain, row, ""),
                            position.isEmpty() ? Residue.NO_NUMBER : Integer.parseInt(position),
                            value(insertion, row, ""),
                            residueName,
                            hetero),
                    !value(alternate, row, "").isEmpty(),
                    new Residue.Atom(
                            atomName,
                            value(element, row, Residue.Atom.elementOf(atomName))
                                    .toUpperCase(Locale.ROOT),
                            Double.parseDouble(value(x, row, "NaN")),
                            Double.parseDouble(value(y, row, "NaN")),
                            Double.parseDouble(value(z, row, "NaN")),
                            Double.parseDouble(value(occupancy, row, "1")),
                            Double.parseDouble(value(bFactor, row, "0"))));
        }
        return group.isDefined() ? collector.residues() : withFreeAminoAcids(collector.residues());
    }

    /** One or two amino acids that follow the end of a chain, and have an end of their own, are a ligand. */
    private static List<Residue> withFreeAminoAcids(List<Residue> residues) {
        List<Residue> marked = new ArrayList<>(residues);
        int start = 0;
        for (int at = 0; at < residues.size(); at++) {
            boolean last = residues.get(at).atom("OXT") != null;
            if (last && start > 0 && at - start < 2) {
                marked.subList(start, at + 1)
                        .replaceAll(free -> new Residue(
                                free.chain(), free.number(), free.insertion(), free.name(), true, free.atoms()));
            }
            start = last || residues.get(at).hetero() ? at + 1 : start;
        }
        return marked;
    }

    private static boolean isOrdinary(String name) {
        return ResidueNames.isAminoAcid(name) || ResidueNames.isNucleotide(name) || name.equals("UNK");
    }

    private static Column<?> authors(Category atoms, String item) {
        Column<?> column = atoms.getColumn("auth_" + item);
        return column.isDefined() ? column : atoms.getColumn("label_" + item);
    }

    private static String value(Column<?> column, int row, String fallback) {
        return column.isDefined() && column.getValueKind(row) == ValueKind.PRESENT
                ? column.getStringData(row).strip()
                : fallback;
    }
}
