package dev.cliquemill.io.chem;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.RecordError;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** What can be told about SMILES without parsing it. */
public final class Smiles {
    private static final String ATOM = "\\[[^\\[\\]\\s]++]|Cl|Br|[BCNOPSFIbcnops*]";
    private static final Pattern ATOMS = Pattern.compile(ATOM);
    private static final Pattern WHOLE =
            Pattern.compile("(?:" + ATOM + ")(?:" + ATOM + "|[-=#$:<>/\\\\().%\\d])*+(?: \\|.*\\|)?");

    private static final Pattern NOT_RING_NUMBERS = Pattern.compile("\\[[^\\]]*]| \\|.*|\\D");

    static final String NO_INCHI = "InChI is not read, since that takes native code. Convert it to SMILES.";

    /** What may follow a SMILES within its cell is a CXSMILES block. */
    private static final Pattern ONE_WORD = Pattern.compile("\\S*+(\\s+\\|.*\\|)?");

    private Smiles() {}

    static boolean isInchi(String cell) {
        return cell.startsWith("InChI=");
    }

    /** Why a cell is no SMILES although a parser might take its start for one, or null. */
    static @Nullable String flaw(String cell) {
        if (isInchi(cell)) {
            return NO_INCHI;
        }
        return !StringUtils.containsWhitespace(cell) || ONE_WORD.matcher(cell).matches()
                ? null
                : RecordError.quote(cell)
                        + " has a blank in it, so it is no SMILES. Put a name in a column of its own.";
    }

    /** Ring numbers must pair up, which sets ids such as {@code C1} and {@code S100} apart. */
    static boolean looksLike(String text) {
        if (!WHOLE.matcher(text).matches()) {
            return false;
        }
        String digits = NOT_RING_NUMBERS.matcher(text).replaceAll("");
        // One bit for each digit, flipped whenever it occurs: a bit that stays set is a ring that was never closed.
        int open = digits.chars().reduce(0, (rings, digit) -> rings ^ (1 << (digit - '0')));
        return open == 0
                && (digits.isEmpty() || ATOMS.matcher(text).results().limit(3).count() == 3);
    }

    public static void checkSize(String smiles, InputLimits limits, long line) throws BadRecordException {
        if (smiles.length() > limits.atoms()) {
            limits.checkAtoms(ATOMS.matcher(smiles).results().count(), line);
        }
    }
}
