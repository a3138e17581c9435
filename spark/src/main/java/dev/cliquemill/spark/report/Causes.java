package dev.cliquemill.spark.report;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Unusable records, grouped by their message without its place, numbers and quotations. */
final class Causes {
    static final int MOST = 200;

    private static final Pattern PLACE = Pattern.compile("^.*?: ");
    private static final Pattern OTHER_PLACE = Pattern.compile("(?<=first used at ).*(?=\\. )");
    private static final Pattern QUOTATION = Pattern.compile("(?<!\\w)'.*?'(?!\\w)");
    private static final Pattern NUMBER = Pattern.compile("(?<!\\w)-?\\d++(?:[.,]\\d++){0,6}");

    /** {@code id} and {@code message} are those of one record in the group. */
    record Cause(String status, String cause, long count, String id, String message) {
        private Cause plus(Cause other) {
            Cause example = (message + id).compareTo(other.message + other.id) <= 0 ? this : other;
            return new Cause(status, cause, count + other.count, example.id, example.message);
        }
    }

    // Dropping always the last key keeps the same groups, with exact counts, however the rows were partitioned.
    private final TreeMap<String, Cause> groups = new TreeMap<>();
    private long others;

    void add(String status, String id, String message) {
        String cause = ListedRow.text(PLACE.matcher(message).replaceFirst(""));
        cause = OTHER_PLACE.matcher(cause).replaceAll("…");
        cause = QUOTATION.matcher(cause).replaceAll("'…'");
        cause = NUMBER.matcher(cause).replaceAll("N");
        add(new Cause(status, cause, 1, ListedRow.text(id), ListedRow.text(message)));
    }

    void merge(Causes other) {
        others += other.others;
        other.groups.values().forEach(this::add);
    }

    /** Largest first. */
    @JsonProperty
    List<Cause> groups() {
        return groups.values().stream()
                .sorted(Comparator.comparingLong(Cause::count).reversed())
                .toList();
    }

    /** The number of records whose cause found no room. */
    @JsonProperty
    long others() {
        return others;
    }

    private void add(Cause group) {
        groups.merge(group.cause + group.status, group, Cause::plus);
        if (groups.size() > MOST) {
            others += groups.pollLastEntry().getValue().count;
        }
    }
}
