package org.centralpath;

/** The direction of optimisation. */
public enum Sense {
    /** A lower objective is better. */
    MINIMIZE,
    /** A higher objective is better. */
    MAXIMIZE
}
