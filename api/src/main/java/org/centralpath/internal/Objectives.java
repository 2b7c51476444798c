package org.centralpath.internal;

import org.centralpath.LinearExpression;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Sense;
import org.centralpath.Variable;

/** The models with one objective that stand behind a model with several. */
public final class Objectives {
    private Objectives() {}

    /** The model with only its objective of this rank. */
    public static Model alone(Model model, int rank) {
        return set(model.toBuilder(), model.sense(rank), model.objective(rank)).build();
    }

    /** Replaces every objective by this one. */
    public static ModelBuilder set(ModelBuilder model, Sense sense, LinearExpression objective) {
        return sense == Sense.MINIMIZE ? model.minimize(objective) : model.maximize(objective);
    }

    /** Adds one of the lowest priority. */
    public static ModelBuilder add(ModelBuilder model, Sense sense, LinearExpression objective) {
        return sense == Sense.MINIMIZE ? model.thenMinimize(objective) : model.thenMaximize(objective);
    }

    /** A model whose improving rays are those that improve the objective of this rank, and worsen no earlier one. */
    public static Model forRays(Model model, int rank) {
        ModelBuilder kept = alone(model, rank).toBuilder();
        for (int earlier = 0; earlier < rank; earlier++) {
            double[] cost = Lp.of(alone(model, earlier)).cost();
            kept.addConstraint(LinearExpression.weightedSum(model.variables().toArray(Variable[]::new), cost)
                    .atMost(0));
        }
        return kept.build();
    }
}
