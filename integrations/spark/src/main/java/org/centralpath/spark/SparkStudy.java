package org.centralpath.spark;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.centralpath.Constraint;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.sensitivity.Parameter;
import org.centralpath.solver.Solver;

/**
 * A solved model on a Spark cluster, for scenarios and sensitivity reports. The model and its basis are broadcast
 * once, however many questions follow, and each executor factorises the basis once for each of the two jobs.
 *
 * <pre>{@code
 * SparkStudy study = SparkStudy.of(spark, Solver.create().solve(plant));
 * Dataset<Row> outcomes = study.scenarios(changes, List.of(doors), List.of(line));
 * }</pre>
 *
 * <p>The work is cut into {@code spark.sql.shuffle.partitions} tasks of one thread each. As with any dataset, it is
 * done anew for each action, so cache a result that is used twice. The session must be a classic one, since Spark
 * Connect cannot broadcast.
 */
public final class SparkStudy {
    private final SparkSession spark;
    private final Solution base;
    private final Broadcast<SharedBase> shared;

    private SparkStudy(SparkSession spark, Solution base, SolverFactory solver) {
        this.spark = spark;
        this.base = base;
        shared = JavaSparkContext.fromSparkContext(spark.sparkContext()).broadcast(new SharedBase(base, solver));
    }

    /** Broadcasts a solution, whatever its status, with its model. The executors use the default solver. */
    public static SparkStudy of(SparkSession spark, Solution base) {
        return of(spark, base, Solver::create);
    }

    /**
     * As {@link #of(SparkSession, Solution)}, with other settings. A time or iteration limit holds for each scenario,
     * and not for a sensitivity report.
     *
     * @throws IllegalArgumentException if the factory cannot be serialised, or a setting is bad
     */
    public static SparkStudy of(SparkSession spark, Solution base, SolverFactory solver) {
        Objects.requireNonNull(solver.create(), "the factory's solver");
        return new SparkStudy(spark, base, solver);
    }

    /**
     * Solves each scenario from the base's basis. The numbers have the bits that {@link
     * org.centralpath.solver.scenarios.Scenarios} gives, for any partitioning and after any retry of a task.
     *
     * @param changes rows in any order, with the columns scenario, kind, name, value and perhaps column,
     *     which mean what they do in a {@link org.centralpath.solver.scenarios.Change}. A
     *     value is a number, or text with a decimal point
     * @param values the variables whose values are wanted
     * @param duals the constraints whose duals are wanted
     * @return a row for each scenario, in no fixed order: {@code scenario}, {@code status}, {@code objective}, a {@code
     *     value:NAME} or {@code dual:NAME} for each that is wanted, and {@code message}. The numbers are null unless
     *     the status is {@code optimal}. A bad scenario has the status {@code failed}, and its cause as the message
     * @throws IllegalArgumentException if a column is missing, or a variable or a constraint is not the model's
     */
    public Dataset<Row> scenarios(Dataset<?> changes, List<Variable> values, List<Constraint> duals) {
        Model model = base.model();
        return new ScenarioJob(
                        shared,
                        values.stream().mapToInt(model::indexOf).toArray(),
                        duals.stream().mapToInt(model::indexOf).toArray())
                .run(changes.toDF(), model, partitions());
    }

    /**
     * The {@linkplain org.centralpath.sensitivity.Sensitivity#report(List) report} on these parameters, such as {@link
     * Parameter#allOf(Model) all}.
     *
     * @return a row for each parameter, in order: {@code kind}, {@code name}, {@code value}, {@code downSlope}, {@code
     *     downLimit}, {@code upSlope} and {@code upLimit}. A slope is null where there is no optimum; a side that
     *     cannot be established has NaN for both
     * @throws IllegalArgumentException if the base is not optimal, or a parameter is infinite or not the model's
     */
    public Dataset<Row> sensitivity(List<Parameter> parameters) {
        Model model = base.model();
        if (base.status() != Status.OPTIMAL) {
            throw new IllegalArgumentException("model '" + model.name() + "' has no optimum to analyse: its status is "
                    + base.status().name().toLowerCase(Locale.ROOT));
        }
        for (Parameter parameter : parameters) {
            if (!Double.isFinite(parameter.valueIn(model))) {
                throw new IllegalArgumentException("the " + parameter + " is infinite");
            }
        }
        return new SensitivityJob(shared).run(spark, parameters, model, partitions());
    }

    private int partitions() {
        return Integer.parseInt(spark.conf().get("spark.sql.shuffle.partitions"));
    }
}
