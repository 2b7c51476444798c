package org.centralpath.internal;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.centralpath.Model;
import org.centralpath.Sense;
import org.centralpath.Statistics;

/**
 * The form that every stage works on: minimise {@code cost'x + offset} subject to {@code lower <= (x, Ax) <= upper}.
 * The n columns and then the m row activities make up one vector of n + m bounded <em>variables</em>.
 */
public record Lp(Csc matrix, double[] cost, double offset, double[] lower, double[] upper) {
    /** The model as a minimisation. */
    public static Lp of(Model model) {
        int n = model.columnCount();
        double sign = sign(model);
        double[] cost = new double[n];
        double[] lower = new double[n + model.rowCount()];
        double[] upper = new double[lower.length];
        Arrays.setAll(cost, j -> sign * model.cost(j));
        Arrays.setAll(lower, j -> j < n ? model.lower(j) : model.rowLower(j - n));
        Arrays.setAll(upper, j -> j < n ? model.upper(j) : model.rowUpper(j - n));
        return new Lp(Csc.of(model.matrix()), cost, sign * model.offset(), lower, upper);
    }

    /** The factor between the model's objective, or its duals, and those of its minimisation. */
    public static double sign(Model model) {
        return model.sense() == Sense.MAXIMIZE ? -1 : 1;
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

    /** The first variable whose bounds cross. */
    public OptionalInt crossedVariable() {
        return IntStream.range(0, variables()).filter(j -> lower[j] > upper[j]).findFirst();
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
