package org.centralpath;

import org.centralpath.internal.Answer;
import org.centralpath.internal.Lp;
import org.centralpath.internal.Options;
import org.centralpath.internal.Places;
import org.centralpath.internal.Proof;

/**
 * The check that every proved answer has passed, for answers from anywhere. It reads nothing but the original model.
 * Duals are in the model's own sense.
 */
public final class SolutionCheck {
    private final Model model;
    private final Proof proof;

    private SolutionCheck(Model model, double tolerance) {
        this.model = model;
        proof = new Proof(Lp.of(model), tolerance);
    }

    /** The check of a solver with the default tolerance. */
    public static SolutionCheck of(Model model) {
        return of(model, Options.DEFAULT_TOLERANCE);
    }

    /** The check of a solver with the given tolerance, which accepts residuals of up to ten times that. */
    public static SolutionCheck of(Model model, double tolerance) {
        return new SolutionCheck(model, Options.checkedTolerance(tolerance));
    }

    /** Residuals relative to the largest row bound and the largest cost. */
    public Residuals residuals(double[] values, double[] duals) {
        return proof.residuals(Answer.pair(model, values, duals));
    }

    public boolean provesOptimal(double[] values, double[] duals) {
        return proof.holds(Answer.pair(model, values, duals));
    }

    /**
     * The stricter test for a vertex: each residual is relative to its own bound or cost, nonbasic entries lie on their
     * bounds, and basic ones have no dual.
     */
    public boolean provesOptimal(double[] values, double[] duals, Basis basis) {
        basis.requireFits(model);
        return proof.holds(Answer.pair(model, values, duals).withBasis(Places.of(basis)));
    }

    /** Whether the row multipliers are a Farkas ray, as {@link Solution#farkasRay} defines it. */
    public boolean provesInfeasible(double[] farkasRay) {
        Numbers.requireLength(farkasRay.length, model.rowCount(), "row multipliers");
        return proof.holds(Answer.infeasible(model.columnCount(), farkasRay));
    }

    /** Whether the values are feasible and stay so along the ray, while the objective improves. */
    public boolean provesUnbounded(double[] values, double[] ray) {
        Numbers.requireLength(values.length, model.columnCount(), "values");
        Numbers.requireLength(ray.length, model.columnCount(), "entries of the ray");
        return proof.isFeasible(values) && proof.holds(Answer.unbounded(ray, model.rowCount()));
    }
}
