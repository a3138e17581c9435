package dev.cliquemill.spark.compare;

import dev.cliquemill.spark.operation.SearchOperation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A comparison by size and density. An unfinished run counts with the time and nodes that it was stopped at. */
final class Summary {
    /** With more sizes than this, they are rounded to one digit. */
    private static final int MOST_EXACT_SIZES = 20;

    private record Cell(int vertices, BigDecimal density) {}

    private Summary() {}

    static SearchOperation.Overview of(List<Timing> timings, List<String> algorithms, String baseline) {
        boolean exact = timings.stream().map(Timing::vertices).distinct().count() <= MOST_EXACT_SIZES;
        Map<Cell, Map<String, List<Timing>>> cells = timings.stream()
                .collect(Collectors.groupingBy(
                        timing -> new Cell(
                                exact
                                        ? timing.vertices()
                                        : BigDecimal.valueOf(timing.vertices())
                                                .round(new MathContext(1))
                                                .intValue(),
                                BigDecimal.valueOf(5 * Math.round(20 * timing.density()), 2)),
                        () -> new TreeMap<>(
                                Comparator.comparingInt(Cell::vertices).thenComparing(Cell::density)),
                        Collectors.groupingBy(Timing::algorithm)));
        List<String> headers = List.of(
                "vertices",
                "density",
                "algorithm",
                "proved",
                "ms_min",
                "ms_mean",
                "ms_max",
                "nodes_min",
                "nodes_mean",
                "nodes_max",
                "best_ms_min",
                "best_ms_mean",
                "best_ms_max",
                "ms/" + baseline);
        List<List<@Nullable Object>> rows = new ArrayList<>();
        cells.forEach((cell, runs) -> {
            for (String algorithm : algorithms) {
                List<Timing> own = runs.get(algorithm);
                if (own != null) {
                    rows.add(row(cell, algorithm, own, runs.get(baseline)));
                }
            }
        });
        return new SearchOperation.Overview(headers, rows);
    }

    private static List<@Nullable Object> row(
            Cell cell, String algorithm, List<Timing> runs, @Nullable List<Timing> baseline) {
        DoubleSummaryStatistics millis = statistics(runs, Timing::millis);
        LongSummaryStatistics nodes = runs.stream().mapToLong(Timing::nodes).summaryStatistics();
        DoubleSummaryStatistics best = statistics(runs, Timing::bestFoundMillis);
        List<@Nullable Object> row = new ArrayList<>(List.of(cell.vertices, cell.density, algorithm));
        row.add(runs.stream().filter(Timing::proved).count() + "/" + runs.size());
        row.addAll(List.of(millis.getMin(), millis.getAverage(), millis.getMax()));
        row.addAll(List.of(nodes.getMin(), Math.round(nodes.getAverage()), nodes.getMax()));
        row.addAll(List.of(best.getMin(), best.getAverage(), best.getMax()));
        row.add(
                baseline == null
                        ? null
                        : millis.getAverage()
                                / statistics(baseline, Timing::millis).getAverage());
        return row;
    }

    private static DoubleSummaryStatistics statistics(List<Timing> runs, ToDoubleFunction<Timing> measure) {
        return runs.stream().mapToDouble(measure).summaryStatistics();
    }
}
