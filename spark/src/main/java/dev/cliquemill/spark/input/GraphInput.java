package dev.cliquemill.spark.input;

import dev.cliquemill.GraphSettings;
import dev.cliquemill.Input;
import dev.cliquemill.io.GraphFormat;
import dev.cliquemill.io.fs.Heap;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.Listing;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.io.graph.GraphHints;
import dev.cliquemill.io.graph.GraphSource;
import dev.cliquemill.spark.engine.Host;
import dev.cliquemill.spark.engine.RunContext;
import dev.cliquemill.spark.engine.TableGuidance;
import dev.cliquemill.spark.setting.Values;
import java.io.IOException;
import java.util.List;

/** The graphs that the setting {@code input} names. */
public interface GraphInput extends RunInput {
    GraphSource source(RunContext context) throws IOException;

    /** {@code work} is what the operation does with each graph. */
    static GraphInput open(Values values, Heap.GraphWork work, Host host) throws IOException {
        Input input = values.get(GraphSettings.INPUT);
        GraphFormat format = values.find(GraphSettings.FORMAT);
        GraphHints hints = new GraphHints(format, TableGuidance.delimiter(values), TableGuidance.header(values));
        InputLimits limits = RunInput.limits(values);
        List<String> places = input.places();
        if (input.dataset().isEmpty() && places.stream().noneMatch(CatalogTable::isMeant)) {
            return new GraphsInFiles(
                    places, Listing.of(places, host.storage(), host.messages()::say), hints, limits, work);
        }
        UsageException.require(places.size() <= 1, "a table: must be the only `input`. Unite tables in a view.");
        UsageException.require(format == null, "`format` is for files, and " + input + " is a table. Leave it out.");
        UsageException.require(
                hints.equals(GraphHints.NONE),
                "`delimiter` and `header` are for files, and " + input + " is a table. Leave them out.");
        return new GraphsInTable(input, limits, work);
    }
}
