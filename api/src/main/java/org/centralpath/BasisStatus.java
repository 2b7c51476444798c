package org.centralpath;

/** The place of a variable, or of a constraint's activity, in a basis. */
public enum BasisStatus {
    /** In the basis: its value follows from the others, and its multiplier is zero. */
    BASIC,
    /** Nonbasic at its lower bound. */
    LOWER,
    /** Nonbasic at its upper bound. */
    UPPER,
    /** Nonbasic at zero, having no bound. */
    FREE
}
