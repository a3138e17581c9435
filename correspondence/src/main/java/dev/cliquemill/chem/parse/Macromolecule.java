package dev.cliquemill.chem.parse;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The first model and first alternate locations of a PDB, PQR, PDBQT or mmCIF file. */
public final class Macromolecule {
    private static final String CHAIN_LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
    private static final int RECORD_WIDTH = 78;

    private Macromolecule() {}

    /** Parses a decompressed file, telling the format by its content. */
    public static List<Residue> read(byte[] file) throws InvalidStructureException {
        boolean byteOrderMark = file.length >= 3 && file[0] == (byte) 0xEF && file[1] == (byte) 0xBB;
        int start = byteOrderMark ? 3 : 0;
        String text = new String(file, start, file.length - start, StandardCharsets.ISO_8859_1);
        boolean mmcif = text.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .limit(1)
                .anyMatch(line -> line.regionMatches(true, 0, "data_", 0, 5));
        List<Residue> residues = mmcif ? MmcifReader.read(text) : PdbReader.read(text);
        if (residues.isEmpty()) {
            throw noAtoms(text, "the file has no atoms: it is truncated, or neither PDB nor mmCIF");
        }
        return residues;
    }

    static InvalidStructureException noAtoms(String text, String otherwise) {
        String format = ForeignStructures.describe(text);
        return new InvalidStructureException(
                format == null
                        ? otherwise
                        : "this is " + format + ", and a protein must be PDB, PQR or mmCIF. Convert it");
    }

    /**
     * The structure as PDB text, with each atom's x, y and z moved. What PDB's columns cannot hold is shortened: a long
     * chain name becomes an unused letter, and a long residue name its first three characters.
     */
    public static String moved(byte[] file, UnaryOperator<double[]> motion) throws InvalidStructureException {
        List<Residue> residues = read(file);
        Map<String, String> letters = chainLetters(residues);
        StringBuilder pdb = new StringBuilder();
        int serial = 0;
        for (Residue residue : residues) {
            for (Residue.Atom atom : residue.atoms()) {
                double[] to = motion.apply(new double[] {atom.x(), atom.y(), atom.z()});
                String line = String.format(
                        Locale.ROOT,
                        "%-6s%5d %-4.4s %3.3s %1s%4s%1.1s   %8.3f%8.3f%8.3f%6.2f%6.2f          %2.2s",
                        residue.hetero() ? "HETATM" : "ATOM",
                        ++serial % 100_000,
                        atom.name().length() < 4 && atom.element().length() < 2 ? " " + atom.name() : atom.name(),
                        residue.name().length() > 3 ? ResidueNames.standard(residue.name()) : residue.name(),
                        letters.getOrDefault(residue.chain(), residue.chain()),
                        residue.number() == Residue.NO_NUMBER ? "" : String.valueOf(residue.number() % 10_000),
                        residue.insertion(),
                        to[0],
                        to[1],
                        to[2],
                        atom.occupancy(),
                        Math.min(atom.bFactor(), 999.99),
                        atom.element());
                if (line.length() > RECORD_WIDTH) {
                    throw new InvalidStructureException(residue.label() + " does not fit the columns of a PDB file");
                }
                pdb.append(line).append('\n');
            }
        }
        return pdb.append("END\n").toString();
    }

    private static Map<String, String> chainLetters(List<Residue> residues) throws InvalidStructureException {
        List<String> chains = residues.stream().map(Residue::chain).distinct().toList();
        List<String> unused = CHAIN_LETTERS
                .chars()
                .mapToObj(Character::toString)
                .filter(letter -> !chains.contains(letter))
                .toList();
        Map<String, String> letters = new HashMap<>();
        for (String chain : chains) {
            if (chain.length() > 1) {
                if (letters.size() == unused.size()) {
                    throw new InvalidStructureException("a PDB file cannot hold " + chains.size() + " chains");
                }
                letters.put(chain, unused.get(letters.size()));
            }
        }
        return letters;
    }
}
