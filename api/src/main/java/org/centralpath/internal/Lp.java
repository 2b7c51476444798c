package org.centralpath.internal;

import java.util.Arrays;
import java.util.Optional;
import org.centralpath.Handle;
import org.centralpath.Model;
import org.centralpath.Sense;
import org.centralpath.Statistics;
import org.centralpath.Variable;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;

/**
 * The form that every stage works on: minimise {@code cost'x + offset} subject to {@code lower <= (x, Ax) <= upper}.
 * The n columns and then the m row activities make up one vector of n + m bounded <em>variables</em>.
 */
public record Lp(Csc matrix, double[] cost, double offset, double[] lower, double[] upper) {
    /** The model as a minimisation. The matrix is the model's own. */
    public static Lp of(Model model) {
        var arrays = ModelAccess.arrays(model);
        double sign = sign(model);
        double[] cost = arrays.cost().clone();
        for (int j = 0; j < cost.length; j++) {
            cost[j] *= sign;
        }
        return new Lp(
                arrays.matrix(),
                cost,
                sign * model.offset(),
                Vectors.concat(arrays.columns().lower(), arrays.rows().lower()),
                Vectors.concat(arrays.columns().upper(), arrays.rows().upper()));
    }

    /** The factor between the model's objective, or its duals, and those of its minimisation. */
    public static double sign(Model model) {
        return model.sense() == Sense.MAXIMIZE ? -1 : 1;
    }

    /** The number of a variable or a constraint among the n + m. */
    public static int position(Model model, Handle handle) {
        return model.indexOf(handle) + (handle instanceof Variable ? 0 : model.columnCount());
    }

    /** The variable or the constraint that has this number among the n + m. */
    public static Handle handle(Model model, int position) {
        int row = position - model.columnCount();
        return row < 0 ? model.variables().get(position) : model.constraints().get(row);
    }

    /** The first variable or constraint whose lower bound exceeds its upper bound. */
    public static Optional<Handle> crossedHandle(Model model) {
        var arrays = ModelAccess.arrays(model);
        for (int j = 0, all = model.columnCount() + model.rowCount(); j < all; j++) {
            if (arrays.lower(j) > arrays.upper(j)) {
                return Optional.of(handle(model, j));
            }
        }
        return Optional.empty();
    }

    public int rows() {
        return matrix.rows();
    }

    public int columns() {
        return cost.length;
    }

    public int variables() {
        return lower.length;
    }

    public Statistics.Size size() {
        return new Statistics.Size(rows(), columns(), matrix.nonzeros());
    }

    /** The same constraints with a zero objective. */
    public Lp feasibilityProblem() {
        return new Lp(matrix, new double[columns()], 0, lower, upper);
    }

    public double objective(double[] x) {
        return Vectors.dot(cost, x) + offset;
    }

    /** The value of every variable: {@code (x, Ax)}. */
    public double[] values(double[] x) {
        double[] values = Arrays.copyOf(x, variables());
        System.arraycopy(matrix.times(x), 0, values, columns(), rows());
        return values;
    }

    /** The multiplier of every variable: {@code (costWeight * cost - A'y, y)}. */
    public double[] multipliers(double costWeight, double[] y) {
        double[] z = new double[variables()];
        for (int j = 0; j < columns(); j++) {
            z[j] = costWeight * cost[j] - matrix.dot(j, y);
        }
        System.arraycopy(y, 0, z, columns(), rows());
        return z;
    }

    /** The point of a variable's range that is nearest to {@code value}. */
    public double clamp(int variable, double value) {
        return Math.max(lower[variable], Math.min(value, upper[variable]));
    }
}
