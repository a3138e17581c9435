package dev.cliquemill;

import dev.cliquemill.spark.setting.Secrets;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Where an operation reads graphs, compounds, structures or pairs. */
public final class Input {
    private final List<String> places;
    private final @Nullable Dataset<Row> dataset;

    private Input(List<String> places, @Nullable Dataset<Row> dataset) {
        this.places = places;
        this.dataset = dataset;
    }

    /**
     * Files, folders or globs on any Hadoop file system, and tables or views of the session as {@code table:NAME}.
     * Compounds, structures and pairs can also come from a {@code jdbc:} URL.
     */
    public static Input of(String... places) {
        if (places.length == 0) {
            throw new IllegalArgumentException("an input needs at least one place.");
        }
        return new Input(List.of(places), null);
    }

    /** The rows of a Dataset, with the columns that a file would have. */
    public static Input of(Dataset<?> dataset) {
        return new Input(List.of(), dataset.toDF());
    }

    /** The places, or none for a Dataset. */
    public List<String> places() {
        return places;
    }

    /** The Dataset, if this is one. */
    public Optional<Dataset<Row>> dataset() {
        return Optional.ofNullable(dataset);
    }

    @Override
    public String toString() {
        return dataset == null ? Secrets.hide(String.join(" ", places)) : "Dataset";
    }
}
