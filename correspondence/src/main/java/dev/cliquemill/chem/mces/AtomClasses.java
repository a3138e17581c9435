package dev.cliquemill.chem.mces;

import dev.cliquemill.chem.parse.Molecule;
import java.io.Serializable;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import org.openscience.cdk.config.Elements;

/**
 * Which elements match each other. One element stands for each class: carbon, or else the lightest.
 *
 * @param standIns by atomic number, as the codes of characters; an element past its end stands for itself
 */
public record AtomClasses(String standIns) implements Serializable {
    public static final AtomClasses ELEMENTS = new AtomClasses("");

    private static final char CARBON = 6;
    private static final int ATOMIC_NUMBERS = 128;

    public static final AtomClasses ANY = new AtomClasses(String.valueOf(CARBON).repeat(ATOMIC_NUMBERS));

    /**
     * Reads classes as in {@code F,Cl,Br,I;O,S}.
     *
     * @throws IllegalArgumentException for anything else, with the cause
     */
    public static AtomClasses parse(String text) {
        char[] standIns = new char[ATOMIC_NUMBERS];
        for (char element = 0; element < standIns.length; element++) {
            standIns[element] = element;
        }
        Set<Integer> seen = new HashSet<>();
        for (String group : text.split(";", 0)) {
            TreeSet<Integer> elements = new TreeSet<>();
            for (String symbol : group.split(",", -1)) {
                int element = element(symbol.strip());
                if (!seen.add(element)) {
                    throw new IllegalArgumentException(
                            symbol.strip() + " is named twice. An element can be in one class only");
                }
                elements.add(element);
            }
            if (elements.size() == 1) {
                throw new IllegalArgumentException(
                        "'" + group + "' is a class of one. Write classes as in F,Cl,Br,I;O,S");
            }
            int standIn = elements.contains((int) CARBON) ? CARBON : elements.first();
            elements.forEach(element -> standIns[element] = (char) standIn);
        }
        if (seen.isEmpty()) {
            throw new IllegalArgumentException("there is no class. Write classes as in F,Cl,Br,I;O,S");
        }
        return new AtomClasses(new String(standIns));
    }

    /** The element that stands for an atom's class. */
    int of(Molecule molecule, int atom) {
        int element = molecule.element(atom);
        return element < standIns.length() ? standIns.charAt(element) : element;
    }

    private static int element(String symbol) {
        Elements element = Elements.ofString(symbol);
        if (element.number() <= 1 || !element.symbol().equals(symbol)) {
            throw new IllegalArgumentException(
                    "'" + symbol + "' is not the symbol of a heavy element. Write classes as in F,Cl,Br,I;O,S");
        }
        return element.number();
    }
}
