package org.centralpath.spark;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.centralpath.Model;
import org.centralpath.sensitivity.Parameter;
import org.centralpath.sensitivity.Report;
import org.centralpath.sensitivity.Response;
import org.jspecify.annotations.Nullable;

/** From parameters to the rows of a sensitivity report. */
record SensitivityJob(Broadcast<SharedBase> base) implements FlatMapFunction<Iterator<Long>, Row> {
    private static final StructType SCHEMA = new StructType()
            .add("kind", DataTypes.StringType, false)
            .add("name", DataTypes.StringType, false)
            .add("value", DataTypes.DoubleType, false)
            .add("downSlope", DataTypes.DoubleType)
            .add("downLimit", DataTypes.DoubleType, false)
            .add("upSlope", DataTypes.DoubleType)
            .add("upLimit", DataTypes.DoubleType, false);

    private static final List<Parameter.Kind> KINDS = List.of(Parameter.Kind.values());

    /** A parameter as a number, which any of Spark's serialisers can send. */
    private static long encode(Parameter parameter, Model model) {
        return (long) model.indexOf(parameter.handle()) * KINDS.size() + KINDS.indexOf(parameter.kind());
    }

    private static Parameter decode(long key, Model model) {
        int index = (int) (key / KINDS.size());
        return switch (KINDS.get((int) (key % KINDS.size()))) {
            case COST -> Parameter.cost(model.variables().get(index));
            case COLUMN_LOWER -> Parameter.lower(model.variables().get(index));
            case COLUMN_UPPER -> Parameter.upper(model.variables().get(index));
            case RHS -> Parameter.rhs(model.constraints().get(index));
            case ROW_LOWER -> Parameter.lower(model.constraints().get(index));
            case ROW_UPPER -> Parameter.upper(model.constraints().get(index));
        };
    }

    Dataset<Row> run(SparkSession spark, List<Parameter> parameters, Model model, int partitions) {
        List<Long> keys =
                parameters.stream().map(parameter -> encode(parameter, model)).toList();
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        return spark.createDataFrame(
                context.parallelize(keys, Math.max(1, Math.min(partitions, keys.size())))
                        .mapPartitions(this),
                SCHEMA);
    }

    @Override
    public Iterator<Row> call(Iterator<Long> keys) {
        Model model = base.value().model();
        var parameters = new ArrayList<Parameter>();
        keys.forEachRemaining(key -> parameters.add(decode(key, model)));
        Report report = base.value().sensitivity().report(parameters);
        if (report.stoppedBy().isPresent()) {
            throw new CancellationException(
                    "the report ended early: " + report.stoppedBy().get());
        }
        return report.responses().stream().map(SensitivityJob::row).iterator();
    }

    private static Row row(Response response) {
        return RowFactory.create(
                spelling(response.parameter().kind()),
                response.parameter().handle().name(),
                response.value(),
                slope(response.down()),
                response.down().limit(),
                slope(response.up()),
                response.up().limit());
    }

    private static @Nullable Double slope(Response.Side side) {
        return side.slope().isPresent() ? side.slope().getAsDouble() : null;
    }

    private static String spelling(Parameter.Kind kind) {
        return switch (kind) {
            case COST -> "cost";
            case COLUMN_LOWER -> "columnLower";
            case COLUMN_UPPER -> "columnUpper";
            case RHS -> "rhs";
            case ROW_LOWER -> "rowLower";
            case ROW_UPPER -> "rowUpper";
        };
    }
}
