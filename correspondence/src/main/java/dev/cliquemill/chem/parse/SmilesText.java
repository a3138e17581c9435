package dev.cliquemill.chem.parse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The atoms and bonds of a SMILES or SMARTS as they are spelled, of which CDK's parser keeps nothing. */
final class SmilesText {
    private static final Pattern TOKEN = Pattern.compile("(?<bond>[-=#$:~/\\\\<>,;!@.]*+)"
            + "(?:(?<atom>\\[[^\\]]*+]|Cl|Br|[A-Za-z*])|(?<ring>\\d|%\\d\\d|%\\(\\d+\\))|[()])");

    /** A bond, its symbol reading from {@code first} to {@code second}. */
    record Link(int first, int second, String symbol) {
        boolean isDative() {
            return symbol.equals("->") || symbol.equals("<-");
        }
    }

    private record OpenRing(int atom, String symbol, int token) {}

    final List<String> atoms = new ArrayList<>();
    final List<Link> links = new ArrayList<>();
    private final List<String> tokensWithoutDative = new ArrayList<>();

    /** Reads as far as the text has tokens; judging it is left to CDK. */
    SmilesText(String text) {
        Deque<Integer> branches = new ArrayDeque<>();
        Map<String, OpenRing> rings = new HashMap<>();
        Matcher token = TOKEN.matcher(text);
        int last = -1;
        for (; token.lookingAt(); token.region(token.end(), text.length())) {
            String symbol = token.group("bond");
            String atom = token.group("atom");
            String ring = token.group("ring");
            String kept = token.group();
            if (atom != null) {
                Link link = new Link(last, atoms.size(), symbol);
                if (last >= 0 && !symbol.equals(".")) {
                    links.add(link);
                    kept = (link.isDative() ? "." : symbol) + atom;
                }
                last = atoms.size();
                atoms.add(atom);
            } else if (ring != null) {
                OpenRing open = rings.remove(ring);
                if (open == null) {
                    rings.put(ring, new OpenRing(last, symbol, tokensWithoutDative.size()));
                } else {
                    Link link = symbol.isEmpty()
                            ? new Link(open.atom, last, open.symbol)
                            : new Link(last, open.atom, symbol);
                    links.add(link);
                    if (link.isDative()) {
                        tokensWithoutDative.set(open.token, "");
                        kept = "";
                    }
                }
            } else if (kept.endsWith("(")) {
                branches.push(last);
            } else if (!branches.isEmpty()) {
                last = branches.pop();
            }
            tokensWithoutDative.add(kept);
        }
        tokensWithoutDative.add(text.substring(token.regionStart()));
    }

    /** The same atoms without the dative bonds, and without stereo marks, which count an atom's neighbors. */
    String withoutDativeBonds() {
        return String.join("", tokensWithoutDative).replaceAll("@(?:@|(?:TH|AL|SP|TB|OH)\\d*)?", "");
    }

    /** Each atom's index in RDKit, which by default removes most hydrogens; -1 for those. */
    int[] rdkitIndexes() {
        int[] degrees = new int[atoms.size()];
        boolean[] doublyBonded = new boolean[degrees.length];
        for (Link link : links) {
            for (int atom : new int[] {link.first, link.second}) {
                degrees[atom]++;
                doublyBonded[atom] |= link.symbol.equals("=");
            }
        }
        int[] indexes = new int[degrees.length];
        for (Link link : links) {
            for (int atom : new int[] {link.first, link.second}) {
                if (degrees[atom] == 1 && atoms.get(atom).startsWith("[H")) {
                    int neighbor = link.first + link.second - atom;
                    boolean definesStereo =
                            degrees[neighbor] == 2 && doublyBonded[neighbor] && link.symbol.matches("[/\\\\]");
                    boolean removed = atoms.get(atom).matches("\\[H\\+?(:\\d+)?]")
                            && !definesStereo
                            && !atoms.get(neighbor).matches("\\*|\\[\\d*(\\*|H(?![a-z])|\\w+@[SOT][PHB](?<!TH)).*");
                    indexes[atom] = removed ? -1 : 0;
                }
            }
        }
        int next = 0;
        for (int atom = 0; atom < indexes.length; atom++) {
            indexes[atom] = indexes[atom] < 0 ? -1 : next++;
        }
        return indexes;
    }
}
