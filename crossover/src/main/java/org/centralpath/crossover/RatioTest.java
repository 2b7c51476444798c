package org.centralpath.crossover;

import static java.lang.Double.POSITIVE_INFINITY;

import org.centralpath.internal.arrays.IntList;

/**
 * Harris's two passes. The first finds the longest step that breaks no limit by more than a tolerance; the second
 * takes, of the candidates that block within it, the one with the largest pivot.
 */
public final class RatioTest {
    private final int[] item;
    private final double[] room;
    private final double[] rate;
    private int count;
    private double chosenStep;

    public RatioTest(Tableau tableau) {
        item = new int[tableau.x.length];
        room = new double[item.length];
        rate = new double[item.length];
    }

    /** Collects the rows whose basic variables meet a bound as the latest column's variable moves in this direction. */
    public void collectRows(Tableau t, double direction, double smallestPivot) {
        count = 0;
        for (int k = 0; k < t.column.count; k++) {
            int i = t.column.index[k];
            int j = t.basic[i];
            double fall = direction * t.column.value[i];
            double distance = fall > 0 ? t.x[j] - t.lower[j] : t.upper[j] - t.x[j];
            if (Math.abs(fall) > smallestPivot && distance < POSITIVE_INFINITY) {
                add(i, distance, Math.abs(fall));
            }
        }
    }

    /**
     * Collects the variables whose reduced costs take a wrong sign as {@code d} falls by this direction times the row.
     */
    public void collectVariables(Tableau t, double direction, double smallestPivot) {
        count = 0;
        for (int k = 0; k < t.row.count; k++) {
            int j = t.row.index[k];
            double fall = direction * t.row.value[j];
            if (fall > smallestPivot && t.x[j] < t.upper[j]) {
                add(j, t.d[j], fall);
            } else if (fall < -smallestPivot && t.x[j] > t.lower[j]) {
                add(j, -t.d[j], -fall);
            }
        }
    }

    public void clear() {
        count = 0;
    }

    /** Adds a candidate that is this far from its limit, and nears it at this positive speed. */
    public void add(int candidate, double distance, double speed) {
        item[count] = candidate;
        room[count] = distance;
        rate[count++] = speed;
    }

    /** The candidate that blocks a step of at most {@code limit}, or -1. */
    public int blocking(double limit, double tolerance) {
        double reach = reach(0, tolerance);
        return reach >= limit ? -1 : choose(largestWithin(0, reach));
    }

    /** The step to the chosen candidate's limit; negative if it is already past it. */
    public double step() {
        return chosenStep;
    }

    private int choose(int k) {
        chosenStep = room[k] / rate[k];
        return item[k];
    }

    private double reach(int from, double tolerance) {
        double reach = POSITIVE_INFINITY;
        for (int k = from; k < count; k++) {
            double slack = (room[k] > -tolerance ? room[k] : -tolerance) + tolerance;
            if (slack < reach * rate[k]) {
                reach = slack / rate[k];
            }
        }
        return reach;
    }

    private boolean isWithin(int k, double reach) {
        return room[k] <= reach * rate[k] * (1 + 1e-15);
    }

    private int largestWithin(int from, double reach) {
        int best = -1;
        for (int k = from; k < count; k++) {
            if (isWithin(k, reach) && (best < 0 || rate[k] > rate[best])) {
                best = k;
            }
        }
        return best;
    }

    /**
     * The long dual step. It passes groups of boxed variables, which then flip to their other bound, for as long as the
     * leaving variable stays infeasible. If the last group has only small pivots, an earlier one is taken instead.
     *
     * @return the entering variable, or -1 if flipping all candidates leaves the row infeasible
     */
    int blockingAfterFlips(Tableau t, double infeasibility, double tolerance, IntList flips) {
        flips.clear();
        double slope = infeasibility;
        int passed = 0;
        int safe = -1;
        while (passed < count) {
            double reach = reach(passed, tolerance);
            int groupStart = passed;
            swap(largestWithin(passed, reach), passed);
            for (int k = passed; k < count; k++) {
                if (isWithin(k, reach)) {
                    slope -= rate[k] * (t.upper[item[k]] - t.lower[item[k]]);
                    swap(k, passed++);
                }
            }
            if (safe < 0 || rate[groupStart] >= 0.1 * Math.min(1, rate[safe])) {
                safe = groupStart;
            }
            if (slope <= tolerance) {
                for (int k = 0; k < safe; k++) {
                    flips.add(item[k]);
                }
                return choose(safe);
            }
        }
        return -1;
    }

    private void swap(int a, int b) {
        int candidate = item[a];
        item[a] = item[b];
        item[b] = candidate;
        double distance = room[a];
        room[a] = room[b];
        room[b] = distance;
        double speed = rate[a];
        rate[a] = rate[b];
        rate[b] = speed;
    }
}
