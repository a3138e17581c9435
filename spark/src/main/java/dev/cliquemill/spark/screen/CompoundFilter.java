package dev.cliquemill.spark.screen;

import dev.cliquemill.chem.mces.Fingerprint;
import dev.cliquemill.chem.parse.Molecule;
import dev.cliquemill.spark.pairs.Block;
import dev.cliquemill.spark.pairs.BlockEntry;
import dev.cliquemill.spark.pairs.PairFilter;
import dev.cliquemill.spark.pairs.ParsedStructure;

/** Filters compounds by their {@link Fingerprint}. */
public record CompoundFilter(boolean ignoreBondOrder) implements PairFilter {
    @Override
    public BlockEntry describe(ParsedStructure structure) {
        Molecule molecule = Molecule.fromBytes(structure.packed());
        return new BlockEntry(structure, Fingerprint.size(molecule), Fingerprint.of(molecule, ignoreBondOrder));
    }

    @Override
    public double bound(int querySize, int targetSize) {
        return Fingerprint.similarityBound(querySize, targetSize);
    }

    @Override
    public double bound(long[] query, int querySize, Block targets, int target) {
        return Fingerprint.similarityBound(query, querySize, targets.bits(), target, targets.sizes()[target]);
    }

    @Override
    public int select(
            long[] query, int querySize, Block targets, int from, int to, double threshold, int[] found, int count) {
        return Fingerprint.select(
                query, querySize, targets.bits(), from, to, targets.sizes()[from], threshold, found, count);
    }
}
