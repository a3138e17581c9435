package dev.cliquemill.chem.parse;

import java.util.Locale;

/** Writes small records for the tests. Atoms are separated by blanks, and a bond is {@code FIRST-SECOND:TYPE}. */
final class RecordTexts {
    private RecordTexts() {}

    static String v2000(String atoms, String bonds) {
        String[] symbols = atoms.split(" ", -1);
        String[] links = bonds.split(" ", -1);
        StringBuilder text = new StringBuilder("title\n\n\n");
        text.append(
                String.format(Locale.ROOT, "%3d%3d  0  0  0  0  0  0  0  0999 V2000\n", symbols.length, links.length));
        for (int i = 0; i < symbols.length; i++) {
            text.append(
                    String.format(Locale.ROOT, "%s %-3s 0  0  0  0  0  0  0  0  0  0  0  0\n", point(i), symbols[i]));
        }
        for (String link : links) {
            String[] fields = link.split("[-:]", -1);
            text.append(String.format(Locale.ROOT, "%3s%3s%3s  0\n", fields[0], fields[1], fields[2]));
        }
        return text + "M  END\n";
    }

    static String v3000(String atoms, String bonds) {
        String[] symbols = atoms.split(" ", -1);
        String[] links = bonds.split(" ", -1);
        StringBuilder text =
                new StringBuilder("title\n\n\n  0  0  0     0  0            999 V3000\nM  V30 BEGIN CTAB\n");
        text.append(String.format(
                Locale.ROOT, "M  V30 COUNTS %d %d 0 0 0\nM  V30 BEGIN ATOM\n", symbols.length, links.length));
        for (int i = 0; i < symbols.length; i++) {
            text.append(String.format(
                    Locale.ROOT,
                    "M  V30 %d %s %s 0\n",
                    i + 1,
                    symbols[i],
                    point(i).strip().replaceAll(" +", " ")));
        }
        text.append("M  V30 END ATOM\nM  V30 BEGIN BOND\n");
        for (int i = 0; i < links.length; i++) {
            String[] fields = links[i].split("[-:]", -1);
            text.append(String.format(Locale.ROOT, "M  V30 %d %s %s %s\n", i + 1, fields[2], fields[0], fields[1]));
        }
        return text + "M  V30 END BOND\nM  V30 END CTAB\nM  END\n";
    }

    static String mol2(String atoms, String bonds) {
        String[] types = atoms.split(" ", -1);
        String[] links = bonds.split(" ", -1);
        StringBuilder text = new StringBuilder("# a comment\n@<TRIPOS>MOLECULE\ntitle\n");
        text.append(
                String.format(Locale.ROOT, "%d %d\nSMALL\nNO_CHARGES\n\n@<TRIPOS>ATOM\n", types.length, links.length));
        for (int i = 0; i < types.length; i++) {
            text.append(String.format(Locale.ROOT, "%d X %s %s 1 LIG 0.0\n", i + 1, point(i), types[i]));
        }
        text.append("@<TRIPOS>BOND\n");
        for (int i = 0; i < links.length; i++) {
            text.append(String.format(Locale.ROOT, "%d %s\n", i + 1, links[i].replaceAll("[-:]", " ")));
        }
        return text.toString();
    }

    private static String point(int i) {
        return String.format(Locale.ROOT, "%10.4f%10.4f%10.4f", Math.cos(i), Math.sin(i), 1.1 * i);
    }
}
