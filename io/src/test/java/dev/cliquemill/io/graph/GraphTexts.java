package dev.cliquemill.io.graph;

import dev.cliquemill.graph.Graph;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One graph, a triangle with a tail of two edges, as many programs write it. */
public final class GraphTexts {
    static final Graph GRAPH = Graph.builder(5)
            .edge(0, 1)
            .edge(0, 2)
            .edge(1, 2)
            .edge(2, 3)
            .edge(3, 4)
            .build();
    static final String DIMACS = "p edge 5 5\n" + edges("e %3$d %4$d");
    static final String MARKET = "%%MatrixMarket matrix coordinate pattern symmetric\n%\n5 5 5\n" + edges("%4$d %3$d");
    static final String MATRIX = matrix("", " ", "0", "1");
    static final String JSON =
            "{\"graph_id\":\"007\",\"vertex_count\":5,\"src\":[0,0,1,2,3],\"dst\":[1,2,2,3,4],\"note\":1.5}\n";
    static final String GRAPHML = """
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
            <key id="d0" for="node" attr.name="weight" attr.type="long"/>
            <key id="d1" for="node" attr.name="weight" attr.type="double"/>
            <graph edgedefault="undirected">
            <node id="n0"><data key="d0">7</data></node><node id="n1"><data key="d1">2.0</data></node>
            <node id="n2"/><node id="n3"/><node id="n4"/>
            """ + edges("<edge source=\"n%d\" target=\"n%d\"/>") + "</graph></graphml>\n";

    static final String PACE = "c made\np td 5 5\n" + edges("%3$d %4$d");
    static final String GML =
            "graph [\n" + nodes("node [ id %d label \"caf\u00e9\" ]\n") + edges("edge [ source %d target %d ]") + "]\n";
    static final String GEXF = "<gexf><graph><nodes>\n" + nodes("<node id='%d'/>") + "</nodes><edges>\n"
            + edges("<edge source='%d' target='%d'/>") + "</edges></graph></gexf>\n";
    static final String NODE_LINK = "{\n\"nodes\": ["
            + nodes("{\"id\": %d, \"name\": \"caf\u00e9\"},").replaceFirst(",$", "") + "],\n\"links\": ["
            + edges("{\"source\": %d, \"target\": %d},").replaceFirst(",\n$", "") + "]}\n";

    private GraphTexts() {}

    public static List<String> all() {
        return List.of(
                DIMACS,
                "A title\nc caf\u00e9\np col 5\n" + edges("e\t%3$d\t%4$d  "),
                "p edge 5 10\n" + edges("e %3$d %4$d"),
                "p edge 5 5\n" + edges("e %3$d %4$d\ne %4$d %3$d") + "e 2 2\n",
                MATRIX,
                "5\n" + matrix("", "", "0", "1"),
                "Adjacency of March\n" + matrix("", ";", "0,0", "1,0"),
                "# numpy\n" + matrix("", " ", "0.000000000000000000e+00", "1.000000000000000000e+00"),
                ",0,1,2,3,4\n" + matrix("%d,", ",", "0.0", "1.0"),
                "\t0\t1\t2\t3\t4\n" + matrix("%d\t", "\t", "False", "True"),
                "0,1,2,3,4\n" + matrix("", ",", "0", "1"),
                "node,0,1,2,3,4\n" + matrix("%d,", ",", "0", "1"),
                "node;v0;v1;v2;v3;v4\n" + matrix("v%d;", ";", "0", "1"),
                "\"\",\"V1\",\"V2\",\"V3\",\"V4\",\"V5\"\n" + matrix("\"%2$d\",", ",", "0", "1"),
                "\"V1\" \"V2\" \"V3\" \"V4\" \"V5\"\n" + matrix("\"%2$d\" ", " ", "FALSE", "TRUE"),
                edges("%d %d"),
                edges("%d|%d"),
                edges("%d, %d"),
                edges("%d,%d.0"),
                edges("%d.000000000000000000e+00 %d.000000000000000000e+00"),
                edges("%d %d {}"),
                edges("v%d v%d {'weight': 3, 'color': 'red'}"),
                edges("v%d v%d 0,5"),
                edges("\"Z\u00fcrich %d\";\"Z\u00fcrich %d\""),
                "a|b\na|c\nb|c\nc|d\nd|e\n",
                "edges\n" + edges("%d,%d"),
                "u,v\n" + edges("%d,%d"),
                "# source target weight\n" + edges("%d %d 9"),
                "# Edges from A to B\n# Nodes: 5 Edges: 5\n" + edges("%d\t%d"),
                "sep=;\nWeight;Source;Target\n" + edges("0,5;%d;%d"),
                ",source,target,weight\n" + edges("%5$d,%1$d,%2$d,3"),
                "\"from\" \"to\"\n" + edges("\"%5$d\" %1$d %2$d"),
                MARKET,
                "%%MatrixMarket matrix coordinate real general\n5 5 6\n1 5 0.0\n" + edges("%3$d %4$d 2.5e-01"),
                "%%MatrixMarket matrix array integer general\n5 5\n" + MATRIX.replace(' ', '\n'),
                "DxC\n",
                ">>graph6<<DxC\n",
                ":Da@i~\n",
                GRAPHML,
                PACE,
                GML,
                GEXF,
                NODE_LINK,
                "% made\n5 5\n2 3\n1 3\n1 2 4\n3 5\n4\n",
                "5\n2 1 2\n2 0 2\n3 0 1 3\n2 2 4\n1 3\n",
                "*Network caf\u00e9\n*Vertices 5\n*Edges\n" + edges("%3$d %4$d 1.0"),
                JSON,
                JSON.replace("1.5", "NaN").replace(":5,", ":5.0,"),
                "graph_id,src,dst\n" + edges("007,%d,%d"),
                "Edges of March\nDST;Graph ID;Src;Vertex Count\n" + edges("%2$d.0;007;%1$d;5"));
    }

    /** A line for each edge. The format gets its ends from 0, its ends from 1, and its own number. */
    static String edges(String format) {
        int[][] ends = {{0, 1}, {0, 2}, {1, 2}, {2, 3}, {3, 4}};
        return IntStream.range(0, ends.length)
                .mapToObj(i -> format.formatted(ends[i][0], ends[i][1], ends[i][0] + 1, ends[i][1] + 1, i + 1) + "\n")
                .collect(Collectors.joining());
    }

    private static String nodes(String format) {
        return IntStream.range(0, 5).mapToObj(format::formatted).collect(Collectors.joining());
    }

    private static String matrix(String label, String delimiter, String no, String yes) {
        return IntStream.range(0, 5)
                .mapToObj(u -> IntStream.range(0, 5)
                        .mapToObj(v -> GRAPH.hasEdge(u, v) ? yes : no)
                        .collect(Collectors.joining(delimiter, label.formatted(u, u + 1), "\n")))
                .collect(Collectors.joining());
    }
}
