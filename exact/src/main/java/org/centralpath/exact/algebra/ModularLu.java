package org.centralpath.exact.algebra;

import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.centralpath.internal.arrays.Vectors;

/**
 * The sparse LU factors of a square matrix modulo a prime. Nothing is rounded, so any pivot but zero will do, and each
 * is chosen for sparsity alone. A solve adds up at most one product for each row before it reduces the sum.
 */
final class ModularLu {
    /** One step of the elimination: its pivot, the multipliers of the other rows, and the rest of the pivot's row. */
    record Step(int row, int column, int inverse, int[] rows, int[] multipliers, int[] columns, int[] entries) {}

    private final Prime prime;
    private final int size;
    private final Step[] steps;

    ModularLu(IntegerMatrix matrix, Prime prime, Runnable checkpoint) {
        this.prime = prime;
        size = matrix.rows();
        steps = new ModularElimination(matrix, prime).run(checkpoint).toArray(new Step[0]);
    }

    boolean isRegular() {
        return steps.length == size;
    }

    /** The rows, or the columns, that got no pivot. */
    int[] dependent(ToIntFunction<Step> line) {
        int[] pivots = Vectors.inverse(Arrays.stream(steps).mapToInt(line).toArray(), size);
        return Vectors.indicesWhere(size, k -> pivots[k] < 0);
    }

    /** Uses up the right-hand side, which is reduced. */
    int[] solve(long[] byRow) {
        for (Step step : steps) {
            int value = prime.reduce(byRow[step.row]);
            byRow[step.row] = value;
            subtract(value, step.rows, step.multipliers, byRow);
        }
        int[] x = new int[size];
        for (int k = size - 1; k >= 0; k--) {
            Step step = steps[k];
            long rest = prime.reduce(byRow[step.row] - dot(step.columns, step.entries, x));
            x[step.column] = prime.reduce(rest * step.inverse);
        }
        return x;
    }

    int[] solveTransposed(long[] byColumn) {
        int[] y = new int[size];
        for (Step step : steps) {
            y[step.row] = prime.reduce((long) prime.reduce(byColumn[step.column]) * step.inverse);
            subtract(y[step.row], step.columns, step.entries, byColumn);
        }
        for (int k = size - 1; k >= 0; k--) {
            Step step = steps[k];
            y[step.row] = prime.reduce(y[step.row] - dot(step.rows, step.multipliers, y));
        }
        return y;
    }

    private static void subtract(long factor, int[] index, int[] value, long[] from) {
        for (int k = 0; k < index.length && factor != 0; k++) {
            from[index[k]] -= factor * value[k];
        }
    }

    private static long dot(int[] index, int[] value, int[] x) {
        long sum = 0;
        for (int k = 0; k < index.length; k++) {
            sum += (long) value[k] * x[index[k]];
        }
        return sum;
    }
}
