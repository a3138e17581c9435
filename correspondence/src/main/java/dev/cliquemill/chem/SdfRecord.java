package dev.cliquemill.chem;

import dev.cliquemill.chem.parse.Mol2;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * One whole molfile of an SDF, without its data fields, or one molecule of a MOL2 file.
 *
 * @param source its file and first line, or empty for a lone molfile that is not from a file
 */
record SdfRecord(String title, String text, String source) {
    private static final String END = "M  END";

    static boolean isSdf(String text) {
        return Mol2.isMol2(text)
                || text.lines()
                        .anyMatch(line -> line.startsWith(END) || line.matches("\\${4}\\s*|[ \\d]+[vV][23]000\\s*"));
    }

    /** The record of a text that must have just one. */
    static SdfRecord only(String text) {
        List<SdfRecord> records = split(text, "");
        if (records.size() != 1) {
            throw new StructureFormatException("", "the text has " + records.size() + " molfiles. Give one.", null);
        }
        return new SdfRecord(records.get(0).title, records.get(0).text, "");
    }

    /** {@code file} is empty if there is none. */
    static List<SdfRecord> split(String text, String file) {
        List<String> lines = text.replaceFirst("^\ufeff", "").lines().toList();
        if (Mol2.isMol2(text)) {
            return splitMol2(lines, file);
        }
        List<SdfRecord> records = new ArrayList<>();
        int first = 0;
        for (int at = 0; at <= lines.size(); at++) {
            if (at == lines.size() || lines.get(at).startsWith("$$$$")) {
                List<String> record = lines.subList(first, at);
                if (!record.stream().allMatch(String::isBlank)) {
                    records.add(of(record, source(file, first)));
                }
                first = at + 1;
            }
        }
        return records;
    }

    private static List<SdfRecord> splitMol2(List<String> lines, String file) {
        List<SdfRecord> records = new ArrayList<>();
        int end = lines.size();
        for (int at = end - 1; at >= 0; at--) {
            if (Mol2.isMol2(lines.get(at))) {
                String title = at + 1 < end ? lines.get(at + 1).strip() : "";
                records.add(new SdfRecord(title, String.join("\n", lines.subList(at, end)) + "\n", source(file, at)));
                end = at;
            }
        }
        Collections.reverse(records);
        return records;
    }

    private static String source(String file, int line) {
        return (file.isEmpty() ? "line " : file + ":") + (line + 1);
    }

    private static SdfRecord of(List<String> lines, String source) {
        List<String> ends = lines.stream().filter(line -> line.startsWith(END)).toList();
        if (ends.size() != 1) {
            String problem = ends.isEmpty()
                    ? "the record has no 'M  END'. It is cut short, or not a molfile."
                    : "there is no '$$$$' between this molecule and the next.";
            throw new StructureFormatException(source, problem, null);
        }
        String molfile = String.join("\n", lines.subList(0, lines.indexOf(ends.get(0)) + 1)) + "\n";
        return new SdfRecord(lines.get(0).strip(), molfile, source);
    }
}
