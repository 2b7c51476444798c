package org.centralpath.presolve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.centralpath.BasisStatus;
import org.centralpath.internal.Answer;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;
import org.jspecify.annotations.Nullable;

/** A reduced problem, and the way back from its answers to those of the original. */
public final class Presolved {
    private final int rowCount;
    private final int columnCount;
    private final int[] rows;
    private final int[] columns;
    private final List<Undo> history;
    private final Lp reduced;
    private final @Nullable SplitDenseColumns pieces;
    private final @Nullable Answer verdict;

    Presolved(Workspace w, boolean split) {
        rowCount = w.rowGone.length;
        columnCount = w.columnGone.length;
        rows = Vectors.indicesWhere(rowCount, i -> !w.rowGone[i]);
        columns = Vectors.indicesWhere(columnCount, j -> !w.columnGone[j]);
        history = w.history;
        int[] place = Vectors.inverse(rows, rowCount);
        var matrix = new Csc(
                rows.length, new int[columns.length + 1], new int[w.matrix.nonzeros], new double[w.matrix.nonzeros]);
        for (int c = 0, k = 0; c < columns.length; c++) {
            for (int e = w.columns.first[columns[c]]; e >= 0; e = w.columns.next[e]) {
                matrix.index()[k] = place[w.rows.of[e]];
                matrix.value()[k++] = w.matrix.value[e];
            }
            matrix.start()[c + 1] = k;
        }
        reduced = new Lp(
                matrix.canonical(),
                pick(w.cost, columns),
                w.offset,
                bounds(w.lower, w.rowLower),
                bounds(w.upper, w.rowUpper));
        Answer ray = w.verdict;
        pieces = split && ray == null ? SplitDenseColumns.of(reduced) : null;
        verdict = ray == null ? null : new Answer(ray.status(), pick(ray.x(), columns), pick(ray.y(), rows), null);
    }

    private static double[] pick(double[] values, int[] places) {
        return Arrays.stream(places).mapToDouble(k -> values[k]).toArray();
    }

    private double[] bounds(double[] ofColumns, double[] ofRows) {
        return DoubleStream.concat(Arrays.stream(pick(ofColumns, columns)), Arrays.stream(pick(ofRows, rows)))
                .toArray();
    }

    public Lp lp() {
        return pieces == null ? reduced : pieces.split();
    }

    /** The ray of the reduced problem, if presolve found one. */
    public Optional<Answer> verdict() {
        return Optional.ofNullable(verdict);
    }

    public Answer postsolve(Answer reducedAnswer) {
        Answer answer = pieces == null ? reducedAnswer : pieces.join(reducedAnswer);
        BasisStatus[] basis = answer.basis();
        var s = new Restoration(rowCount, columnCount, basis != null, answer.isRay());
        double[] z = reduced.multipliers(answer.isRay() ? 0 : 1, answer.y());
        for (int c = 0; c < columns.length; c++) {
            s.x[columns[c]] = answer.x()[c];
            s.z[columns[c]] = z[c];
            s.columnStatus[columns[c]] = basis == null ? BasisStatus.BASIC : basis[c];
        }
        for (int r = 0; r < rows.length; r++) {
            s.y[rows[r]] = answer.y()[r];
            s.rowStatus[rows[r]] = basis == null ? BasisStatus.BASIC : basis[columns.length + r];
        }
        for (int k = history.size() - 1; k >= 0; k--) {
            history.get(k).undo(s);
        }
        BasisStatus[] statuses = Arrays.copyOf(s.columnStatus, columnCount + rowCount);
        System.arraycopy(s.rowStatus, 0, statuses, columnCount, rowCount);
        return new Answer(answer.status(), s.x, s.y, basis == null ? null : statuses);
    }
}
