package org.centralpath;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.centralpath.internal.arrays.WrittenNumbers;

/**
 * Makes a model from arrays, which it copies, with no object for each nonzero. Without names, columns are called
 * {@code C0, C1, ...} and rows {@code R0, R1, ...}. Not safe to share between threads.
 *
 * <p>It refuses what a {@link ModelBuilder} does, and an array whose length does not fit the matrix.
 */
public final class BulkModelBuilder {
    private final String name;
    private final SparseMatrix matrix;
    private Axis columns;
    private Axis rows;
    private Objective objective;

    BulkModelBuilder(String name, SparseMatrix matrix) {
        this.name = Objects.requireNonNull(name, "name");
        this.matrix = matrix;
        columns = Axis.variables(matrix.columnCount());
        rows = Axis.constraints(matrix.rowCount());
        objective = new Objective(Sense.MINIMIZE, new double[matrix.columnCount()], 0);
    }

    /** Sets the objective {@code costs'x + offset}. */
    public BulkModelBuilder objective(Sense sense, double[] costs, double offset) {
        Numbers.requireLength(costs.length, columns.size(), "costs");
        double[] checked = new double[costs.length];
        Arrays.setAll(checked, j -> Numbers.finite(costs[j], () -> "the cost of " + columns.describe(columns.name(j))));
        Numbers.finite(offset, () -> "the objective's constant");
        objective = new Objective(Objects.requireNonNull(sense, "sense"), checked, offset);
        return this;
    }

    /** Sets the bounds of every column. */
    public BulkModelBuilder columnBounds(double[] lower, double[] upper) {
        columns = bounded(columns, lower, upper);
        return this;
    }

    /** Sets the bounds of every row. */
    public BulkModelBuilder rowBounds(double[] lower, double[] upper) {
        rows = bounded(rows, lower, upper);
        return this;
    }

    private static Axis bounded(Axis axis, double[] lower, double[] upper) {
        Numbers.requireLength(lower.length, axis.size(), "lower bounds");
        Numbers.requireLength(upper.length, axis.size(), "upper bounds");
        double[] checkedLower = new double[axis.size()];
        double[] checkedUpper = new double[axis.size()];
        Arrays.setAll(checkedLower, k -> Numbers.lowerBound(lower[k], () -> axis.describe(axis.name(k))));
        Arrays.setAll(checkedUpper, k -> Numbers.upperBound(upper[k], () -> axis.describe(axis.name(k))));
        return axis.withBounds(checkedLower, checkedUpper);
    }

    /** Names every column. */
    public BulkModelBuilder columnNames(List<String> names) {
        columns = columns.withNames(names);
        return this;
    }

    /** Names every row. */
    public BulkModelBuilder rowNames(List<String> names) {
        rows = rows.withNames(names);
        return this;
    }

    /** The model so far, with handles of its own. The builder stays usable. */
    public Model build() {
        return new Model(
                ThreadLocalRandom.current().nextLong(),
                name,
                matrix,
                columns,
                rows,
                List.of(objective),
                WrittenNumbers.NONE);
    }
}
