package org.centralpath.solver.plan;

import java.util.OptionalDouble;
import org.centralpath.Status;
import org.centralpath.core.Transformation;
import org.centralpath.internal.Candidate;

/**
 * One try at a proved answer, and how it came about. The fall-backs decide by it.
 *
 * @param transformation from the problem that was solved to the original
 * @param claim what the last stage found for that problem
 * @param result the same for the original, checked
 * @param stallError if an interior-point method has stalled, the relative error of its best point, which is the claim
 */
record Attempt(
        Origin origin,
        Transformation transformation,
        Candidate claim,
        Verification.Result result,
        OptionalDouble stallError) {

    enum Origin {
        /** A cold start on a problem that presolve has changed. */
        PRESOLVED,
        /** A cold start on the whole problem. */
        WHOLE,
        WARM
    }

    Candidate restored() {
        return result.candidate();
    }

    /** Whether there is nothing more to try: it is proved, or a limit has ended it. */
    boolean isFinal() {
        return result.proved() || restored().isStopped();
    }

    /** A model that is infeasible by about the tolerance also stalls at a point that passes the proof. */
    boolean isMarginal() {
        return result.proved() && stallError.isPresent();
    }

    /** Such a basis may be far from the true optimum, and a warm start must not change the answer. */
    boolean isUnrefinedWarmOptimum() {
        return origin == Origin.WARM
                && result.proved()
                && restored().basis() != null
                && result.refined().isEmpty();
    }

    boolean stalledFromColdStart() {
        return stallError.isPresent() && origin != Origin.WARM;
    }

    /** A warm start that has used up its pivots is not worth more of them. */
    boolean hasUsefulBasis() {
        return restored().basis() != null
                && !(origin == Origin.WARM && restored().status() == Status.NUMERICAL_TROUBLE);
    }
}
