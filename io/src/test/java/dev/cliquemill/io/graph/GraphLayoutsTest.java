package dev.cliquemill.io.graph;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cliquemill.io.GraphFileException;
import dev.cliquemill.io.GraphFormat;
import dev.cliquemill.io.GraphReader;
import dev.cliquemill.io.NamedGraph;
import dev.cliquemill.io.fs.Reading;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the texts, ~ stands for a line break. A graph is spelled as its vertex count and its edges. */
class GraphLayoutsTest {
    private static final GraphReader READER = GraphReader.defaults();

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "\"V1\" \"V2\"~\"1\" 5 6~\"2\" 6 7 => 3: 5-6 6-7 => header on line 1, row names ignored",
                "\"\",\"V1\",\"V2\"~\"1\",\"a\",\"b\"~\"2\",\"b\",\"c\" => 3: a-b b-c => row names ignored",
                ",0,1~0,5,6~1,6,7~2,7,8 => 4: 5-6 6-7 7-8 => row names ignored",
                "X1,X2~ann,bob~bob,cy => 3: ann-bob bob-cy => commas, header on line 1",
                "0,1~ann,bob~bob,cy => 3: ann-bob bob-cy => header on line 1",
                "a,b,score~ann,bob,2~bob,cy,3 => 3: ann-bob bob-cy => header on line 1, third column ignored",
                "v1 v2~v2 v3 => 3: v1-v2 v2-v3 => blanks, no header",
                "node3 node1~node1 node2 => 3: node3-node1 node1-node2 => no header",
                "node3 node4~node1 node2 => 4: node3-node4 node1-node2 => no header",
                "a source~source target => 3: a-source source-target => no header",
                "u,v~1,2~u,v~2,3 => 3: 1-2 2-3 => header on line 1",
                "Unit 1,Unit 2~Unit 2,Unit 3~Unit 3,Unit 4 => 4: Unit 1-Unit 2 Unit 2-Unit 3 Unit 3-Unit 4 => commas",
                "`('a', 'b c')~('b c', 'd')` => 3: a-b c b c-d => commas within brackets",
                "[4, 5]~[5, 6] => 3: 4-5 5-6 => within brackets",
                "`#x #y~# note~#y z` => 3: #x-#y #y-z => names may start with #",
                "1 2~#2 3~2 4 => 3: 1-2 2-4 => no header",
                "`#my graph~a b~b c` => 3: a-b b-c => no header",
                "src,dst,note~1,2,\"two~lines\"~2,3,x => 3: 1-2 2-3 => third column ignored",
                "% bip unweighted~1 1~1 2 => 3: left 1-right 1 left 1-right 2 => each column numbers its own vertices",
                "% asym positive~1 2 1 900~2 3 1 901 => 3: 1-2 2-3 => other columns ignored, directions dropped",
                "to,from,weight~1,2,0.0~2,3,4 => 3: 1-2 2-3 => ends from 'from' and 'to', third column ignored, edges with the value zero kept",
                "`1 2 {'weight': 0}~2 3 {}` => 3: 1-2 2-3 => attributes ignored, edges with the value zero kept",
                "graph_id;src;dst;weight~g;1;2;1~g;2;3;0 => 3: 1-2 2-3 => edge table, semicolons, other columns ignored, edges with the value zero kept",
                "0 1 0~0 0 1~0 0 0 => 3: 0-1 1-2 => matrix, one triangle filled",
                "`# 3~010~101~010` => 3: 0-1 1-2 => matrix",
                "3 3~2 3~1 3~1 2 => 3: 1-2 1-3 2-3 => METIS",
                "% c~4 1 1~~3 0~2 0 => 4: 2-3 => METIS, edge values ignored, edges with the value zero kept",
                "3 0~~~~ => 3: => METIS",
                "p ocr 1 2 2~1 2~1 3 => 3: 1-2 1-3 => PACE",
                "3~2 1 2~0~0 => 3: 0-1 0-2 => LAD, directions dropped",
                "*Vertices 3~1 \"a b\" 0.1 0.2~2 c~*Arcslist~1 2 3~*Partition p~*Vertices 3~1~1~2 => 3: a b-c a b-3 => Pajek, partitions and vectors ignored, directions dropped",
                "*Vertices 3 1~*Matrix~0 2 => 3: 1-3 => every entry but 0 is an edge",
                "graph [ directed 1 node [ id 9 label \"R&amp;D &#252;\" ] node [ id 4 graphics [ id 5 ] ] edge [ source 9 target 4 ] ] => 2: 4-R&D \u00fc => GML, directions dropped",
                "{\"links\":[{\"source\":0,\"target\":1.0,\"value\":2}],\"nodes\":[{\"name\":\"a\"},{\"name\":\"b\"}]} => 2: a-b => nodes known by their positions",
                "{\"graph_id\":\"g\",\"nodes\":[7],\"vertex_count\":2,\"src\":[0.0],\"dst\":[1.0]} => 2: 0-1 => JSON Lines",
                "<graphml><key id='k' attr.name='name'/><graph edgedefault='directed'><node id='n0'><data key='k'>a</data></node><node id='n1'/><edge source='n0' target='n1'/></graph></graphml> => 2: a-n1 => directions dropped, labels from 'name'",
                "<graphml><key id='k' attr.name='name'/><graph><node id='x'><data key='k'>a</data></node><node id='y'/><edge source='x' target='y'/></graph></graphml> => 2: x-y => GraphML"
            })
    void aFileIsReadAsItsWriterMeantAndSaysHow(String text, String graph, String layout) throws IOException {
        NamedGraph read = read(READER, text);
        assertThat(spelled(read)).isEqualTo(graph);
        assertThat(read.layout()).contains(layout);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "V1 V2~1 5 6~2 6 7 => Name every column",
                "from to~1 5 6~2 6 7 => Name every column",
                "0,5,6~1,5,7~2,6,7~3,7,9 => only number the rows",
                "7 binds 8~8 binds 9 => SIF",
                "a pp b~b pp c => SIF",
                "a -> b~b -> c => between the ends",
                "[(1, 2), (2, 3)] => is not an edge",
                "[[1 2]~ [2 3]] => is not an edge",
                "(1, 2)~(2, 3)~3, 4 => a title or an edge",
                "a b~b c~1 2 => a title or an edge",
                "1: 2~2: 3 => is not an edge",
                "1 2;~2 3; => is not an edge",
                "1 2 1 900~2 3 1 901~3 4 1 902~4 5 1 903~5 6 1 904~6 7 1 905 => Name the columns",
                "person,friend~ann,bob~bob,cy => a header or an edge",
                "node1,node2~node1,node3 => a header or an edge",
                "\"V1\",\"V2\"~\"V2\",\"V3\" => a header or an edge",
                "0,1~5,6~6,7 => a header or an edge",
                "a,b~#a,c~b,c => a comment or an edge",
                "`#red,b~b,c` => a comment or an edge",
                "New York\t5~New Delhi\t5 => tabs or by all blanks",
                "1 2~2 3~3 4~4 1~Total 4 => only this line",
                "5 5 3~1 2 1~2 3 1~4 5 1 => count the vertices",
                "1 2 1~1 3 0~1 4 0~2 3 1~2 4 0~3 4 1 => zero may mean no edge",
                "0 1 3~1 2 0~2 3 1~3 0 2 => a vertex and two neighbors",
                "0.5 0.25~0.75 1.5 => no name occurs twice",
                "0--1 0--2~1--2 2--3 => is not an edge",
                "`# 0~1 5~2 7` => LGL",
                "Access Denied => no name occurs twice",
                "apple~pear~plum => is not an edge",
                "% sym dynamic~1 2 1 5~1 2 -1 6 => removes edges",
                "4 4~2 3~1 3~1 2 4 => 3 of its 4 vertices",
                "3 9~2 3~1~1 => has 2 edges and declares 9",
                "3~2 1 2~1 0 => 2 of its 3 vertices",
                "p td 3 2~1 2 => has 1 edges and declares 2",
                "p tw 3 1~0 2 => PACE numbers vertices from 1",
                "*Vertices 2~1 a~2 b => no '*Edges'",
                "*Vertices 2~*Edges~1 2~*Vertices 2 => one Pajek network",
                "graph [ node [ id 1 ] node [ id 1 ] ] => two nodes have the id",
                "graph [ node [ id 1 ] edge [ source 1 target 2 ] ] => not a node",
                "<gexf><graph><node id='a'><nodes><node id='b'/></nodes></node></graph></gexf> => nested nodes",
                "{\"nodes\":[{\"id\":1}]} => one list of links",
                "`# 1~2 5~3 5~# 2~3 7` => LGL",
                "`# ann~bob~cy~# bob~cy` => LGL",
                "`/* made */~strict graph G {~a -- b~}` => DOT",
                "`# site 1~site 2~site 3~# site 2~site 3` => LGL",
                "LEDA.GRAPH~string~int => LEDA",
                "`\u0080\u0004\u0095 x` => pickle",
                "water~ tool~~  1  0  0  0  0  0  0  0  0  0999 V2000~M  END => an SDF",
                "ATOM      1  N   ALA A   1      11.104   6.134  -6.504  1.00  0.00           N => a PDB",
                "CC(=O)O acid~c1ccccc1 benzene~CCO ethanol => a table of compounds"
            })
    void textWithARivalReadingOrInAnotherFormatGetsOneRefusal(String text, String cause) {
        assertThat(Reading.onlyError(Reading.graphs(text.replace('~', '\n').getBytes(ISO_8859_1)))
                        .message())
                .contains(cause);
    }

    @Test
    void eachGuessCanBeOverruled() throws IOException {
        GraphReader edges = READER.withFormat(GraphFormat.EDGE_LIST);
        assertThat(spelled(read(READER.withHeader(true), "0,1~1,2~2,3"))).isEqualTo("3: 1-2 2-3");
        assertThat(spelled(read(READER.withHeader(true), "# u v~1 2~2 3"))).isEqualTo("3: 1-2 2-3");
        assertThat(spelled(read(READER.withHeader(true), "person,friend~a,b~b,c")))
                .isEqualTo("3: a-b b-c");
        assertThat(spelled(read(READER.withHeader(false), "from to~to a"))).isEqualTo("3: from-to to-a");
        assertThat(spelled(read(READER.withDelimiter(':'), "a,1:b~b:c"))).isEqualTo("3: a,1-b b-c");
        assertThat(spelled(read(edges, "1 2 1 900~2 3 1 901"))).isEqualTo("3: 1-2 2-3");
        assertThat(spelled(read(edges, "a,b~#a,b"))).isEqualTo("3: a-b b-#a");
        assertThat(spelled(read(edges.withHeader(false), "3 3~2 3~1 3~1 2"))).isEqualTo("3: 1-2 1-3 2-3");
        assertThatThrownBy(() -> read(READER.withFormat(GraphFormat.METIS), "3 1~2~3~"))
                .isInstanceOf(GraphFileException.class)
                .hasMessageContaining("at each of its ends");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2 1 110 2~1 7 3 2~1 9 3 1",
                "graph [ node [ id 5 weight 9 ] node [ id 2 weight 7.0 ] edge [ source 2 target 5 weight 3 ] ]",
                "{\"nodes\":[{\"id\":5,\"weight\":9},{\"id\":2,\"weight\":7}],\"edges\":[]}",
                "<gexf><graph><attributes class='node'><attribute id='0' title='Weight'><default>7</default></attribute></attributes><node id='a'/><node id='b'><attvalue for='0' value='9'/></node></graph></gexf>"
            })
    void verticesKeepTheirWeights(String text) throws IOException {
        NamedGraph read = read(READER, text);
        assertThat(List.of(read.weightedGraph().weight(0), read.weightedGraph().weight(1)))
                .containsExactly(7L, 9L);
    }

    @Test
    void onlyAGraphWithoutWeightsSaysThatItHasNone() {
        assertThat(Reading.onlyGraph(Reading.graphs("p edge 2 0\n"))
                        .weighted()
                        .origin()
                        .layout())
                .contains("no weights");
        assertThat(Reading.onlyGraph(Reading.graphs("p edge 2 0\nn 1 3\n"))
                        .weighted()
                        .origin()
                        .layout())
                .isEqualTo("DIMACS");
    }

    @Test
    void aFileIsRecognizedByAHeadThatIsOnlyPartOfIt() throws IOException {
        int n = 600;
        IntFunction<String> ring = v -> (v + n - 1) % n + 1 + " " + ((v + 1) % n + 1);
        String labels = join(n, v -> ",\"a rather long name of vertex " + v + "\"", "");
        for (String text : List.of(
                n + " " + n + "~" + join(n, ring, "~"),
                n + "~" + join(n, v -> "2 " + (v + n - 1) % n + " " + (v + 1) % n, "~"),
                labels + "~"
                        + join(
                                n,
                                u -> "a rather long name of vertex " + u
                                        + join(n, v -> v == (u + 1) % n || u == (v + 1) % n ? ",TRUE" : ",FALSE", ""),
                                "~"),
                join(n, v -> (9000 - v) + " " + (9000 - (v + 1) % n), "~"))) {
            NamedGraph read = read(READER, text);
            assertThat(read.graph().vertexCount()).as(read.layout()).isEqualTo(n);
            assertThat(IntStream.range(0, n))
                    .allMatch(v ->
                            read.graph().hasEdge(v, (v + 1) % n) && read.graph().degree(v) == 2);
        }
    }

    private static String join(int count, IntFunction<String> part, String between) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(between));
    }

    private static NamedGraph read(GraphReader reader, String text) throws IOException {
        List<NamedGraph> graphs =
                reader.readAll(new ByteArrayInputStream(text.replace('~', '\n').getBytes(ISO_8859_1)), "in");
        assertThat(graphs).hasSize(1);
        return graphs.get(0);
    }

    private static String spelled(NamedGraph read) {
        IntFunction<String> name = v -> read.labels().isEmpty()
                ? String.valueOf(read.numbers(v)[0])
                : read.labels().get(v);
        int n = read.graph().vertexCount();
        return n + ":"
                + join(
                        n,
                        u -> join(
                                n,
                                v -> u < v && read.graph().hasEdge(u, v)
                                        ? " " + name.apply(u) + "-" + name.apply(v)
                                        : "",
                                ""),
                        "");
    }
}
