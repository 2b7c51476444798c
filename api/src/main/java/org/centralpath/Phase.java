package org.centralpath;

/** The stages of a solve, in their usual order. A stage may be skipped, or come again. Later releases may add more. */
public enum Phase {
    /** Reducing the model. */
    PRESOLVE,
    /** Scaling, ordering and the symbolic factorisation. */
    ANALYSIS,
    /** The iterations of an interior-point method. */
    INTERIOR_POINT,
    /** From the interior solution to a basis, with the simplex iterations that finish it. */
    CROSSOVER,
    /** The simplex method on its own, or from a warm start. */
    SIMPLEX,
    /** Postsolve and the proof on the original model. */
    CHECK,
    /** A sensitivity analysis of the solution. */
    SENSITIVITY
}
