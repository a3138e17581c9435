package dev.cliquemill.chem.align;

import dev.cliquemill.chem.ResidueMatch;

/** A pair's search would not fit the memory allowance. The message says what to change. */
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

    static void requireRoom(Shape query, Shape target, double bytes, long allowance, AlignOptions options)
            throws TooLargeException {
        if (bytes > allowance) {
            String problem = "needs at least " + (long) Math.ceil(bytes / (1 << 20)) + " MiB, and " + (allowance >> 20)
                    + " MiB are allowed";
            throw new TooLargeException(query, target, problem, (long) Math.ceil(bytes), options);
        }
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
                        : "select `chains`, use `features` fold";
            case SITE, POCKET -> "select `chains`, name a smaller ligand";
            case ATOMS, SURFACE -> "use `features` pharmacophore";
            case FOLD -> "select `chains`";
            case PHARMACOPHORE, SHAPE -> "compare smaller parts";
            case POINTS -> "give fewer points or more types";
        };
        return options.kind().isRefined() ? fewer : fewer + ", or lower `tolerance`";
    }
}
