package org.centralpath.spark;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.collect_list;
import static org.apache.spark.sql.functions.expr;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.trim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Spliterators;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.centralpath.Model;
import org.centralpath.solver.scenarios.Change;
import org.centralpath.solver.scenarios.Scenario;
import org.centralpath.solver.scenarios.ScenarioOutcome;
import org.centralpath.solver.scenarios.Scenarios;
import org.jspecify.annotations.Nullable;

/**
 * From rows of changes to rows of outcomes. Handles are not serialisable, so the chosen ones travel as indices.
 *
 * @param columns those whose values are reported
 * @param rows those whose duals are reported
 */
record ScenarioJob(Broadcast<SharedBase> base, int[] columns, int[] rows) implements MapPartitionsFunction<Row, Row> {
    Dataset<Row> run(Dataset<Row> changes, Model model, int partitions) {
        List<String> headings = Stream.of(changes.columns())
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
        for (String required : List.of("scenario", "kind", "name", "value")) {
            if (!headings.contains(required)) {
                throw new IllegalArgumentException("the changes have no column '" + required + "', only " + headings);
            }
        }
        Column change = struct(
                text("kind"),
                text("name"),
                headings.contains("column") ? text("column") : lit(""),
                expr("try_cast(value AS DOUBLE)"),
                text("value"));
        // With a number of partitions, Spark does not merge them for holding few bytes; a solve is costly all the same.
        return changes.select(text("scenario").as("scenario"), change.as("change"))
                .repartition(partitions, col("scenario"))
                .groupBy("scenario")
                .agg(collect_list("change"))
                .mapPartitions(this, Encoders.row(schema(model)));
    }

    private static Column text(String heading) {
        return trim(coalesce(col(heading).cast(DataTypes.StringType), lit("")));
    }

    private StructType schema(Model model) {
        StructType schema = new StructType()
                .add("scenario", DataTypes.StringType, false)
                .add("status", DataTypes.StringType, false)
                .add("objective", DataTypes.DoubleType);
        for (int j : columns) {
            schema = schema.add("value:" + model.variables().get(j).name(), DataTypes.DoubleType);
        }
        for (int i : rows) {
            schema = schema.add("dual:" + model.constraints().get(i).name(), DataTypes.DoubleType);
        }
        return schema.add("message", DataTypes.StringType);
    }

    @Override
    public Iterator<Row> call(Iterator<Row> groups) {
        Model model = base.value().model();
        Scenarios scenarios = base.value()
                .scenarios()
                .reporting(
                        IntStream.of(columns).mapToObj(model.variables()::get).toList(),
                        IntStream.of(rows).mapToObj(model.constraints()::get).toList());
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(groups, 0), false)
                .map(group -> row(scenarios.solve(scenario(group.getString(0), group.getList(1)))))
                .iterator();
    }

    private static Scenario scenario(String name, List<Row> changes) {
        if (name.isEmpty()) {
            return Scenario.unreadable(name, "some changes name no scenario; fill in the name on every row");
        }
        // The least, so that the cause does not depend on the order of the rows.
        Optional<String> bad = changes.stream()
                .filter(change -> change.isNullAt(3))
                .map(change -> "the value for '" + change.getString(1) + "' is "
                        + (change.getString(4).isEmpty() ? "missing" : "not a number: '" + change.getString(4) + "'"))
                .min(Comparator.naturalOrder());
        if (bad.isPresent()) {
            return Scenario.unreadable(name, bad.get());
        }
        return Scenario.of(
                name,
                changes.stream()
                        .map(row -> new Change(row.getString(0), row.getString(1), row.getString(2), row.getDouble(3)))
                        .toList());
    }

    private static Row row(ScenarioOutcome outcome) {
        if (Thread.currentThread().isInterrupted()) {
            // Spark is killing the task. A row that says 'cancelled' must not pass for the scenario's outcome.
            throw new CancellationException("the task was interrupted");
        }
        var cells = new ArrayList<@Nullable Object>();
        cells.add(outcome.scenario());
        cells.add(outcome.status()
                .map(status -> status.name().toLowerCase(Locale.ROOT))
                .orElse("failed"));
        Stream.of(new double[] {outcome.objective()}, outcome.values(), outcome.duals())
                .flatMapToDouble(Arrays::stream)
                .forEachOrdered(number -> cells.add(Double.isNaN(number) ? null : number));
        String message = outcome.failure()
                .map(thrown -> thrown instanceof IllegalArgumentException ? thrown.getMessage() : thrown.toString())
                .orElseGet(() -> String.join("; ", outcome.warnings()));
        cells.add(message.isEmpty() ? null : message);
        return RowFactory.create(cells.toArray());
    }
}
