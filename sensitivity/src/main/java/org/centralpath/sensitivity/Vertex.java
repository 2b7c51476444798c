package org.centralpath.sensitivity;

import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.crossover.Tableau;
import org.centralpath.internal.Lp;
import org.centralpath.internal.Places;
import org.centralpath.ipm.Scaling;

/** An optimal basis of the scaled model, factorised once. Every analysis starts from a copy of it. */
final class Vertex {
    final Model model;
    final Scaling scaling;
    final Lp lp;
    final double sign;
    final double objective;
    final Tableau tableau;

    Vertex(Solution solution) {
        model = solution.model();
        scaling = new Scaling(Lp.of(model));
        lp = scaling.scaled();
        sign = Lp.sign(model);
        objective = solution.objective();
        tableau = new Tableau(lp, () -> {});
        tableau.load(Places.of(solution.basis()));
        tableau.computeValues();
        tableau.computeReducedCosts();
    }
}
