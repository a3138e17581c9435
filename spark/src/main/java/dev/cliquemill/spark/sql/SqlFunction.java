package dev.cliquemill.spark.sql;

import dev.cliquemill.RunSettings;
import dev.cliquemill.Setting;
import dev.cliquemill.io.fs.ContentHash;
import dev.cliquemill.spark.engine.ItemLimits;
import dev.cliquemill.spark.engine.WorkItem;
import dev.cliquemill.spark.engine.Worker;
import dev.cliquemill.spark.operation.Mistakes;
import dev.cliquemill.spark.operation.Operation;
import dev.cliquemill.spark.operation.SettingGroups;
import dev.cliquemill.spark.setting.Values;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.collections4.map.LRUMap;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.collection.Iterator;

/**
 * A search as a SQL function. It takes some arguments and, last and optionally, a map of settings. Its struct has the
 * result columns that do not merely repeat the input. A null argument gives null.
 */
abstract class SqlFunction implements Serializable {
    private static final long serialVersionUID = 1;
    private static final String TIME_LIMIT = "spark.cliquemill.timeLimit";
    private static final int REMEMBERED_CALLS = 256;

    private final String name;
    private final String signature;
    private final StructType type;
    private final int[] keptColumns;

    /**
     * Spark copies a call into a filter on its result, once for each use. The copies share this object and run on one
     * row after the other, so all but the first find their answer here. Marking the function as nondeterministic would
     * stop the copying, but would also bar it from joins and aggregates.
     */
    private transient @Nullable Map<String, Row> recent;

    SqlFunction(String name, String signature, StructType columns, Set<String> leftOut) {
        this.name = name;
        this.signature = signature;
        this.keptColumns = IntStream.range(0, columns.size())
                .filter(i -> !leftOut.contains(columns.fields()[i].name()))
                .toArray();
        this.type = new StructType(
                Arrays.stream(keptColumns).mapToObj(i -> columns.fields()[i]).toArray(StructField[]::new));
    }

    /** Whether these can be the types of the arguments before the settings. */
    abstract boolean takes(List<DataType> types);

    abstract List<Setting<?, ?>> settings();

    abstract WorkItem work(List<Object> arguments, Values values);

    String name() {
        return name;
    }

    StructType type() {
        return type;
    }

    /** Refuses a call while its query is analyzed. */
    void check(List<DataType> types) {
        boolean hasSettings = !types.isEmpty() && types.get(types.size() - 1) instanceof MapType;
        if (!takes(hasSettings ? types.subList(0, types.size() - 1) : types)) {
            throw new IllegalArgumentException(name + " cannot take "
                    + types.stream().map(DataType::simpleString).collect(Collectors.joining(", ", "(", ")"))
                    + ". Call it as " + name + "(" + signature + " [, map of settings]), with a cast if need be.");
        }
    }

    @Nullable
    Row call(@Nullable Object... given) {
        Row cells = RowFactory.create(given);
        if (cells.anyNull()) {
            return null;
        }
        List<Object> arguments = new ArrayList<>();
        Map<Object, Object> settings = new LinkedHashMap<>(sessionSettings());
        for (int i = 0; i < given.length; i++) {
            if (given[i] instanceof scala.collection.Map) {
                settings.putAll(cells.getJavaMap(i));
            } else {
                arguments.add(cells.get(i));
            }
        }
        ContentHash hash = new ContentHash().add(settings.toString());
        arguments.forEach(argument -> add(argument, hash));
        String key = hash.finish();
        Row row = recent().get(key);
        if (row == null) {
            row = Mistakes.asIllegalArguments(() -> search(arguments, settings));
            recent().put(key, row);
        }
        return row;
    }

    private Row search(List<Object> arguments, Map<Object, Object> settings) {
        Values values = Values.of(name, Operation.join(settings(), SettingGroups.SEARCH));
        for (Map.Entry<Object, Object> setting : settings.entrySet()) {
            values = values.with(setting.getKey().toString(), setting.getValue());
        }
        Row row = Worker.finish(work(arguments, values), ItemLimits.of(values))
                .next()
                .toRow();
        return RowFactory.create(Arrays.stream(keptColumns).mapToObj(row::get).toArray());
    }

    private synchronized Map<String, Row> recent() {
        if (recent == null) {
            recent = Collections.synchronizedMap(new LRUMap<>(REMEMBERED_CALLS));
        }
        return recent;
    }

    /** A task has the session's settings among its properties. A call on constants runs on the driver. */
    private static Map<String, String> sessionSettings() {
        TaskContext task = TaskContext.get();
        String limit =
                task == null ? SparkSession.active().conf().get(TIME_LIMIT, null) : task.getLocalProperty(TIME_LIMIT);
        return limit == null ? Map.of() : Map.of(RunSettings.TIME_LIMIT.name(), limit);
    }

    private static void add(@Nullable Object value, ContentHash hash) {
        if (value instanceof scala.collection.Iterable<?> list) {
            hash.add(list.size());
            for (Iterator<?> rest = list.iterator(); rest.hasNext(); ) {
                add(rest.next(), hash);
            }
        } else if (value instanceof Integer number) {
            // This is negative, so it cannot be taken for the length that starts a text.
            hash.add(Long.MIN_VALUE | Integer.toUnsignedLong(number));
        } else {
            hash.add(String.valueOf(value));
        }
    }
}
