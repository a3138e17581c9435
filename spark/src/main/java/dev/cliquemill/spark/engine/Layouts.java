package dev.cliquemill.spark.engine;

import java.io.Serializable;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;

/** How a run has read its inputs: each distinct way once, with the first of the inputs that were read so. */
public final class Layouts implements Serializable {
    private static final long serialVersionUID = 1;

    /** Inputs can be made to differ without end, as by the line of their header. */
    private static final int MOST = 100;

    private final TreeMap<String, String> firstSources = new TreeMap<>();
    private boolean overflowed;

    /** Neither repeats nor their order change the outcome, so a retried task does no harm. */
    public void add(String source, String layout) {
        firstSources.merge(layout, source, ObjectUtils::min);
        if (firstSources.size() > MOST) {
            firstSources.pollLastEntry();
            overflowed = true;
        }
    }

    public Layouts addAll(Layouts other) {
        other.firstSources.forEach((layout, source) -> add(source, layout));
        overflowed |= other.overflowed;
        return this;
    }

    public boolean isEmpty() {
        return firstSources.isEmpty();
    }

    /** As in {@code vendor.csv: commas, header on line 1}. */
    public List<String> lines() {
        Stream<String> lines = firstSources.entrySet().stream()
                .map(layout -> layout.getValue() + ": " + layout.getKey())
                .sorted();
        return Stream.concat(
                        lines,
                        Stream.of("Further inputs were read in yet other ways.").filter(line -> overflowed))
                .toList();
    }
}
