package dev.cliquemill.spark.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cluster, or a group with its core.
 *
 * @param matched how many have the core
 * @param members a few of them; none if it is only listed
 */
record Series(
        String name,
        int size,
        Spread spread,
        List<Portrait> members,
        @Nullable String status,
        @Nullable Integer matched,
        @Nullable Integer bonds,
        String smarts)
        implements Comparable<Series> {
    static final int MOST_MEMBERS = 6;

    Series drawn(Artist artist) {
        return with(members.stream().map(member -> member.drawn(artist, smarts)).toList());
    }

    Series with(List<Portrait> others) {
        return new Series(name, size, spread, others, status, matched, bonds, smarts);
    }

    @Override
    public int compareTo(Series other) {
        return name.compareTo(other.name);
    }
}
