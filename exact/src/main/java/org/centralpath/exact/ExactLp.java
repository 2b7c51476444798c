package org.centralpath.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import org.centralpath.exact.algebra.ExactBasis;
import org.centralpath.exact.algebra.IntegerMatrix;
import org.centralpath.exact.algebra.Ratio;
import org.centralpath.internal.DecimalModel;
import org.centralpath.internal.arrays.Csc;
import org.jspecify.annotations.Nullable;

/**
 * The model as a minimisation in exact numbers: {@code [A -I] v = 0} within the bounds, with each row multiplied by the
 * power of ten that makes it whole. That changes no value and no reduced cost. An infinite bound is null.
 */
record ExactLp(
        IntegerMatrix matrix,
        Ratio[] cost,
        @Nullable Ratio[] lower,
        @Nullable Ratio[] upper) {
    static ExactLp of(DecimalModel model) {
        int all = model.columns + model.rows;
        var lp = new ExactLp(matrixOf(model), ExactBasis.zeros(all), new Ratio[all], new Ratio[all]);
        for (int j = 0; j < all; j++) {
            lp.lower[j] = bound(model.lower[j]);
            lp.upper[j] = bound(model.upper[j]);
        }
        for (int j = 0; j < model.columns; j++) {
            lp.cost[j] = Ratio.of(model.maximizes ? model.cost[j].negate() : model.cost[j]);
        }
        return lp;
    }

    private static @Nullable Ratio bound(@Nullable BigDecimal decimal) {
        return decimal == null ? null : Ratio.of(decimal);
    }

    private static IntegerMatrix matrixOf(DecimalModel model) {
        var entries = new ArrayList<>(model.entries);
        entries.removeIf(entry -> entry.value().signum() == 0);
        for (int i = 0; i < model.rows; i++) {
            entries.add(new DecimalModel.Entry(i, model.columns + i, BigDecimal.valueOf(-1)));
        }
        entries.sort(Comparator.comparingInt(DecimalModel.Entry::column));
        int[] decimals = new int[model.rows];
        entries.forEach(entry -> decimals[entry.row()] =
                Math.max(decimals[entry.row()], entry.value().scale()));
        int[] columns = entries.stream().mapToInt(DecimalModel.Entry::column).toArray();
        return new IntegerMatrix(
                model.rows,
                Csc.starts(columns, columns.length, model.columns + model.rows),
                entries.stream().mapToInt(DecimalModel.Entry::row).toArray(),
                entries.stream()
                        .map(entry ->
                                entry.value().setScale(decimals[entry.row()]).unscaledValue())
                        .toArray(BigInteger[]::new));
    }

    int variables() {
        return cost.length;
    }

    ExactLp withoutCosts() {
        return new ExactLp(matrix, ExactBasis.zeros(variables()), lower, upper);
    }

    /** The upper bound for a positive way, and else the lower one. */
    @Nullable
    Ratio boundToward(int j, int way) {
        return way > 0 ? upper[j] : lower[j];
    }

    /** The sign of the upper bound less the lower one. */
    int room(int j) {
        Ratio least = lower[j];
        Ratio most = upper[j];
        return least == null || most == null ? 1 : most.compareTo(least);
    }
}
