package org.centralpath.crossover;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.centralpath.BasisStatus;
import org.centralpath.Status;
import org.centralpath.internal.Answer;
import org.centralpath.internal.Lp;
import org.centralpath.internal.Run;
import org.centralpath.internal.Stopped;

/**
 * Takes any basis to an optimal one or to a ray. The dual method changes costs to get on, and the primal method changes
 * bounds; each then cleans up after the other, until the basis is optimal for the true problem.
 */
public final class Simplex {
    /** Each round leaves far less to do than the one before, unless rounding errors are all that is left. */
    private static final int ROUNDS = 8;

    /** A start whose reduced costs are this wrong is not nearly optimal, and needs a first phase. */
    private static final double COLD = 1e-3;

    private final Tableau t;
    private final double tolerance;
    private final Predicate<Answer> accept;
    private final Budget budget;
    private final DualSimplex dual;
    private final PrimalSimplex primal;

    /** A solver for the tableau as it is at each call of {@link #optimize}; {@code accept} judges rays. */
    public Simplex(Tableau tableau, Run run, double tolerance, Predicate<Answer> accept) {
        t = tableau;
        this.tolerance = tolerance;
        this.accept = accept;
        budget = new Budget(run, t);
        var ratios = new RatioTest(t);
        dual = new DualSimplex(t, ratios, tolerance, budget);
        primal = new PrimalSimplex(t, ratios, tolerance, budget);
    }

    /** Solves from a basis; more iterations than the budget count as numerical trouble. */
    public static Answer solve(
            Lp lp, BasisStatus[] start, long budget, Run run, double tolerance, Predicate<Answer> accept) {
        var tableau = new Tableau(lp, run.workers()::checkpoint);
        try {
            tableau.load(start);
            var simplex = new Simplex(tableau, run, tolerance, accept);
            simplex.budget.cap(budget);
            return simplex.optimize();
        } catch (Stopped stopped) {
            return new Answer(run.overdueStatus(), Arrays.copyOf(tableau.x, lp.columns()), new double[lp.rows()], null);
        }
    }

    public Answer optimize() {
        for (int round = 0; round < ROUNDS; round++) {
            restore();
            int infeasible = infeasibleCount();
            if (infeasible == 0 && largestAttraction(true) <= tolerance) {
                return t.answer(Status.OPTIMAL);
            }
            Optional<Answer> end = infeasible == 0 ? primal.run(accept) : runDual(round == 0);
            if (end.isPresent()) {
                return end.get();
            }
        }
        restore();
        return t.answer(Status.OPTIMAL);
    }

    private Optional<Answer> runDual(boolean first) {
        Optional<Answer> end = first && largestAttraction(false) > COLD ? findDualFeasibleBasis() : Optional.empty();
        if (end.isEmpty()) {
            if (first) {
                dual.perturbCosts();
            }
            end = dual.run(accept);
        }
        if (end.isEmpty()) {
            t.restoreCosts();
            end = primal.run(accept);
        }
        return end;
    }

    /**
     * The first phase. With each bound replaced by 0 if it is finite and by a unit if not, every basis can be made dual
     * feasible, and the optimal value is minus the least sum of dual infeasibilities (Fourer).
     */
    private Optional<Answer> findDualFeasibleBasis() {
        for (int j = 0; j < t.x.length; j++) {
            if (t.rowOf[j] >= 0 && Double.isInfinite(t.lower[j]) && Double.isInfinite(t.upper[j])) {
                continue;
            }
            t.lower[j] = Double.isFinite(t.lower[j]) ? 0 : -1;
            t.upper[j] = Double.isFinite(t.upper[j]) ? 0 : 1;
            t.x[j] = t.d[j] >= 0 ? t.lower[j] : t.upper[j];
        }
        dual.perturbCosts();
        Optional<Answer> end = dual.run(ray -> false);
        t.restoreBounds();
        for (int j = 0; j < t.x.length; j++) {
            double bound = t.d[j] >= 0 ? t.lower[j] : t.upper[j];
            t.x[j] = Double.isFinite(bound) ? bound : 0;
        }
        restore();
        return end.map(stopped -> t.answer(stopped.status()));
    }

    private void restore() {
        t.restoreCosts();
        t.restoreBounds();
        t.snapToBounds();
        t.computeValues();
        t.computeReducedCosts();
    }

    private int infeasibleCount() {
        int count = 0;
        for (int j : t.basic) {
            count += t.isInfeasible(j, tolerance) ? 1 : 0;
        }
        return count;
    }

    private double largestAttraction(boolean withBoxed) {
        double largest = 0;
        for (int j = 0; j < t.x.length; j++) {
            if (t.rowOf[j] < 0 && (withBoxed || t.upper[j] - t.lower[j] == POSITIVE_INFINITY)) {
                largest = Math.max(largest, t.attraction(j));
            }
        }
        return largest;
    }
}
