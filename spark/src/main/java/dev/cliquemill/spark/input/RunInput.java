package dev.cliquemill.spark.input;

import dev.cliquemill.LimitSettings;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.spark.engine.InputCopies;
import dev.cliquemill.spark.engine.RunContext;
import dev.cliquemill.spark.engine.Stamps;
import dev.cliquemill.spark.setting.Values;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;

/** An input whose files have been listed. Nothing is read until a plan asks for it. */
public interface RunInput {
    /** What the manifest calls it. */
    List<String> names();

    /** The files and folders that the output must keep apart from. */
    Stream<Path> roots();

    /** For a run that writes a folder: copies what promises no order of its rows, and returns the input's stamps. */
    Stamps prepare(RunContext context, InputCopies copies) throws IOException;

    /** The limits that the settings put on an input. */
    static InputLimits limits(Values values) {
        return new InputLimits(
                values.get(LimitSettings.MAX_VERTICES),
                values.get(LimitSettings.MAX_EDGES),
                values.get(LimitSettings.MAX_ATOMS),
                values.get(LimitSettings.MAX_LINE_BYTES),
                values.get(LimitSettings.MAX_EXPANDED_BYTES));
    }
}
