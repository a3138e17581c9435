package dev.cliquemill.spark.pairs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Usable structures, still packed, sorted by size. It has an array for each of their parts.
 *
 * @param bits those of one structure after the other
 */
@SuppressWarnings("ArrayRecordComponent")
public record Block(String[] ids, String[] hashes, byte[][] packed, long[] memory, int[] sizes, long[] bits) {
    /** Entries of one size keep their order. */
    public static Block of(List<BlockEntry> unsorted) {
        BlockEntry[] entries = unsorted.toArray(BlockEntry[]::new);
        Arrays.sort(entries, Comparator.comparingInt(BlockEntry::size));
        int count = entries.length;
        int words = count == 0 ? 0 : entries[0].bits().length;
        Block block = new Block(
                new String[count],
                new String[count],
                new byte[count][],
                new long[count],
                new int[count],
                new long[count * words]);
        for (int i = 0; i < count; i++) {
            ParsedStructure structure = entries[i].structure();
            block.ids[i] = structure.id();
            block.hashes[i] = structure.hash();
            block.packed[i] = structure.packed();
            block.memory[i] = structure.memory();
            block.sizes[i] = entries[i].size();
            System.arraycopy(entries[i].bits(), 0, block.bits, i * words, words);
        }
        return block;
    }

    /** In an order that does not depend on that of the blocks. */
    static Block merge(List<Block> blocks) {
        List<BlockEntry> entries = new ArrayList<>();
        blocks.forEach(block -> entries.addAll(block.entries(position -> true)));
        entries.sort(Comparator.comparing(entry -> entry.structure().id()));
        return of(entries);
    }

    int count() {
        return ids.length;
    }

    ParsedStructure structure(int position) {
        return new ParsedStructure(ids[position], hashes[position], packed[position], memory[position], null);
    }

    long[] bits(int position) {
        int words = bits.length / count();
        return Arrays.copyOfRange(bits, position * words, (position + 1) * words);
    }

    BlockEntry entry(int position) {
        return new BlockEntry(structure(position), sizes[position], bits(position));
    }

    List<BlockEntry> entries(IntPredicate positions) {
        return IntStream.range(0, count())
                .filter(positions)
                .mapToObj(this::entry)
                .toList();
    }

    Block only(IntPredicate positions) {
        return of(entries(positions));
    }

    /** Every {@code step}th structure, from the one at {@code first} on. */
    Block slice(int first, int step) {
        return step == 1 ? this : only(position -> position % step == first);
    }
}
