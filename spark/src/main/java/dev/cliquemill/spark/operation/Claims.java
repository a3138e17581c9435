package dev.cliquemill.spark.operation;

import dev.cliquemill.io.folder.OutputFolder;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.spark.engine.Host;
import dev.cliquemill.spark.engine.Session;
import dev.cliquemill.spark.input.RunInput;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.apache.hadoop.fs.Path;

/** The folders that one run writes. All are taken before any work is done, and none overlaps another or an input. */
public final class Claims implements Closeable {
    private final List<RunInput> inputs;
    private final boolean mayExist;
    private final Storage storage;
    private final List<OutputFolder> folders = new ArrayList<>();

    public Claims(List<RunInput> inputs, boolean mayExist, Storage storage) {
        this.inputs = inputs;
        this.mayExist = mayExist;
        this.storage = storage;
    }

    public OutputFolder claim(String typed, OutputFolder.Content content) throws IOException {
        Stream<Path> taken = Stream.concat(
                inputs.stream().flatMap(RunInput::roots), folders.stream().map(OutputFolder::path));
        OutputFolder folder = OutputFolder.claim(typed, content, mayExist, taken, storage);
        folders.add(folder);
        return folder;
    }

    /** Starts Spark, and checks that its executors reach every folder. */
    public Session start(Host host) throws IOException {
        Session session = host.session();
        for (OutputFolder folder : folders) {
            folder.probe(session.spark());
        }
        return session;
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(folders.toArray(Closeable[]::new));
    }
}
