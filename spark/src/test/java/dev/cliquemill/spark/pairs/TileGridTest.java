package dev.cliquemill.spark.pairs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cliquemill.SessionTest;
import dev.cliquemill.chem.mces.McesOptions;
import dev.cliquemill.spark.screen.McesPairMatcher;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.junit.jupiter.api.Test;

class TileGridTest extends SessionTest {
    private static final long serialVersionUID = 1;
    private static final PairMatcher<?> MATCHER = new McesPairMatcher(McesOptions.defaults(), 1 << 30);

    /** Ten million compounds: 160 blocks, of sizes from 21 to 100. */
    private TileGrid grid(double threshold, int known) {
        List<Extent> extents = IntStream.range(0, 160)
                .mapToObj(block -> new Extent(62_500, 21 + block / 2, 21 + block / 2, SizeCuts.MOST_BYTES))
                .toList();
        JavaRDD<Block> blocks =
                jsc().parallelize(Collections.nCopies(160, 0), 160).map(block -> Block.of(List.of()));
        TileGrid.GridSide side = new TileGrid.GridSide(new BlockSet(blocks, extents, true), known);
        return new TileGrid(new Tiling(MATCHER, threshold, 0, true), side, side);
    }

    private static int tasks(TileGrid grid) {
        return grid.run(8, false, (queries, targets, slice) -> Collections.emptyIterator())
                .getNumPartitions();
    }

    @Test
    void tilesOfUnlikeSizesAreDroppedUnseen() {
        TileGrid exact = grid(1, 0);

        assertThat(tasks(grid(0, 0))).isEqualTo(160 * 161 / 2);
        assertThat(tasks(exact)).isEqualTo(80 * 3);
        assertThat(exact.dropped()).isEqualTo((160 * 159 / 2 - 80) * 62_500L * 62_500);
    }

    @Test
    void tilesWithNothingNewAreDroppedUnseen() {
        TileGrid update = grid(0, 159);

        assertThat(tasks(update)).isEqualTo(160);
        assertThat(update.settled()).isEqualTo(159 * 62_500L * (159 * 62_500L - 1) / 2);
    }

    @Test
    void repeatedIdsAreFoundOnTheExecutorsAsOnTheDriver() {
        List<long[]> hashes = Stream.of("a b c", "d a a", "e f c")
                .map(ids -> Stream.of(ids.split(" ", -1)).mapToLong(IdSet::hash).toArray())
                .toList();
        IdSet repeated = IdSet.gather(RepeatedIds.among(jsc().parallelize(hashes, 3), 4));

        assertThat(Stream.of("a", "b", "c", "d", "e", "f").filter(repeated::contains))
                .containsExactly("a", "c");
        assertThat(RepeatedIds.among(hashes)).containsExactlyInAnyOrder(IdSet.hash("a"), IdSet.hash("c"));
    }
}
