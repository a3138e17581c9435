package dev.cliquemill.chem.parse;

import dev.cliquemill.chem.parse.AtomRecords.AtomRecord;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Reads the first model of a PDB, PQR or PDBQT file. Files that were joined with {@code cat} have atoms after END. Such
 * a part belongs to the structure, unless it starts as an earlier one did: it is then a further frame or pose.
 */
final class PdbReader {
    private record FirstAtom(ResidueCollector.ResidueKey residue, String name) {}

    private final List<Residue> residues = new ArrayList<>();
    private final Set<FirstAtom> starts = new HashSet<>();
    private ResidueCollector part = new ResidueCollector();
    private int partLine;
    private boolean repeated;
    private String segment = "";

    private PdbReader() {}

    static List<Residue> read(String text) throws InvalidStructureException {
        return new PdbReader().readAll(text.lines().toList(), text.endsWith("\n"));
    }

    private List<Residue> readAll(List<String> lines, boolean ended) throws InvalidStructureException {
        AtomRecords records = null;
        boolean modelSeen = false;
        boolean laterModel = false;
        boolean endExpected = false;
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at);
            if (AtomRecords.isAtom(line)) {
                boolean cut = at > 0
                        && at == lines.size() - 1
                        && !ended
                        && line.length() < lines.get(at - 1).stripTrailing().length();
                records = records == null || partLine == 0 ? new AtomRecords(line) : records;
                records.checkWhole(line, at + 1, cut);
                partLine = partLine == 0 ? at + 1 : partLine;
                if (!laterModel && !repeated) {
                    add(records.read(line, at + 1), at + 1);
                }
                continue;
            }
            String name = AtomRecords.field(line, 0, 6);
            switch (name) {
                // Domain files and many programs omit END, so only SEQRES and MODEL promise an ending.
                case "SEQRES" -> endExpected = true;
                case "MODEL" -> {
                    endExpected = true;
                    laterModel = modelSeen;
                    modelSeen = true;
                }
                case "ENDMDL", "END" -> {
                    closePart();
                    endExpected = false;
                    laterModel = false;
                    modelSeen &= name.equals("ENDMDL");
                }
                case "TER" -> part.interrupt();
                default -> {}
            }
        }
        if (endExpected) {
            throw new InvalidStructureException("the file is truncated: it stops before its END record");
        }
        closePart();
        return residues;
    }

    private void add(AtomRecord record, int lineNumber) throws InvalidStructureException {
        if (lineNumber == partLine
                && !starts.add(new FirstAtom(record.residue(), record.atom().name()))) {
            repeated = true;
            return;
        }
        // Old files number their lines in the segment's columns.
        if (!record.segment().equals(segment) && record.segment().matches("[A-Za-z]\\w*")) {
            part.interrupt();
        }
        segment = record.segment();
        part.add(record.residue(), record.alternate(), record.atom());
    }

    private void closePart() throws InvalidStructureException {
        List<Residue> added = part.residues();
        if (!added.isEmpty() && !residues.isEmpty()) {
            Set<String> taken = new HashSet<>(aminoAcidPositions(residues));
            if (aminoAcidPositions(added).stream().anyMatch(taken::contains)) {
                throw new InvalidStructureException("line " + partLine + ": another protein follows END, with chains"
                        + " and numbers that the first has too. Give each a file of its own");
            }
        }
        residues.addAll(added);
        part = new ResidueCollector();
        partLine = 0;
        repeated = false;
    }

    private static List<String> aminoAcidPositions(List<Residue> all) {
        return all.stream()
                .filter(residue -> !residue.hetero() && ResidueNames.isAminoAcid(residue.name()))
                .map(residue -> residue.chain() + "/" + residue.position())
                .toList();
    }
}
