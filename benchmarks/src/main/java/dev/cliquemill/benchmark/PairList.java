package dev.cliquemill.benchmark;

import dev.cliquemill.io.chem.PairRow;
import dev.cliquemill.io.chem.PairTableReader;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.Listing;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.io.table.TableReader;
import dev.cliquemill.io.table.TableSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose the pairs to measure. */
final class PairList {
    @Option(names = "--library", required = true, description = "Compounds or structures.")
    String library = "";

    @Option(names = "--pairs", description = "A table of query_id and target_id. Default: all against all.")
    @Nullable
    String table;

    record Pair<T>(T query, T target) {}

    Map<String, StructureRecord> entries(TableReader<StructureRecord> reader) throws IOException {
        Map<String, StructureRecord> entries = new LinkedHashMap<>();
        read(library, reader).forEach(entry -> entries.putIfAbsent(entry.id(), entry));
        return entries;
    }

    <T> List<Pair<T>> pairs(Map<String, T> byId) throws IOException {
        List<Pair<T>> pairs = new ArrayList<>();
        if (table != null) {
            for (PairRow row : read(table, new PairTableReader(false))) {
                pairs.add(new Pair<>(
                        Objects.requireNonNull(byId.get(row.queryId())),
                        Objects.requireNonNull(byId.get(row.targetId()))));
            }
        } else {
            List<T> all = List.copyOf(byId.values());
            for (int i = 0; i < all.size(); i++) {
                for (int j = 0; j < i; j++) {
                    pairs.add(new Pair<>(all.get(j), all.get(i)));
                }
            }
        }
        return pairs;
    }

    static <T> List<T> read(String path, TableReader<T> reader) throws IOException {
        Storage storage = new Storage(new Configuration());
        List<T> records = new ArrayList<>();
        Listing.of(List.of(path), storage, System.err::println)
                .files()
                .forEach(file -> TableSource.file(file, reader, storage, InputLimits.DEFAULTS)
                        .forEachRemaining(records::add));
        return records;
    }
}
