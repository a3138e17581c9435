package dev.cliquemill.spark.engine;

import dev.cliquemill.io.fs.Storage;
import java.io.File;
import java.io.IOException;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** What an operation runs in: the command line's process, or a user's own Spark session. */
public interface Host {
    Messages messages();

    Storage storage();

    /** This may start Spark, so an operation first makes the checks that need none. */
    Session session();

    /** A variable that holds a credential. */
    default @Nullable String secret(String name) {
        return System.getenv(name);
    }

    /** A small file that only the driver reads: a local one, such as {@code --files} ships, or any other path. */
    default Path driverFile(String typed) throws IOException {
        File local = new File(typed);
        return storage().resolve(local.isFile() ? "file:" + local.getAbsolutePath() : typed);
    }
}
