package dev.cliquemill.spark.sql;

import dev.cliquemill.Screen;
import dev.cliquemill.Setting;
import dev.cliquemill.chem.Keep;
import dev.cliquemill.chem.parse.Molecule;
import dev.cliquemill.io.chem.CompoundTableReader;
import dev.cliquemill.io.chem.StructureRecord;
import dev.cliquemill.io.fs.RecordError;
import dev.cliquemill.io.fs.UsageException;
import dev.cliquemill.spark.engine.RunContext;
import dev.cliquemill.spark.input.TableInput;
import dev.cliquemill.spark.operation.LazyRows;
import dev.cliquemill.spark.operation.Operation;
import dev.cliquemill.spark.operation.SettingGroups;
import dev.cliquemill.spark.operation.UserSession;
import dev.cliquemill.spark.pairs.ParsedStructure;
import dev.cliquemill.spark.screen.CompoundParser;
import dev.cliquemill.spark.setting.Values;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.sources.BaseRelation;
import org.apache.spark.sql.types.StructType;

/** {@code format("cliquemill-compounds")}: compound libraries of any format, a row for each record. */
public final class CompoundFileSource extends DataSource {
    private static final StructType SCHEMA =
            StructType.fromDDL("id string, smiles string, structure string, source string, read_error string");

    @Override
    public String shortName() {
        return "cliquemill-compounds";
    }

    @Override
    BaseRelation open(UserSession session, Map<String, String> options) {
        List<Setting<?, ?>> settings = List.of(
                Screen.LIBRARY,
                Screen.LIBRARY_SQL,
                Screen.DELIMITER,
                Screen.HEADER,
                Screen.ID_COLUMN,
                Screen.ROW_IDS,
                Screen.SMILES_COLUMN);
        Values values = values(Values.of(shortName(), Operation.join(settings, SettingGroups.LIMITS)), options);
        UsageException.require(values.has(Screen.LIBRARY), shortName() + " needs a path.");
        TableInput.Records<StructureRecord> records =
                new TableInput.Records<>(StructureRecord.class, CompoundTableReader::new, StructureRecord::content);
        return session.relation(() -> {
            TableInput<StructureRecord> library =
                    new TableInput<>(Screen.LIBRARY, Screen.LIBRARY_SQL, records, values, session);
            return new LazyRows(
                    SCHEMA,
                    () -> library.read(RunContext.withoutFolder(session.session()))
                            .map(CompoundFileSource::row));
        });
    }

    /** A record that is no compound has no SMILES, so whatever reads the row next finds it invalid too. */
    private static Row row(StructureRecord record) {
        String molfile = record.format() == StructureRecord.TextFormat.MOLFILE ? record.text() : null;
        RecordError error = record.error();
        String smiles = null;
        if (error == null) {
            ParsedStructure parsed = new CompoundParser(Keep.ALL).parseOne(record);
            error = parsed.error();
            smiles = error == null ? Molecule.fromBytes(parsed.packed()).smiles() : null;
        }
        return RowFactory.create(record.id(), smiles, molfile, record.source(), error == null ? null : error.message());
    }
}
