package org.centralpath.commonsmath;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.linear.SolutionCallback;

/**
 * Writes to a {@link SolutionCallback}. It has no public setter, and only shows the tableau of the last {@link
 * SimplexSolver} that it was given to. So that solver is given a trivial problem whose one solution is the wanted
 * point.
 */
final class Callbacks {
    /** The tableau is dense, with two columns and a row for each variable: 16 MB at this size. */
    private static final int MOST_VARIABLES = 1_000;

    private Callbacks() {}

    /** Leaves the callback without a solution, by way of the infeasible problem {@code 0 = 1}. */
    static void empty(SolutionCallback callback) {
        double[] zero = {0};
        solve(callback, new LinearObjectiveFunction(zero, 0), List.of(new LinearConstraint(zero, Relationship.EQ, 1)));
    }

    /** Makes the callback show a point as optimal; returns false, and leaves it empty, if that cannot be done. */
    static boolean fill(SolutionCallback callback, LinearObjectiveFunction objective, double[] point) {
        if (point.length > MOST_VARIABLES) {
            return false;
        }
        var equations = new ArrayList<LinearConstraint>();
        for (int j = 0; j < point.length; j++) {
            double[] unit = new double[point.length];
            unit[j] = 1;
            equations.add(new LinearConstraint(unit, Relationship.EQ, point[j]));
        }
        if (solve(callback, objective, equations)) {
            return true;
        }
        empty(callback);
        return false;
    }

    private static boolean solve(
            SolutionCallback callback, LinearObjectiveFunction objective, List<LinearConstraint> equations) {
        try {
            new SimplexSolver().optimize(objective, new LinearConstraintSet(equations), callback);
            return true;
        } catch (MathIllegalStateException unsolved) {
            return false;
        }
    }
}
