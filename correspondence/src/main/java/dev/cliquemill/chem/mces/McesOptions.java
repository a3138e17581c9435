package dev.cliquemill.chem.mces;

import dev.cliquemill.chem.Metric;
import java.io.Serializable;

/**
 * What counts as a common substructure, and how similar it makes two molecules. The search is exact under every
 * combination.
 *
 * @param connected the common part is one fragment
 * @param ringMatchesRing a ring bond matches only a ring bond
 * @param completeAromaticRings an aromatic bond is matched only with all of a smallest aromatic ring through it
 * @param completeRings a ring bond is matched only with all of a ring that is a smallest through one of its bonds
 * @param minFragmentBonds every fragment of the common part has at least this many bonds
 * @param ignoreBondOrder bonds match by their end atoms alone
 */
public record McesOptions(
        boolean connected,
        boolean ringMatchesRing,
        boolean completeAromaticRings,
        boolean completeRings,
        int minFragmentBonds,
        boolean ignoreBondOrder,
        AtomClasses atoms,
        Metric metric)
        implements Serializable {
    public McesOptions {
        if (minFragmentBonds < 0) {
            throw new IllegalArgumentException("the minimum fragment size " + minFragmentBonds + " is negative");
        }
        minFragmentBonds = Math.max(1, minFragmentBonds);
    }

    /** Bonds match by the elements at their ends and by order, and the common part may be disconnected. */
    public static McesOptions defaults() {
        return new McesOptions(false, false, false, false, 1, false, AtomClasses.ELEMENTS, Metric.JOHNSON);
    }

    public McesOptions withConnected(boolean on) {
        return new McesOptions(
                on,
                ringMatchesRing,
                completeAromaticRings,
                completeRings,
                minFragmentBonds,
                ignoreBondOrder,
                atoms,
                metric);
    }

    public McesOptions withRingMatchesRing(boolean on) {
        return new McesOptions(
                connected, on, completeAromaticRings, completeRings, minFragmentBonds, ignoreBondOrder, atoms, metric);
    }

    public McesOptions withCompleteAromaticRings(boolean on) {
        return new McesOptions(
                connected, ringMatchesRing, on, completeRings, minFragmentBonds, ignoreBondOrder, atoms, metric);
    }

    public McesOptions withCompleteRings(boolean on) {
        return new McesOptions(
                connected,
                ringMatchesRing,
                completeAromaticRings,
                on,
                minFragmentBonds,
                ignoreBondOrder,
                atoms,
                metric);
    }

    public McesOptions withMinFragmentBonds(int bonds) {
        return new McesOptions(
                connected,
                ringMatchesRing,
                completeAromaticRings,
                completeRings,
                bonds,
                ignoreBondOrder,
                atoms,
                metric);
    }

    public McesOptions withIgnoreBondOrder(boolean on) {
        return new McesOptions(
                connected, ringMatchesRing, completeAromaticRings, completeRings, minFragmentBonds, on, atoms, metric);
    }

    public McesOptions withAtoms(AtomClasses classes) {
        return new McesOptions(
                connected,
                ringMatchesRing,
                completeAromaticRings,
                completeRings,
                minFragmentBonds,
                ignoreBondOrder,
                classes,
                metric);
    }

    public McesOptions withMetric(Metric measure) {
        return new McesOptions(
                connected,
                ringMatchesRing,
                completeAromaticRings,
                completeRings,
                minFragmentBonds,
                ignoreBondOrder,
                atoms,
                measure);
    }

    /**
     * Whether the answer is a plain maximum clique of the {@link BondCorrespondenceGraph}. It is not with
     * {@code connected}, whole rings or a minimum fragment size, which are conditions on the whole common part and not on
     * two of its bonds.
     */
    public boolean isPlainClique() {
        return !connected && !hasWholeRings() && minFragmentBonds == 1;
    }

    boolean hasWholeRings() {
        return completeAromaticRings || completeRings;
    }

    /** The partner of a whole ring is a ring too. */
    boolean tellsRingsFromChains() {
        return ringMatchesRing || completeRings;
    }
}
