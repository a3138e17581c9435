package dev.cliquemill.spark.engine;

import dev.cliquemill.Setting;
import dev.cliquemill.io.fs.ContentHash;
import dev.cliquemill.io.fs.InputFile;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.WritableUtils;

/** For each input file or table, a text that changes when it does. A file's is made only when it is needed. */
public final class Stamps {
    public static final Stamps NONE = new Stamps(List.of());

    private interface Stamp {
        String input();

        String value();
    }

    private record OfText(String input, String value) implements Stamp {}

    private record OfFile(String role, InputFile file) implements Stamp {
        @Override
        public String input() {
            return role + file.source();
        }

        @Override
        public String value() {
            return file.length() + " " + file.modified() + " " + file.name();
        }
    }

    /** By input. */
    private final List<Stamp> sorted;

    private Stamps(List<Stamp> sorted) {
        this.sorted = sorted;
    }

    /** What the stamps of a setting's input are named by. Stored hashes cover it, so it keeps the spelling of a flag. */
    public static String role(Setting<?, ?> setting) {
        return "--" + setting.name();
    }

    public static Stamps of(String input, String value) {
        return new Stamps(List.of(new OfText(input, value)));
    }

    /** {@code role} is put in front of each file's name, to tell the settings apart that may name one file. */
    public static Stamps of(String role, List<InputFile> files) {
        return sort(files.stream().map(file -> new OfFile(role, file)));
    }

    public Stamps and(Stamps more) {
        if (sorted.isEmpty() || more.sorted.isEmpty()) {
            return sorted.isEmpty() ? more : this;
        }
        return sort(Stream.concat(sorted.stream(), more.sorted.stream()));
    }

    /** Manifests hold this, so it must stay the same for the same files. */
    String hash() {
        ContentHash hash = new ContentHash();
        sorted.forEach(stamp -> hash.add(stamp.input()).add(stamp.value()));
        return hash.finish();
    }

    void write(FileSystem system, Path file) throws IOException {
        try (OutputStream stored = system.create(file, true);
                DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(stored)))) {
            out.writeInt(sorted.size());
            for (Stamp stamp : sorted) {
                WritableUtils.writeString(out, stamp.input());
                WritableUtils.writeString(out, stamp.value());
            }
        }
    }

    /** The first input that differs from those that were written to the file, in words. */
    String differenceFrom(FileSystem system, Path file) throws IOException {
        return firstDifference(system, file).replaceFirst("^--([a-z-]+)", "`$1`");
    }

    private String firstDifference(FileSystem system, Path file) throws IOException {
        try (InputStream stored = system.open(file);
                DataInputStream in = new DataInputStream(new BufferedInputStream(new GZIPInputStream(stored)))) {
            Iterator<Stamp> now = sorted.iterator();
            for (int left = in.readInt(); left > 0; left--) {
                Stamp before = new OfText(WritableUtils.readString(in), WritableUtils.readString(in));
                Stamp stamp = now.hasNext() ? now.next() : null;
                if (stamp == null || before.input().compareTo(stamp.input()) < 0) {
                    return before.input() + " is gone";
                }
                if (!stamp.input().equals(before.input())) {
                    return stamp.input() + " is new";
                }
                if (!stamp.value().equals(before.value())) {
                    return stamp.input() + " has changed";
                }
            }
            return now.hasNext() ? now.next().input() + " is new" : "the input has changed";
        }
    }

    private static Stamps sort(Stream<Stamp> stamps) {
        return new Stamps(stamps.sorted(Comparator.comparing(Stamp::input)).toList());
    }
}
