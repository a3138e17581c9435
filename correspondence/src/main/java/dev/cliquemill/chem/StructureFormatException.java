package dev.cliquemill.chem;

import org.jspecify.annotations.Nullable;

/**
 * A text is not a compound or a 3D structure, or lacks the features that were asked for. The message is one line with
 * the cause, behind the file and line if there are any.
 */
public final class StructureFormatException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    StructureFormatException(String source, @Nullable String problem, @Nullable Throwable cause) {
        super(source.isEmpty() ? problem : source + ": " + problem, cause);
    }
}
