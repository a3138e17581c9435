package dev.cliquemill.cli.show;

import dev.cliquemill.io.fs.Iterators;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.UsageException;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** An order of rows by some columns. Numbers, also those in text, come before other text, and empty cells come last. */
final class RowOrder {
    /** No more rows are held at once. For more, the folder is read several times. */
    private static final int MOST_HELD = 50_000;

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,9})?");

    private record SortKey(String column, boolean descending) {}

    private record SortValue(@Nullable BigDecimal number, String text) {
        static final Comparator<SortValue> RISING = Comparator.comparing(
                        SortValue::number, Comparator.nullsLast(Comparator.naturalOrder()))
                .thenComparing(SortValue::text);
        static final Comparator<SortValue> FALLING = Comparator.comparing(
                        SortValue::number, Comparator.nullsLast(Comparator.reverseOrder()))
                .thenComparing(SortValue::text, Comparator.reverseOrder());

        static SortValue of(@Nullable Object cell) {
            String text = CellText.text(cell);
            return NUMBER.matcher(text).matches() ? new SortValue(new BigDecimal(text), "") : new SortValue(null, text);
        }

        boolean isEmpty() {
            return number == null && text.isEmpty();
        }
    }

    /** Rows that are equal in every key keep their positions' order. */
    private record PlacedRow(Row row, List<SortValue> values, long position) {}

    private final List<SortKey> keys;
    private final int mostHeld;
    private final Comparator<PlacedRow> order;

    /** Each key is a column in any letter case, which {@code :desc} may follow. */
    RowOrder(List<String> typed, List<String> columns) {
        this(typed, columns, MOST_HELD);
    }

    RowOrder(List<String> typed, List<String> columns, int mostHeld) {
        this.keys = typed.stream().map(key -> key(key, columns)).toList();
        this.mostHeld = mostHeld;
        Comparator<PlacedRow> all = Comparator.comparingLong(PlacedRow::position);
        for (int i = keys.size() - 1; i >= 0; i--) {
            int key = i;
            Comparator<SortValue> values = Comparator.comparing(SortValue::isEmpty)
                    .thenComparing(keys.get(i).descending ? SortValue.FALLING : SortValue.RISING);
            all = Comparator.<PlacedRow, SortValue>comparing(row -> row.values.get(key), values)
                    .thenComparing(all);
        }
        order = all;
    }

    List<String> columns() {
        return keys.stream().map(SortKey::column).toList();
    }

    /** The rows in this order. The source must give the same ones each time. About {@code wanted} of them will be taken. */
    Iterator<Row> sort(Supplier<Iterator<Row>> source, long wanted) {
        if (keys.isEmpty()) {
            return source.get();
        }
        int count = (int) Math.min(mostHeld - 1L, wanted) + 1;
        Stream<List<PlacedRow>> passes = Stream.iterate(
                after(null, count, source.get()),
                rows -> !rows.isEmpty(),
                rows -> rows.size() < count ? List.of() : after(rows.get(count - 1), count, source.get()));
        return Iterators.flatMap(passes.iterator(), rows -> Iterators.map(rows.iterator(), PlacedRow::row));
    }

    /** The first so many rows that follow one. */
    private List<PlacedRow> after(@Nullable PlacedRow last, int count, Iterator<Row> rows) {
        PriorityQueue<PlacedRow> lastFirst = new PriorityQueue<>(order.reversed());
        for (long position = 0; rows.hasNext(); position++) {
            Row row = rows.next();
            PlacedRow placed = new PlacedRow(
                    row,
                    keys.stream()
                            .map(key -> SortValue.of(row.getAs(key.column)))
                            .toList(),
                    position);
            if ((last == null || order.compare(placed, last) > 0)
                    && (lastFirst.size() < count || order.compare(placed, lastFirst.element()) < 0)) {
                lastFirst.add(placed);
            }
            if (lastFirst.size() > count) {
                lastFirst.remove();
            }
        }
        return lastFirst.stream().sorted(order).toList();
    }

    private static SortKey key(String typed, List<String> columns) {
        String name = StringUtils.removeEndIgnoreCase(StringUtils.removeEndIgnoreCase(typed, ":desc"), ":asc");
        String column = columns.stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new UsageException("--sort: there is no column " + RecordError.quote(name)
                        + " among " + String.join(", ", columns) + "."));
        return new SortKey(column, StringUtils.endsWithIgnoreCase(typed, ":desc"));
    }
}
