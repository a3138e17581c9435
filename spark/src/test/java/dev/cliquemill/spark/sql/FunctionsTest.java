package dev.cliquemill.spark.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cliquemill.CliqueMill;
import dev.cliquemill.Options;
import dev.cliquemill.SessionTest;
import dev.cliquemill.Setting;
import dev.cliquemill.spark.engine.WorkItem;
import dev.cliquemill.spark.screen.ScreenRow;
import dev.cliquemill.spark.setting.Values;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FunctionsTest extends SessionTest {
    private static final long serialVersionUID = 1;
    private static final AtomicInteger SEARCHES = new AtomicInteger();

    @BeforeEach
    void register() {
        CliqueMill.register(spark());
    }

    @Test
    void theyReturnStructs() {
        Dataset<Row> found = spark().sql(
                        "select max_clique(3L, array(0, 1), array(1, 2)) g, max_clique(1, array(0), array(5)) bad, max_clique(2, array(), array()) edgeless,"
                                + " mces('CCO', 'CCN') m, mces(null, 'C') none");

        assertThat(rows(
                        found,
                        "g.omega",
                        "size(g.clique)",
                        "bad.status",
                        "edgeless.omega",
                        "m.common_bonds",
                        "size(m.atom_pairs)",
                        "none"))
                .containsExactly("2|2|invalid|1|1|2|null");
    }

    @Test
    void settingsComeAsAMap() {
        assertThat(rows(
                        spark().range(1).toDF(),
                        "mces('CCOCC', 'CCNCC').common_bonds",
                        "mces('CCOCC', 'CCNCC', map('connected', true)).common_bonds",
                        "mces('CCOCC', 'CCNCC', map('threshold', '0.9', 'time_limit', '1s')).status",
                        "max_clique(4, array(0), array(1), map('independent-set', 'true')).omega",
                        "max_clique(3, array(0), array(1), array(1, 2, 9)).clique_weight",
                        "max_clique(3, array(0), array(1), array(1, 2, 9), map('min-size', 10)).status"))
                .containsExactly("2|1|below_threshold|3|9|below_threshold");
        assertThatThrownBy(() -> spark().sql("select mces('C', 'C', map('conected', true))")
                        .collectAsList())
                .hasStackTraceContaining("Did you mean `connected`?");
    }

    @Test
    void aNumberThatIsNotWholeIsInvalid() {
        assertThat(rows(
                        spark().range(1).toDF(),
                        "max_clique(2.7D, array(0), array(1)).status",
                        "max_clique(2, array(0.5D), array(1D)).status",
                        "max_clique(2D, array(0D), array(1.0)).omega"))
                .containsExactly("invalid|invalid|2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "max_clique('2', array(0), array(1))",
                "max_clique(2, array('0'), array(1))",
                "max_clique(2, 0, 1)",
                "max_clique(2, array(0))",
                "mces(1, 'C')",
                "mces('C', 'C', 'connected')",
                "mces()"
            })
    void otherTypesAreRefusedBeforeAnythingRuns(String call) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> spark().sql("select " + call))
                .withMessageContainingAll("cannot take (", "Call it as ");
    }

    @Test
    void theSessionsTimeLimitHoldsUnlessTheCallHasItsOwn() {
        Dataset<Row> hard = CliqueMill.generate(
                spark(), Options.defaults().with("vertices", 400).with("density", 0.9));
        spark().conf().set("spark.cliquemill.timeLimit", "20ms");
        try {
            assertThat(
                            rows(
                                    hard,
                                    "max_clique(vertex_count, src, dst).status",
                                    "max_clique(vertex_count, src, dst, map('time_limit', '1h', 'node_limit', '99999')).status"))
                    .containsExactly("timeout|node_limit");
        } finally {
            spark().conf().unset("spark.cliquemill.timeLimit");
        }
    }

    @Test
    void aFilterOnTheResultDoesNotSearchAgain() {
        Functions.register(spark(), new Counted());
        Dataset<Row> pairs = spark().range(1, 601)
                .selectExpr("concat('C', repeat('C', id % 30), 'O', repeat('C', id div 30)) smiles");

        Dataset<Row> hits =
                pairs.selectExpr("counted(smiles, 'CCO') m").filter("m.similarity > 0 and m.common_bonds > 0");

        assertThat(hits.collectAsList()).hasSize(600);
        assertThat(SEARCHES).hasValue(600);
    }

    @Test
    void theyCanJoinAndBeAggregated() {
        compounds().createOrReplaceTempView("t");

        assertThat(rows(
                        spark().sql(
                                        "select x.id, max(mces(x.smiles, y.smiles).common_bonds) bonds from t x join t y on x.id < y.id and mces(x.smiles, y.smiles).similarity > 0.9 group by x.id"),
                        "id",
                        "bonds"))
                .containsExactly("a|2");
    }

    private static final class Counted extends SqlFunction {
        private static final long serialVersionUID = 1;

        private final McesFunction mces = new McesFunction();

        Counted() {
            super("counted", "", ScreenRow.schema(), Set.of());
        }

        @Override
        boolean takes(List<DataType> types) {
            return mces.takes(types);
        }

        @Override
        List<Setting<?, ?>> settings() {
            return mces.settings();
        }

        @Override
        WorkItem work(List<Object> arguments, Values values) {
            SEARCHES.incrementAndGet();
            return mces.work(arguments, values);
        }
    }
}
