package dev.cliquemill.spark.operation;

import dev.cliquemill.spark.engine.Messages;
import dev.cliquemill.spark.engine.Printable;
import dev.cliquemill.spark.setting.Secrets;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Messages in the application's log. Notices are warnings, which Spark's shells show, and progress is not. */
final class LogMessages implements Messages {
    private static final Logger LOG = LoggerFactory.getLogger("dev.cliquemill");

    @Override
    public void say(String message) {
        LOG.warn(Printable.of(Secrets.hide(message)));
    }

    @Override
    public Spelling spelling() {
        return message -> message;
    }

    @Override
    public Duration progressInterval() {
        return Duration.ofSeconds(10);
    }

    @Override
    public void progress(String line, double share) {
        LOG.info(line);
    }
}
