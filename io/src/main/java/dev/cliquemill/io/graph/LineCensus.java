package dev.cliquemill.io.graph;

import dev.cliquemill.io.GraphFormat;
import dev.cliquemill.io.fs.InputFile;
import dev.cliquemill.io.fs.RecordError;
import java.io.EOFException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/** What a pass over a file with a graph on each line, or over a part of one, has found. */
final class LineCensus {

    private final Set<StructField> columns = new LinkedHashSet<>();
    private long lines;
    private long graphs;
    private @Nullable RecordError damage;
    private boolean cutShort;

    void add(GraphLine line, GraphFormat format) {
        graphs++;
        columns.addAll(format == GraphFormat.JSONL ? JsonGraphReader.otherColumns(line.text()) : List.of());
    }

    /** Adds the next part's. */
    void add(LineCensus next) {
        columns.addAll(next.columns);
        lines += next.lines;
        graphs += next.graphs;
        cutShort = damage == null ? next.cutShort : cutShort;
        damage = damage == null ? next.damage : damage;
    }

    void endAfter(long lineCount) {
        lines = lineCount;
    }

    void endWith(InputFile file, Exception thrown) {
        damage = RecordError.of(file.source(), thrown);
        cutShort = thrown instanceof EOFException;
    }

    long lines() {
        return lines;
    }

    long graphs() {
        return graphs;
    }

    /**
     * The file's split, and one more for its fault if it has one. The graphs before a cut are sound. Other damage, such
     * as a wrong checksum, may lie in any graph, and refuses the file.
     */
    FileScan scan(InputFile file, GraphFormat format) {
        if (graphs == 0 || (damage != null && !cutShort)) {
            return FileScan.unreadable(
                    file, damage != null ? damage : RecordError.invalid(file.source() + ":1", "the file is empty."));
        }
        // The fault has the file's own id, so even a single graph before a cut is numbered.
        GraphSplit sound =
                new GraphSplit(file, format, null, 0, file.length(), graphs, damage != null || graphs > 1, 0, 1);
        return new FileScan(
                damage == null ? List.of(sound) : List.of(sound, GraphSplit.unreadable(file, damage)),
                List.copyOf(columns),
                List.of());
    }
}
