package dev.cliquemill.chem.parse;

import static dev.cliquemill.chem.parse.PlainGraph.DIRECTED;
import static dev.cliquemill.chem.parse.PlainGraph.NO_SYMBOL;
import static dev.cliquemill.chem.parse.PlainGraph.UNSTATED;
import static dev.cliquemill.chem.parse.Valence.BROMINE;
import static dev.cliquemill.chem.parse.Valence.CARBON;
import static dev.cliquemill.chem.parse.Valence.CHLORINE;
import static dev.cliquemill.chem.parse.Valence.FLUORINE;
import static dev.cliquemill.chem.parse.Valence.IODINE;
import static dev.cliquemill.chem.parse.Valence.NITROGEN;
import static dev.cliquemill.chem.parse.Valence.OXYGEN;
import static dev.cliquemill.chem.parse.Valence.PHOSPHORUS;
import static dev.cliquemill.chem.parse.Valence.SULFUR;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A short cut past CDK for the SMILES of ordinary organic compounds, which are nearly all of a library. It gives exactly
 * the molecule that {@link SmilesReader} and its followers give, numbers included. It judges nothing: whatever is
 * unusual or wrong, it leaves to them. Use one per thread.
 */
final class PlainSmiles {
    private final PlainGraph graph = new PlainGraph();
    private final int[] branches = new int[PlainGraph.MOST_ATOMS];

    /** By ring number: one more than the atom that has opened it, and the bond symbol there. */
    private final int[] ringAtoms = new int[100];

    private final int[] ringSymbols = new int[ringAtoms.length];
    private int openRings;
    private String text = "";
    private int at;

    /** All atoms and bonds, or null if the SMILES is not plain. */
    @Nullable
    Molecule read(String smiles) {
        if (openRings > 0) {
            Arrays.fill(ringAtoms, 0);
            openRings = 0;
        }
        text = smiles;
        at = 0;
        graph.clear();
        return readChains() ? graph.toMolecule(smiles) : null;
    }

    private boolean readChains() {
        int depth = 0;
        int last = -1;
        while (true) {
            int symbol = last < 0 ? NO_SYMBOL : readBondSymbol();
            int atom = graph.atomCount();
            if (!readAtom() || (last >= 0 && !graph.addBond(last, atom, symbol, false)) || !readRingBonds(atom)) {
                return false;
            }
            last = atom;
            while (depth > 0 && skip(')')) {
                last = branches[--depth];
            }
            if (at == text.length()) {
                return depth == 0 && openRings == 0;
            }
            if (skip('(')) {
                branches[depth++] = last;
            } else if (depth == 0 && openRings == 0 && skip('.')) {
                last = -1;
            }
        }
    }

    private int readBondSymbol() {
        int symbol = switch (peek()) {
            case '-' -> 1;
            case '=' -> 2;
            case '#' -> 3;
            case '/', '\\' -> DIRECTED;
            default -> NO_SYMBOL;
        };
        at += symbol == NO_SYMBOL ? 0 : 1;
        return symbol;
    }

    private boolean readRingBonds(int atom) {
        while (true) {
            int start = at;
            int symbol = readBondSymbol();
            int number = skip('%') ? readTwoDigits() : readDigit();
            if (number < 0) {
                at = start;
                return true;
            }
            int opener = ringAtoms[number] - 1;
            ringAtoms[number] = opener < 0 ? atom + 1 : 0;
            openRings += opener < 0 ? 1 : -1;
            if (opener < 0) {
                ringSymbols[number] = symbol;
            } else if ((symbol != NO_SYMBOL
                            && ringSymbols[number] != NO_SYMBOL
                            && (symbol != ringSymbols[number] || symbol == DIRECTED))
                    || !graph.addBond(opener, atom, Math.max(symbol, ringSymbols[number]), true)) {
                return false;
            }
        }
    }

    private boolean readAtom() {
        boolean bracket = skip('[');
        boolean lowerCase = peek() >= 'a';
        int element = readElement();
        if (!bracket) {
            return element > 0 && graph.addAtom(element, lowerCase, UNSTATED, 0, false);
        }
        boolean chiral = skip('@');
        if (chiral) {
            skip('@');
        }
        int hydrogens = skip('H') ? Math.abs(readDigit()) : 0;
        int charge = skip('+') ? 1 : skip('-') ? -1 : 0;
        return element > 0 && skip(']') && graph.addAtom(element, lowerCase, hydrogens, charge, chiral);
    }

    private int readElement() {
        char first = peek();
        at++;
        return switch (first) {
            case 'C' -> skip('l') ? CHLORINE : CARBON;
            case 'c' -> CARBON;
            case 'N', 'n' -> NITROGEN;
            case 'O', 'o' -> OXYGEN;
            case 'S', 's' -> SULFUR;
            case 'P' -> PHOSPHORUS;
            case 'F' -> FLUORINE;
            case 'B' -> skip('r') ? BROMINE : 0;
            case 'I' -> IODINE;
            default -> 0;
        };
    }

    private int readTwoDigits() {
        int tens = readDigit();
        int ones = readDigit();
        return tens < 0 || ones < 0 ? -1 : 10 * tens + ones;
    }

    /** -1 if there is none. */
    private int readDigit() {
        int digit = peek() - '0';
        if (digit < 0 || digit > 9) {
            return -1;
        }
        at++;
        return digit;
    }

    private boolean skip(char expected) {
        boolean found = peek() == expected;
        at += found ? 1 : 0;
        return found;
    }

    private char peek() {
        return at < text.length() ? text.charAt(at) : ' ';
    }
}
