package org.centralpath.presolve;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.centralpath.BasisStatus;
import org.centralpath.PresolveRule;
import org.centralpath.Statistics;
import org.centralpath.core.Transformation;
import org.centralpath.core.control.Log;
import org.centralpath.core.text.Spelling;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.presolve.postsolve.PostsolveState;
import org.centralpath.presolve.postsolve.Undo;
import org.centralpath.presolve.problem.WorkingProblem;
import org.centralpath.presolve.rules.matrix.Sparsify;
import org.centralpath.presolve.rules.matrix.SplitDenseColumns;
import org.jspecify.annotations.Nullable;

/** A reduced problem, and the way back from its answers to those of the original. */
public final class Presolved implements Transformation {
    /** What presolve did: the size that is left, and what each rule that fired removed. */
    public record Summary(Statistics.Size left, Map<PresolveRule, Statistics.Reduction> reductions) {
        /** Postsolve can make a basis singular: a sparsified row is not the row whose activity was basic. */
        public boolean keepsBasesNonsingular() {
            return !reductions.containsKey(PresolveRule.SPARSIFY)
                    && !reductions.containsKey(PresolveRule.SPLIT_DENSE_COLUMNS);
        }

        /** The same for a problem that was folded first. */
        public Summary after(Folding folding) {
            var all = new EnumMap<>(Map.of(PresolveRule.FOLDING, folding.reduction()));
            all.putAll(reductions);
            return new Summary(left, all);
        }

        public void logTo(Log log) {
            reductions.forEach((rule, count) -> log.line(
                    "  %-26s %15s %14s %17s %s",
                    Spelling.dashed(rule),
                    cell(count.applications(), "time"),
                    cell(count.rows(), "row"),
                    cell(count.columns(), "column"),
                    "%20s".formatted(cell(count.nonzeros(), "nonzero")).stripTrailing()));
            log.line("Presolved: %s", Spelling.size(left.rows(), left.columns(), left.nonzeros()));
        }

        /** A singular is padded to the width of its plural, which keeps the numbers aligned. */
        private static String cell(long count, String noun) {
            return Spelling.count(count, noun) + (count == 1 ? " " : "");
        }
    }

    private final Summary summary;
    private final int rowCount;
    private final int columnCount;
    private final int[] rows;
    private final int[] columns;
    private final List<Undo> undoStack;
    private final Lp reduced;
    private final @Nullable SplitDenseColumns pieces;
    private final @Nullable Candidate ray;

    Presolved(WorkingProblem working, boolean split, Map<PresolveRule, Statistics.Reduction> reductions) {
        rowCount = working.rowRemoved.length;
        columnCount = working.columnRemoved.length;
        rows = Vectors.indicesWhere(rowCount, i -> !working.rowRemoved[i]);
        columns = Vectors.indicesWhere(columnCount, j -> !working.columnRemoved[j]);
        undoStack = working.undoStack;
        int[] place = Vectors.inverse(rows, rowCount);
        var matrix = new Csc(
                rows.length,
                new int[columns.length + 1],
                new int[working.matrix.nonzeros],
                new double[working.matrix.nonzeros]);
        for (int c = 0, k = 0; c < columns.length; c++) {
            for (int e = working.columns.first[columns[c]]; e >= 0; e = working.columns.next[e]) {
                matrix.index()[k] = place[working.rows.of[e]];
                matrix.value()[k++] = working.matrix.value[e];
            }
            matrix.start()[c + 1] = k;
        }
        reduced = new Lp(
                matrix.canonical(),
                pick(working.cost, columns),
                working.offset,
                bounds(working.lower, working.rowLower),
                bounds(working.upper, working.rowUpper));
        Candidate found = working.ray;
        pieces = split && found == null ? SplitDenseColumns.of(reduced) : null;
        ray = found == null
                ? null
                : new Candidate(found.status(), pick(found.x(), columns), pick(found.y(), rows), null);
        int links = problem().rows() - rows.length;
        if (links > 0) {
            reductions.put(
                    PresolveRule.SPLIT_DENSE_COLUMNS, new Statistics.Reduction(links, -links, -links, -2 * links));
        }
        summary = new Summary(problem().size(), reductions);
    }

    private static double[] pick(double[] values, int[] places) {
        return Arrays.stream(places).mapToDouble(k -> values[k]).toArray();
    }

    private double[] bounds(double[] ofColumns, double[] ofRows) {
        return DoubleStream.concat(Arrays.stream(pick(ofColumns, columns)), Arrays.stream(pick(ofRows, rows)))
                .toArray();
    }

    public Summary summary() {
        return summary;
    }

    @Override
    public Lp problem() {
        return pieces == null ? reduced : pieces.split();
    }

    /** Those that were added to other rows: postsolve gives them a share of those rows' duals. */
    @Override
    public int[] nonbasicRows() {
        boolean[] wasAdded = new boolean[rowCount];
        for (Undo undo : undoStack) {
            if (undo instanceof Sparsify step) {
                wasAdded[step.equation()] = true;
            }
        }
        return Vectors.indicesWhere(
                rows.length,
                r -> wasAdded[rows[r]] && reduced.lower()[columns.length + r] == reduced.upper()[columns.length + r]);
    }

    /** The pieces of split columns, and the rows that link them, come last. */
    @Override
    public int source(int variable) {
        int row = variable - problem().columns();
        if (row < 0) {
            return variable < columns.length ? columns[variable] : -1;
        }
        return row < rows.length ? columnCount + rows[row] : -1;
    }

    /** The ray of the reduced problem, if presolve found one. */
    public Optional<Candidate> ray() {
        return Optional.ofNullable(ray);
    }

    /** Postsolve. */
    @Override
    public Candidate restore(Candidate reducedCandidate) {
        Candidate candidate = pieces == null ? reducedCandidate : pieces.join(reducedCandidate);
        BasisStatus[] basis = candidate.basis();
        var state = new PostsolveState(rowCount, columnCount, basis != null, candidate.isRay());
        double[] z = reduced.multipliers(candidate.isRay() ? 0 : 1, candidate.y());
        for (int c = 0; c < columns.length; c++) {
            state.x[columns[c]] = candidate.x()[c];
            state.z[columns[c]] = z[c];
            state.columnStatus[columns[c]] = basis == null ? BasisStatus.BASIC : basis[c];
        }
        for (int r = 0; r < rows.length; r++) {
            state.y[rows[r]] = candidate.y()[r];
            state.rowStatus[rows[r]] = basis == null ? BasisStatus.BASIC : basis[columns.length + r];
        }
        for (int k = undoStack.size() - 1; k >= 0; k--) {
            undoStack.get(k).undo(state);
        }
        BasisStatus[] statuses = Arrays.copyOf(state.columnStatus, columnCount + rowCount);
        System.arraycopy(state.rowStatus, 0, statuses, columnCount, rowCount);
        return new Candidate(candidate.status(), state.x, state.y, basis == null ? null : statuses);
    }
}
