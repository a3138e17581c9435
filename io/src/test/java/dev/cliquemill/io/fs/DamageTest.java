package dev.cliquemill.io.fs;

import static dev.cliquemill.io.fs.Reading.graphs;
import static dev.cliquemill.io.fs.Reading.rows;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cliquemill.io.chem.CompoundTableReader;
import dev.cliquemill.io.chem.PairRow;
import dev.cliquemill.io.chem.PairTableReader;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.chem.StructureTableReader;
import dev.cliquemill.io.chem.TableTexts;
import dev.cliquemill.io.graph.GraphRecord;
import dev.cliquemill.io.graph.GraphTexts;
import dev.cliquemill.io.table.TableOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.lang3.ArrayUtils;

class DamageTest {
    private static final InputLimits LIMITS = new InputLimits(10_000, 100_000, 100, 1 << 20, 1 << 20);
    private static final byte[] SYNTAX = "\n\r\t \",;|#%-.019eEpc<>/&{}[]:~$\0".getBytes(UTF_8);
    private static final Set<Saved> COMPRESSED = EnumSet.range(Saved.GZIP, Saved.ZSTD_MEMBERS);

    /** A title, a blank line and the columns' names. */
    private static final int HEADER_LINES = 3;

    @Property(tries = 2500, seed = "1")
    void damagedGraphFileEndsInGraphsOrNamedErrors(@ForAll long seed) {
        List<String> texts = new ArrayList<>(GraphTexts.all());
        texts.add("11\np edge 4 2\n\0\0@ ");
        texts.add(
                "<?xml version='1.0' encoding='UTF-8'?><!DOCTYPE graphml [<!ENTITY a 'b'>]><graphml><graph/></graphml>");
        Damaged file = damaged(texts, seed);
        assertAccountedFor(
                file,
                graphs(file.bytes(), LIMITS).stream()
                        .map(record -> record instanceof GraphRecord.Unreadable bad ? bad.error() : null));
    }

    @Property(tries = 800, seed = "2")
    void damagedLibraryEndsInEntriesOrNamedErrors(@ForAll long seed) {
        List<String> texts = seed % 2 == 0 ? TableTexts.libraries() : TableTexts.sdfs();
        Damaged file = damaged(texts, seed);
        assertAccountedFor(
                file,
                rows(file.bytes(), new CompoundTableReader(null, null, LIMITS)).stream()
                        .map(StructureRecord::error));
    }

    @Property(tries = 300, seed = "3")
    void damagedPairsEndInRowsOrNamedErrors(@ForAll long seed) {
        Damaged file = damaged(TableTexts.pairs(), seed);
        assertAccountedFor(
                file, rows(file.bytes(), new PairTableReader(true)).stream().map(PairRow::error));
    }

    @Property(tries = 300, seed = "4")
    void damagedPointsEndInEntriesOrNamedErrors(@ForAll long seed) {
        Damaged file = damaged(TableTexts.points(), seed);
        assertAccountedFor(
                file,
                rows(
                                file.bytes(),
                                new StructureTableReader(
                                        StructureRecord.TextFormat.POINT, TableOptions.DEFAULTS, LIMITS))
                        .stream()
                        .map(StructureRecord::error));
    }

    /**
     * Each record is a null or its error. "cannot be read" is what becomes of an exception that no reader meant to
     * throw.
     */
    private static void assertAccountedFor(Damaged file, Stream<RecordError> records) {
        List<RecordError> read = records.toList();
        if (!file.mayHoldNoRecord()) {
            assertThat(read)
                    .as("what was read of %s text: %s", file.saved(), new String(file.bytes(), UTF_8))
                    .isNotEmpty();
        }
        assertThat(read)
                .filteredOn(Objects::nonNull)
                .allSatisfy(
                        error -> assertThat(error.message()).contains("sample").doesNotContain("cannot be read ("));
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Damaged(byte[] bytes, Saved saved, boolean cut) {
        /** Text that was cut before its first record is an empty table. Compressed text shows that it was cut. */
        boolean mayHoldNoRecord() {
            if (saved == Saved.UTF_16_BIG || saved == Saved.UTF_16_LITTLE) {
                // A byte more or less in the header garbles every line end, and the header is then the only line.
                return new String(bytes, UTF_16).lines().count() <= (cut ? HEADER_LINES : 1);
            }
            return cut
                    && !COMPRESSED.contains(saved)
                    && new String(bytes, UTF_8).lines().count() <= HEADER_LINES;
        }
    }

    private static Damaged damaged(List<String> texts, long seed) {
        Random random = new Random(seed);
        Saved saved = random.nextInt(4) > 0
                ? Saved.PLAIN
                : List.of(Saved.values()).get(random.nextInt(Saved.values().length));
        byte[] bytes = saved.bytes(texts.get(random.nextInt(texts.size())));
        boolean cut = false;
        for (int left = 1 + random.nextInt(3); left > 0 && bytes.length > 0; left--) {
            int at = random.nextInt(bytes.length);
            switch (random.nextInt(6)) {
                case 0 -> {
                    bytes = Arrays.copyOf(bytes, at);
                    cut = true;
                }
                case 1 -> bytes = ArrayUtils.remove(bytes, at);
                case 2 ->
                    bytes = ArrayUtils.insert(
                            at, bytes, "9".repeat(1 + random.nextInt(25)).getBytes(UTF_8));
                case 3 -> bytes = ArrayUtils.insert(at, bytes, SYNTAX[random.nextInt(SYNTAX.length)]);
                case 4 -> bytes[at] = SYNTAX[random.nextInt(SYNTAX.length)];
                default -> bytes[at] = (byte) random.nextInt();
            }
        }
        return new Damaged(bytes, saved, cut);
    }
}
