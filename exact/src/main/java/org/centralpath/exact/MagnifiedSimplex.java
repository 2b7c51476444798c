package org.centralpath.exact;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.centralpath.BasisStatus;
import org.centralpath.Model;
import org.centralpath.Status;
import org.centralpath.core.Scaling;
import org.centralpath.exact.algebra.Ratio;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.simplex.IterationBudget;
import org.centralpath.simplex.Simplex;
import org.centralpath.simplex.SimplexBasis;

/**
 * One round of iterative refinement for linear programs, by Gleixner, Steffy and Wolter. The origin moves to an exact
 * vertex, and the problem is stretched until its largest violations are about one. The ordinary simplex method can then
 * remove violations of any size, as long as the pivots themselves are visible in doubles.
 */
final class MagnifiedSimplex {
    private static final double TOLERANCE = 1e-9;

    /**
     * Larger costs are cut to this, since their rounding errors would pass the tolerance. The next round corrects it.
     */
    private static final double MOST_COST = 1e5;

    /** For the same reason, a bound further away than this is dropped. */
    private static final double MOST_DISTANCE = 1e7;

    /** The binary logarithm of each variable's natural unit. */
    final int[] unit;

    private final int objectiveUnit;
    private final Lp lp;
    private final SimplexBasis basis;
    private final Function<Lp, IterationBudget> budgets;

    /** The binary logarithms of the magnifications. One that no violation sets stays as it was. */
    private int primal;

    private int dual;

    /**
     * Where a run ended.
     *
     * @param culprit for a ray, the basic variable that cannot be made feasible or the nonbasic one that can run away
     */
    record Result(Status status, BasisStatus[] statuses, int culprit) {}

    MagnifiedSimplex(Model model, Function<Lp, IterationBudget> budgets, Runnable checkpoint) {
        var natural = new Scaling(Lp.of(model));
        this.budgets = budgets;
        lp = natural.problem();
        basis = new SimplexBasis(lp, checkpoint);
        unit = new int[lp.variables()];
        Arrays.setAll(unit, j -> Math.getExponent(natural.unit(j)));
        objectiveUnit = Math.getExponent(natural.objectiveUnit());
    }

    /** Solves the problem as it is in doubles, from statuses that may be far from its answer. */
    Result approach(BasisStatus[] statuses) {
        basis.load(statuses);
        return result(new Simplex(basis, TOLERANCE, ray -> true, budgets.apply(lp)).optimize());
    }

    Result improve(Vertex vertex) {
        Ratio[] reduced = vertex.reducedCosts();
        primal = magnification(vertex.violated, j -> vertex.violation(j).exponent() - unit[j], primal);
        dual = magnification(vertex.improving(reduced), j -> reduced[j].exponent() + unit[j] - objectiveUnit, dual);
        Result result = solveMagnified(vertex);
        if (result.status == Status.UNBOUNDED && primal > 0) {
            // The costs call for a long step, toward a bound that was dropped. Small violations must wait.
            primal = 0;
            return solveMagnified(vertex);
        }
        return result;
    }

    private Result solveMagnified(Vertex vertex) {
        Ratio[] reduced = vertex.reducedCosts();
        double[] cost = new double[unit.length];
        double[] lower = new double[unit.length];
        double[] upper = new double[unit.length];
        for (int j = 0; j < unit.length; j++) {
            cost[j] = Math.max(
                    -MOST_COST, Math.min(MOST_COST, reduced[j].scaledToDouble(dual + unit[j] - objectiveUnit)));
            lower[j] = magnifiedBound(vertex, j, -1);
            upper[j] = magnifiedBound(vertex, j, 1);
        }
        basis.setProblem(cost, lower, upper);
        basis.load(vertex.statuses);
        return result(new Simplex(basis, TOLERANCE, ray -> true, budgets.apply(lp)).finish());
    }

    private static int magnification(int[] violated, IntUnaryOperator exponent, int before) {
        return violated.length == 0
                ? before
                : -Arrays.stream(violated).map(exponent).max().orElseThrow();
    }

    private double magnifiedBound(Vertex vertex, int j, int way) {
        Ratio bound = vertex.lp.boundToward(j, way);
        double distance = bound == null
                ? POSITIVE_INFINITY
                : bound.minus(vertex.values[j]).scaledToDouble(primal - unit[j]);
        return Math.abs(distance) > MOST_DISTANCE ? way * POSITIVE_INFINITY : distance;
    }

    private Result result(Candidate end) {
        BasisStatus[] statuses =
                Objects.requireNonNull(basis.toCandidate(end.status()).basis());
        boolean infeasible = end.status() == Status.INFEASIBLE;
        double[] ray = infeasible ? lp.multipliers(0, end.y()) : lp.values(end.x());
        int culprit = -1;
        for (int j = 0; j < ray.length && end.isRay(); j++) {
            if (basis.isBasic(j) == infeasible && (culprit < 0 || Math.abs(ray[j]) > Math.abs(ray[culprit]))) {
                culprit = j;
            }
        }
        return new Result(end.status(), statuses, culprit);
    }
}
