package dev.cliquemill.spark.operation;

import dev.cliquemill.io.folder.Manifest;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.UsageException;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Collectors;

/** All operations. The list is the file {@code META-INF/services/dev.cliquemill.spark.operation.Operation}. */
public final class Operations {
    private static final List<Operation> ALL =
            ServiceLoader.load(Operation.class, Operation.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    private Operations() {}

    public static List<Operation> all() {
        if (ALL.isEmpty()) {
            throw new IllegalStateException(
                    "no operation is listed. A jar that bundles cliquemill must merge its META-INF/services.");
        }
        return ALL;
    }

    public static Optional<Operation> find(String name) {
        return all().stream()
                .filter(operation -> operation.manual().name().equals(name))
                .findFirst();
    }

    public static Operation named(String name) {
        return find(name)
                .orElseThrow(() -> new UsageException("there is no command " + RecordError.quote(name)
                        + ". Choose from "
                        + ALL.stream()
                                .map(operation -> operation.manual().name())
                                .collect(Collectors.joining(", ")) + "."));
    }

    /** How a folder's results are shown, if an operation of this release wrote them. */
    public static Optional<Presentation> presentation(Manifest run) {
        return find(run.command())
                .filter(SearchOperation.class::isInstance)
                .map(operation -> ((SearchOperation) operation).presentation(run.options()));
    }
}
