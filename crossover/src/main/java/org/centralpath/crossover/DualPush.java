package org.centralpath.crossover;

/**
 * Megiddo's dual phase. A basic variable with a nonzero reduced cost is at a bound. Moving the duals along its row of
 * the tableau takes that reduced cost to zero, unless another reaches zero first; then that variable enters in its
 * place. The values do not change, and the pair stays complementary.
 */
final class DualPush {
    private DualPush() {}

    /** Returns whether the basis changed. */
    static boolean push(Tableau t, RatioTest ratios, int variable) {
        int row = t.rowOf[variable];
        double direction = Math.signum(t.d[variable]);
        t.computeRow(row);
        ratios.collectVariables(t, direction, Megiddo.SMALLEST_PIVOT);
        int entering = ratios.blocking(Math.abs(t.d[variable]), Megiddo.SLACK);
        double step = entering < 0 ? t.d[variable] : direction * Math.max(0, ratios.step());
        if (entering >= 0) {
            t.computeColumn(entering);
            if (!t.isPivotSound(row, entering)) {
                boolean retry = t.factor.updates() > 0;
                t.refactorize();
                return retry && t.rowOf[variable] >= 0 && push(t, ratios, variable);
            }
            t.exchange(row, entering);
        }
        t.d[variable] -= step;
        for (int k = 0; k < t.row.count && step != 0; k++) {
            int j = t.row.index[k];
            t.d[j] -= step * t.row.value[j];
            if (t.attraction(j) > 0) {
                t.d[j] = 0;
            }
        }
        if (entering >= 0) {
            t.d[entering] = 0;
        }
        return entering >= 0;
    }
}
