package dev.cliquemill.spark.sql;

import dev.cliquemill.io.graph.CollectionWriter;
import dev.cliquemill.spark.engine.RunContext;
import dev.cliquemill.spark.input.GraphInput;
import dev.cliquemill.spark.operation.LazyRows;
import dev.cliquemill.spark.operation.Operation;
import dev.cliquemill.spark.operation.SettingGroups;
import dev.cliquemill.spark.operation.UserSession;
import dev.cliquemill.spark.setting.Values;
import java.util.Map;
import org.apache.spark.sql.sources.BaseRelation;

/** {@code format("cliquemill-graphs")}: graph files of any format, as a plain collection. */
public final class GraphFileSource extends DataSource {
    @Override
    public String shortName() {
        return "cliquemill-graphs";
    }

    @Override
    BaseRelation open(UserSession session, Map<String, String> options) {
        Values values =
                values(Values.of(shortName(), Operation.join(SettingGroups.GRAPHS, SettingGroups.LIMITS)), options);
        return session.relation(() -> {
            GraphInput graphs = GraphInput.open(
                    values, (vertices, edges) -> CollectionWriter.PLAIN_BYTES_PER_EDGE * edges, session);
            RunContext context = RunContext.withoutFolder(session.session());
            return new LazyRows(
                    CollectionWriter.fullSchema(graphs.source(context).passThrough()),
                    () -> graphs.source(context).records().map(CollectionWriter::fullRow));
        });
    }
}
