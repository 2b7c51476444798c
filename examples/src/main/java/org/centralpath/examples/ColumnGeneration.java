package org.centralpath.examples;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.centralpath.Constraint;
import org.centralpath.LinearExpression;
import org.centralpath.Model;
import org.centralpath.Status;
import org.centralpath.solver.IncrementalSolver;
import org.centralpath.solver.Solver;

/** Cutting stock: the duals price new patterns, and each solve starts from the basis of the one before. */
public final class ColumnGeneration {
    private static final int ROLL = 100;
    private static final int[] WIDTHS = {45, 36, 31, 14};
    private static final int[] ORDERS = {97, 610, 395, 211};

    private ColumnGeneration() {}

    public static void main(String[] arguments) {
        var master = Model.builder("rolls");
        var orders = new ArrayList<Constraint>();
        var rolls = LinearExpression.zero();
        for (int k = 0; k < WIDTHS.length; k++) {
            var single = master.addVariable("one of " + WIDTHS[k]);
            orders.add(master.addConstraint("width " + WIDTHS[k], single.atLeast(ORDERS[k])));
            rolls = rolls.plus(single);
        }
        IncrementalSolver lp =
                Solver.create().incremental(master.minimize(rolls).build());
        for (int count = 0; lp.solve() == Status.OPTIMAL; count++) {
            Map<Constraint, Double> pattern = bestPattern(lp, orders);
            if (pattern.isEmpty()) {
                break;
            }
            lp.addVariable("pattern " + count, 0, Double.POSITIVE_INFINITY, 1, pattern);
        }
        System.out.printf(Locale.ROOT, "%.2f rolls%n", lp.solution().objective());
    }

    /** A knapsack by dynamic programming; empty if no pattern is worth more than the roll that it takes. */
    private static Map<Constraint, Double> bestPattern(IncrementalSolver lp, List<Constraint> orders) {
        double[] worth = new double[ROLL + 1];
        int[] lastPiece = new int[ROLL + 1];
        for (int room = 1; room <= ROLL; room++) {
            for (int k = 0; k < WIDTHS.length; k++) {
                if (WIDTHS[k] <= room && worth[room - WIDTHS[k]] + lp.dual(orders.get(k)) > worth[room]) {
                    worth[room] = worth[room - WIDTHS[k]] + lp.dual(orders.get(k));
                    lastPiece[room] = k;
                }
            }
        }
        var pattern = new HashMap<Constraint, Double>();
        for (int room = ROLL; worth[ROLL] > 1 + 1e-9 && worth[room] > 0; room -= WIDTHS[lastPiece[room]]) {
            pattern.merge(orders.get(lastPiece[room]), 1.0, Double::sum);
        }
        return pattern;
    }
}
