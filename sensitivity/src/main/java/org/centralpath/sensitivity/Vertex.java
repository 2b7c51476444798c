package org.centralpath.sensitivity;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.core.Scaling;
import org.centralpath.core.control.Limits;
import org.centralpath.core.control.Log;
import org.centralpath.core.control.StatisticsCollector;
import org.centralpath.core.solve.Settings;
import org.centralpath.internal.BasisStatuses;
import org.centralpath.internal.Lp;
import org.centralpath.simplex.ExtendedBasis;
import org.centralpath.simplex.IterationBudget;
import org.centralpath.simplex.parametric.ParametricSimplex;
import org.centralpath.simplex.refinement.BasisRefinement;

/**
 * An optimal basis of the model in natural units, factorised once and solved in extended precision. What is zero but
 * for rounding is exactly zero in it. Every analysis starts from a copy.
 */
final class Vertex {
    final Model model;
    final Scaling scaling;
    final Lp lp;
    final double sign;
    final double objective;
    final ExtendedBasis basis;

    /** False if the basis is optimal only within the tolerance, so that nothing can be established from it. */
    final boolean refined;

    final boolean suitsOrdinaryArithmetic;

    Vertex(Solution solution, Settings settings) {
        model = solution.model();
        scaling = new Scaling(settings.read(model).without());
        lp = scaling.problem();
        sign = Lp.sign(model);
        objective = solution.objective();
        basis = new ExtendedBasis(lp, () -> {});
        basis.load(BasisStatuses.of(solution.basis()));
        OptionalDouble condition = solution.conditionEstimate();
        // The solve has refined this basis already, so this only recomputes it, and forgives what the solve forgave.
        var budget = new IterationBudget(lp, Limits.none(), new StatisticsCollector(), Log.NONE);
        refined = condition.isPresent()
                && new BasisRefinement(basis, () -> {}, () -> budget)
                                .refine(ray -> false)
                                .status()
                        == Status.OPTIMAL;
        suitsOrdinaryArithmetic = refined && ParametricSimplex.suitsOrdinaryArithmetic(basis, condition.getAsDouble());
    }

    /** The factor that turns the scaled minimisation's objective into the model's. */
    double objectiveFactor() {
        return sign * scaling.objectiveUnit();
    }

    boolean hasReducedCost(int variable) {
        return basis.reducedCost(variable) != 0;
    }

    /** A copy of these bounds, in which each variable with a nonzero reduced cost keeps its value. */
    double[] onOptimalFace(double[] bounds) {
        double[] result = new double[bounds.length];
        Arrays.setAll(result, j -> hasReducedCost(j) ? basis.value(j) : bounds[j]);
        return result;
    }
}
