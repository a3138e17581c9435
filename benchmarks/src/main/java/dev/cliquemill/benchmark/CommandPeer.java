package dev.cliquemill.benchmark;

import dev.cliquemill.graph.Graph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/**
 * A program that takes a DIMACS file in place of <code>{}</code> and prints {@code weight=W}, as Cliquer does. If it
 * also prints {@code millis=T}, that is its time; otherwise the whole process is timed.
 */
record CommandPeer(String name, String command) implements Peer {
    static Optional<String> lastValue(String key, String output) {
        return Pattern.compile("\\b" + key + "[= ]([0-9.]+)")
                .matcher(output)
                .results()
                .map(match -> match.group(1))
                .reduce((earlier, later) -> later);
    }

    /** The program's output, or empty if it failed or ran out of time. */
    static Optional<String> run(List<String> words, long timeoutMillis) throws IOException, InterruptedException {
        Path output = Files.createTempFile("peer", ".txt");
        try {
            Process process = new ProcessBuilder(words)
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile())
                    .start();
            // A peer that outlived an interrupted benchmark would slow down the next one.
            Thread stop = new Thread(() -> {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
            });
            Runtime.getRuntime().addShutdownHook(stop);
            boolean finished = process.waitFor(timeoutMillis, TimeUnit.MILLISECONDS);
            Runtime.getRuntime().removeShutdownHook(stop);
            if (!finished) {
                stop.start();
                process.waitFor();
            }
            return process.exitValue() == 0 ? Optional.of(Files.readString(output)) : Optional.empty();
        } finally {
            Files.delete(output);
        }
    }

    @Override
    public Optional<PeerTime> solve(Graph graph, Path dimacs, long timeoutMillis)
            throws IOException, InterruptedException {
        List<String> words = Arrays.stream(command.split(" +", -1))
                .map(word -> word.replace("{}", dimacs.toString()))
                .toList();
        long start = System.nanoTime();
        Optional<String> output = run(words, timeoutMillis);
        double wholeProcess = (double) (System.nanoTime() - start) / 1e6;
        return output.flatMap(text -> lastValue("weight", text)
                .map(weight -> new PeerTime(
                        Long.parseLong(weight),
                        lastValue("millis", text).map(Double::parseDouble).orElse(wholeProcess))));
    }

    /** Runs a command line without a limit, and returns the time that it prints. */
    static double millis(String command) throws IOException, InterruptedException {
        String output = run(List.of(command.split(" +", -1)), Long.MAX_VALUE).orElseThrow();
        return Double.parseDouble(lastValue("millis", output).orElseThrow());
    }
}
