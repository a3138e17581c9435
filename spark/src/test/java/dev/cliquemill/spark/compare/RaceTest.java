package dev.cliquemill.spark.compare;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.cliquemill.Status;
import dev.cliquemill.io.graph.Origin;
import dev.cliquemill.spark.row.Statistics;
import dev.cliquemill.spark.solve.GraphResult;
import java.util.List;
import org.junit.jupiter.api.Test;

class RaceTest {
    @Test
    void twoProvedAnswersThatDifferFailTheRun() {
        assertThatIllegalStateException()
                .isThrownBy(() -> Race.checkAgreement(List.of(row("mcq", 5, 5), row("wood", 6, 6))))
                .withMessage("the algorithms disagree on g.clq: wood found 6, and mcq proved at most 5.");
    }

    @Test
    void anUnfinishedRunOnlyHasToBracketTheAnswer() {
        assertThatCode(() -> Race.checkAgreement(List.of(row("mcq", 5, 5), row("wood", 4, 9))))
                .doesNotThrowAnyException();
    }

    private static GraphResult row(String algorithm, long found, long bound) {
        Statistics statistics = new Statistics(
                found == bound ? Status.OPTIMAL : Status.TIMEOUT, null, null, bound, algorithm, 1L, 1.0, 1.0, "");
        return new GraphResult(
                new Origin("g", "g.clq", null),
                statistics,
                new GraphResult.Answer(new long[0], null, found, 9, 9, 0.5, 0, 0));
    }
}
