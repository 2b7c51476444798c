package org.centralpath.sensitivity;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.centralpath.Status;
import org.centralpath.core.Tolerances;
import org.centralpath.core.control.Limits;
import org.centralpath.core.control.Log;
import org.centralpath.core.control.StatisticsCollector;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.simplex.IterationBudget;
import org.centralpath.simplex.SimplexBasis;
import org.centralpath.simplex.incremental.IncrementalSimplex;

/** A face of the primal or the dual feasible set, over which linear functions are minimised with checked answers. */
final class OptimalFace {
    private final Csc matrix;
    private final double[] lower;
    private final double[] upper;
    private final Limits limits;
    private final IncrementalSimplex simplex;
    private final Supplier<IterationBudget> budgets;

    /** The face within these bounds, on the matrix of the basis from which its first problem starts. */
    OptimalFace(
            SimplexBasis start,
            double[] lower,
            double[] upper,
            Limits limits,
            StatisticsCollector statistics,
            Log log) {
        this.lower = lower;
        this.upper = upper;
        this.limits = limits;
        matrix = start.lp().matrix();
        budgets = () -> new IterationBudget(start.lp(), limits, statistics, log);
        simplex = IncrementalSimplex.from(start, Tolerances.NEGLIGIBLE_DISTANCE, limits::checkpoint);
        for (int j = 0; j < lower.length; j++) {
            simplex.setBounds(j, lower[j], upper[j]);
        }
    }

    /** All optima: the feasible points at which each variable with a nonzero reduced cost keeps its value. */
    static OptimalFace of(Vertex vertex, Limits limits, StatisticsCollector statistics, Log log) {
        double[] lower = vertex.onOptimalFace(vertex.lp.lower());
        double[] upper = vertex.onOptimalFace(vertex.lp.upper());
        return new OptimalFace(vertex.basis, lower, upper, limits, statistics, log);
    }

    void setBounds(int j, double newLower, double newUpper) {
        lower[j] = newLower;
        upper[j] = newUpper;
        simplex.setBounds(j, newLower, newUpper);
    }

    /** The value of every variable at the point that the last minimisation reached. */
    double[] values() {
        return simplex.values();
    }

    /** Minimises a weighted sum of all the variables: an optimum or an improving ray, or empty if neither is proved. */
    Optional<Candidate> minimize(double[] weights) {
        double[] rowWeights = Arrays.copyOfRange(weights, matrix.columns(), weights.length);
        for (int j = 0; j < matrix.columns(); j++) {
            simplex.setCost(j, weights[j] + matrix.dot(j, rowWeights));
        }
        Candidate found = simplex.certify(budgets);
        limits.checkpoint();
        return Optional.of(found).filter(end -> end.status() == Status.OPTIMAL || end.status() == Status.UNBOUNDED);
    }

    /**
     * A variable's greatest value for a positive way, and else its least. It may be infinite, and is NaN if unknown.
     */
    double extreme(int j, double way) {
        return extremeOf(push(j, way), j, way);
    }

    /** Maximises a variable for a positive way, and else minimises it. */
    Optional<Candidate> push(int j, double way) {
        double[] weights = new double[lower.length];
        weights[j] = -Math.signum(way);
        return minimize(weights);
    }

    /** The {@link #extreme} that the last {@link #push} found. */
    double extremeOf(Optional<Candidate> found, int j, double way) {
        return found.map(end -> end.isRay() ? way * Double.POSITIVE_INFINITY : values()[j])
                .orElse(Double.NaN);
    }

    /**
     * Whether some point is proved to be strictly between all bounds that differ. From a first point, the total slack
     * of the variables not yet seen off their bounds is maximised until none is left; the mean of the points is then
     * one.
     */
    boolean hasStrictPoint() {
        double[] weights = new double[lower.length];
        if (minimize(weights).isEmpty()) {
            return false;
        }
        double[] first = values();
        Arrays.setAll(
                weights, j -> lower[j] == upper[j] ? 0 : first[j] <= lower[j] ? -1 : first[j] >= upper[j] ? 1 : 0);
        return pushOffBounds(weights, end -> {}) && Vectors.maxNorm(weights) == 0;
    }

    /**
     * Maximises the total slack of the weighted variables again and again, and clears the weight of each that leaves
     * its bound. A weight is -1 at a lower bound and 1 at an upper one.
     *
     * @param seen is told of each optimum or ray
     * @return whether it is proved that the variables whose weights remain can never leave
     */
    boolean pushOffBounds(double[] weights, Consumer<Candidate> seen) {
        while (Vectors.maxNorm(weights) > 0) {
            Optional<Candidate> found = minimize(weights);
            found.ifPresent(seen);
            int[] moved = found.map(end -> movedOff(end, weights)).orElse(new int[0]);
            if (moved.length == 0) {
                return found.isPresent() && !found.get().isRay();
            }
            Arrays.stream(moved).forEach(j -> weights[j] = 0);
        }
        return true;
    }

    /** The step of every variable along a ray, or zero where it is within this share of the largest. */
    double[] steps(Candidate ray, double negligible) {
        double[] step = Arrays.copyOf(ray.x(), lower.length);
        System.arraycopy(matrix.times(ray.x()), 0, step, matrix.columns(), matrix.rows());
        double least = negligible * Vectors.maxNorm(step);
        Arrays.setAll(step, j -> Math.abs(step[j]) > least ? step[j] : 0);
        return step;
    }

    /** The variables that an optimum or a ray takes off the bound from which their weight pushes them. */
    private int[] movedOff(Candidate end, double[] weights) {
        if (end.isRay()) {
            double[] step = steps(end, Tolerances.NONZERO_PIVOT);
            return Vectors.indicesWhere(step.length, j -> weights[j] * step[j] < 0);
        }
        double[] x = values();
        return Vectors.indicesWhere(
                x.length, j -> weights[j] < 0 ? x[j] > lower[j] : weights[j] > 0 && x[j] < upper[j]);
    }
}
