package org.centralpath.ojalgo;

import java.util.SplittableRandom;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;

/** Feasible, bounded models with rows of every kind and of different scales. */
final class SeededModels {
    private SeededModels() {}

    /** Real-valued data, so that the optimum and its duals are unique. The first variable is fixed. */
    static ExpressionsBasedModel linear(long seed, int rows, int columns) {
        var random = new SplittableRandom(seed);
        var model = new ExpressionsBasedModel();
        model.addVariable().level(1).weight(3);
        for (int j = 1; j < columns; j++) {
            model.addVariable().lower(-5).upper(5).weight(random.nextDouble(-9, 9));
        }
        for (int i = 0; i < rows; i++) {
            double scale = Math.pow(10, random.nextInt(-2, 3));
            Expression row = model.addExpression("row " + i);
            double activity = 0;
            for (Variable variable : model.getVariables()) {
                double coefficient = scale * random.nextDouble(-1, 1);
                row.set(variable, coefficient);
                activity += coefficient;
            }
            switch (i % 4) {
                case 0 -> row.upper(activity + scale);
                case 1 -> row.lower(activity - scale);
                case 2 -> row.lower(activity - scale).upper(activity + scale);
                default -> row.level(activity);
            }
        }
        return model;
    }

    /** A knapsack of several dimensions, with binary, general integer and continuous variables. */
    static ExpressionsBasedModel integer(long seed, int rows, int columns) {
        var random = new SplittableRandom(seed);
        var model = new ExpressionsBasedModel();
        for (int j = 0; j < columns; j++) {
            Variable variable = model.addVariable().weight(random.nextInt(10, 60));
            switch (j % 5) {
                case 0 -> variable.lower(-2).upper(3).integer();
                case 1 -> variable.lower(0).upper(0.5);
                case 2 -> variable.lower(0).upper(3).integer();
                default -> variable.binary();
            }
        }
        for (int i = 0; i < rows; i++) {
            Expression row = model.addExpression().upper(random.nextInt(8 * columns, 12 * columns));
            model.getVariables().forEach(variable -> row.set(variable, random.nextInt(5, 40)));
        }
        return model;
    }
}
