package dev.cliquemill.chem.parse;

import java.util.regex.Pattern;

/** Reads a PDB file's residue numbers in their order. Past 9999, programs write hybrid-36, hexadecimal or stars. */
final class ResidueNumbers {
    private static final int LARGEST_DECIMAL = 9999;
    private static final int FIRST_WITH_LETTER = Integer.parseInt("A000", 36);
    private static final int NUMBERS_OF_ONE_CASE = 26 * 36 * 36 * 36;
    private static final Pattern ABSENT = Pattern.compile("[*?]*");
    private static final Pattern HEXADECIMAL = Pattern.compile("\\p{XDigit}{4}");
    private static final Pattern HYBRID = Pattern.compile("[A-Z][A-Z\\d]{3}|[a-z][a-z\\d]{3}");

    private String lastField = "";
    private int last = Residue.NO_NUMBER;
    private boolean inHexadecimal;

    /** @throws NumberFormatException if the field is a number in none of these ways */
    int next(String field) {
        if (!field.equals(lastField)) {
            last = decode(field);
            lastField = field;
        }
        return last;
    }

    private int decode(String field) {
        if (ABSENT.matcher(field).matches()) {
            return Residue.NO_NUMBER;
        }
        boolean hybrid = HYBRID.matcher(field).matches();
        if (HEXADECIMAL.matcher(field).matches()) {
            // 2710 and a000 are numbers in two ways, so they are hexadecimal only where that continues the count.
            int value = Integer.parseInt(field, 16);
            boolean continues = inHexadecimal ? value > last : last == LARGEST_DECIMAL && value == last + 1;
            inHexadecimal = continues || (!hybrid && !field.chars().allMatch(Character::isDigit));
            if (inHexadecimal) {
                return value;
            }
        }
        inHexadecimal = false;
        if (!hybrid) {
            return Integer.parseInt(field);
        }
        int before = LARGEST_DECIMAL + 1 + (Character.isLowerCase(field.charAt(0)) ? NUMBERS_OF_ONE_CASE : 0);
        return before + Integer.parseInt(field, 36) - FIRST_WITH_LETTER;
    }
}
