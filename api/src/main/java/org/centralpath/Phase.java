package org.centralpath;

/** The stages of a solve, in their usual order. A stage may be skipped, or come again. */
public enum Phase {
    PRESOLVE,
    /** Scaling, ordering and the symbolic factorisation. */
    ANALYSIS,
    INTERIOR_POINT,
    CROSSOVER,
    SIMPLEX,
    /** Postsolve and the proof on the original model. */
    CHECK,
    SENSITIVITY
}
