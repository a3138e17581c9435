package dev.cliquemill.chem.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A molfile checked against its counts, and put into the form that CDK reads. */
final class MolfileText {
    static final int COUNTS_LINE = 3;
    static final String V30 = "M  V30 ";

    private static final String DATIVE = "9";
    private static final String NUMBER = "([-+]?\\d*\\.?\\d+)(?:\\s+|(?=-))";
    private static final Pattern LOOSE_ATOM = Pattern.compile(
            "\\s*" + NUMBER.repeat(3) + "([A-Za-z*]\\S{0,2})(?:\\s+(-?\\d))?(?:\\s+([0-7]))?(?:\\s+-?\\d+)*+");
    private static final Pattern BOND = Pattern.compile("(?:[ \\d]{2}\\d){3}[ \\d]*");
    private static final Pattern BLANKS = Pattern.compile(" +");

    /** The bonds that are dative in the record and single in {@link #text()}, from 0. The donor is the first atom. */
    final List<Integer> dativeBonds = new ArrayList<>();

    private final String record;
    private final List<String> lines = new ArrayList<>();
    private boolean changed;

    MolfileText(String record) throws InvalidMoleculeException {
        this.record = record;
        record.lines().forEach(lines::add);
        int end = COUNTS_LINE + 1;
        while (end < lines.size() && !lines.get(end).startsWith("M  END")) {
            end++;
        }
        if (end >= lines.size()) {
            throw new InvalidMoleculeException("the record has no 'M  END' line: it is truncated or not a molfile");
        }
        lines.subList(end + 1, lines.size()).clear();
        if (isV3000()) {
            checkV3000();
        } else {
            checkV2000();
        }
    }

    static boolean isV3000(List<String> lines) {
        return lines.get(COUNTS_LINE).contains("V3000");
    }

    boolean isV3000() {
        return isV3000(lines);
    }

    String text() {
        return changed ? String.join("\n", lines) + "\n" : record;
    }

    /**
     * The V2000 atom line in its proper columns. Of one that is out of them only the mass and charge are kept, as
     * the programs that write such lines put counts of their own into the later fields.
     */
    static String atomLine(String line, int index) throws InvalidMoleculeException {
        String text = line.stripTrailing();
        int length = text.length();
        boolean wholeFields = length == 34 || (length >= 36 && length % 3 == 0) || length > 69;
        if (wholeFields && text.charAt(30) == ' ' && text.charAt(31) != ' ' && endsNumbers(text)) {
            return line;
        }
        Matcher atom = LOOSE_ATOM.matcher(text);
        if (!atom.matches()) {
            throw new InvalidMoleculeException("line " + (index + 1) + " is not an atom line, as the counts line says");
        }
        return String.format(
                Locale.ROOT,
                "%10.4f%10.4f%10.4f %-3s%2s%3s",
                Double.parseDouble(atom.group(1)),
                Double.parseDouble(atom.group(2)),
                Double.parseDouble(atom.group(3)),
                atom.group(4),
                atom.group(5) == null ? "0" : atom.group(5),
                atom.group(6) == null ? "0" : atom.group(6));
    }

    /** Whether the coordinates keep to their fields, and the mass and charge end theirs. */
    private static boolean endsNumbers(String line) {
        boolean coordinates = line.charAt(5) == '.' && line.charAt(15) == '.' && line.charAt(25) == '.';
        for (int end = 10; end <= 30 && !coordinates; end += 10) {
            if (!line.substring(end - 10, end).strip().matches("[-+]?\\d*\\.?\\d+")) {
                return false;
            }
        }
        return line.length() < 39 || line.charAt(38) != ' ' || line.charAt(37) == ' ';
    }

    private void checkV2000() throws InvalidMoleculeException {
        String counts = lines.get(COUNTS_LINE);
        int firstBond = COUNTS_LINE + 1 + count(counts, 0);
        int end = firstBond + count(counts, 3);
        if (end >= lines.size()) {
            throw new InvalidMoleculeException("it has fewer atoms and bonds than its counts line declares");
        }
        for (int at = COUNTS_LINE + 1; at < firstBond; at++) {
            replace(at, atomLine(lines.get(at), at));
        }
        for (int at = firstBond; at < end; at++) {
            String line = lines.get(at);
            if (line.startsWith("  " + DATIVE, 6)) {
                dativeBonds.add(at - firstBond);
                replace(at, line.substring(0, 6) + "  1  0");
            }
        }
        if (BOND.matcher(lines.get(end)).matches()) {
            throw new InvalidMoleculeException("it has more bonds than its counts line declares");
        }
    }

    private void replace(int at, String line) {
        changed |= !lines.set(at, line).equals(line);
    }

    private static int count(String line, int column) throws InvalidMoleculeException {
        try {
            return Integer.parseUnsignedInt(line.substring(column, column + 3).strip());
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            throw new InvalidMoleculeException("line 4 is not a counts line", e);
        }
    }

    private void checkV3000() throws InvalidMoleculeException {
        String declared = "";
        String block = "";
        int atoms = 0;
        int bonds = 0;
        for (int at = COUNTS_LINE + 1; at < lines.size() && !lines.get(at).startsWith(V30 + "END CTAB"); at++) {
            String line = lines.get(at);
            if (!line.startsWith(V30) || lines.get(at - 1).endsWith("-")) {
                continue;
            }
            if (line.startsWith("BEGIN ", V30.length()) || line.startsWith("END ", V30.length())) {
                block = line.substring(V30.length()).strip();
            } else if (block.equals("BEGIN ATOM")) {
                atoms++;
            } else if (block.equals("BEGIN BOND")) {
                String[] fields = BLANKS.split(line.substring(V30.length()).strip(), 3);
                if (fields.length == 3 && fields[1].equals(DATIVE)) {
                    dativeBonds.add(bonds);
                    replace(at, V30 + fields[0] + " 1 " + fields[2]);
                }
                bonds++;
            } else if (line.startsWith("COUNTS ", V30.length())) {
                String[] fields = BLANKS.split(line.substring(V30.length()), -1);
                declared = fields.length < 3 ? "" : fields[1] + " atoms and " + fields[2] + " bonds";
            }
        }
        String found = atoms + " atoms and " + bonds + " bonds";
        if (!declared.equals(found)) {
            throw new InvalidMoleculeException(
                    declared.isEmpty()
                            ? "it has no COUNTS line"
                            : "it has " + found + ", but COUNTS declares " + declared);
        }
    }
}
