package dev.cliquemill.chem.refine;

import java.util.List;

/**
 * What an overlap is made of, and how hard it is looked for. The similarity is the mean of two Tanimoto coefficients:
 * that of the first channels, which are the shape, and that of the others, which are the features.
 *
 * <p>A stored row is reused if its structures have the same points, so other weights need another name for the kind.
 */
public enum OverlapScheme {
    LIGAND(
            1,
            300,
            16,
            new Channel("atom", 1, 0.6, false),
            new Channel("donor", 2, 0.25, true),
            new Channel("acceptor", 5, 0.25, true),
            new Channel("positive", 12, 0.25, true),
            new Channel("chelator", 10, 0.25, true),
            new Channel("apolar", 0.75, 0.6, true),
            new Channel("hydrophobe", 2, 0.6, false)),
    POCKET(
            2,
            200,
            4,
            new Channel("atom", 1, 0.2, false),
            new Channel("cavity", 1.5, 0.25, false),
            new Channel("donor", 1, 0.4, true),
            new Channel("acceptor", 1, 0.4, true),
            new Channel("aromatic", 1, 0.4, true),
            new Channel("aliphatic", 1, 0.4, true),
            new Channel("apolar", 0.5, 0.2, false));

    final int shapeChannels;

    /** How many poses the triangles propose. */
    final int proposals;

    /** How many of those are refined. */
    final int starts;

    @SuppressWarnings("ImmutableEnumChecker")
    final List<Channel> channels;

    OverlapScheme(int shapeChannels, int proposals, int starts, Channel... channels) {
        this.shapeChannels = shapeChannels;
        this.proposals = proposals;
        this.starts = starts;
        this.channels = List.of(channels);
    }

    /** The first channel takes the atoms, whose types are their elements. */
    int channelOf(String type) {
        int channel = channels.size() - 1;
        while (channel > 0 && !channels.get(channel).type().equals(type)) {
            channel--;
        }
        return channel;
    }
}
