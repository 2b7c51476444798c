package org.centralpath.solver;

import org.centralpath.BasisStatus;
import org.centralpath.Status;
import org.centralpath.internal.BasisStatuses;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.internal.proof.Sums;

/** The objective of an answer, by the sum that loses fewer digits. */
final class OptimalValue {
    /** The dual sum is taken only if its terms are smaller by this factor. */
    private static final double CLEARLY_SMALLER = 1e6;

    /** A multiplier up to this share of its terms is the rounding error of a zero. */
    private static final double ROUNDING = 1e-14;

    private OptimalValue() {}

    /**
     * At a vertex, {@code c'x} equals the sum of each multiplier times its bound. That sum is far the more accurate
     * where variables without a reduced cost lie at huge bounds, and cancel.
     */
    static double of(Lp lp, Candidate answer) {
        BasisStatus[] basis = answer.basis();
        double primal = lp.objective(answer.x());
        if (basis == null || answer.status() != Status.OPTIMAL) {
            return primal;
        }
        double primalMagnitude = 0;
        for (int j = 0; j < lp.columns(); j++) {
            primalMagnitude += Math.abs(lp.cost()[j] * answer.x()[j]);
        }
        if (primalMagnitude <= CLEARLY_SMALLER * Math.abs(primal)) {
            return primal;
        }
        Sums multipliers = Sums.ofMultipliers(lp, 1, answer.y());
        double[] z = multipliers.value();
        double[] magnitude = multipliers.magnitude();
        double dual = lp.offset();
        double dualMagnitude = Math.abs(primal);
        for (int j = 0; j < z.length; j++) {
            if (basis[j] != BasisStatus.BASIC && Math.abs(z[j]) > ROUNDING * magnitude[j]) {
                double bound = BasisStatuses.value(basis[j], lp.lower()[j], lp.upper()[j]);
                dual += z[j] * bound;
                dualMagnitude += magnitude[j] * Math.abs(bound);
            }
        }
        boolean agrees = Math.abs(dual - primal) <= ROUNDING * primalMagnitude;
        return agrees && CLEARLY_SMALLER * dualMagnitude < primalMagnitude ? dual : primal;
    }
}
