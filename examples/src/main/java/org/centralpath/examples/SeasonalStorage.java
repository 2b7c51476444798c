package org.centralpath.examples;

import static org.centralpath.LinearExpression.sum;
import static org.centralpath.LinearExpression.weightedSum;

import org.centralpath.Model;
import org.centralpath.solver.Solver;

/** Buys grain over six months and stores it against the dear ones: at the least cost, and then with the least stock. */
public final class SeasonalStorage {
    private SeasonalStorage() {}

    public static void main(String[] arguments) {
        double[] price = {20, 21, 30, 34, 22, 25};
        double[] demand = {40, 40, 60, 70, 50, 40};
        var plan = Model.builder("grain");
        var buy = plan.addVariables("buy", 6, 0, 90);
        var stock = plan.addVariables("stock", 6, 0, 80);
        for (int t = 0; t < 6; t++) {
            var supply = t == 0 ? buy[t] : buy[t].plus(stock[t - 1]);
            plan.addConstraint(supply.equalTo(stock[t].plus(demand[t])));
        }
        plan.minimize(weightedSum(buy, price).plus(sum(stock))).thenMinimize(sum(stock));

        var solution = Solver.create().solve(plan.build());
        System.out.println(solution);
        for (int t = 0; t < 6; t++) {
            System.out.println("month " + t + ": buy " + solution.value(buy[t]) + ", keep " + solution.value(stock[t]));
        }
    }
}
