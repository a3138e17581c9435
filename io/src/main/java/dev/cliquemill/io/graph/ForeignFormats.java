package dev.cliquemill.io.graph;

import dev.cliquemill.io.fs.BadRecordException;
import dev.cliquemill.io.table.TableCursor;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Knows the formats that are not read as graphs, so that a refusal can name them. */
final class ForeignFormats {
    private static final String CONVERT = "Save the graph as GraphML or as an edge list.";
    private static final String CHEMISTRY = "Give it to screen or align.";

    private record Mark(Pattern pattern, String name, String cure) {
        Mark(String regex, String name, String cure) {
            this(Pattern.compile(regex), name, cure);
        }
    }

    /** Each matches at the first byte. */
    private static final List<Mark> BINARY = List.of(
            new Mark("\\x80[\\x02-\\x05]|c(copy_reg|igraph|networkx[.\\w]*)\n", "a Python pickle", CONVERT),
            new Mark("\\x93NUMPY", "a NumPy array", "Save it with numpy.savetxt."),
            new Mark("PK\\x03\\x04", "a ZIP archive, such as an .xlsx or .npz file", CONVERT),
            new Mark("\\xd0\\xcf\\x11\\xe0", "an Office document, such as an .xls file", "Save it as CSV."),
            new Mark("\\x89HDF", "HDF5", CONVERT),
            new Mark("MATLAB \\d", "a MATLAB file", "Save the matrix as Matrix Market."),
            new Mark("RD[XA][23]\n|X\n\\x00\\x00\\x00", "R's binary data", CONVERT),
            new Mark("\\xe2\\x9b\\xbe gt", "graph-tool's binary format", CONVERT),
            new Mark("ARROW1|FEA1", "Arrow or Feather", "Save it as Parquet."),
            new Mark("<stata_dta>|[q-s][\\x01\\x02]\\x01\\x00", "a Stata file", "Save it as CSV."),
            new Mark("SQLite format 3", "an SQLite database", "Export the edges as CSV."),
            new Mark("%PDF-|%!PS|\\x89PNG|\\xff\\xd8\\xff|GIF8[79]a", "a picture or a PDF", CONVERT));

    /** Each matches at the first line that is no comment. */
    private static final List<Mark> OPENING = List.of(
            new Mark(
                    "(?is)(/\\*.*?\\*/\\s*+|//[^\n]*+\n){0,50}+(strict\\s+)?(di)?graph(\\s+(\"[^\"]*\"|\\w+))?\\s*\\{(?![}'])",
                    "Graphviz DOT",
                    CONVERT),
            new Mark("LEDA\\.GRAPH", "LEDA", CONVERT),
            new Mark("(?i)dl[\\s,]+n[rc]?\\s*=", "UCINET's DL", CONVERT),
            new Mark("(?i)nodedef>", "GUESS's GDF", CONVERT),
            new Mark("(?i)\\*node data", "Netdraw's VNA", CONVERT),
            new Mark("\\(tlp\\s", "Tulip's TLP", CONVERT),
            new Mark("@nodes\\s", "LEMON's LGF", CONVERT),
            new Mark("33D32945", "SteinLib's STP", CONVERT),
            new Mark("NAME\\s*:.*\n(COMMENT|TYPE)\\s*:", "TSPLIB", CONVERT),
            new Mark("(---\\s+)?!!python/", "YAML", CONVERT),
            new Mark("\\\\begin\\{", "LaTeX", CONVERT),
            new Mark("(?i)(<[?!][^>]*+>\\s*+){0,5}<(!doctype html|html|table)[\\s>]", "HTML", CONVERT),
            new Mark("(<[?!][^>]*+>\\s*+){0,5}<svg[\\s>]", "an SVG picture", CONVERT),
            new Mark("(<[?!][^>]*+>\\s*+){0,5}<gxl[\\s>]", "GXL", CONVERT),
            new Mark("version https://git-lfs", "a Git LFS pointer", "Fetch the file with git lfs pull."),
            new Mark("data_\\S*\n(loop_\n)?_\\w", "a CIF structure", CHEMISTRY),
            new Mark("@<TRIPOS>", "a MOL2 molecule", CHEMISTRY),
            new Mark(">.*\n[A-Z*-]{20}", "FASTA", CONVERT));

    /** Each matches a whole line, anywhere. */
    private static final List<Mark> LINE = List.of(
            new Mark("\\d[\\d ]{8,}V[23]000|M  END", "an SDF or molfile", CHEMISTRY),
            new Mark(
                    "(ATOM  |HETATM).{10,30}(\\s*-?\\d+\\.\\d{3}){3}.*|HEADER {4}.{40}\\d\\d-[A-Z]{3}-\\d\\d.*|REMARK [ \\d]{2}\\d {1,}\\S+ \\S+ \\S.*",
                    "a PDB structure", CHEMISTRY),
            new Mark("# GMT \\w{3} \\w{3} [ \\d]\\d [\\d:]{8} \\d{4}", "a NetworkX adjacency list", CONVERT));

    private static final Pattern SMILES = Pattern.compile(
            "(?=.*[(=\\[#]|.*[cC]1.*1)(\\[[^\\]]++]|Cl|Br|[BCNOPSFIcnops])(\\[[^\\]]++]|Cl|Br|[-BCNOPSFIcnops=#/\\\\().%\\d]){2,}+");
    private static final Pattern CELL_ENDS = Pattern.compile("[\\s,;\"]+");
    private static final Pattern SMILES_COLUMN = Pattern.compile("(?i)((canonical|isomeric)_?)?smiles");

    private ForeignFormats() {}

    /** Refuses a file that has another format's mark. */
    static void refuseMarked(FileHead head) throws BadRecordException {
        for (Mark mark : BINARY) {
            refuseIf(mark.pattern.matcher(head.bytes()).lookingAt(), mark.name, mark.cure);
        }
        String text = head.textWithout("#");
        for (Mark mark : OPENING) {
            refuseIf(mark.pattern.matcher(text).lookingAt(), mark.name, mark.cure);
        }
    }

    /** Refuses a file that is in none of the formats with a mark, and whose lines look like another's. */
    static void refuseByLines(FileHead head) throws BadRecordException {
        for (Mark mark : LINE) {
            refuseIf(head.filled().stream().anyMatch(mark.pattern.asMatchPredicate()), mark.name, mark.cure);
        }
        refuseIf(
                isLgl(head.filled()) || isLglWithBlanks(head.filled()),
                "LGL",
                CONVERT + " If it is one already, give `format`.");
        refuseIf(
                isCompounds(head.filled()),
                "a table of compounds",
                "Give it to screen. If it is an edge list, give `format`.");
    }

    static void refuseIf(boolean found, String name, String cure) throws BadRecordException {
        if (found) {
            throw BadRecordException.invalid(0, "this is " + name + ", which is not read as a graph. " + cure);
        }
    }

    /** LGL has "# vertex" above each vertex's neighbors, which stand one to a line, perhaps with a weight. */
    private static boolean isLgl(List<String> lines) {
        List<String> vertices = new ArrayList<>();
        List<String[]> rows = new ArrayList<>();
        Set<String> group = new HashSet<>();
        for (String line : lines) {
            String[] words = FileHead.words(line);
            if (words.length == 2 && words[0].equals("#")) {
                vertices.add(words[1]);
                group = new HashSet<>();
            } else if (vertices.isEmpty()
                    || words.length == 0
                    || words.length > 2
                    || StringUtils.containsAny(line, ",;|#")
                    || (words.length == 2 && !MatrixRow.isValue(words[1]))
                    || !group.add(words[0])) {
                return false;
            } else {
                rows.add(words);
            }
        }
        // Below a comment of one word, the same lines may be numbered edges, a matrix or graph6.
        boolean linked = rows.stream().anyMatch(row -> vertices.contains(row[0]));
        boolean named = rows.stream().anyMatch(row -> !MatrixRow.isValue(row[0]) && !Graph6Reader.isPlausible(row[0]));
        boolean bits = rows.stream().allMatch(row -> StringUtils.containsOnly(String.join("", row), "01"));
        boolean numbered = vertices.stream().allMatch(NamedEdges::isNumber);
        return !rows.isEmpty()
                && (named || (numbered && (vertices.size() > 1 || !bits)) || (linked && vertices.size() > 1));
    }

    /** igraph writes names with blanks as they are. Then only a vertex that is also a neighbor gives the format away. */
    private static boolean isLglWithBlanks(List<String> lines) {
        Set<String> vertices = lines.stream()
                .filter(line ->
                        line.startsWith("# ") && !EdgeLine.isNumbered(List.of(FileHead.words(line.substring(2)))))
                .map(line -> line.substring(2))
                .collect(Collectors.toSet());
        return lines.get(0).startsWith("# ")
                && lines.stream().dropWhile(line -> line.startsWith("# ")).anyMatch(line -> line.startsWith("# "))
                && lines.stream()
                        .anyMatch(line -> vertices.contains(line)
                                || (vertices.contains(StringUtils.substringBeforeLast(line, " "))
                                        && MatrixRow.isValue(StringUtils.substringAfterLast(line, " "))));
    }

    /** A network of compounds has SMILES at both ends of an edge, and a table of compounds has one on each line. */
    private static boolean isCompounds(List<String> lines) {
        List<String> names = List.of(CELL_ENDS.split(lines.get(0), -1));
        if (EdgeHeaders.namesEnds(names.stream().map(TableCursor::normalize).toList())) {
            return false;
        }
        int[] linesBySmiles = new int[3];
        for (String line : lines) {
            linesBySmiles[
                    (int) CELL_ENDS
                            .splitAsStream(line)
                            .filter(SMILES.asMatchPredicate())
                            .limit(2)
                            .count()]++;
        }
        return linesBySmiles[2] == 0
                && (2 * linesBySmiles[1] > lines.size()
                        || names.stream()
                                        .filter(SMILES_COLUMN.asMatchPredicate())
                                        .count()
                                == 1);
    }
}
