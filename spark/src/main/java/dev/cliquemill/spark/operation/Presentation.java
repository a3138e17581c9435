package dev.cliquemill.spark.operation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@code show} and {@code report} need to know about an operation's results.
 *
 * @param mainColumns those that a table for the terminal has, as far as the results do
 * @param report null if the results have none
 */
public record Presentation(
        List<String> mainColumns, @Nullable ReportKind report) {}
