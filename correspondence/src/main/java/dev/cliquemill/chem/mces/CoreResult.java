package dev.cliquemill.chem.mces;

import dev.cliquemill.search.Outcome;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A core, which is only the largest that the search met unless the outcome is {@link Outcome#OPTIMAL}.
 *
 * @param upperBound no core has more bonds
 * @param smarts matches each molecule that has the core; empty if it has no bonds
 * @param places by molecule: RDKit's indexes of the core's atoms in its SMILES, or null if it does not have the core.
 *     Atoms at the same place of two such lists correspond.
 * @param bestFound how far into the search it was found
 */
public record CoreResult(
        Outcome outcome,
        int bonds,
        int atoms,
        int upperBound,
        String smarts,
        List<int @Nullable []> places,
        long nodes,
        Duration elapsed,
        Duration bestFound) {}
