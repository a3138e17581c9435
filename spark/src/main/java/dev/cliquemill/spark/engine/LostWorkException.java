package dev.cliquemill.spark.engine;

import java.io.IOException;

/** Work that the journal counts on is not there. Resuming would only fail again, so the journal is given up. */
final class LostWorkException extends IOException {
    private static final long serialVersionUID = 1;

    LostWorkException(String message) {
        super(message);
    }
}
