package org.centralpath;

/** The direction of optimisation. */
public enum Sense {
    MINIMIZE,
    MAXIMIZE
}
