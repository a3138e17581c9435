package dev.cliquemill.io.fs;

import java.io.IOException;
import java.io.Serializable;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/**
 * One file of the input, as it was listed. There can be millions, so the files of a folder share its text, and a
 * {@link Path} is made only when it is needed.
 *
 * @param base the file's location is this followed by {@code rest}
 * @param name its path below the input folder, or its own name if it was given directly; usually {@code rest} itself
 */
public record InputFile(String base, String rest, String name, long length, long modified) implements Serializable {
    private static final Pattern SUFFIXES = Pattern.compile(
            "(?i)(?<=[^/])(\\.(w?clq|col|mis|dimacs|txt|dat|csv|tsv|edges|edgelist|el|adj|mtx|g6|s6|graph6|sparse6"
                    + "|graphml|xml|jsonl?|ndjson|parquet|smi|smiles|sdf?|mol|mol2|pdb|pdbqt|pqr|ent|cif|mmcif|gml|gexf|metis|lad|paj|xlsx|zip|tar|tgz)(\\.b)?)?"
                    + "(\\.(gz|gzip|bz2|xz|zst|zstd))?$");

    private static final String LOCAL = "file:";

    /** The file that is at this path now. */
    public static InputFile at(Path path, Storage storage) throws IOException {
        return of(storage.fileSystem(path).getFileStatus(path));
    }

    /** Only the names of a file that is not opened through a {@link Storage}. */
    public static InputFile unlisted(String source, String name) {
        return new InputFile("", source, name, 0, 0);
    }

    static InputFile of(FileStatus status) {
        String name = status.getPath().getName();
        return new InputFile(
                baseOf(status.getPath().getParent()), name, name, status.getLen(), status.getModificationTime());
    }

    /** The text of a folder that its files' names follow. */
    static String baseOf(Path folder) {
        return StringUtils.appendIfMissing(folder.toString(), "/");
    }

    public InputFile named(String other) {
        return new InputFile(base, rest, other, length, modified);
    }

    public Path path() {
        return new Path(base + rest);
    }

    /** Where the file is, for the {@code source} column and for messages. */
    public String source() {
        return base.startsWith(LOCAL) ? base.substring(LOCAL.length()) + rest : base + rest;
    }

    /** The name without its format and compression suffixes. */
    public String id() {
        return SUFFIXES.matcher(name).replaceFirst("");
    }

    /** The Hive partition columns: folders named {@code column=value} between the input folder and the file. */
    public Map<String, String> partitions() {
        Map<String, String> values = new LinkedHashMap<>();
        String[] steps = name.split("/", -1);
        for (int i = 0; i < steps.length - 1; i++) {
            int equals = steps[i].indexOf('=');
            if (equals > 0) {
                values.put(unescape(steps[i].substring(0, equals)), unescape(steps[i].substring(equals + 1)));
            }
        }
        return values;
    }

    /** The bytes as stored. Opening and closing them fails the task unless the file is still the one that was listed. */
    public StoredStream open(Storage storage) {
        return StoredStream.open(this, storage);
    }

    private static String unescape(String text) {
        return URLDecoder.decode(
                text.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), StandardCharsets.UTF_8);
    }
}
