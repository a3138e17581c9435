package dev.cliquemill.spark.sql;

import dev.cliquemill.Screen;
import dev.cliquemill.Setting;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.fs.Heap;
import dev.cliquemill.spark.engine.WorkItem;
import dev.cliquemill.spark.operation.Operation;
import dev.cliquemill.spark.operation.SettingGroups;
import dev.cliquemill.spark.pairs.PairPlan;
import dev.cliquemill.spark.pairs.PairResult;
import dev.cliquemill.spark.pairs.ParsedStructure;
import dev.cliquemill.spark.row.Statistics;
import dev.cliquemill.spark.screen.CompoundParser;
import dev.cliquemill.spark.screen.McesPairMatcher;
import dev.cliquemill.spark.screen.ScreenOperation;
import dev.cliquemill.spark.screen.ScreenRow;
import dev.cliquemill.spark.setting.Values;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;

/** {@code mces}. */
final class McesFunction extends SqlFunction {
    private static final long serialVersionUID = 1;

    McesFunction() {
        super(
                "mces",
                "string, string",
                ScreenRow.schema(),
                Set.of(
                        PairResult.QUERY_ID,
                        PairResult.TARGET_ID,
                        Statistics.CONTENT_HASH,
                        ScreenRow.QUERY_SMILES,
                        ScreenRow.TARGET_SMILES));
    }

    @Override
    boolean takes(List<DataType> types) {
        return types.size() == 2
                && types.stream().allMatch(type -> type instanceof StringType || type == DataTypes.NullType);
    }

    @Override
    List<Setting<?, ?>> settings() {
        return Operation.join(SettingGroups.MATCHING, List.of(Screen.METRIC, Screen.THRESHOLD));
    }

    @Override
    WorkItem work(List<Object> arguments, Values values) {
        return PairPlan.single(
                new McesPairMatcher(
                        ScreenOperation.matching(values).withMetric(values.get(Screen.METRIC)),
                        Heap.ofThisJvm().size()),
                compound("query", (String) arguments.get(0), values),
                compound("target", (String) arguments.get(1), values),
                Objects.requireNonNullElse(values.find(Screen.THRESHOLD), 0.0));
    }

    private static ParsedStructure compound(String side, String smiles, Values values) {
        StructureRecord record = new StructureRecord(side, side, 0, StructureRecord.TextFormat.SMILES, smiles, null);
        return new CompoundParser(values.get(Screen.KEEP)).parseOne(record);
    }
}
