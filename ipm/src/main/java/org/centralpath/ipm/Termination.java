package org.centralpath.ipm;

import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.centralpath.internal.Candidate;

/**
 * The stopping criteria. The caller decides on each candidate, since only it can check one on the original model.
 *
 * @param accepts whether a pair within the tolerance, or a ray, ends the iterations
 * @param isSharp whether an accepted pair is as accurate as is useful; if not, it gets a few more iterations
 * @param goesOn is asked before the starting point and each iteration; if it says no, the run gives up
 */
public record Termination(
        double tolerance, Predicate<Candidate> accepts, Predicate<Candidate> isSharp, BooleanSupplier goesOn) {
    public Termination(double tolerance, Predicate<Candidate> accepts, Predicate<Candidate> isSharp) {
        this(tolerance, accepts, isSharp, () -> true);
    }

    public Termination onlyWhile(BooleanSupplier condition) {
        return new Termination(tolerance, accepts, isSharp, condition);
    }
}
