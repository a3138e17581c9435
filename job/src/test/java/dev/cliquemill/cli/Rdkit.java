package dev.cliquemill.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.lang3.ArrayUtils;

/** Python with RDKit and pandas, as Debian installs them. */
final class Rdkit {
    private static final String PYTHON = "/usr/bin/python3";

    private Rdkit() {}

    /** What the program prints. The test is skipped if it cannot run here. */
    static String run(Path directory, String program, Object... arguments) throws Exception {
        assumeTrue(
                Files.isExecutable(Path.of(PYTHON))
                        && Script.run(directory, PYTHON, "-c", "import rdkit, pandas")
                                        .code()
                                == 0,
                "Debian's python3-rdkit and python3-pandas are not installed");
        return Script.run(directory, ArrayUtils.addAll(new Object[] {PYTHON, "-c", program}, arguments))
                .succeeds()
                .out();
    }
}
