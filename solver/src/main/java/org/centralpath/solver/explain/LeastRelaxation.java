package org.centralpath.solver.explain;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.centralpath.Status;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;

/**
 * The point that violates the bounds of an infeasible problem by the least weighted total, from an elastic problem. A
 * bound of infinite weight is never violated, and one of the largest finite weight only as a last resort.
 */
public final class LeastRelaxation {
    private static final double LAST_RESORT = Double.MAX_VALUE;

    private final Function<Lp, Candidate> solver;

    /**
     * How the search ended.
     *
     * @param status infeasible if the bounds of infinite weight conflict
     * @param values of every variable, if optimal
     */
    public record Result(Status status, double[] values) {
        /** The limit, the cancellation or the numerical trouble that ended the search, if one did. */
        public Optional<Status> stoppedBy() {
            return Optional.of(status).filter(end -> !end.isProved());
        }
    }

    public LeastRelaxation(Function<Lp, Candidate> solver) {
        this.solver = solver;
    }

    /** Takes the weights of every variable's lower and upper bound. */
    public Result find(Lp lp, double[] below, double[] above) {
        DoubleUnaryOperator ordinary = weight -> weight == LAST_RESORT ? POSITIVE_INFINITY : weight;
        Result usual = solveElastic(lp, map(below, ordinary), map(above, ordinary));
        if (usual.status != Status.INFEASIBLE) {
            return usual;
        }
        DoubleUnaryOperator lastOnly = weight -> weight == LAST_RESORT ? 1 : Double.isFinite(weight) ? 0 : weight;
        Result needed = solveElastic(lp, map(below, lastOnly), map(above, lastOnly));
        if (needed.status != Status.OPTIMAL) {
            return needed;
        }
        double[] lower = lp.lower().clone();
        double[] upper = lp.upper().clone();
        Arrays.setAll(lower, j -> below[j] == LAST_RESORT ? Math.min(lower[j], needed.values[j]) : lower[j]);
        Arrays.setAll(upper, j -> above[j] == LAST_RESORT ? Math.max(upper[j], needed.values[j]) : upper[j]);
        Result rest = solveElastic(
                new Lp(lp.matrix(), lp.cost(), 0, lower, upper), map(below, ordinary), map(above, ordinary));
        // The widened bounds may still conflict by a rounding error.
        return rest.status == Status.INFEASIBLE ? needed : rest;
    }

    private static double[] map(double[] weights, DoubleUnaryOperator function) {
        return Arrays.stream(weights).map(function).toArray();
    }

    /** Each variable gets a copy of its column to rise above its bounds, and a negated one to fall below them. */
    private Result solveElastic(Lp lp, double[] below, double[] above) {
        Lp inner = uncrossed(lp, below, above);
        int n = lp.columns();
        int[] rising = Vectors.indicesWhere(lp.variables(), j -> Double.isFinite(above[j]));
        int[] falling = Vectors.indicesWhere(lp.variables(), j -> Double.isFinite(below[j]));
        int[] sources = Stream.of(IntStream.range(0, n).toArray(), rising, falling)
                .flatMapToInt(Arrays::stream)
                .toArray();
        int firstFalling = n + rising.length;
        Csc matrix = lp.matrix().withActivityColumns().select(sources);
        for (int k = matrix.start()[firstFalling]; k < matrix.nonzeros(); k++) {
            matrix.value()[k] = -matrix.value()[k];
        }
        double[] cost = new double[sources.length];
        // A copy changes the activities too, and so the cost that crossed bounds put on them.
        double[] slopes = slopes(lp, below, above);
        double[] rowSlopes = Arrays.copyOfRange(slopes, n, lp.variables());
        Arrays.setAll(
                cost, k -> matrix.dot(k, rowSlopes) + (k < n ? slopes : k < firstFalling ? above : below)[sources[k]]);
        double[] lower = new double[sources.length + lp.rows()];
        double[] upper = Vectors.filled(lower.length, POSITIVE_INFINITY);
        for (int j = 0; j < lp.variables(); j++) {
            if (inner.lower()[j] > inner.upper()[j]) {
                return new Result(Status.INFEASIBLE, new double[0]);
            }
            lower[j < n ? j : j - n + sources.length] = inner.lower()[j];
            upper[j < n ? j : j - n + sources.length] = inner.upper()[j];
        }
        var elastic = new Lp(matrix, cost, 0, lower, upper);
        Candidate optimum = solver.apply(elastic);
        if (optimum.status() != Status.OPTIMAL) {
            return new Result(optimum.status(), new double[0]);
        }
        double[] all = elastic.values(optimum.x());
        double[] excess = new double[lp.variables()];
        for (int k = n; k < sources.length; k++) {
            excess[sources[k]] += (k < firstFalling ? 1 : -1) * Math.max(0, all[k]);
        }
        // Clamped, so that no rounding error passes for a violation.
        Arrays.setAll(excess, j -> inner.clamp(j, all[j < n ? j : j - n + sources.length]) + excess[j]);
        return new Result(Status.OPTIMAL, excess);
    }

    /** Crossed bounds change places, unless one of them may not be violated. */
    private static Lp uncrossed(Lp lp, double[] below, double[] above) {
        double[] lower = lp.lower().clone();
        double[] upper = lp.upper().clone();
        for (int j : Vectors.indicesWhere(lp.variables(), j -> lp.lower()[j] > lp.upper()[j])) {
            lower[j] = (Double.isFinite(below[j]) ? lp.upper() : lp.lower())[j];
            upper[j] = (Double.isFinite(above[j]) ? lp.lower() : lp.upper())[j];
        }
        return new Lp(lp.matrix(), lp.cost(), 0, lower, upper);
    }

    /** Between crossed bounds both are violated, so a step up costs the one's weight and saves the other's. */
    private static double[] slopes(Lp lp, double[] below, double[] above) {
        double[] slopes = new double[lp.variables()];
        Arrays.setAll(
                slopes,
                j -> lp.lower()[j] > lp.upper()[j] && Double.isFinite(above[j] - below[j]) ? above[j] - below[j] : 0);
        return slopes;
    }
}
