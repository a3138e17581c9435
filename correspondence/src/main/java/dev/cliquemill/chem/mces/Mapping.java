package dev.cliquemill.chem.mces;

/** The current clique: paired atoms and matched bonds, grown and taken back in stack order, and what can follow. */
final class Mapping {
    final Side query = new Side(0);
    final Side target = new Side(1);
    final Candidates candidates = new Candidates(query, target);

    /** False for the odd pair whose {@link Stars} are all empty, and so say nothing. */
    boolean hasStars;

    int atoms;
    int bonds;
    int fragments;

    /** By fragment: the number of bonds matched before it. A fragment is finished before the next begins. */
    int[] fragmentStart = {};

    /** By matched bond: whether it was branched on, as opposed to closing a ring between paired atoms. */
    boolean[] chosen = {};

    void load(BondGraph queryGraph, BondGraph targetGraph) {
        query.load(queryGraph, target, targetGraph);
        target.load(targetGraph, query, queryGraph);
        hasStars = Stars.layOut(query, target);
        query.countEnds();
        target.countEnds();
        if (chosen.length < queryGraph.bondCount) {
            fragmentStart = new int[queryGraph.bondCount];
            chosen = new boolean[queryGraph.bondCount];
        }
    }

    void clear() {
        query.clear();
        target.clear();
        candidates.clear();
        atoms = 0;
        bonds = 0;
        fragments = 0;
    }

    /** The most bonds that any extension has. */
    int bound() {
        return bonds + candidates.bound();
    }

    /** The fewest atoms of an extension with so many bonds. Each new atom is one of its bond ends that is no angle. */
    int fewestAtoms(int goal) {
        return atoms + 2 * (goal - bonds) - candidates.openBound - candidates.angles;
    }

    /** How many bonds have been removed without being matched. */
    int lost() {
        return candidates.removed - 2 * bonds;
    }

    int lastFragmentBonds() {
        return fragments == 0 ? 0 : bonds - fragmentStart[fragments - 1];
    }

    /** The position of the latest pair of atoms, up to {@code from}, that has an open bond; or -1. */
    int latestOpen(int from) {
        int position = from;
        if (!hasStars) {
            while (position >= 0 && openArc(query, position) < 0 && openArc(target, position) < 0) {
                position--;
            }
            return position;
        }
        while (position >= 0 && (query.stars[query.atoms[position]] | target.stars[target.atoms[position]]) == 0) {
            position--;
        }
        return position;
    }

    /** A live arc that leaves the atom paired at this position, or -1. */
    static int openArc(Side side, int position) {
        for (int arc : side.graph.arcs[side.atoms[position]]) {
            if (side.isLive(arc >> 1)) {
                return arc;
            }
        }
        return -1;
    }

    /** Matches two live arcs that may be partners, and every ring bond that this closes. */
    void extend(int queryArc, int targetArc) {
        BondGraph q = query.graph;
        BondGraph t = target.graph;
        int from = q.tail[queryArc];
        if (query.image[from] < 0) {
            fragmentStart[fragments++] = bonds;
            pair(from, t.tail[targetArc]);
        }
        int queryAtom = q.head(queryArc);
        int targetAtom = t.head(targetArc);
        pair(queryAtom, targetAtom);
        match(queryArc, targetArc, true);
        if (q.inRing[queryArc >> 1]) {
            closeRings(query, queryAtom);
        }
        if (t.inRing[targetArc >> 1]) {
            closeRings(target, targetAtom);
        }
        candidates.settle(query, from);
        candidates.settle(query, queryAtom);
    }

    /** Matches or removes the live bonds between a newly paired atom and earlier ones. */
    private void closeRings(Side side, int atom) {
        Side other = side.other;
        for (int arc : side.graph.arcs[atom]) {
            int neighbor = side.graph.head(arc);
            if (side.image[neighbor] < 0 || !side.isLive(arc >> 1)) {
                continue;
            }
            int image = side == query ? other.graph.arc(side.image[atom], side.image[neighbor]) : -1;
            if (image >= 0 && other.graph.label[image >> 1] == side.graph.label[arc >> 1] && other.isLive(image >> 1)) {
                match(arc, image, false);
            } else {
                candidates.remove(side, arc >> 1);
            }
            candidates.settle(side, neighbor);
        }
    }

    private void match(int queryArc, int targetArc, boolean branchedOn) {
        query.arcs[bonds] = queryArc;
        target.arcs[bonds] = targetArc;
        query.matched[queryArc >> 1] = true;
        target.matched[targetArc >> 1] = true;
        chosen[bonds++] = branchedOn;
        candidates.remove(query, queryArc >> 1);
        candidates.remove(target, targetArc >> 1);
    }

    private void pair(int queryAtom, int targetAtom) {
        query.image[queryAtom] = targetAtom;
        target.image[targetAtom] = queryAtom;
        query.atoms[atoms] = queryAtom;
        target.atoms[atoms++] = targetAtom;
        query.brokenSymmetries |= query.symmetries.moving[queryAtom];
        target.brokenSymmetries |= target.symmetries.moving[targetAtom];
        candidates.pair(queryAtom, targetAtom);
    }

    /** Takes back the latest atoms and bonds. */
    void shrinkTo(int atomCount, int bondCount) {
        while (atoms > atomCount) {
            query.image[query.atoms[--atoms]] = -1;
            target.image[target.atoms[atoms]] = -1;
        }
        while (bonds > bondCount) {
            query.matched[query.arcs[--bonds] >> 1] = false;
            target.matched[target.arcs[bonds] >> 1] = false;
        }
    }
}
