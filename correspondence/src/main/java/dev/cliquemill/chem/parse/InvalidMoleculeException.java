package dev.cliquemill.chem.parse;

import org.jspecify.annotations.Nullable;

/** A record that is not a molecule. The message is one line and gives the cause. */
public final class InvalidMoleculeException extends Exception {
    private static final long serialVersionUID = 1;

    InvalidMoleculeException(String message) {
        this(message, null);
    }

    InvalidMoleculeException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** CDK's message without its echo of the input, which may be long and take several lines. */
    public static InvalidMoleculeException of(String prefix, Exception failure, String echo) {
        String message = failure.getMessage();
        if (message == null || message.isBlank() || failure instanceof NullPointerException) {
            return new InvalidMoleculeException(prefix + "the record is malformed", failure);
        }
        String line = message.replace(echo, "").strip().lines().findFirst().orElse("");
        return new InvalidMoleculeException(prefix + line.replaceFirst(":$", ""), failure);
    }
}
