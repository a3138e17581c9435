package dev.cliquemill.cli;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserProgramIT {
    private static final Path SPARK = Script.ROOT.resolve("embedded-spark/target/spark");

    @TempDir
    Path folder;

    @Test
    void aProgramCompiledAgainstTheReleaseRunsUnchanged() throws Exception {
        new UserProgram(folder, SPARK).checkTheReleasedProgram();
    }

    @Test
    void theApiExamplesOfTheManualRun() throws Exception {
        new UserProgram(folder, SPARK).checkTheManual();
    }
}
