package org.centralpath.exact;

import org.centralpath.BasisStatus;
import org.centralpath.Status;
import org.centralpath.exact.algebra.Ratio;

/**
 * An exact answer to an {@link ExactLp}. Each array is by variable, and empty where the status has none.
 *
 * @param multipliers the reduced costs, or if it is infeasible the Farkas ray
 */
record Answer(Status status, Ratio[] values, Ratio[] multipliers, Ratio[] ray, BasisStatus[] basis) {
    private static final Ratio[] NONE = {};

    static Answer optimal(Ratio[] values, Ratio[] reducedCosts, BasisStatus[] basis) {
        return new Answer(Status.OPTIMAL, values, reducedCosts, NONE, basis);
    }

    static Answer infeasible(Ratio[] farkasRay) {
        return new Answer(Status.INFEASIBLE, NONE, farkasRay, NONE, new BasisStatus[0]);
    }

    static Answer unbounded(Ratio[] values, Ratio[] ray) {
        return new Answer(Status.UNBOUNDED, values, NONE, ray, new BasisStatus[0]);
    }
}
