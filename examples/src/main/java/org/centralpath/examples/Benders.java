package org.centralpath.examples;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.centralpath.Constraint;
import org.centralpath.LinearExpression;
import org.centralpath.Model;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.solver.IncrementalSolver;
import org.centralpath.solver.Solver;

/**
 * Benders decomposition. The master problem buys capacity at three plants. For each scenario of demand, a subproblem
 * ships from that capacity, and its duals give the master a cut. Both are re-solved from their last basis.
 */
public final class Benders {
    private static final double[] CAPACITY_COST = {10, 7, 16};
    private static final double[][] SHIPPING_COST = {{4, 9}, {11, 6}, {2, 3}};
    private static final double[][] DEMANDS = {{30, 20}, {45, 25}, {20, 60}, {55, 50}};
    private static final double SHORTAGE_COST = 40;

    private final Constraint[] supply = new Constraint[CAPACITY_COST.length];
    private final Constraint[] demand = new Constraint[DEMANDS[0].length];
    private final IncrementalSolver shipping = Solver.create().incremental(shippingModel());

    private Benders() {}

    public static void main(String[] arguments) {
        var plan = Model.builder("capacity");
        Variable[] capacity = plan.addVariables("capacity", CAPACITY_COST.length, 0, 200);
        Variable[] shippingCost = plan.addVariables("shipping", DEMANDS.length, 0, POSITIVE_INFINITY);
        plan.minimize(LinearExpression.weightedSum(capacity, CAPACITY_COST)
                .plus(LinearExpression.sum(List.of(shippingCost)).times(1.0 / DEMANDS.length)));
        IncrementalSolver master = Solver.create().incremental(plan.build());

        var subproblem = new Benders();
        int cuts = 0;
        boolean improves = true;
        while (improves && master.solve() == Status.OPTIMAL) {
            double[] bought = Stream.of(capacity).mapToDouble(master::value).toArray();
            double[] estimate =
                    Stream.of(shippingCost).mapToDouble(master::value).toArray();
            improves = false;
            for (int s = 0; s < DEMANDS.length; s++) {
                double cost = subproblem.solve(bought, DEMANDS[s]);
                if (cost > estimate[s] + 1e-6) {
                    master.addConstraint("cut" + cuts++, shippingCost[s].atLeast(subproblem.tangent(capacity, bought)));
                    improves = true;
                }
            }
        }
        System.out.printf(
                Locale.ROOT,
                "expected cost %.2f, after %d cuts%n",
                master.solution().objective(),
                cuts);
    }

    private Model shippingModel() {
        var model = Model.builder("shipping");
        LinearExpression cost = LinearExpression.zero();
        Variable[][] shipped = new Variable[supply.length][];
        for (int p = 0; p < supply.length; p++) {
            shipped[p] = model.addVariables("from" + p, demand.length, 0, POSITIVE_INFINITY);
            supply[p] = model.addConstraint(
                    LinearExpression.sum(List.of(shipped[p])).atMost(1));
            cost = cost.plus(LinearExpression.weightedSum(shipped[p], SHIPPING_COST[p]));
        }
        for (int c = 0; c < demand.length; c++) {
            Variable shortage = model.addVariable("short" + c);
            LinearExpression received = shortage;
            for (Variable[] fromPlant : shipped) {
                received = received.plus(fromPlant[c]);
            }
            demand[c] = model.addConstraint(received.atLeast(1));
            cost = cost.plus(SHORTAGE_COST, shortage);
        }
        return model.minimize(cost).build();
    }

    /** The least cost of shipping. A shortage is allowed at a price, so there always is one. */
    private double solve(double[] capacity, double[] demands) {
        for (int p = 0; p < supply.length; p++) {
            shipping.setBounds(supply[p], NEGATIVE_INFINITY, capacity[p]);
        }
        for (int c = 0; c < demand.length; c++) {
            shipping.setBounds(demand[c], demands[c], POSITIVE_INFINITY);
        }
        shipping.solve();
        return shipping.objective();
    }

    /** That cost is convex in the capacities, so it is at least its tangent at those of the last solve. */
    private LinearExpression tangent(Variable[] capacity, double[] bought) {
        LinearExpression tangent = LinearExpression.zero().plus(shipping.objective());
        for (int p = 0; p < supply.length; p++) {
            tangent = tangent.plus(capacity[p].plus(-bought[p]).times(shipping.dual(supply[p])));
        }
        return tangent;
    }
}
