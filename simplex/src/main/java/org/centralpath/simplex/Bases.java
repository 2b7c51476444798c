package org.centralpath.simplex;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.centralpath.BasisStatus;
import org.centralpath.core.Tolerances;
import org.centralpath.internal.BasisStatuses;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.kernels.lu.Elimination;

/** Bases as arrays of statuses, before they are factorised. */
public final class Bases {
    private Bases() {}

    /** The slack basis: every row's activity is basic, and each column is at the bound that is nearest to zero. */
    public static BasisStatus[] slack(Lp lp) {
        BasisStatus[] basis = new BasisStatus[lp.variables()];
        Arrays.setAll(
                basis,
                j -> j < lp.columns() ? BasisStatuses.nearest(0, lp.lower()[j], lp.upper()[j]) : BasisStatus.BASIC);
        return basis;
    }

    /**
     * The statuses for a changed problem, in which a new column is nonbasic and a new row's activity basic. They need
     * not make a basis.
     *
     * @param source for each of its variables, the old number or -1
     */
    public static BasisStatus[] carried(BasisStatus[] old, int[] source, int columns) {
        BasisStatus[] statuses = new BasisStatus[source.length];
        for (int j = 0; j < source.length; j++) {
            statuses[j] = source[j] >= 0 ? old[source[j]] : j < columns ? BasisStatus.LOWER : BasisStatus.BASIC;
        }
        return statuses;
    }

    /** Whether the basic columns span the nonbasic rows. */
    public static boolean isNonsingular(Lp lp, BasisStatus[] statuses) {
        int[] columns = Vectors.indicesWhere(lp.columns(), j -> statuses[j] == BasisStatus.BASIC);
        int[] rows = Vectors.indicesWhere(lp.rows(), i -> statuses[lp.columns() + i] != BasisStatus.BASIC);
        Csc byRow = lp.matrix().select(columns).transpose().select(rows);
        // Rows of very different sizes would pass for dependent.
        for (int i = 0; i < rows.length; i++) {
            double largest = Vectors.maxNorm(Arrays.copyOfRange(byRow.value(), byRow.start()[i], byRow.start()[i + 1]));
            for (int k = byRow.start()[i]; k < byRow.start()[i + 1]; k++) {
                byRow.value()[k] /= largest;
            }
        }
        var elimination = new Elimination(byRow, Tolerances.SINGULAR_PIVOT, Long.MAX_VALUE);
        return IntStream.range(0, columns.length).allMatch(c -> elimination.pivotColumn(c) >= 0);
    }
}
