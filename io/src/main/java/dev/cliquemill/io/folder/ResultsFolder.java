package dev.cliquemill.io.folder;

import dev.cliquemill.io.fs.Cursor;
import dev.cliquemill.io.fs.FolderNames;
import dev.cliquemill.io.fs.InputFile;
import dev.cliquemill.io.fs.Iterators;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.io.parquet.ParquetFile;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** A finished run's folder, read through its manifest. */
public record ResultsFolder(Path path, Manifest manifest, List<InputFile> files) {
    public static ResultsFolder open(String typed, Storage storage) throws IOException {
        Path path = storage.resolve(typed);
        FileSystem system = storage.fileSystem(path);
        if (!system.exists(path)) {
            throw new UsageException(typed + " does not exist. Give the `output` folder of a run.");
        }
        boolean isFolder = system.getFileStatus(path).isDirectory();
        Map<String, Path> staged = isFolder ? new FolderSwap(system, path).stillStaged() : Map.of();
        Manifest manifest = isFolder
                ? Manifest.read(
                        system, path, staged.getOrDefault(FolderNames.MANIFEST, new Path(path, FolderNames.MANIFEST)))
                : null;
        if (manifest == null) {
            throw new UsageException(
                    isFolder && system.exists(new Path(path, FolderNames.WORK))
                            ? typed + " holds an unfinished run. Finish it with `resume`."
                            : typed + " is not a results folder. Give the `output` folder of a run.");
        }
        List<InputFile> files = new ArrayList<>();
        for (String name : manifest.files()) {
            try {
                files.add(InputFile.at(staged.getOrDefault(name, Storage.child(path, name)), storage)
                        .named(name));
            } catch (FileNotFoundException e) {
                throw new UsageException(typed + " has lost its file " + name + ". Restore it, or run again.", e);
            }
        }
        return new ResultsFolder(path, manifest, files);
    }

    public List<InputFile> parquetFiles() {
        return files.stream().filter(file -> file.name().endsWith(".parquet")).toList();
    }

    public StructType schema(Storage storage) throws IOException {
        InputFile first = parquetFiles().get(0);
        try (ParquetFile file = ParquetFile.open(first, storage)) {
            return file.schema();
        } catch (IOException | RuntimeException e) {
            throw damaged(first, e);
        }
    }

    /** All rows, read on the calling thread. A file is opened when its turn comes. */
    public Iterator<Row> rows(Storage storage) {
        return Iterators.flatMap(parquetFiles().iterator(), file -> rows(file, storage));
    }

    /** The rows of one result file. */
    public static Iterator<Row> rows(InputFile file, Storage storage) {
        return rows(file, null, storage);
    }

    /** Some columns of one file, or all. */
    public static Iterator<Row> rows(InputFile file, @Nullable StructType columns, Storage storage) {
        return Cursor.iterate(
                () -> {
                    ParquetFile parquet = ParquetFile.open(file, storage);
                    return parquet.rows(columns == null ? parquet.schema() : columns);
                },
                thrown -> {
                    throw damaged(file, thrown);
                });
    }

    private static UsageException damaged(InputFile file, Exception thrown) {
        return new UsageException(
                RecordError.of(file.source(), thrown).message() + " Restore it, or run again.", thrown);
    }
}
