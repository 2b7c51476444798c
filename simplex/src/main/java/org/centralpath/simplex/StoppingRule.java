package org.centralpath.simplex;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.centralpath.internal.Candidate;

/**
 * When a run of the simplex method ends, short of an optimum.
 *
 * @param cutoff the run may end once the optimum is known to be above this
 * @param rayProof checks a ray; the run puts one that fails down to rounding, and goes on. Without it, any ray ends the
 *     run.
 */
public record StoppingRule(IterationBudget budget, double cutoff, Optional<Predicate<Candidate>> rayProof) {
    /** For a caller who checks rays later, or has no need to. */
    public static StoppingRule of(IterationBudget budget) {
        return new StoppingRule(budget, POSITIVE_INFINITY, Optional.empty());
    }

    public static StoppingRule of(IterationBudget budget, Predicate<Candidate> rayProof) {
        return new StoppingRule(budget, POSITIVE_INFINITY, Optional.of(rayProof));
    }

    public StoppingRule withCutoff(double newCutoff) {
        return new StoppingRule(budget, newCutoff, rayProof);
    }

    boolean accepts(Supplier<Candidate> ray) {
        return rayProof.isEmpty() || rayProof.get().test(ray.get());
    }
}
