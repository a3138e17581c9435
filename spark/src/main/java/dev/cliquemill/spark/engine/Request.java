package dev.cliquemill.spark.engine;

import dev.cliquemill.io.folder.Manifest;
import dev.cliquemill.spark.setting.Secrets;
import dev.cliquemill.spark.setting.Values;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * What a run was asked to do, as the manifest has it.
 *
 * @param options those of the values that are recorded, and what the operation adds; without secrets
 * @param inputs as the user gave them; without secrets
 */
public record Request(Values values, Map<String, String> options, List<String> inputs, Stamps stamps) {
    public static Request of(Values values, List<String> inputs) {
        return new Request(
                values, values.recorded(), inputs.stream().map(Secrets::hide).toList(), Stamps.NONE);
    }

    public String command() {
        return values.owner();
    }

    /** The request with a fact that is no setting, but follows from them and bears on the answers. */
    public Request withOption(String name, String value) {
        Map<String, String> all = new TreeMap<>(options);
        all.put(name, value);
        return new Request(values, all, inputs, stamps);
    }

    /** The request with further inputs. */
    public Request withStamps(Stamps more) {
        return new Request(values, options, inputs, stamps.and(more));
    }

    /** Why a run with the earlier options may have had other answers, in words. */
    Optional<String> decisiveDifference(Map<String, String> earlierOptions) {
        return difference(values.decisive(earlierOptions), values.decisive(options));
    }

    /** Why this request is not the earlier one, in words. */
    Optional<String> differenceFrom(Manifest before) {
        return differenceFrom(before.command(), before.options())
                .or(() -> Optional.of("the input has changed")
                        .filter(text -> !stamps.hash().equals(before.inputHash())));
    }

    /** The manifest of this request's run, which is ending now. */
    public Manifest manifest(Instant started, Map<String, Long> totals) {
        return manifest(started, List.of(), Map.of(), totals, 0);
    }

    /** The same for a run that has read inputs. */
    public Manifest manifest(
            Instant started,
            List<String> layouts,
            Map<String, Long> counts,
            Map<String, Long> totals,
            long solverNanos) {
        Instant finished = Instant.now();
        Manifest.Times times = new Manifest.Times(
                started.truncatedTo(ChronoUnit.MILLIS).toString(),
                finished.truncatedTo(ChronoUnit.MILLIS).toString(),
                (double) Duration.between(started, finished).toMillis() / 1e3,
                (double) Duration.ofNanos(solverNanos).toMillis() / 1e3);
        return new Manifest(
                Manifest.PRODUCT,
                Manifest.FORMAT_VERSION,
                BuildInfo.version(),
                command(),
                options,
                inputs,
                layouts,
                stamps.hash(),
                counts,
                totals,
                times,
                List.of());
    }

    Optional<String> differenceFrom(String earlierCommand, Map<String, String> earlierOptions) {
        return command().equals(earlierCommand)
                ? difference(values.completed(earlierOptions), options)
                : Optional.of("the command was " + earlierCommand);
    }

    private static Optional<String> difference(Map<String, String> before, Map<String, String> now) {
        TreeSet<String> keys = new TreeSet<>(before.keySet());
        keys.addAll(now.keySet());
        return keys.stream()
                .filter(key -> !Objects.equals(before.get(key), now.get(key)))
                .findFirst()
                .map(name -> "`" + name + "` was " + before.getOrDefault(name, "not given") + " and is now "
                        + now.getOrDefault(name, "not given"));
    }
}
