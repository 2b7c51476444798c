package org.centralpath.core;

import org.centralpath.KktCost;
import org.centralpath.internal.Lp;

/**
 * What the stages of a solve are expected to cost. The unit of <em>work</em> is one sparse entry read by the simplex
 * method, which counts its own. Every choice between methods is made in this unit and never by the clock, so it is the
 * same on any machine and for any number of threads. The benchmark {@code Calibration} measures the constants.
 */
public final class CostModel {
    /** The flops of a supernodal factorisation that take as long as one unit. */
    public static final double FLOPS_PER_WORK = 40;

    /** What one interior-point iteration spends on each entry of the factor, of the matrix, and on each variable. */
    private static final double PER_FACTOR_ENTRY = 8;

    private static final double PER_MATRIX_ENTRY = 20;
    private static final double PER_VARIABLE = 100;

    /** Ordering and symbolic analysis take about as long as this many iterations would without their factor. */
    private static final double ANALYSIS_ITERATIONS = 4;

    /** The objects and the fixed costs of the smallest interior-point solve with its crossover. */
    private static final double SETUP = 200_000;

    /** With at most so many nonzeros and variables together, presolve costs more than the pivots that it spares. */
    private static final int TINY = 500;

    /** Less work than this is done sooner than another thread can be woken for it. */
    public static final double HANDOVER = 50_000;

    private CostModel() {}

    public static boolean presolveRepays(Lp lp) {
        return (long) lp.matrix().nonzeros() + lp.variables() > TINY;
    }

    /** What the interior-point method needs before its first iteration. */
    public static double analysis(Lp lp) {
        return SETUP + ANALYSIS_ITERATIONS * iteration(lp, KktCost.NONE);
    }

    /** One interior-point iteration with this factor. */
    public static double iteration(Lp lp, KktCost factor) {
        return factor.flops() / FLOPS_PER_WORK
                + PER_FACTOR_ENTRY * factor.nonzeros()
                + PER_MATRIX_ENTRY * lp.matrix().nonzeros()
                + PER_VARIABLE * lp.variables();
    }
}
