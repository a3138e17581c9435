package dev.cliquemill.io.fs;

/** The names in a folder that cliquemill writes. A listing knows them too, to refuse a folder that is not whole. */
public final class FolderNames {
    public static final String MANIFEST = "_manifest.json";
    public static final String SUCCESS = "_SUCCESS";

    /** Describes the files of an index. */
    public static final String INDEX = "_index.json";

    /** Holds all unfinished work. */
    public static final String WORK = "_work";

    /** Starts the name of a file in {@link #WORK} that is there only while the folder's files are being replaced. */
    public static final String SWAP_LIST = "files-";

    private FolderNames() {}
}
