package dev.cliquemill.spark.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cliquemill.Report;
import dev.cliquemill.Setting;
import dev.cliquemill.chem.depict.Depicter;
import dev.cliquemill.io.folder.ResultsFolder;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.spark.engine.Host;
import dev.cliquemill.spark.engine.Session;
import dev.cliquemill.spark.operation.Completion;
import dev.cliquemill.spark.operation.Operation;
import dev.cliquemill.spark.operation.Operations;
import dev.cliquemill.spark.operation.Presentation;
import dev.cliquemill.spark.operation.ReportKind;
import dev.cliquemill.spark.setting.Values;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Runs {@link Report}. */
public final class ReportOperation implements Operation {
    private static final int HEAD_BYTES = 256;
    private static final String NO_FONT = "The molecules are not drawn, because Java found no font where this report "
            + "was made. Install fontconfig and a font, such as DejaVu, and run report again.";

    @Override
    public Manual manual() {
        return new Manual(
                "report",
                "Summarize a results folder as one web page that needs no network.",
                List.of("results --output report.html"));
    }

    @Override
    public List<Setting<?, ?>> settings() {
        return List.of(Report.INPUT, Report.OUTPUT);
    }

    @Override
    public Completion write(Values values, Host host) throws IOException {
        String folder = values.get(Report.INPUT);
        String output = values.get(Report.OUTPUT);
        ResultsFolder results = ResultsFolder.open(folder, host.storage());
        ReportKind kind = Operations.presentation(results.manifest())
                .map(Presentation::report)
                .orElseThrow(() -> new UsageException(
                        folder + " was written by " + results.manifest().command()
                                + ", which has no report. Give the `output` of solve, screen, align or compare."));
        Path file = replaceable(output, results, host.storage());
        byte[] page = page(results, kind, host.session());
        try (OutputStream out = create(host.storage().fileSystem(file), file)) {
            out.write(page);
        }
        return Completion.of("Wrote " + output + ".", Map.of());
    }

    private static Path replaceable(String output, ResultsFolder results, Storage storage) throws IOException {
        Path file = storage.resolve(output);
        FileSystem system = storage.fileSystem(file);
        if (system.exists(file) && !isReport(system, file)) {
            throw new UsageException(output + " exists and is not a cliquemill report. Choose another `output`.");
        }
        for (Path parent = file.getParent(); parent != null; parent = parent.getParent()) {
            if (parent.equals(results.path())) {
                throw new UsageException(output + " is inside the results folder, which Spark and pandas could then "
                        + "not open. Choose an `output` outside it.");
            }
        }
        return file;
    }

    private static byte[] page(ResultsFolder results, ReportKind kind, Session session) throws IOException {
        Digest digest = Digest.of(session.rows(results), kind);
        List<Hit> hits = digest.toDraw.kept();
        List<Hit.Drawn> drawings = List.of();
        String notice = null;
        if (!hits.isEmpty()) {
            Optional<Depicter> depicter = Depicter.create();
            if (depicter.isPresent()) {
                Set<Set<List<String>>> seen = new HashSet<>();
                drawings = hits.stream()
                        .filter(hit -> seen.add(hit.compounds()))
                        .map(hit -> hit.draw(depicter.get()))
                        .toList();
            } else {
                notice = NO_FONT;
                session.messages().say(notice);
            }
        }
        return Page.html(results.manifest(), digest, drawings, notice).getBytes(UTF_8);
    }

    private static OutputStream create(FileSystem system, Path file) {
        try {
            return system.create(file, true);
        } catch (IOException e) {
            String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            throw new UsageException(
                    Storage.display(file) + " cannot be written (" + cause + "). Choose another `output`.", e);
        }
    }

    private static boolean isReport(FileSystem system, Path file) throws IOException {
        if (!system.getFileStatus(file).isFile()) {
            return false;
        }
        try (InputStream in = system.open(file)) {
            return new String(in.readNBytes(HEAD_BYTES), UTF_8).contains(Page.SIGNATURE);
        }
    }
}
