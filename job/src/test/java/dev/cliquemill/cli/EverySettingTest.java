package dev.cliquemill.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cliquemill.classic.Algorithm;
import dev.cliquemill.classic.Coloring;
import dev.cliquemill.classic.PublishedSolver;
import dev.cliquemill.graph.Graph;
import dev.cliquemill.io.GraphReader;
import dev.cliquemill.search.SearchOptions;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Every flag, in a command line whose outcome it changes. In a line, {@code @} stands for the test's folder, and a word
 * with blanks has {@code ~} in their place. A line runs only once, however many cases look at it.
 */
class EverySettingTest extends JobTest {
    private static final long serialVersionUID = 1;

    private static final List<String> COMMANDS = List.of(
            "solve",
            "compare",
            "pack",
            "generate",
            "screen",
            "index",
            "cluster",
            "core",
            "align",
            "train",
            "report",
            "show");

    private static final String SOLVE = "solve --input @graphs";
    private static final String COMPARE = "compare --input @graphs --algorithms auto,mcq";
    private static final String RANDOM = "generate --format dimacs --vertices 6 --density 0";
    private static final String PAIRS = "screen --pairs @pairs.csv";
    private static final String LIBRARY = "screen --library @library.csv";
    private static final String DATABASE = "jdbc:sqlite:@compounds.db";
    private static final String POINTS = "align --library @points.csv --features points";
    private static final String RESIDUES = "align --library @proteins --features residues";
    private static final String LIGANDS = "align --library @ligands.sdf";
    private static final String TRAIN = "train --input @race";

    /** The flag is added to the base line, in place of the same flag if that has it. */
    private record Case(String base, String flag, View view, String without, String with) {
        String name() {
            return key(base.replaceFirst(" .*", ""), flag.replaceFirst(" .*", ""));
        }

        String changed() {
            return base.replaceFirst(" " + flag.replaceFirst(" .*", "") + " \\S+", "") + " " + flag;
        }
    }

    private record Ran(Run run, Path output) {}

    /** The part of an outcome that a case is about. */
    private interface View {
        String of(Ran ran) throws IOException;
    }

    private final transient Map<String, Ran> ran = new HashMap<>();
    private final transient List<Case> cases = new ArrayList<>();

    EverySettingTest() throws IOException {
        solveCases();
        outputCases();
        compareAndTrainCases();
        generateCases();
        screenCases();
        indexCases();
        seriesCases();
        alignCases();
        showCases();
    }

    @TestFactory
    Stream<DynamicTest> aFlagChangesTheOutcomeToTheRightOne() throws IOException, SQLException {
        writeInputs();
        return cases.stream()
                .map(one -> dynamicTest(one.name(), () -> {
                    assertThat(one.with).isNotEqualTo(one.without);
                    assertOutcome(one.base, one.view, one.without);
                    assertOutcome(one.changed(), one.view, one.with);
                }));
    }

    @Test
    void everyFlagInTheHelpHasACase() {
        Set<String> flags = new TreeSet<>();
        for (String command : COMMANDS) {
            Pattern.compile("(?m)^ {2}(?:-\\w, | {4})(--[a-z-]+)")
                    .matcher(run(command, "--help").succeeds().out())
                    .results()
                    .forEach(flag -> flags.add(key(command, flag.group(1))));
        }
        assertThat(cases.stream().map(Case::name).distinct()).containsExactlyInAnyOrderElementsOf(flags);
    }

    /** A flag has one case for all commands, except where it means something else. */
    private static String key(String command, String flag) {
        boolean ownMeaning = switch (flag) {
            case "--format" -> command.matches("generate|show");
            case "--output" -> command.matches("generate|index|pack|train|report");
            case "--reuse", "--id-column", "--smiles-column", "--row-ids" -> command.equals("index");
            case "--input", "--overwrite", "--group-by" -> command.equals("train");
            case "--columns" -> command.matches("cluster|core");
            default -> false;
        };
        return ownMeaning ? command + " " + flag : flag;
    }

    private void solveCases() throws IOException {
        View status = graph("paw", "status");
        add("solve", "--input @graphs", status, "needs --input", "optimal");
        add(SOLVE, "--format edge-list", graph("square", "vertices, edges"), "3|3", "2|1");
        View edges = graph("edges", "vertices, edges");
        add("solve --input @edges", "--header yes", edges, "4|3", "3|2");
        add("solve --input @edges", "--delimiter :", edges, "4|3", "5|3");
        add(SOLVE, "--weighted", graph("paw", "clique, clique_weight"), "[1, 2, 3]|3", "[3, 4]|10");
        add(SOLVE, "--independent-set", graph("paw", "clique_size"), "3", "2");
        add(SOLVE, "--min-size 4", status, "optimal", "below_threshold");
        add(
                SOLVE + " --cliques 1 --maximal",
                "--cliques 2",
                graph("paw", "len(cliques), cliques_complete"),
                "1|false",
                "2|true");
        add(SOLVE + " --cliques 9", "--maximal", graph("paw", "cliques"), "[[1, 2, 3]]", "[[1, 2, 3], [3, 4]]");
        add(SOLVE, "--algorithm mcq", graph("paw", "algorithm, omega"), "auto/bitset|3", "mcq|3");
        View nodes = graph("queens", "nodes");
        PublishedSolver vcolor = PublishedSolver.of(Algorithm.VCOLOR);
        PublishedSolver dynamic = PublishedSolver.of(Algorithm.MAXCLIQUEDYN);
        add(
                SOLVE + " --algorithm vcolor",
                "--coloring dsatur",
                nodes,
                nodes(vcolor),
                nodes(vcolor.withColoring(Coloring.DSATUR)));
        add(SOLVE + " --algorithm maxcliquedyn", "--t-limit 0", nodes, nodes(dynamic), nodes(dynamic.withTLimit(0)));
        add(SOLVE, "--model @model.json", graph("paw", "algorithm"), "auto/bitset", "bbmcp");
        add(
                "solve --input @hard --algorithm mcq --node-limit 20000",
                "--time-limit 1ms",
                rows("status"),
                "node_limit",
                "timeout");
        add(SOLVE, "--node-limit 0", graph("queens", "status"), "optimal", "node_limit");
        add(SOLVE, "--max-vertices 3", status, "optimal", "too_large");
        add(SOLVE, "--max-edges 3", status, "optimal", "too_large");
        add(SOLVE, "--max-line-bytes 9", status, "optimal", "too_large");
        add(SOLVE, "--max-expanded-bytes 999", graph("padded", "status"), "optimal", "too_large");
        add(SOLVE, "--config @weighted.conf", graph("paw", "clique_weight"), "3", "10");
    }

    private void outputCases() {
        View code = one -> "exit " + one.run.code();
        add(SOLVE, "--output @here", exists("here/_SUCCESS"), "false", "true");
        add(
                SOLVE + " --weighted --output @old",
                "--overwrite",
                graph("paw", "clique_weight"),
                "needs --overwrite",
                "10");
        add(SOLVE + " --output @solved", "--resume", graph("paw", "omega"), "needs --overwrite", "3");
        add(
                SOLVE,
                "--reuse @solved",
                one -> "" + manifest(one.output).at("/totals/reused").asInt(),
                "0",
                "4");
        add(SOLVE, "--fail-on invalid", code, "exit 0", "exit 3");
        add(SOLVE, "--show", prints("paw"), "false", "true");
        add("show @solved", "--help", prints("--status"), "false", "true");
        add("show @nowhere", "--verbose", one -> "" + one.run.err().contains("at dev.cliquemill."), "false", "true");
        add("pack --input @graphs", "--output @packed", rows("count(*), count(adjacency)"), "needs --output", "5|4");
        add(
                "report @solved",
                "--output @page.html",
                one -> "" + Files.readString(one.output).contains("broken.clq"),
                "needs --output",
                "true");
    }

    private void compareAndTrainCases() {
        View algorithms = rows("distinct algorithm");
        View baseline = one -> one.run.out().lines().findFirst().orElseThrow().replaceFirst(".* ", "");
        add(COMPARE, "--algorithms mcq", algorithms, "auto, mcq", "mcq");
        add(COMPARE, "--baseline mcq", baseline, "ms/auto", "ms/mcq");
        // Repeats differ only in their times, of which a row has the median.
        add(
                COMPARE,
                "--repeat 3",
                one -> manifest(one.output).at("/options/repeat").asText("1"),
                "1",
                "3");
        add("train", "--input @race", model("product"), "needs --input", "cliquemill-model");
        add(TRAIN, "--output @trained.json", exists("trained.json"), "false", "true");
        add(TRAIN, "--group-by lab", model("group_by"), "null", "lab");
        add(TRAIN + " --group-by lab --output @old.json", "--overwrite", model("group_by"), "needs --overwrite", "lab");
    }

    private void generateCases() {
        View sizes = dimacs("p edge");
        add(RANDOM, "--output @made", exists("made/_SUCCESS"), "false", "true");
        add(
                RANDOM,
                "--format parquet",
                one -> "" + files(one.output, ".parquet").isEmpty(),
                "true",
                "false");
        add(RANDOM, "--vertices 2..4:2", sizes, "6 0", "2 0, 4 0");
        add(RANDOM, "--density 1", sizes, "6 0", "6 15");
        add(RANDOM, "--count 2", sizes, "6 0", "6 0, 6 0");
        add(RANDOM, "--planted 4", sizes, "6 0", "6 6");
        add(RANDOM, "--hamming 3,2", sizes, "6 0", "6 0, 8 16");
        add(RANDOM, "--johnson 5,2,4", sizes, "6 0", "10 15, 6 0");
        add(RANDOM, "--max-weight 1", dimacs("n 6"), "", "1");
        add(RANDOM + " --planted 2", "--seed 1", dimacs("e"), "1 5", "4 6");
    }

    private void screenCases() {
        View hits = rows("query_id, target_id");
        add("screen", "--pairs @pairs.csv", bonds("salt"), "needs --library", "2");
        add(PAIRS, "--keep all", bonds("salt"), "2", "3");
        add(PAIRS, "--connected", bonds("pieces"), "3", "2");
        add(PAIRS, "--min-fragment 3", bonds("pieces"), "3", "0");
        add(PAIRS, "--ring-matches-ring", bonds("ring"), "5", "0");
        add(PAIRS, "--complete-aromatic-rings", bonds("aromatic"), "4", "0");
        add(PAIRS, "--ignore-bond-order", bonds("order"), "1", "2");
        add(PAIRS, "--complete-rings", bonds("ring"), "5", "0");
        add(PAIRS, "--match-atoms any", bonds("aromatic"), "4", "6");
        add(PAIRS, "--atom-classes N,O", bonds("pieces"), "3", "5");
        add(PAIRS, "--metric query-coverage", rows("round(similarity, 2)", "where query_id = 'order'"), "0.36", "0.5");
        add(LIBRARY, "--columns lot", lastColumn(), "smiles_pairs", "target_lot");
        add(PAIRS, "--max-atoms 5", rows("status", "where query_id = 'ring'"), "optimal", "too_large");
        add(PAIRS, "--export-graphs @exported", exists("exported/_SUCCESS"), "false", "true");
        add("screen", "--library @library.csv", hits, "needs --library", "a|b");
        add(LIBRARY, "--queries @query.smi", hits, "a|b", "q|a, q|b");
        add(LIBRARY + " --queries @query.smi", "--top 1", hits, "q|a, q|b", "q|b");
        add(LIBRARY, "--threshold 0.1", hits, "a|b", "a|b, a|c, b|c");
        add(LIBRARY, "--id-column lot", hits, "a|b", "x|y");
        add(LIBRARY, "--smiles-column parent", hits, "a|b", "b|c");
        add(LIBRARY, "--row-ids", hits, "a|b", "library#1|library#2");
        String both = LIBRARY + " --queries @lead.csv --threshold 1";
        add(both, "--query-id-column lot", hits, "q|b", "w|b");
        add(both, "--library-id-column lot", hits, "q|b", "q|y");
        add(both, "--query-smiles-column parent", hits, "q|b", "q|c");
        add(both, "--library-smiles-column twin", hits, "q|b", "q|c");
        String unusual = "screen --library @unusual.txt --delimiter :";
        add("screen --library @mixed.txt", "--delimiter ,", hits, "CCO,a|OCC,b", "a;CCN|b;NCC");
        add(unusual, "--header yes", hits, "a|b, code|null", "a|b");
        add(
                "screen --library " + DATABASE,
                "--library-sql select~*~from~compounds",
                hits,
                "needs --library-sql",
                "d|e");
        add(
                LIBRARY + " --queries " + DATABASE,
                "--queries-sql select~*~from~compounds~where~id='d'",
                hits,
                "needs --queries-sql",
                "d|a, d|b");
        add(
                LIBRARY + " --pairs " + DATABASE,
                "--pairs-sql select~'c'~query_id,'a'~target_id",
                hits,
                "needs --pairs-sql",
                "c|a");
    }

    private void indexCases() {
        String index = "index --library @library.csv";
        View ids = rows("id");
        add(index, "--output @indexed", exists("indexed/_index.json"), "false", "true");
        add(index, "--id-column lot", ids, "a, b, c", "x, y, z");
        add(index, "--smiles-column twin", rows("smiles", "where id = 'a'"), "CCCCCO", "NN");
        add(index, "--row-ids", ids, "a, b, c", "library#1, library#2, library#3");
        add(
                index,
                "--reuse @index",
                one -> manifest(one.output).at("/totals/reused").asText(),
                "0",
                "3");
    }

    private void seriesCases() {
        String core = "core --library @library.csv";
        add("cluster --library @library.csv", "--columns lot", lastColumn(), "neighbors", "lot");
        add(core, "--group-by twin", rows("\"group\", common_bonds"), "all|2", "CCCCCCO|3, NN|5");
        add(core, "--min-share 0.6", rows("matched, common_bonds"), "3|2", "2|5");
        add(core, "--columns lot", rows("contains(typeof(compounds), 'lot')"), "false", "true");
        add(
                "report @clusters --output @clusters.html",
                "--column twin",
                one -> "" + Files.readString(one.output).contains("\"column\":\"twin\""),
                "false",
                "true");
    }

    private void alignCases() {
        View paired = rows("clique_size");
        add(RESIDUES, "--features site", rows("query_points"), "3", "4");
        add(POINTS, "--tolerance 2", paired, "2", "3");
        add(POINTS, "--property-tolerance 0.1", paired, "2", "1");
        add(RESIDUES, "--residue-match class", paired, "2", "3");
        add(RESIDUES, "--chains B", rows("query_points"), "3", "1");
        add(RESIDUES.replace("residues", "site"), "--sites @sites.csv", rows("query_points"), "4", "2");
        add(LIGANDS, "--export-structures @moved", exists("moved/ibuprofen~naproxen.sdf"), "false", "true");
    }

    private void showCases() {
        View lines = one -> "" + one.run.out().lines().count();
        add(
                "show @solved --format csv",
                "--format json",
                one -> one.run.out().substring(0, 9),
                "graph_id,",
                "{\"graph_i");
        add("show @solved --format json", "--limit 2", lines, "5", "2");
        add("show @solved --format json", "--status invalid", lines, "5", "1");
        add("show @solved --format csv --limit 1 --sort edges", "--sort edges:desc", prints("queens"), "false", "true");
    }

    private void writeInputs() throws IOException, SQLException {
        write("graphs/lab=a/paw.clq", TRIANGLE + "n 4 9\n");
        write("graphs/lab=a/square.txt", "0 1 1\n1 0 1\n1 1 0\n");
        write("edges/lab=a/edges.txt", "b c:2\nb c:3\nc:3 d\n");
        write("graphs/lab=b/broken.clq", "p edge 2 1\ne 0 1\n");
        Files.copy(EXAMPLES.resolve("graphs/queens.clq"), folder.resolve("graphs/lab=b/queens.clq"));
        try (OutputStream out =
                new GZIPOutputStream(Files.newOutputStream(folder.resolve("graphs/lab=b/padded.clq.gz")))) {
            out.write(("p edge 1 0\n" + "c\n".repeat(20_000)).getBytes(UTF_8));
        }
        write("weighted.conf", "weighted = true\n");
        String model = """
                {"product": "cliquemill-model", "format_version": 1, "weighted": false, "independent_set": false,
                 "rules": [{"when": {"vertices_from": 4, "density_from": 0.6, "uneven_degrees": true},
                            "use": {"algorithm": "bbmcp", "coloring": "greedy", "t_limit": 0.025},
                            "graphs": 4, "speedup": 2}]}
                """;
        write("model.json", model);
        write("old.json", model);
        into("hard", "generate", "--vertices", 300, "--density", 0.9);
        into("old", "solve", "--input", folder.resolve("graphs/lab=a"));
        ran.put(SOLVE, execute(SOLVE + " --output @solved"));
        ran.put(COMPARE, execute(COMPARE + " --output @race"));

        write("pairs.csv", """
                query_id,query_smiles,target_id,target_smiles
                salt,CCO.CN,t,OCC.NC
                pieces,CCCOCC,t,CCCNCC
                ring,C1CCCCC1,t,CCCCCC
                aromatic,c1ccccc1,t,c1ccncc1
                order,C=CC,t,CCC
                """);
        write("library.csv", "id,lot,smiles,parent,twin\na,x,CCCCCO,NN,NN\nb,y,CCCCCCO,CCS,NN\nc,z,CCCN,CCS,CCCCCCO\n");
        into("index", "index", "--library", folder.resolve("library.csv"));
        into("clusters", "cluster", "--library", folder.resolve("library.csv"), "--columns", "twin");
        write("lead.csv", "id,lot,smiles,parent\nq,w,CCCCCCO,CCCN\n");
        write("unusual.txt", "cpd:code\nCCO:a\nOCC:b\n");
        write("mixed.txt", "CCO,a;CCN\nOCC,b;NCC\n");
        write("query.smi", "CCCCCCO q\n");
        try (Connection database = DriverManager.getConnection(resolve(DATABASE));
                Statement statement = database.createStatement()) {
            statement.execute("create table compounds as select 'd' id, 'CCCCCO' smiles union select 'e', 'OCCCCC'");
        }

        write("points.csv", """
                id,type,x,y,z,charge
                p,a,0,0,0,0
                p,b,5,0,0,0
                p,c,0,5,0,0
                q,a,0,0,0,0.5
                q,b,5,0,0,0
                q,c,0,6.8,0,0
                """);
        write("proteins/one.pdb", protein("ASP"));
        write("proteins/two.pdb", protein("GLU"));
        write("sites.csv", "structure,ligand\none,ONE\ntwo,ONE\n");
        String[] ligands = Files.readString(EXAMPLES.resolve("ligands.sdf")).split("(?<=\\${4}\n)", -1);
        write("ligands.sdf", ligands[0] + ligands[2]);
    }

    /** Two residues of chain A around a larger ligand, and one of chain B far away, next to a smaller one. */
    private static String protein(String firstResidue) {
        StringBuilder pdb = new StringBuilder();
        List<String> names = List.of(firstResidue, "GLY", "ALA");
        int[] places = {0, 6, 40};
        for (int i = 0; i < names.size(); i++) {
            List<String> backbone = List.of("N", "CA", "C", "O");
            for (int atom = 0; atom < backbone.size(); atom++) {
                pdb.append(
                        atom("ATOM", backbone.get(atom), names.get(i) + (i < 2 ? " A" : " B"), i + 1, places[i], atom));
            }
        }
        for (int atom = 0; atom < 7; atom++) {
            pdb.append(atom("HETATM", "C" + atom, "BIG A", 8, 3, atom));
        }
        for (int atom = 0; atom < 6; atom++) {
            pdb.append(atom("HETATM", "C" + atom, "ONE B", 9, 43, atom));
        }
        return pdb + "END\n";
    }

    private static String atom(String kind, String name, String residueAndChain, int number, double x, int step) {
        return String.format(
                Locale.ROOT,
                "%-6s    1  %-3s %s%4d    %8.3f%8.3f%8.3f  1.00  0.00           %c\n",
                kind,
                name,
                residueAndChain,
                number,
                x,
                1.2 * step,
                0.7 * (step % 2),
                name.charAt(0));
    }

    /** {@code without} or {@code with} may be {@code needs --flag}, for a refusal that names that flag. */
    private void add(String base, String flag, View view, String without, String with) {
        cases.add(new Case(base, flag, view, without, with));
    }

    private void assertOutcome(String line, View view, String expected) throws IOException {
        Ran outcome = ran.computeIfAbsent(line, this::execute);
        if (expected.startsWith("needs ")) {
            outcome.run.isRefused(expected.substring("needs ".length()));
        } else {
            assertThat(view.of(outcome)).as("%s%n%s", line, outcome.run.err()).isEqualTo(expected);
        }
    }

    private Ran execute(String line) {
        String whole = line.contains("--output") || line.matches("(show|pack|report) .*")
                ? line
                : line + " --output @out" + ran.size();
        List<String> words = Stream.of(whole.split(" ", -1))
                .map(word -> resolve(word.replace('~', ' ')))
                .toList();
        return new Ran(run(words.toArray()), Path.of(words.get(words.indexOf("--output") + 1)));
    }

    private String resolve(String word) {
        return word.replace("@", folder + "/");
    }

    /** The nodes that the solver takes for the queens graph when it is called directly. */
    private static String nodes(PublishedSolver solver) throws IOException {
        Graph queens = GraphReader.defaults()
                .read(EXAMPLES.resolve("graphs/queens.clq"))
                .graph();
        return "" + solver.solve(queens, SearchOptions.defaults()).nodes();
    }

    private static View rows(String columns, String... clauses) {
        return one -> {
            one.run.succeeds();
            return String.join(", ", Duck.select(columns, one.output, clauses));
        };
    }

    private static View graph(String name, String columns) {
        return rows(columns, "where graph_id like '%/" + name + "'");
    }

    private static View lastColumn() {
        return one -> {
            one.run.succeeds();
            List<String> names =
                    Duck.rows("select column_name from (describe select * from " + Duck.table(one.output) + ")");
            return names.get(names.size() - 1);
        };
    }

    private static View bonds(String query) {
        return rows("common_bonds", "where query_id = '" + query + "'");
    }

    private static View prints(String text) {
        return one -> "" + one.run.succeeds().out().contains(text);
    }

    private View exists(String file) {
        return one -> {
            one.run.succeeds();
            return "" + Files.exists(folder.resolve(file));
        };
    }

    private static View model(String key) {
        return one -> {
            one.run.succeeds();
            return new ObjectMapper().readTree(one.output.toFile()).path(key).asText("null");
        };
    }

    /** What follows these words on the lines of the DIMACS files that start with them. */
    private static View dimacs(String start) {
        return one -> {
            List<String> lines = new ArrayList<>();
            for (Path file : files(one.output, ".clq")) {
                lines.addAll(Files.readAllLines(file));
            }
            return lines.stream()
                    .filter(line -> line.startsWith(start + " "))
                    .map(line -> line.substring(start.length() + 1))
                    .sorted()
                    .collect(Collectors.joining(", "));
        };
    }

    private static List<Path> files(Path output, String suffix) throws IOException {
        try (Stream<Path> files = Files.walk(output)) {
            return files.filter(file -> file.toString().endsWith(suffix)).toList();
        }
    }
}
