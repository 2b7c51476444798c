package org.centralpath;

/** How a solve ended. */
public enum Status {
    /** The residuals on the original model are within tolerance. */
    OPTIMAL,
    /** A Farkas ray, or a pair of crossed bounds, shows that no point is feasible. */
    INFEASIBLE,
    /** A feasible point and an improving ray show that the objective has no bound. */
    UNBOUNDED,
    /** The time was up. */
    TIME_LIMIT,
    /** The iterations were used up. */
    ITERATION_LIMIT,
    /** The thread was interrupted, a listener returned false, or the condition for cancelling held. */
    CANCELLED,
    /** No answer could be proved within the tolerance. */
    NUMERICAL_TROUBLE;

    /** Whether this status comes with a proof that was checked on the original model. */
    public boolean isProved() {
        return this == OPTIMAL || this == INFEASIBLE || this == UNBOUNDED;
    }
}
