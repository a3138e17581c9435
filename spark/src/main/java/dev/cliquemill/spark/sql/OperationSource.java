package dev.cliquemill.spark.sql;

import dev.cliquemill.io.folder.ResultsFolder;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.spark.operation.LazyRows;
import dev.cliquemill.spark.operation.Operation;
import dev.cliquemill.spark.operation.Operations;
import dev.cliquemill.spark.operation.UserSession;
import java.util.Map;
import org.apache.spark.sql.sources.BaseRelation;

/** {@code format("cliquemill")}: the rows of the operation that the option {@code command} names, or of a results folder. */
public final class OperationSource extends DataSource {
    private static final String COMMAND = "command";

    @Override
    public String shortName() {
        return "cliquemill";
    }

    @Override
    BaseRelation open(UserSession session, Map<String, String> options) {
        String command = options.remove(COMMAND);
        if (command != null) {
            Operation operation = Operations.named(command);
            return session.relation(operation, values(operation.defaults(), options));
        }
        String path = options.get(PATH);
        if (path == null || options.size() > 1) {
            throw new UsageException("give the option 'command', or else only the path of a results folder.");
        }
        return session.relation(() -> {
            ResultsFolder folder = ResultsFolder.open(path, session.storage());
            UsageException.require(
                    !folder.parquetFiles().isEmpty(),
                    path + " holds no table. Read it with the format cliquemill-graphs.");
            return new LazyRows(
                    folder.schema(session.storage()), () -> session.session().rows(folder));
        });
    }
}
