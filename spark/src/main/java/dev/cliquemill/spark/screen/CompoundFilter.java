package dev.cliquemill.spark.screen;

import dev.cliquemill.chem.mces.Fingerprint;
import dev.cliquemill.chem.mces.McesOptions;
import dev.cliquemill.chem.mces.Similarity;
import dev.cliquemill.chem.parse.Molecule;
import dev.cliquemill.spark.pairs.Block;
import dev.cliquemill.spark.pairs.BlockEntry;
import dev.cliquemill.spark.pairs.PairFilter;
import dev.cliquemill.spark.pairs.ParsedStructure;

/** Filters compounds by their {@link Fingerprint}. Their sizes are those that the metric counts. */
public record CompoundFilter(McesOptions options) implements PairFilter {
    @Override
    public BlockEntry describe(ParsedStructure structure) {
        Molecule molecule = Molecule.fromBytes(structure.packed());
        return new BlockEntry(
                structure,
                Similarity.size(options.metric(), molecule),
                Fingerprint.of(molecule, options.ignoreBondOrder(), options.atoms()));
    }

    @Override
    public double bound(int querySize, int targetSize) {
        return Similarity.bound(options.metric(), querySize, targetSize);
    }

    @Override
    public double bound(long[] query, int querySize, Block targets, int target) {
        return Fingerprint.similarityBound(
                options.metric(), query, querySize, targets.bits(), target, targets.sizes()[target]);
    }

    @Override
    public int select(
            long[] query, int querySize, Block targets, int from, int to, double threshold, int[] found, int count) {
        return Fingerprint.select(
                options.metric(),
                query,
                querySize,
                targets.bits(),
                from,
                to,
                targets.sizes()[from],
                threshold,
                found,
                count);
    }
}
