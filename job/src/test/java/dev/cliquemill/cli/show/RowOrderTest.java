package dev.cliquemill.cli.show;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.GenericRowWithSchema;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowOrderTest {
    private static final StructType SCHEMA = StructType.fromDDL("Ki string, name string");
    private static final List<Row> ROWS = Stream.of("10,a", ",b", ">5,c", "9.5,d", "1e1,e", "-2,f", "9.5,g")
            .<Row>map(line -> new GenericRowWithSchema(line.split(",", -1), SCHEMA))
            .toList();

    @ParameterizedTest
    @CsvSource({"ki, 100, fdgaecb", "ki, 2, fdgaecb", "KI:desc, 1, aedgfcb", "ki:asc name:desc, 7, fgdeacb"})
    void numbersComeFirstAndEmptyCellsLastInAnyNumberOfPasses(String keys, int mostHeld, String names) {
        StringBuilder sorted = new StringBuilder();
        new RowOrder(List.of(keys.split(" ", -1)), List.of(SCHEMA.fieldNames()), mostHeld)
                .sort(ROWS::iterator, Long.MAX_VALUE)
                .forEachRemaining(row -> sorted.append(row.getString(1)));
        assertThat(sorted).hasToString(names);
    }
}
