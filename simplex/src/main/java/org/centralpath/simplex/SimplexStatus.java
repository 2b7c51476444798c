package org.centralpath.simplex;

/** Why a run of the simplex method has returned. */
public enum SimplexStatus {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED,
    /** The duals show that the optimum, if there is one, is above the cutoff. */
    CUT_OFF,
    /** The run has done the work that it was given so far, and can go on. */
    PAUSED,
    /** The user's limit or a cancellation. */
    STOPPED,
    /** The run has used up its iterations, or rounding errors keep it from ending. */
    FAILED
}
