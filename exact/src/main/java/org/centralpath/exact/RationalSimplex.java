package org.centralpath.exact;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.centralpath.exact.algebra.Ratio;
import org.centralpath.internal.arrays.IntList;
import org.jspecify.annotations.Nullable;

/**
 * The simplex method in exact arithmetic, for the pivots that doubles cannot see. The dual method reaches a feasible
 * vertex, with the costs shifted so that it can start; the primal method then reaches the optimum. Bland's rule takes
 * over while pivots are degenerate, so both end.
 */
final class RationalSimplex {
    /** So many degenerate pivots in a row may be a cycle. */
    private static final int PATIENCE = 30;

    /** The binary logarithm of each variable's natural unit, which makes their violations comparable. */
    private final int[] unit;

    private Vertex vertex;
    private Ratio @Nullable [] shiftedCosts;
    private int degenerate;

    RationalSimplex(Vertex start, int[] unit) {
        vertex = start;
        this.unit = unit;
    }

    Vertex vertex() {
        return vertex;
    }

    /**
     * Makes a pivot, or finds the answer.
     *
     * @param preferred the variable to leave or to enter if it can, or -1
     */
    Optional<Answer> step(int preferred) {
        if (vertex.violated.length > 0) {
            return dualStep(
                    choose(vertex.violated, preferred, j -> vertex.violation(j).exponent() - unit[j]));
        }
        Ratio[] reduced = vertex.reducedCosts();
        int[] improving = vertex.improving(reduced);
        return improving.length == 0
                ? vertex.asOptimum()
                : primalStep(choose(improving, preferred, j -> reduced[j].exponent() + unit[j]));
    }

    /** The candidates ascend, so the first is Bland's choice. */
    private int choose(int[] candidates, int preferred, IntUnaryOperator size) {
        if (Arrays.binarySearch(candidates, preferred) >= 0) {
            return preferred;
        }
        return degenerate >= PATIENCE
                ? candidates[0]
                : Arrays.stream(candidates)
                        .boxed()
                        .max(Comparator.comparingInt(size::applyAsInt))
                        .orElseThrow();
    }

    private Optional<Answer> dualStep(int leaving) {
        Ratio[] row = vertex.row(leaving);
        if (vertex.isFarkasRay(row)) {
            return Optional.of(Answer.infeasible(row));
        }
        Ratio[] reduced = dualFeasibleReducedCosts();
        int entering = ratioTest(vertex.improving(row), j -> reduced[j], row, j -> row[j].exponent() + unit[j]);
        vertex = vertex.pivot(entering, leaving, row[leaving].signum() < 0);
        return Optional.empty();
    }

    private Ratio[] dualFeasibleReducedCosts() {
        if (shiftedCosts != null) {
            return vertex.reducedCosts(shiftedCosts);
        }
        Ratio[] reduced = vertex.reducedCosts().clone();
        Ratio[] shifted = vertex.lp.cost().clone();
        for (int j : vertex.improving(reduced)) {
            shifted[j] = shifted[j].minus(reduced[j]);
            reduced[j] = Ratio.ZERO;
        }
        shiftedCosts = shifted;
        return reduced;
    }

    private Optional<Answer> primalStep(int entering) {
        Ratio[] edge = vertex.edge(entering);
        int[] blocking = vertex.blocking(edge);
        if (blocking.length == 0) {
            return Optional.of(Answer.unbounded(vertex.values, edge));
        }
        int leaving = ratioTest(
                blocking,
                j -> Objects.requireNonNull(vertex.lp.boundToward(j, edge[j].signum()))
                        .minus(vertex.values[j]),
                edge,
                j -> edge[j].exponent() - unit[j]);
        vertex = vertex.pivot(entering, leaving, edge[leaving].signum() > 0);
        return Optional.empty();
    }

    /** The candidate whose distance is the least for its rate; of several, the one with the largest pivot. */
    private int ratioTest(int[] candidates, IntFunction<Ratio> distance, Ratio[] rate, IntUnaryOperator pivotSize) {
        var ties = new IntList();
        Ratio leastDistance = Ratio.ONE;
        Ratio itsRate = Ratio.ZERO;
        for (int j : candidates) {
            Ratio own = distance.apply(j).abs();
            int order = ties.isEmpty() ? -1 : own.times(itsRate).compareTo(leastDistance.times(rate[j].abs()));
            if (order < 0) {
                ties.clear();
                leastDistance = own;
                itsRate = rate[j].abs();
            }
            if (order <= 0) {
                ties.add(j);
            }
        }
        int chosen = choose(ties.toArray(), -1, pivotSize);
        degenerate = leastDistance.signum() == 0 ? degenerate + 1 : 0;
        return chosen;
    }
}
