package dev.cliquemill.spark.sql;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.api.java.UDF3;
import org.apache.spark.sql.api.java.UDF4;
import org.apache.spark.sql.api.java.UDF5;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.analysis.FunctionRegistry;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import scala.Function1;
import scala.collection.Iterator;
import scala.collection.Seq;

/**
 * Registers the SQL functions. A function of Spark's public API has a fixed number of arguments, whose types nobody
 * checks. So one is registered for each number, and a dispatcher takes their place in the session's function registry.
 */
public final class Functions {
    private static final int FEWEST_ARGUMENTS = 2;
    private static final int MOST_ARGUMENTS = 5;

    private Functions() {}

    public static void register(SparkSession spark) {
        register(spark, new MaxCliqueFunction());
        register(spark, new McesFunction());
    }

    static void register(SparkSession spark, SqlFunction function) {
        FunctionRegistry registry = spark.sessionState().functionRegistry();
        FunctionIdentifier id = FunctionIdentifier.apply(function.name());
        List<Function1<Seq<Expression>, Expression>> builders = new ArrayList<>();
        for (int arguments = FEWEST_ARGUMENTS; arguments <= MOST_ARGUMENTS; arguments++) {
            registry.dropFunction(id);
            spark.udf().register(function.name(), udf(function, arguments));
            builders.add(registry.lookupFunctionBuilder(id).get());
        }
        registry.dropFunction(id);
        registry.createOrReplaceTempFunction(
                function.name(),
                arguments -> {
                    List<DataType> types = new ArrayList<>();
                    for (Iterator<Expression> rest = arguments.iterator(); rest.hasNext(); ) {
                        types.add(rest.next().dataType());
                    }
                    function.check(types);
                    return builders.get(types.size() - FEWEST_ARGUMENTS).apply(arguments);
                },
                "java_udf");
    }

    private static UserDefinedFunction udf(SqlFunction function, int arguments) {
        StructType type = function.type();
        return switch (arguments) {
            case 2 -> functions.udf((UDF2<?, ?, Row>) function::call, type);
            case 3 -> functions.udf((UDF3<?, ?, ?, Row>) function::call, type);
            case 4 -> functions.udf((UDF4<?, ?, ?, ?, Row>) function::call, type);
            default -> functions.udf((UDF5<?, ?, ?, ?, ?, Row>) function::call, type);
        };
    }
}
