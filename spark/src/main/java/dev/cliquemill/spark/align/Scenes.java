package dev.cliquemill.spark.align;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cliquemill.chem.FeatureKind;
import dev.cliquemill.chem.align.Shape;
import dev.cliquemill.chem.align.Sketch;
import dev.cliquemill.io.folder.ResultsFolder;
import dev.cliquemill.io.folder.StagedFile;
import dev.cliquemill.io.folder.Staging;
import dev.cliquemill.io.fs.InputFile;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.spark.pairs.Illustrator;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.fs.Path;

/** The best superpositions of a run, as the file beside its results from which a report draws them. */
public record Scenes(int version, List<Scene> scenes) {
    /** The target is where the row's motion puts it. */
    public record Scene(String queryId, String targetId, double similarity, Sketch query, Sketch target) {}

    private static final String FILE = "_superpositions.json";
    private static final int VERSION = 1;

    /** A larger structure would make the page heavy, and is not drawn. */
    private static final int MOST_POINTS = 5000;

    private static final ObjectMapper JSON =
            new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    /** None if the folder has no such file. */
    public static List<Scene> read(ResultsFolder results, Storage storage) {
        return results.files().stream()
                .filter(file -> file.name().equals(FILE))
                .flatMap(file -> read(file, storage).stream())
                .toList();
    }

    static StagedFile write(List<Illustrator.ShownHit<List<Shape>>> hits, FeatureKind kind, Staging staging)
            throws IOException {
        List<Scene> scenes = new ArrayList<>();
        for (Illustrator.ShownHit<List<Shape>> hit : hits) {
            AlignRow fit = (AlignRow) hit.row().overlap();
            if (fit.rmsd() != null
                    && Math.max(fit.query().points(), fit.target().points()) <= MOST_POINTS) {
                scenes.add(new Scene(
                        String.valueOf(hit.row().queryId()),
                        String.valueOf(hit.row().targetId()),
                        fit.similarity(),
                        Sketch.of(
                                hit.query().get(fit.query().conformer()),
                                fit.query().points(),
                                kind,
                                point -> point),
                        Sketch.of(
                                hit.target().get(fit.target().conformer()),
                                fit.target().points(),
                                kind,
                                fit::move)));
            }
        }
        return staging.write(FILE, out -> {
            out.write(JSON.writeValueAsBytes(new Scenes(VERSION, scenes)));
            return scenes.size();
        });
    }

    private static List<Scene> read(InputFile file, Storage storage) {
        Path path = file.path();
        try (InputStream in = storage.fileSystem(path).open(path)) {
            JsonNode stored = JSON.readTree(in);
            if (stored.path("version").asInt() != VERSION
                    || !stored.path("scenes").isArray()) {
                throw new IOException("it has no scenes of version " + VERSION);
            }
            return JSON.treeToValue(stored, Scenes.class).scenes;
        } catch (IOException e) {
            String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            throw new UsageException(file.source() + " cannot be read (" + cause + "). Restore it, or run again.", e);
        }
    }
}
