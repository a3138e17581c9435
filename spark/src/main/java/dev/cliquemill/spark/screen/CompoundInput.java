package dev.cliquemill.spark.screen;

import dev.cliquemill.CompoundSettings;
import dev.cliquemill.io.chem.CompoundTableReader;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.table.TableOptions;
import dev.cliquemill.spark.engine.Host;
import dev.cliquemill.spark.input.TableInput;
import dev.cliquemill.spark.setting.Values;
import java.io.IOException;
import java.util.function.UnaryOperator;

/** The input that {@link CompoundSettings} describe. */
public final class CompoundInput {
    private CompoundInput() {}

    /** {@code others} asks for whatever the caller needs beyond ids and structures. */
    public static TableInput<StructureRecord> open(UnaryOperator<TableOptions> others, Values values, Host host)
            throws IOException {
        TableInput.Records<StructureRecord> records = new TableInput.Records<>(
                StructureRecord.class,
                (options, limits) -> new CompoundTableReader(others.apply(options), limits),
                StructureRecord::content);
        return new TableInput<>(CompoundSettings.LIBRARY, CompoundSettings.LIBRARY_SQL, records, values, host);
    }
}
