package dev.cliquemill.chem.mces;

import dev.cliquemill.search.Budget;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds a known core in a molecule, depth first, so that it stops at the first place and holds no other. */
final class CoreLocator {
    /** Each molecule gets this many steps even after a limit has ended the search, so that its best core is placed. */
    private static final int FREE_STEPS = 1 << 20;

    private final Occurrence core;
    private final McesOptions options;
    private final BrokenRings rings;
    private final Budget budget;
    private long steps;
    private boolean cutShort;

    /** Each of the core's arcs but the first must leave an atom of an earlier one. */
    CoreLocator(Occurrence core, McesOptions options, Budget budget) {
        this.budget = budget;
        this.core = core;
        this.options = options;
        this.rings = new BrokenRings(options);
    }

    /** Whether the budget has ended the search of some molecule, which may have the core after all. */
    boolean wasCutShort() {
        return cutShort;
    }

    /** Null if the molecule does not have it, or if the budget ran out first. */
    @Nullable
    Occurrence locate(BondGraph graph) {
        steps = 0;
        Occurrence there = new Occurrence(graph, new int[core.arcs().length]);
        int[] image = new int[core.graph().atomCount];
        Arrays.fill(image, -1);
        boolean[] used = new boolean[graph.atomCount];
        int first = core.graph().tail[core.arcs()[0]];
        for (int atom = 0; atom < graph.atomCount; atom++) {
            image[first] = atom;
            used[atom] = true;
            if (graph.element[atom] == core.graph().element[first]
                    && extend(there, 0, image, used, graph.shape().symmetries().moving[atom])) {
                return there;
            }
            used[atom] = false;
        }
        return null;
    }

    private boolean extend(Occurrence there, int index, int[] image, boolean[] used, long broken) {
        if (index == core.arcs().length) {
            return !options.hasWholeRings() || rings.allows(there);
        }
        if (++steps > FREE_STEPS && !budget.work(1)) {
            cutShort = true;
            return false;
        }
        BondGraph graph = there.graph();
        Symmetries symmetries = graph.shape().symmetries();
        int arc = core.arcs()[index];
        int head = core.graph().head(arc);
        int known = image[head];
        for (int next : graph.arcs[image[core.graph().tail[arc]]]) {
            int atom = graph.head(next);
            boolean fits = known >= 0 ? atom == known : !used[atom] && !symmetries.hasEarlierImage(next, broken);
            if (fits && graph.label[next >> 1] == core.graph().label[arc >> 1]) {
                there.arcs()[index] = next;
                image[head] = atom;
                used[atom] = true;
                if (extend(there, index + 1, image, used, broken | symmetries.moving[atom])) {
                    return true;
                }
                image[head] = known;
                used[atom] = known >= 0;
            }
        }
        return false;
    }
}
