package dev.cliquemill.spark.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.catalyst.expressions.GenericRowWithSchema;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import scala.collection.mutable.WrappedArray;

class ScreenRowTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStoredRowWithoutSmilesPairsGetsThem(boolean hasNullColumn) {
        StructType all = ScreenRow.schema();
        int columns = all.size() - (hasNullColumn ? 0 : 1);
        Object[] cells = new Object[columns];
        cells[all.fieldIndex("similarity")] = 1.0;
        cells[all.fieldIndex("common_bonds")] = 2;
        cells[all.fieldIndex("query_smiles")] = "NCO";
        cells[all.fieldIndex("target_smiles")] = "[H]OCN";
        cells[all.fieldIndex("smarts")] = "[#7]-[#6]-[#8]";
        // The query was a molfile with the atoms N, O, C.
        cells[all.fieldIndex("atom_pairs")] = WrappedArray.make(
                new Row[] {RowFactory.create(0, 3), RowFactory.create(1, 1), RowFactory.create(2, 2)});

        ScreenRow row =
                ScreenRow.of(new GenericRowWithSchema(cells, new StructType(Arrays.copyOf(all.fields(), columns))));

        assertThat(row.querySmilesAtoms()).containsExactly(0, 1, 2);
        assertThat(row.targetSmilesAtoms()).containsExactly(2, 1, 0);
    }
}
