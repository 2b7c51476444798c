package org.centralpath.internal.proof;

import org.centralpath.BasisStatus;
import org.centralpath.Status;
import org.centralpath.internal.BasisStatuses;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;

/** The objective of an answer, by the sum that loses fewer digits. */
public final class OptimalValue {
    /** The dual sum is taken only if its terms are smaller by this factor. */
    private static final double CLEARLY_SMALLER = 1e6;

    /** A multiplier up to this share of its terms is the rounding error of a zero. */
    private static final double ROUNDING = 1e-14;

    private OptimalValue() {}

    /**
     * At a vertex, {@code c'x} equals the sum of each multiplier times its bound. That sum is far the more accurate
     * where variables without a reduced cost lie at huge bounds, and cancel.
     */
    public static double of(Lp lp, Candidate answer) {
        BasisStatus[] basis = answer.basis();
        double primal = lp.objective(answer.x());
        if (basis == null || answer.status() != Status.OPTIMAL) {
            return primal;
        }
        double primalTerms = 0;
        for (int j = 0; j < lp.columns(); j++) {
            primalTerms += Math.abs(lp.cost()[j] * answer.x()[j]);
        }
        if (primalTerms <= CLEARLY_SMALLER * Math.abs(primal)) {
            return primal;
        }
        Sums multipliers = Sums.ofMultipliers(lp, 1, answer.y());
        double[] z = multipliers.value();
        double[] terms = multipliers.terms();
        double dual = lp.offset();
        double dualTerms = Math.abs(primal);
        for (int j = 0; j < z.length; j++) {
            if (basis[j] != BasisStatus.BASIC && Math.abs(z[j]) > ROUNDING * terms[j]) {
                double bound = BasisStatuses.value(basis[j], lp.lower()[j], lp.upper()[j]);
                dual += z[j] * bound;
                dualTerms += terms[j] * Math.abs(bound);
            }
        }
        boolean agrees = Math.abs(dual - primal) <= ROUNDING * primalTerms;
        return agrees && CLEARLY_SMALLER * dualTerms < primalTerms ? dual : primal;
    }
}
