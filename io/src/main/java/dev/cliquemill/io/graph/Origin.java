package dev.cliquemill.io.graph;

import org.apache.commons.lang3.StringUtils;

/**
 * Which graph a record is, where it came from, and the user's other columns.
 *
 * @param layout how it was read, and what was dropped or assumed. A run says each distinct text once, so it holds no
 *     counts. Empty if there is nothing to say.
 */
public record Origin(String id, String source, PassThrough.Cells cells, String layout) {
    static final String DIRECTIONS_DROPPED = "directions dropped";

    public Origin(String id, String source, PassThrough.Cells cells) {
        this(id, source, cells, "");
    }

    /** The source without its line or row. */
    public String file() {
        int colon = source.lastIndexOf(':');
        return colon > 0 && StringUtils.isNumeric(source.substring(colon + 1)) ? source.substring(0, colon) : source;
    }

    /** With one more remark in the layout, unless that is empty. */
    Origin noting(String remark) {
        return remark.isEmpty()
                ? this
                : new Origin(id, source, cells, layout.isEmpty() ? remark : layout + ", " + remark);
    }

    Origin notingIf(boolean applies, String remark) {
        return applies ? noting(remark) : this;
    }

    Origin numbered(long number) {
        return new Origin(id + "#" + number, source, cells, layout);
    }
}
