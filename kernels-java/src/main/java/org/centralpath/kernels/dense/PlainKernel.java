package org.centralpath.kernels.dense;

import java.util.Arrays;
import org.centralpath.internal.BuiltInService;
import org.centralpath.spi.DenseKernel;

/**
 * The product in loops that the JIT vectorises by itself. It does so only when all arrays of a loop share one index, so
 * each column of a block of {@code A} is first copied to an array of its own.
 */
public final class PlainKernel implements DenseKernel, BuiltInService {
    /** Rows in a block: long enough to repay a vector loop's start and end, short enough for the L2 cache. */
    private static final int ROWS = 384;

    /** Below this many rows, copying costs more than vectors gain. */
    private static final int MIN_COPY_ROWS = 24;

    private static final ThreadLocal<Columns> COLUMNS = ThreadLocal.withInitial(Columns::new);

    @Override
    public String name() {
        return "plain";
    }

    @Override
    public void subtractProduct(int m, int n, int k, Block a, Block b, Block c) {
        if (m < MIN_COPY_ROWS) {
            for (int j = 0; j < n; j++) {
                subtractShortColumn(m, k, a, b.from(j, 0), c.from(0, j));
            }
            return;
        }
        Columns columns = COLUMNS.get();
        int blocks = (m + ROWS - 1) / ROWS;
        int height = (m + blocks - 1) / blocks;
        for (int i = 0; i < m; i += height) {
            int rows = Math.min(height, m - i);
            columns.load(rows, k, a.from(i, 0));
            for (int j = 0; j < n; j++) {
                columns.subtract(rows, k, b.from(j, 0), c.from(i, j));
            }
        }
    }

    private static void subtractShortColumn(int m, int k, Block a, Block b, Block c) {
        double[] left = a.data();
        double[] right = b.data();
        for (int i = 0; i < m; i += 2) {
            int second = Math.min(1, m - 1 - i);
            double sum0 = 0;
            double sum1 = 0;
            for (int p = 0, at = a.offset() + i; p < k; p++, at += a.stride()) {
                double factor = right[b.offset() + p * b.stride()];
                sum0 = Fma.of(left[at], factor, sum0);
                sum1 = Fma.of(left[at + second], factor, sum1);
            }
            c.data()[c.offset() + i] -= sum0;
            if (second > 0) {
                c.data()[c.offset() + i + 1] -= sum1;
            }
        }
    }

    private static final class Columns {
        private final double[] sum = new double[ROWS];
        private double[][] column = {};

        void load(int rows, int k, Block a) {
            if (column.length < k) {
                column = new double[Math.max(k, 2 * column.length)][ROWS];
            }
            for (int p = 0; p < k; p++) {
                System.arraycopy(a.data(), a.offset() + p * a.stride(), column[p], 0, rows);
            }
        }

        void subtract(int rows, int k, Block b, Block c) {
            Arrays.fill(sum, 0, rows, 0);
            int p = 0;
            for (; p + 4 <= k; p += 4) {
                addFour(rows, p, b.data(), b.offset() + p * b.stride(), b.stride());
            }
            for (; p < k; p++) {
                addOne(rows, column[p], b.data()[b.offset() + p * b.stride()]);
            }
            double[] target = c.data();
            for (int i = 0, at = c.offset(); i < rows; i++) {
                target[at + i] -= sum[i];
            }
        }

        private void addFour(int rows, int p, double[] b, int at, int stride) {
            double[] s = sum;
            double[] a0 = column[p];
            double[] a1 = column[p + 1];
            double[] a2 = column[p + 2];
            double[] a3 = column[p + 3];
            double b0 = b[at];
            double b1 = b[at + stride];
            double b2 = b[at + 2 * stride];
            double b3 = b[at + 3 * stride];
            for (int i = 0; i < rows; i++) {
                s[i] = Fma.of(a3[i], b3, Fma.of(a2[i], b2, Fma.of(a1[i], b1, Fma.of(a0[i], b0, s[i]))));
            }
        }

        private void addOne(int rows, double[] a, double b) {
            double[] s = sum;
            for (int i = 0; i < rows; i++) {
                s[i] = Fma.of(a[i], b, s[i]);
            }
        }
    }
}
