package dev.cliquemill.io.chem;

import dev.cliquemill.io.fs.BadRecordException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Formats that people have compounds or structures in, and that are not read. Each gets one refusal, by its name. */
final class NotTables {
    /** How a file starts, with its lines joined by line feeds. */
    private static final Map<String, String> STARTS = Map.ofEntries(
            Map.entry("a ChemDraw file", "VjCD|<\\?xml.*<!DOCTYPE CDXML|<\\?xml.*<CDXML"),
            Map.entry("CML or a Marvin file", "(<\\?xml.*)?<(cml|MDocument|molecule)\\b"),
            Map.entry("a reaction file (RXN or RDF)", "\\$RXN|\\$RDFILE"),
            Map.entry("a Maestro file", "\\{\\s*s_m_m2io_version"),
            Map.entry("an old Excel or Word file (.xls, .doc)", "[^\\p{ASCII}]{1,2}\\x11[^\\p{ASCII}]{1,3}\\x1a"),
            Map.entry(
                    "a GROMACS .gro file, which has no bonds",
                    "[^\n]*\n *\\d+ *\n *\\d+\\w+ +[A-Z]\\S* +\\d+( +-?\\d+\\.\\d{3}){3}"),
            Map.entry("a Daylight TDT file", "\\$SMI<"),
            Map.entry("a Python pickle", "\u20ac[\\x02-\\x05]"),
            Map.entry("a PDF", "%PDF-"),
            Map.entry("a web page, perhaps from a download that failed", "(?i)\\s*<(!DOCTYPE html|html|table)"),
            Map.entry("JSON", "\\s*(\\[\\s*)?\\{\\s*\""),
            Map.entry("a 7z or RAR archive", "7z[^\\p{ASCII}]{1,2}'\\x1c|Rar!\\x1a"),
            Map.entry(
                    "an XYZ file, which has no bonds",
                    "\\s*\\d+\\s*\n([^\n]*\n)?\\s*[A-Z][a-z]?([ \t]+-?\\d+\\.\\d+){3}"));

    private static final Map<String, Pattern> PATTERNS = new TreeMap<>();
    private static final Pattern ATOM_RECORD = Pattern.compile(
            "(ATOM  |HETATM).*-?\\d+\\.\\d{3} *-?\\d+\\.\\d{3}.*|_(atom_site|entry)[._].*|HEADER {4}.*");

    static {
        STARTS.forEach((format, start) -> PATTERNS.put(format, Pattern.compile(start, Pattern.DOTALL)));
    }

    private NotTables() {}

    static void refuse(List<String> head) throws BadRecordException {
        String text = String.join("\n", head);
        for (Map.Entry<String, Pattern> format : PATTERNS.entrySet()) {
            if (format.getValue().matcher(text).lookingAt()) {
                throw BadRecordException.invalid(
                        0, "this is " + format.getKey() + ". That format is not read; convert the file.");
            }
        }
        if (text.startsWith("<?xml") || StringUtils.countMatches(text, '\0') > text.length() / 10) {
            throw BadRecordException.invalid(
                    0,
                    "this is " + (text.startsWith("<?xml") ? "XML" : "a binary file")
                            + " of a kind that is not read. Convert the file.");
        }
    }

    /** For a reader that needs bond orders. */
    static void refuseProteins(List<String> head) throws BadRecordException {
        if (head.stream().anyMatch(ATOM_RECORD.asMatchPredicate())) {
            throw BadRecordException.invalid(
                    0,
                    "this is a PDB or mmCIF file, which does not say enough about bonds. Give compounds as SMILES, SDF or MOL2.");
        }
    }
}
