package dev.cliquemill.spark.screen;

import dev.cliquemill.chem.Keep;
import dev.cliquemill.chem.mces.AtomClasses;
import dev.cliquemill.chem.mces.Fingerprint;
import dev.cliquemill.chem.parse.Molecule;
import dev.cliquemill.chem.parse.MoleculeParser;
import dev.cliquemill.io.chem.IndexRecords;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.spark.pairs.BlockEntry;
import dev.cliquemill.spark.pairs.Extent;
import dev.cliquemill.spark.pairs.ParsedStructure;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * One record of an index.
 *
 * @param whole the packed molecule with all of its components, or null if the record is not compared
 * @param size of the largest component, by which rows are sorted; 0 without a molecule
 * @param error why it is not compared
 * @param reused whether the molecule came from an earlier index
 */
@SuppressWarnings("ArrayRecordComponent")
record IndexRow(
        StructureRecord record,
        byte @Nullable [] whole,
        int size,
        int wholeSize,
        @Nullable RecordError error,
        boolean reused) {
    static final String SIZE = "size";
    static final String MOLECULE = "molecule";
    static final String HASH = "hash";
    static final String BITS = "bits";
    static final String BITS_OF_ANY_ORDER = "bits_any_order";

    /** Null where it is the same as {@link #MOLECULE}. */
    static final String ALL_COMPONENTS = "all_components";

    static final StructType SCHEMA = IndexRecords.SCHEMA
            .add(SIZE, DataTypes.IntegerType)
            .add(MOLECULE, DataTypes.BinaryType)
            .add(HASH, DataTypes.StringType)
            .add(BITS, DataTypes.BinaryType)
            .add(BITS_OF_ANY_ORDER, DataTypes.BinaryType)
            .add(ALL_COMPONENTS, DataTypes.BinaryType);

    static IndexRow of(StructureRecord record, byte[] whole, boolean reused) {
        Molecule all = Molecule.fromBytes(whole);
        return new IndexRow(
                record,
                whole,
                CompoundParser.size(MoleculeParser.keep(all, Keep.LARGEST)),
                CompoundParser.size(all),
                null,
                reused);
    }

    static IndexRow unusable(StructureRecord record, @Nullable RecordError error) {
        return new IndexRow(record, null, 0, 0, Objects.requireNonNull(error), false);
    }

    static StructType columns(String... names) {
        return new StructType(Arrays.stream(names).map(SCHEMA::apply).toArray(StructField[]::new));
    }

    static long[] words(byte[] bits) {
        long[] words = new long[Fingerprint.WORDS];
        ByteBuffer.wrap(bits).asLongBuffer().get(words);
        return words;
    }

    /** About what it takes in a block. */
    long bytes() {
        return BlockEntry.bytes(whole == null ? new byte[0] : whole);
    }

    Extent extent() {
        return whole == null ? Extent.EMPTY : new Extent(1, size, size, bytes());
    }

    Row toRow() {
        if (whole == null) {
            return RowFactory.create(
                    Arrays.copyOf(IndexRecords.cells(record, null, error).toArray(), SCHEMA.size()));
        }
        Molecule largest = MoleculeParser.keep(Molecule.fromBytes(whole), Keep.LARGEST);
        ParsedStructure structure = CompoundParser.structure(record.id(), largest);
        List<@Nullable Object> cells = new ArrayList<>(IndexRecords.cells(record, largest.smiles(), null));
        Collections.addAll(
                cells, size, structure.packed(), structure.hash(), bits(largest, false), bits(largest, true));
        cells.add(size == wholeSize ? null : whole);
        return RowFactory.create(cells.toArray());
    }

    private static byte[] bits(Molecule molecule, boolean ignoreBondOrder) {
        ByteBuffer bits = ByteBuffer.allocate(Fingerprint.WORDS * Long.BYTES);
        bits.asLongBuffer().put(Fingerprint.of(molecule, ignoreBondOrder, AtomClasses.ELEMENTS));
        return bits.array();
    }
}
