package dev.cliquemill.chem.align;

import dev.cliquemill.chem.ResidueMatch;

/** A pair's correspondence graph would not fit the memory allowance. The message says what to change. */
public final class TooLargeException extends Exception {
    private static final long serialVersionUID = 1;

    private final String task;
    private final String cure;
    private final long bytesNeeded;

    TooLargeException(Shape query, Shape target, String problem, long bytesNeeded, AlignOptions options) {
        this("comparing " + query.size() + " with " + target.size() + " points", problem, bytesNeeded, cure(options));
    }

    private TooLargeException(String task, String problem, long bytesNeeded, String cure) {
        super(task + " " + problem + "; " + cure + ".");
        this.task = task;
        this.cure = cure;
        this.bytesNeeded = bytesNeeded;
    }

    /** What was asked, as the subject of a sentence. */
    public String task() {
        return task;
    }

    /** How to make the pair smaller. */
    public String cure() {
        return cure;
    }

    /** The allowance that it takes to get further, or -1 if none would do. */
    public long bytesNeeded() {
        return bytesNeeded;
    }

    private static String cure(AlignOptions options) {
        String fewer = switch (options.kind()) {
            case RESIDUES ->
                options.residueMatch() == ResidueMatch.CLASS
                        ? "select `chains`, use `residue-match` name"
                        : "select `chains`, use `features` site";
            case SITE -> "select `chains`, name a smaller ligand";
            case ATOMS, SURFACE -> "use `features` pharmacophore";
            case PHARMACOPHORE -> "compare smaller parts";
            case POINTS -> "give fewer points or more types";
        };
        return fewer + ", or lower `tolerance`";
    }
}
