package dev.cliquemill.chem.parse;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads one file's ATOM and HETATM records, which are in PDB's fixed columns or, as PQR allows, apart by white space.
 * The first record decides, and all others must have its layout.
 */
final class AtomRecords {
    /** {@code segment} tells the molecules apart where CHARMM leaves the chain blank. */
    record AtomRecord(ResidueCollector.ResidueKey residue, boolean alternate, String segment, Residue.Atom atom) {}

    private static final int COORDINATES_END = 54;
    private static final String REAL = "(?:\\s+|(?=-))([-+]?\\d*\\.\\d+(?:[eE][-+]?\\d+)?)";
    private static final Pattern SPACED = Pattern.compile("(?:ATOM|HETATM)\\s*\\S+\\s+(?<atom>\\S+)\\s+(?<residue>\\S+)"
            + "\\s+(?<chain>\\w{1,4}\\s+|[A-Za-z])?(?<number>-?\\d{1,9})(?<insertion>[A-Za-z]?)" + REAL.repeat(5)
            + "(?:\\s+(?<element>[A-Za-z]{1,2}))?\\s*");
    private static final int X_GROUP = 6;
    private static final Pattern LIPID = Pattern.compile("[DP][MOP]P[CEGS]|CHL1");

    private final ResidueNumbers numbers = new ResidueNumbers();
    private final boolean spaced;

    AtomRecords(String first) {
        spaced = !fitsColumns(first) && SPACED.matcher(first).matches();
    }

    /** A serial number of six digits reaches into the record's name. */
    static boolean isAtom(String line) {
        return line.startsWith("HETATM")
                || (line.startsWith("ATOM") && (line.length() == 4 || !Character.isLetter(line.charAt(4))));
    }

    /** {@code unended} is whether the file stops in this line, which is shorter than the one before. */
    void checkWhole(String line, int lineNumber, boolean unended) throws InvalidStructureException {
        if (!spaced && (unended || line.length() < COORDINATES_END)) {
            throw new InvalidStructureException("line " + lineNumber + ": the atom record is truncated");
        }
    }

    AtomRecord read(String line, int lineNumber) throws InvalidStructureException {
        try {
            return spaced ? fromWords(line, lineNumber) : fromColumns(line);
        } catch (NumberFormatException e) {
            throw new InvalidStructureException("line " + lineNumber + ": the atom record has a malformed number", e);
        }
    }

    static String field(String line, int from, int to) {
        return from >= line.length()
                ? ""
                : line.substring(from, Math.min(to, line.length())).strip();
    }

    private static boolean fitsColumns(String line) {
        try {
            if (line.length() < COORDINATES_END || line.indexOf('\t') >= 0) {
                return false;
            }
            new ResidueNumbers().next(field(line, 22, 26));
            for (int from = 30; from < COORDINATES_END; from += 8) {
                Double.parseDouble(field(line, from, from + 8));
                if (field(line, from, from + 8).indexOf('.') < 0) {
                    return false;
                }
            }
            return true;
        } catch (NumberFormatException e) {
            return false;
        }
    }

    private static AtomRecord fromWords(String line, int lineNumber) throws InvalidStructureException {
        Matcher words = SPACED.matcher(line);
        if (!words.matches()) {
            throw new InvalidStructureException("line " + lineNumber + ": the PQR record is truncated or malformed."
                    + " It needs a serial, atom, residue, optional chain, number, x, y, z, charge and radius");
        }
        String name = words.group("atom");
        String element = words.group("element");
        return new AtomRecord(
                new ResidueCollector.ResidueKey(
                        Objects.requireNonNullElse(words.group("chain"), "").strip(),
                        Integer.parseInt(words.group("number")),
                        words.group("insertion"),
                        words.group("residue"),
                        line.startsWith("HETATM")),
                false,
                "",
                new Residue.Atom(
                        name,
                        element == null ? Residue.Atom.elementOf(name) : element.toUpperCase(Locale.ROOT),
                        Double.parseDouble(words.group(X_GROUP)),
                        Double.parseDouble(words.group(X_GROUP + 1)),
                        Double.parseDouble(words.group(X_GROUP + 2)),
                        1,
                        0));
    }

    private AtomRecord fromColumns(String line) {
        if (line.charAt(29) == '-' || (Character.isDigit(line.charAt(29)) && line.charAt(30) != ' ')) {
            throw new NumberFormatException("x starts before column 31");
        }
        return new AtomRecord(
                new ResidueCollector.ResidueKey(
                        field(line, 21, 22),
                        numbers.next(field(line, 22, 26)),
                        field(line, 26, 27).replace("*", ""),
                        residueName(line),
                        line.startsWith("HETATM")),
                line.charAt(16) != ' ',
                field(line, 72, 76),
                new Residue.Atom(
                        field(line, 12, 16),
                        element(line),
                        Double.parseDouble(field(line, 30, 38)),
                        Double.parseDouble(field(line, 38, 46)),
                        Double.parseDouble(field(line, 46, 54)),
                        optional(field(line, 54, 60), 1),
                        optional(field(line, 60, 66), 0)));
    }

    /** Force fields put a fourth letter into column 21, where gemmi puts the first of a chain's two. */
    private static String residueName(String line) {
        String three = field(line, 17, 20);
        String four = field(line, 17, 21);
        boolean longer = line.charAt(21) == ' '
                || ResidueNames.isAminoAcid(four)
                || ResidueNames.isWater(four)
                || LIPID.matcher(four).matches();
        return longer && !ResidueNames.isAminoAcid(three) ? four : three;
    }

    /** Old files leave the element columns blank or number their lines there; the name then tells. */
    private static String element(String line) {
        String stated = field(line, 76, 78);
        if (!stated.isEmpty() && stated.chars().allMatch(Character::isLetter)) {
            // A is PDBQT's aromatic carbon.
            return stated.equals("A") ? "C" : stated.toUpperCase(Locale.ROOT);
        }
        String name = field(line, 12, 16);
        boolean twoLetters = line.startsWith("HETATM")
                && line.charAt(15) == ' '
                && Character.isLetter(line.charAt(12))
                && Character.isLetter(line.charAt(13))
                && (line.charAt(12) != 'H' || name.equals(field(line, 17, 20)));
        return twoLetters ? field(line, 12, 14).toUpperCase(Locale.ROOT) : Residue.Atom.elementOf(name);
    }

    /** Comparison needs neither occupancy nor B factor, and programs put other things in their columns. */
    private static double optional(String field, double fallback) {
        try {
            return field.isEmpty() ? fallback : Double.parseDouble(field);
        } catch (NumberFormatException e) {
            return fallback;
        }
    }
}
