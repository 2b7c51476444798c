package org.centralpath;

/**
 * What a backend spends on one Newton system.
 *
 * @param nonzeros the entries of the factor, with its diagonal
 * @param flops the floating-point operations of one factorisation
 * @param replacedPivots the pivots that were too small to use as they were
 * @param innerIterations the steps of an iterative backend
 */
public record KktCost(long nonzeros, double flops, int replacedPivots, long innerIterations) {
    /** The cost when nothing was factorised. */
    public static final KktCost NONE = new KktCost(0, 0, 0, 0);
}
