package org.centralpath.core;

import org.centralpath.KktCost;
import org.centralpath.Statistics;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Csc;

/**
 * What the methods are expected to cost. The unit of <em>work</em> is one sparse entry read by the simplex method,
 * which counts its own. The choice of method is made in this unit and never by the clock, so it is the same on any
 * machine and for any number of threads. The constants of an iteration are fitted to the output of the benchmark
 * {@code Calibration}. On public models, most iterations take within a factor of two of what they predict.
 */
public final class CostModel {
    /** The flops of a supernodal factorisation that take as long as one unit. */
    private static final double FLOPS_PER_WORK = 60;

    /** What one interior-point iteration spends on each entry of the factor or the matrix, and on each variable. */
    private static final double ITERATION_PER_ENTRY = 11;

    private static final double ITERATION_PER_VARIABLE = 46;

    /**
     * What ordering and symbolic analysis spend on each entry, on each variable, and on each entry of {@code AA'}.
     * These err low on large sparse problems, where pivots beside the analysis slow it and seldom win.
     */
    private static final double ANALYSIS_PER_ENTRY = 8;

    private static final double ANALYSIS_PER_VARIABLE = 40;
    private static final double ANALYSIS_PER_PRODUCT = 10;

    /** A backend keeps a longer column out of {@code AA'}. */
    private static final int DENSE_COLUMN = 500;

    /** The fixed costs of the smallest interior-point solve with its crossover. */
    private static final double SETUP = 200_000;

    /** The iterations that the interior-point method is expected to take. */
    private static final double ITERATIONS = 25;

    /** The pivots that the simplex method is expected to take for each row, and for each column. */
    private static final double PIVOTS_PER_ROW = 1.5;

    private static final double PIVOTS_PER_COLUMN = 0.05;

    /** A run that has taken this multiple of the expected pivots is taken to be only half done. */
    private static final double OVERDUE = 1.5;

    /**
     * The first pivots of a run are the cheapest. Unless the problem has fewer variables, a later one costs at least
     * this and a share of the matrix.
     */
    private static final double LATE_PIVOT = 17_000;

    private static final double LATE_PIVOT_SHARE = 1.0 / 16;

    /** With at most so many nonzeros and variables together, presolve costs more than the pivots that it spares. */
    private static final int TINY = 500;

    /** Less work than this is done sooner than another thread can be woken for it. */
    public static final double HANDOVER = 400_000;

    private CostModel() {}

    public static boolean presolveRepays(Lp lp) {
        return (long) lp.matrix().nonzeros() + lp.variables() > TINY;
    }

    /** What the interior-point method needs before its first iteration. */
    public static double analysis(Lp lp) {
        Csc a = lp.matrix();
        // A backend takes the normal equations of a tall problem's dual, whose columns are these rows.
        boolean isTall = a.rows() > 2L * a.columns();
        int[] start = isTall ? Csc.starts(a.index(), a.nonzeros(), a.rows()) : a.start();
        double order = isTall ? a.columns() : a.rows();
        double products = 0;
        for (int j = 0; j + 1 < start.length; j++) {
            int length = start[j + 1] - start[j];
            products += length > DENSE_COLUMN ? 0 : length * length;
        }
        return SETUP
                + ANALYSIS_PER_ENTRY * a.nonzeros()
                + ANALYSIS_PER_VARIABLE * lp.variables()
                + ANALYSIS_PER_PRODUCT * Math.min(products, order * order);
    }

    /** One interior-point iteration with this factor. */
    public static double iteration(Statistics.Size size, KktCost factor) {
        return factor.flops() / FLOPS_PER_WORK
                + ITERATION_PER_ENTRY * (double) (factor.nonzeros() + size.nonzeros())
                + ITERATION_PER_VARIABLE * ((double) size.rows() + size.columns());
    }

    /** All the iterations of the interior-point method. */
    public static double interiorPoint(Statistics.Size size, KktCost factor) {
        return ITERATIONS * iteration(size, factor);
    }

    /** A whole run of the simplex method, projected from its pivots and their work so far. */
    public static double simplex(Statistics.Size size, long pivots, long work) {
        double expected = PIVOTS_PER_ROW * size.rows() + PIVOTS_PER_COLUMN * size.columns();
        if (pivots > OVERDUE * expected) {
            return 2.0 * (double) work;
        }
        double least = Math.min(LATE_PIVOT + LATE_PIVOT_SHARE * size.nonzeros(), (double) size.rows() + size.columns());
        double perPivot = Math.max(least, (double) work / (double) Math.max(1, pivots));
        return (double) work + Math.max(0, expected - (double) pivots) * perPivot;
    }
}
