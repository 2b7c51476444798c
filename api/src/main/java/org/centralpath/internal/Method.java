package org.centralpath.internal;

/** The methods that are part of the pipeline itself, unlike an {@code InteriorMethod}. */
public enum Method {
    /** Mehrotra's method; if it stalls the homogeneous form, and if that fails too the simplex method. */
    AUTO,
    /** Mehrotra's infeasible predictor-corrector method with Gondzio's centrality correctors, and nothing after it. */
    MEHROTRA,
    /** The same steps on the homogeneous self-dual form, whose limit is a solution or a ray, and nothing after it. */
    HOMOGENEOUS,
    /** The bounded dual and primal simplex methods. */
    SIMPLEX
}
