package org.centralpath;

/** The place of a variable, or of a constraint's activity, in a basis. */
public enum BasisStatus {
    BASIC,
    /** Nonbasic at its lower bound. */
    LOWER,
    /** Nonbasic at its upper bound. */
    UPPER,
    /** Nonbasic at zero, having no bound. */
    FREE
}
