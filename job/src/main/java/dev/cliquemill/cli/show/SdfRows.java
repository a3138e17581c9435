package dev.cliquemill.cli.show;

import dev.cliquemill.chem.depict.FlatMolfile;
import dev.cliquemill.chem.parse.InvalidMoleculeException;
import dev.cliquemill.chem.parse.LargeStack;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.spark.engine.Printable;
import dev.cliquemill.spark.operation.Presentation;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Prints rows as the records of an SDF: a row's compound, with its cells as data fields. */
final class SdfRows {
    private final Presentation.StructureCells cells;
    private final Consumer<String> notices;
    private final FlatMolfile molfiles = new FlatMolfile();

    SdfRows(Presentation.StructureCells cells, Consumer<String> notices) {
        this.cells = cells;
        this.notices = notices;
    }

    void print(Row row, PrintWriter out) {
        String id = line(row.getAs(cells.id()));
        out.print(id + "\n"
                + LargeStack.call(() -> structure(id, Objects.requireNonNullElse(row.getAs(cells.smiles()), "")))
                + "\n");
        for (String name : row.schema().fieldNames()) {
            String value = line(row.getAs(name));
            if (!value.isBlank()) {
                out.print("> <" + StringUtils.replaceChars(Printable.of(name), "<>", "__") + ">\n" + value + "\n\n");
            }
        }
        out.print("$$$$\n");
    }

    private String structure(String id, String smiles) {
        try {
            return molfiles.afterTitle(smiles);
        } catch (InvalidMoleculeException e) {
            notices.accept("The record of " + RecordError.quote(id) + " has no atoms, since " + e.getMessage());
            return structure(id, "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** No value may pass for the end of a record or the start of a field. */
    private static String line(@Nullable Object value) {
        String text = CellText.text(value);
        return text.startsWith("$$$$") || text.matches(">.*<.*>.*") ? " " + text : text;
    }
}
