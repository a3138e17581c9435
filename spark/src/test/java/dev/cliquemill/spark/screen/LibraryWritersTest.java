package dev.cliquemill.spark.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.cliquemill.chem.CommonSubstructure;
import dev.cliquemill.chem.Compound;
import dev.cliquemill.io.chem.CompoundTableReader;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.fs.InputFile;
import dev.cliquemill.io.fs.InputLimits;
import dev.cliquemill.io.fs.Listing;
import dev.cliquemill.io.fs.Storage;
import dev.cliquemill.io.table.TableSource;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One seeded library, as Debian's pandas, RDKit and Open Babel save it by default. */
@Tag("slow")
class LibraryWritersTest {
    private static final String PYTHON = "/usr/bin/python3";
    private static final List<String> PARTS =
            List.of("C", "C(C)", "c1ccccc1", "C(=O)N", "O", "c1ccncc1", "C(F)(F)", "C1CCCC1");

    @TempDir
    Path folder;

    @Test
    void eachFileIsReadRightOrGetsOneRefusal() throws Exception {
        assumeTrue(
                new File(PYTHON).canExecute()
                        && run(PYTHON, "-c", "import openpyxl, pandas, rdkit, shutil; assert shutil.which('obabel')")
                                == 0,
                "pandas, RDKit or Open Babel is not installed");
        Random random = new Random(1);
        Map<String, String> library = new LinkedHashMap<>();
        for (int i = 0; i < 40; i++) {
            library.put(
                    "cpd-" + i,
                    random.ints(3, 0, PARTS.size()).mapToObj(PARTS::get).collect(Collectors.joining("C", "C", "Cl")));
        }
        Path source = Files.write(
                folder.resolve("source"),
                library.keySet().stream().map(id -> library.get(id) + " " + id).toList());
        Path saved = Files.createDirectory(folder.resolve("saved"));
        assertThat(run(PYTHON, "src/test/resources/write-libraries.py", source.toString(), saved.toString()))
                .isZero();

        Storage storage = new Storage(new Configuration());
        Map<String, String> refused = new TreeMap<>();
        List<InputFile> files =
                Listing.of(List.of(saved.toString()), storage, notice -> {}).files();
        for (InputFile file : files) {
            List<StructureRecord> records = new ArrayList<>();
            TableSource.file(
                            file,
                            new CompoundTableReader(null, null, InputLimits.DEFAULTS),
                            storage,
                            InputLimits.DEFAULTS)
                    .forEachRemaining(records::add);
            if (records.size() == 1 && records.get(0).error() != null) {
                refused.put(file.name(), records.get(0).error().message());
                continue;
            }
            assertThat(records)
                    .as(file.name())
                    .extracting(StructureRecord::id)
                    .containsExactlyElementsOf(library.keySet());
            for (StructureRecord record : records) {
                Compound read = record.format() == StructureRecord.TextFormat.SMILES
                        ? Compound.fromSmiles(record.text())
                        : Compound.fromMolfile(record.text());
                assertThat(CommonSubstructure.of(read, Compound.fromSmiles(library.get(record.id())))
                                .similarity())
                        .as(record.source())
                        .isEqualTo(1);
            }
        }

        assertThat(files).hasSize(34);
        assertThat(refused.keySet())
                .as("%s", refused)
                .containsExactly(
                        "babel.cdxml",
                        "babel.cml",
                        "babel.gro",
                        "babel.inchi",
                        "babel.mmcif",
                        "babel.pdb",
                        "babel.pdbqt",
                        "babel.xyz",
                        "pandas.dta",
                        "pandas.html",
                        "pandas.json",
                        "pandas.pkl",
                        "pandas.xml",
                        "rdkit.pdb",
                        "rdkit.tdt");
    }

    private static int run(String... command) throws IOException, InterruptedException {
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
    }
}
