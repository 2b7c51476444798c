package org.centralpath.crossover;

import org.centralpath.internal.Places;

/**
 * Megiddo's primal phase. A nonbasic variable between its bounds has a zero reduced cost. It moves to its nearest
 * bound, unless a basic variable reaches one first; then it enters in that one's place. The duals do not change.
 */
final class PrimalPush {
    private PrimalPush() {}

    /** Returns whether the basis changed. */
    static boolean push(Tableau t, RatioTest ratios, int variable) {
        double target = target(t, variable);
        double direction = Math.signum(target - t.x[variable]);
        t.computeColumn(variable);
        ratios.collectRows(t, direction, Megiddo.SMALLEST_PIVOT);
        int row = ratios.blocking(Math.abs(target - t.x[variable]), Megiddo.SLACK);
        double step = row < 0 ? target - t.x[variable] : direction * Math.max(0, ratios.step());
        for (int k = 0; k < t.column.count; k++) {
            int j = t.basic[t.column.index[k]];
            t.x[j] = t.lp.clamp(j, t.x[j] - step * t.column.value[t.column.index[k]]);
        }
        if (row < 0) {
            t.x[variable] = target;
            return false;
        }
        t.x[variable] += step;
        int leaving = t.basic[row];
        t.x[leaving] = direction * t.column.value[row] > 0 ? t.lower[leaving] : t.upper[leaving];
        t.prepareLeaving(row);
        t.exchange(row, variable);
        return true;
    }

    static double target(Tableau t, int j) {
        return Places.nearestValue(t.x[j], t.lower[j], t.upper[j]);
    }
}
