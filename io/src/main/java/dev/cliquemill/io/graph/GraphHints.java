package dev.cliquemill.io.graph;

import dev.cliquemill.io.GraphFormat;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about graph files. Whatever is null is found from the content.
 *
 * @param delimiter of an edge list; a space stands for any run of blanks
 * @param header whether an edge list starts with the names of its columns
 */
public record GraphHints(
        @Nullable GraphFormat format,
        @Nullable Character delimiter,
        @Nullable Boolean header) implements Serializable {
    public static final GraphHints NONE = new GraphHints(null, null, null);
}
