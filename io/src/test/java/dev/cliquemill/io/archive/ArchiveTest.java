package dev.cliquemill.io.archive;

import static dev.cliquemill.io.fs.Reading.rows;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cliquemill.io.chem.CompoundTableReader;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.Reading;
import dev.cliquemill.io.fs.Saved;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class ArchiveTest {
    private static final InputLimits SMALL = new InputLimits(100, 100, 100, 1 << 20, 1 << 16);
    private static final Map<String, byte[]> FILES = new TreeMap<>(Map.of(
            "./README.md", bytes("CCCC not data\n"),
            "__MACOSX/._a.smi", bytes("\0\0"),
            "set/a.smi", bytes("CCO\nCCN b\n"),
            "set/b.csv.gz", Saved.gzip(bytes("id,smiles\nc,CCC\n")),
            "set/empty.smi", new byte[0],
            "set/last.smi", bytes("CCS d\n")));

    @Test
    void everyFileOfAnArchiveIsReadAndOneThatIsBadSpoilsOnlyItself() throws IOException {
        for (byte[] archive : List.of(zip(FILES), tar(FILES), Saved.gzip(tar(FILES)))) {
            List<StructureRecord> read = read(archive);

            assertThat(read)
                    .extracting(StructureRecord::id)
                    .containsExactly("sample/set/a#1", "b", "c", "sample/set/empty", "d");
            assertThat(read.get(1).source()).endsWith("/set/a.smi:2");
            assertThat(errors(read)).singleElement().asString().contains("set/empty.smi:1: the file is empty");
        }
    }

    @Test
    void anArchiveThatIsCutAnywhereSaysSo() throws IOException {
        Map<String, byte[]> two = new TreeMap<>(Map.of("a.smi", bytes("CCO a\n"), "b.smi", bytes("CCN b\n")));
        byte[] zip = zip(two);
        for (int length = 4; length < zip.length; length += 7) {
            assertThat(errors(read(Arrays.copyOf(zip, length))))
                    .as("zip of %d bytes", length)
                    .isNotEmpty();
        }
        for (int length = 512; length <= 2048; length += 256) {
            assertThat(errors(read(Arrays.copyOf(tar(two), length))))
                    .as("tar of %d bytes", length)
                    .isNotEmpty();
        }
    }

    @Test
    void aChangedByteInAZipIsNoticed() throws IOException {
        byte[] zip = zip(Map.of("a.smi", bytes("CCO ethanol\n")));
        // It is not compressed, so this turns the O into an N.
        zip[new String(zip, StandardCharsets.ISO_8859_1).indexOf("CCO") + 2] = 'N';

        assertThat(read(zip))
                .singleElement()
                .extracting(record -> record.error().message())
                .asString()
                .contains("checksum");
    }

    @Test
    void theLimitOnExpansionIsForAllFilesTogether() throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        IntStream.range(0, 30)
                .forEach(i -> files.put(i + ".smi.gz", Saved.gzip(bytes("CCO a\n" + " ".repeat(60_000)))));

        assertThat(errors(read(Saved.gzip(tar(files)))))
                .isNotEmpty()
                .allMatch(message -> message.contains("`max-expanded-bytes`"));
    }

    @Test
    void eachSheetOfAWorkbookIsATable() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(file, "test", "1.0")) {
            Worksheet first = workbook.newWorksheet("March");
            first.value(0, 0, "Our compounds");
            first.value(2, 1, "Compound ID");
            first.value(2, 2, "SMILES");
            first.value(3, 1, 1200000);
            first.value(3, 2, "CCO");
            first.value(4, 1, "the \"best\"\tone");
            first.value(4, 2, "CCN");
            workbook.newWorksheet("Empty");
            workbook.newWorksheet("April").value(0, 0, "CCC");
        }

        assertThat(read(file.toByteArray()))
                .extracting(record -> record.id() + " " + record.text() + " "
                        + record.source().replaceFirst(".*/", ""))
                .containsExactly("1200000 CCO March:4", "the \"best\"\tone CCN March:5", "sample/April#1 CCC April:1");
    }

    @Test
    void whatCannotBeOpenedIsNamed() throws IOException {
        assertThat(errors(read(zip(Map.of("inner.zip", zip(FILES))))))
                .singleElement()
                .asString()
                .contains("inner.zip", "not within another");
        assertThat(errors(read(zip(Map.of("mimetype", bytes("spreadsheet"))))))
                .singleElement()
                .asString()
                .contains(".ods");
        assertThat(errors(read(zip(Map.of())))).singleElement().asString().contains("holds no data");
        assertThat(Reading.onlyError(Reading.graphs(tar(FILES))).message()).contains("tar file");
    }

    private static List<StructureRecord> read(byte[] file) {
        return rows(file, new CompoundTableReader(null, null, SMALL), SMALL);
    }

    private static List<String> errors(List<StructureRecord> records) {
        return records.stream()
                .filter(record -> record.error() != null)
                .map(record -> record.error().message())
                .toList();
    }

    private static byte[] bytes(String text) {
        return text.getBytes(UTF_8);
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(0);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] tar(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                TarArchiveEntry entry = new TarArchiveEntry(file.getKey());
                entry.setSize(file.getValue().length);
                tar.putArchiveEntry(entry);
                tar.write(file.getValue());
                tar.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }
}
