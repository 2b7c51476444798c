package org.centralpath.kernels.backend;

import java.util.ArrayList;
import java.util.function.Supplier;
import org.centralpath.internal.NewtonPattern;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.kernels.supernodal.EliminationTree;
import org.centralpath.kernels.supernodal.Graph;
import org.centralpath.spi.KktProblem;

/**
 * What is worth remembering of a {@link Plan}: the choices that took the time, without the graph that takes the space.
 */
record Recipe(String backend, int[] kept, int[] order) {
    /** The plan that an earlier solve found for this pattern, or else a new one. */
    static Plan recall(String key, KktProblem problem, Csc a, Supplier<Plan> planner) {
        if (!(problem instanceof NewtonPattern pattern)) {
            return planner.get();
        }
        var fresh = new ArrayList<Plan>();
        Recipe recipe = pattern.remember(key, Recipe.class, () -> {
            fresh.add(planner.get());
            return new Recipe(
                    fresh.get(0).backend(),
                    fresh.get(0).kept(),
                    fresh.get(0).tree().order());
        });
        if (!fresh.isEmpty()) {
            return fresh.get(0);
        }
        Graph graph = Plan.graph(a, recipe.kept, problem.workers());
        return new Plan(recipe.backend, recipe.kept, graph, EliminationTree.of(graph, recipe.order));
    }
}
