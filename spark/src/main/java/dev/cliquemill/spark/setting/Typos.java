package dev.cliquemill.spark.setting;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a mistyped name was meant to be. */
public final class Typos {
    private static final int SHARED_PREFIX = 6;

    private Typos() {}

    /** The closest of the names, if any is a few edits away or starts in the same way. */
    public static Optional<String> closest(String typed, Collection<String> names) {
        LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
        return names.stream()
                .filter(name -> !name.equals(typed) && name.length() > 2)
                .filter(name -> distance.apply(typed, name) <= Math.max(2, name.length() / 3)
                        || (typed.length() > 4 && name.startsWith(StringUtils.left(typed, SHARED_PREFIX))))
                .min(Comparator.comparing(name -> distance.apply(typed, name)));
    }
}
