package dev.cliquemill.spark.report;

import com.fasterxml.jackson.annotation.JsonIgnore;
import org.jspecify.annotations.Nullable;

/**
 * A compound of a cluster or a group, with what it takes to draw it.
 *
 * @param atoms those of the core, if it has one
 * @param similarity to its cluster's center
 * @param value its cell in the chosen column
 */
@SuppressWarnings("ArrayRecordComponent")
record Portrait(
        String id,
        @JsonIgnore String smiles,
        @JsonIgnore int @Nullable [] atoms,
        @Nullable Double similarity,
        @Nullable String value,
        @Nullable String svg)
        implements Comparable<Portrait> {
    Portrait drawn(Artist artist, String smarts) {
        return new Portrait(
                id,
                smiles,
                atoms,
                similarity,
                value,
                atoms == null ? artist.svg(smiles, "", new int[0]) : artist.svg(smiles, smarts, atoms));
    }

    @Override
    public int compareTo(Portrait other) {
        return id.compareTo(other.id);
    }
}
