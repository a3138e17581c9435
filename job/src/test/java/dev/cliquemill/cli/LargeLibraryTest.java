package dev.cliquemill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliquemill.chem.Keep;
import dev.cliquemill.chem.mces.McesMatcher;
import dev.cliquemill.chem.mces.McesOptions;
import dev.cliquemill.chem.mces.McesResult;
import dev.cliquemill.chem.parse.InvalidMoleculeException;
import dev.cliquemill.chem.parse.Molecule;
import dev.cliquemill.chem.parse.MoleculeParser;
import dev.cliquemill.search.Outcome;
import dev.cliquemill.search.SearchOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A library of several blocks, so that tiles are dropped, sliced and scouted. The answers come from plain loops. */
class LargeLibraryTest extends JobTest {
    private static final long serialVersionUID = 1;
    private static final String[] UNITS = {
        "C",
        "C(C)",
        "C(=O)N",
        "O",
        "N(C)",
        "c1ccc(cc1)",
        "c1ccc(nc1)",
        "c1ccc(s1)",
        "C1CC(C1)",
        "C=C",
        "S(=O)(=O)",
        "C(F)(F)",
        "C(Cl)"
    };
    private static final String HIT = "query_id, target_id, similarity";
    private static final NavigableMap<String, String> LIBRARY = compounds("c", 18_000, 1);
    private static final Map<String, String> QUERIES = compounds("q", 4, 2);

    private final transient McesMatcher matcher = new McesMatcher(McesOptions.defaults());
    private final transient Map<String, Molecule> molecules = new HashMap<>();

    private record Found(String query, String target, double similarity) {
        @Override
        public String toString() {
            return query + "|" + target + "|" + similarity;
        }
    }

    @Test
    void queriesFindEveryHitAndTheBestOnesWithOrWithoutAnIndex() throws IOException, InvalidMoleculeException {
        Path library = file("library.smi", LIBRARY, "CCO\tc7\nC1CC\tbroken\n");
        Path queries = file("queries.smi", QUERIES, "");
        List<Found> hits = new ArrayList<>();
        List<Found> best = new ArrayList<>();
        for (String query : QUERIES.keySet()) {
            List<Found> own = hits(query, QUERIES.get(query), LIBRARY, 0.6);
            own.stream().filter(hit -> hit.similarity >= 0.75).forEach(hits::add);
            own.stream()
                    .sorted(Comparator.comparingDouble(hit -> -hit.similarity))
                    .limit(5)
                    .forEach(best::add);
        }

        assertThat(best).hasSize(20);
        for (Path source : List.of(library, into("index", "index", "--library", library))) {
            Path found = screen("--queries", queries, "--library", source, "--threshold", 0.75);
            assertHits(found, hits);
            assertThat(Duck.select("target_id", found, "where status = 'invalid'"))
                    .containsExactly("broken", "c7");
            assertThat(manifest(found).at("/counts/below_threshold").asInt())
                    .isEqualTo(4 * LIBRARY.size() - hits.size());
            assertHits(screen("--queries", queries, "--library", source, "--threshold", 0, "--top", 5), best);
        }
    }

    @Test
    void allAgainstAllFindsEachPairOnceAndAnUpdateComparesOnlyWhatIsNew() throws IOException, InvalidMoleculeException {
        Path index = into("index", "index", "--library", file("library.smi", LIBRARY, ""));
        Path old = into("old", "screen", "--library", index, "--threshold", 0.99);
        Map<String, String> later = new TreeMap<>(LIBRARY);
        later.keySet().removeIf(id -> id.endsWith("00"));
        later.put("c1", LIBRARY.get("c2"));
        later.put("new", LIBRARY.get("c3"));
        Path changed = file("later.smi", later, "");
        List<String> updated = Duck.select(HIT, screen("--library", changed, "--threshold", 0.99, "--reuse", old));

        assertThat(manifest(index).at("/files")).hasSizeGreaterThan(3);
        assertThat(manifest(out()).at("/totals/examined").asInt()).isEqualTo(2 * later.size() - 3);
        assertThat(updated)
                .contains("c1|c2|1.0", "c3|new|1.0")
                .isEqualTo(Duck.select(HIT, screen("--library", changed, "--threshold", 0.99)));
        List<Found> ofSome = new ArrayList<>();
        for (String id :
                LIBRARY.keySet().stream().filter(name -> name.endsWith("7")).toList()) {
            ofSome.addAll(hits(id, LIBRARY.get(id), LIBRARY.tailMap(id, false), 0.99));
        }
        assertThat(Duck.select(HIT, old, "where query_id like '%7'"))
                .hasSizeGreaterThan(10)
                .containsExactlyInAnyOrderElementsOf(
                        ofSome.stream().map(Found::toString).toList());
    }

    @Test
    void everyCompoundGetsItsOwnNearestNeighbors() throws IOException, InvalidMoleculeException {
        Map<String, String> library = compounds("c", 700, 3);
        List<Found> best = new ArrayList<>();
        for (String id : library.keySet()) {
            hits(id, library.get(id), library, 0.7).stream()
                    .filter(hit -> !hit.target.equals(id))
                    .sorted(Comparator.comparingDouble(hit -> -hit.similarity))
                    .limit(2)
                    .forEach(best::add);
        }

        assertHits(screen("--library", file("library.smi", library, ""), "--top", 2), best);
    }

    private static void assertHits(Path results, List<Found> expected) {
        assertThat(Duck.select(HIT, results, "where status = 'optimal'"))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(
                        expected.stream().map(Found::toString).toList());
    }

    /** In the order of the targets' ids. */
    private List<Found> hits(String id, String smiles, Map<String, String> targets, double threshold)
            throws InvalidMoleculeException {
        List<Found> hits = new ArrayList<>();
        Molecule query = molecule(smiles);
        for (Map.Entry<String, String> target : targets.entrySet()) {
            Molecule other = molecule(target.getValue());
            McesResult match = matcher.mayReach(query, other, threshold)
                    ? matcher.match(query, other, threshold, SearchOptions.defaults())
                    : null;
            if (match != null && match.outcome() == Outcome.OPTIMAL) {
                hits.add(new Found(id, target.getKey(), match.similarity()));
            }
        }
        return hits;
    }

    private Molecule molecule(String smiles) throws InvalidMoleculeException {
        if (!molecules.containsKey(smiles)) {
            molecules.put(smiles, new MoleculeParser(Keep.LARGEST).smiles(smiles));
        }
        return molecules.get(smiles);
    }

    private Path screen(Object... options) {
        return into(
                "out",
                "screen",
                Stream.concat(Arrays.stream(options), Stream.of("--overwrite")).toArray());
    }

    private Path file(String name, Map<String, String> compounds, String more) throws IOException {
        return write(
                name,
                compounds.entrySet().stream()
                                .map(each -> each.getValue() + "\t" + each.getKey() + "\n")
                                .collect(Collectors.joining())
                        + more);
    }

    private static NavigableMap<String, String> compounds(String prefix, int count, long seed) {
        Random random = new Random(seed);
        NavigableMap<String, String> compounds = new TreeMap<>();
        for (int i = 0; i < count; i++) {
            compounds.put(
                    prefix + i,
                    random.ints(4 + random.nextInt(4), 0, UNITS.length)
                            .mapToObj(unit -> UNITS[unit])
                            .collect(Collectors.joining()));
        }
        return compounds;
    }
}
