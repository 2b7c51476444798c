package org.centralpath.simplex.refinement;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.OptionalInt;
import java.util.function.Supplier;
import org.centralpath.Status;
import org.centralpath.internal.Candidate;
import org.centralpath.simplex.IterationBudget;
import org.centralpath.simplex.Simplex;
import org.centralpath.simplex.SimplexBasis;
import org.centralpath.simplex.StoppingRule;

/**
 * One round of iterative refinement for linear programs, by Gleixner, Steffy and Wolter. The origin moves to a basic
 * solution that is known beyond the precision of doubles, and the problem is magnified until its largest violations are
 * about one. The ordinary simplex method can then remove violations of any size, as long as the pivots themselves are
 * visible in doubles.
 */
public final class MagnifiedSimplex {
    private static final double TOLERANCE = 1e-9;

    /** Larger costs are cut to this, as their rounding would pass the tolerance. The next round corrects it. */
    private static final double MOST_COST = 1e5;

    /** For the same reason, a bound further away than this is dropped. */
    private static final double MOST_DISTANCE = 1e7;

    /** A precise basic solution, in natural units. Its numbers may be beyond the range of doubles until magnified. */
    public interface Origin {
        /** The binary exponent of the largest violation of a bound, if there is one. */
        OptionalInt primalViolation();

        /** Likewise of the largest reduced cost of the wrong sign. */
        OptionalInt dualViolation();

        /** A reduced cost times {@code 2^exponent}. */
        double reducedCost(int variable, int exponent);

        /** The upper bound for a positive side, and else the lower, minus the value; times {@code 2^exponent}. */
        double distance(int variable, int side, int exponent);

        /** Gives the basis this solution's basic variables, and a zero for each nonbasic value. */
        void loadInto(SimplexBasis basis);
    }

    private final SimplexBasis basis;
    private final Supplier<IterationBudget> budgets;

    /** The binary exponents of the magnifications. One that no violation sets stays as it was. */
    private int primal;

    private int dual;

    /** Works in this basis, whose costs and bounds it overwrites. */
    public MagnifiedSimplex(SimplexBasis basis, Supplier<IterationBudget> budgets) {
        this.basis = basis;
        this.budgets = budgets;
    }

    /** The answer for the magnified problem. A ray is not proved. */
    public Candidate improve(Origin origin) {
        primal = -origin.primalViolation().orElse(-primal);
        dual = -origin.dualViolation().orElse(-dual);
        Candidate answer = solve(origin);
        if (answer.status() == Status.UNBOUNDED && primal > 0) {
            // The costs call for a long step, toward a bound that was dropped. Small violations must wait.
            primal = 0;
            return solve(origin);
        }
        return answer;
    }

    private Candidate solve(Origin origin) {
        double[] cost = new double[basis.variables()];
        double[] lower = new double[cost.length];
        double[] upper = new double[cost.length];
        for (int j = 0; j < cost.length; j++) {
            cost[j] = Math.max(-MOST_COST, Math.min(MOST_COST, origin.reducedCost(j, dual)));
            lower[j] = bound(origin, j, -1);
            upper[j] = bound(origin, j, 1);
        }
        basis.setProblem(cost, lower, upper);
        origin.loadInto(basis);
        return new Simplex(basis, TOLERANCE).solve(Simplex.Start.NEARLY_OPTIMAL, StoppingRule.of(budgets.get()));
    }

    private double bound(Origin origin, int j, int side) {
        double distance = origin.distance(j, side, primal);
        return side * distance > MOST_DISTANCE ? side * POSITIVE_INFINITY : distance;
    }
}
