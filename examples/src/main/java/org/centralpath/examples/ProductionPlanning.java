package org.centralpath.examples;

import org.centralpath.Model;
import org.centralpath.solver.Solver;

/** Which products should a plant make? */
public final class ProductionPlanning {
    private ProductionPlanning() {}

    public static void main(String[] arguments) {
        var plant = Model.builder("plant");
        var doors = plant.addVariable("doors", 0, 4);
        var windows = plant.addVariable("windows", 0, 6);
        var line = plant.addConstraint("line", doors.times(3).plus(2, windows).atMost(18));
        plant.maximize(doors.times(3).plus(5, windows));

        var solution = Solver.create().solve(plant.build());
        System.out.println(solution);
        System.out.println("doors: " + solution.value(doors));
        System.out.println("an hour of the line is worth " + solution.dual(line));
    }
}
