package dev.cliquemill.io.codec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliquemill.generate.RandomGraphs;
import dev.cliquemill.graph.Graph;
import dev.cliquemill.io.graph.GraphRecord;
import dev.cliquemill.io.graph.Origin;
import dev.cliquemill.io.graph.PassThrough;
import dev.cliquemill.io.graph.Vertices;
import java.math.BigDecimal;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.Test;

class CodecTest {
    private record Mixed(List<String> list, Map<String, Integer> map, Object any, Long absent) {}

    @Test
    void aWeightedGraphCrossesWholeAndPacked() {
        Graph graph = RandomGraphs.withWeights(RandomGraphs.uniform(500, 0.5, 1), 1L << 40, 1);
        Origin origin = new Origin("g", "g.clq", new PassThrough.Cells(new Object[0]));
        Vertices vertices = new Vertices(null, new String[] {"é"}, new long[] {-1, Long.MAX_VALUE}, null);
        GraphRecord sent = new GraphRecord.Parsed(origin, graph, vertices, 3);

        byte[] bytes = Codec.pack(sent);

        assertThat(bytes.length).isLessThan(500 * 499 / 16 + 500 * 6 + 200);
        assertThat(Codec.unpack(bytes, GraphRecord.class))
                .usingRecursiveComparison()
                .isEqualTo(sent);
    }

    @Test
    void aUsersCellsKeepEveryDigit() {
        Object[] cells = {
            "text",
            7L,
            null,
            new BigDecimal("1.50"),
            new byte[] {1},
            Timestamp.valueOf("1600-01-02 03:04:05.123456"),
            1.5f,
            LocalDate.of(2020, 1, 2),
            RowFactory.create(1, "a"),
            "after"
        };

        assertThat(Codec.unpack(Codec.pack(new PassThrough.Cells(cells)), PassThrough.Cells.class)
                        .values())
                .isEqualTo(cells);
    }

    @Test
    void immutableCollectionsAndNullsNeedNoRegistration() {
        Mixed sent =
                new Mixed(List.of("a", "b", "c"), Map.of("k", 1), new Mixed(List.of(), new TreeMap<>(), 1.0, 2L), null);

        assertThat(Codec.unpack(Codec.pack(sent), Mixed.class)).isEqualTo(sent);
    }
}
