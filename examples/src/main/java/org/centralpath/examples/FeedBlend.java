package org.centralpath.examples;

import java.util.Locale;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.centralpath.commonsmath.CentralpathOptimizer;

/** The cheapest blend of barley, soy and bran, written for Commons Math. Only the optimizer is Centralpath's. */
public final class FeedBlend {
    private FeedBlend() {}

    /** Takes no arguments. */
    public static void main(String[] arguments) {
        var price = new LinearObjectiveFunction(new double[] {200, 500, 300}, 0);
        var whole = new LinearConstraint(new double[] {1, 1, 1}, Relationship.EQ, 1);
        var protein = new LinearConstraint(new double[] {10, 40, 15}, Relationship.GEQ, 16);

        var optimizer = new CentralpathOptimizer(); // in place of new SimplexSolver()
        PointValuePair blend =
                optimizer.optimize(price, new LinearConstraintSet(whole, protein), new NonNegativeConstraint(true));

        double proteinPrice = optimizer.getSolution().orElseThrow().duals()[1];
        System.out.printf(
                Locale.ROOT, "%.2f a tonne, and %.2f for a point more of protein%n", blend.getValue(), proteinPrice);
    }
}
