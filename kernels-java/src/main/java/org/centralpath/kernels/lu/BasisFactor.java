package org.centralpath.kernels.lu;

import java.util.Arrays;
import java.util.Optional;
import org.centralpath.core.Tolerances;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.spi.Workers;
import org.jspecify.annotations.Nullable;

/**
 * The factors {@code R_k ... R_1 L^-1 P B = U} of a basis, with Forrest-Tomlin updates. The columns of {@code B} stand
 * in the order of their pivots, and {@code P} puts the rows in that order too, so a solve reads memory from one end to
 * the other. An update puts the entering column's partial solution, the spike, in place of a column of {@code U}, moves
 * that pivot to the end, and clears its row with a row eta matrix {@code R}.
 */
final class BasisFactor {
    /** An update computes its new pivot in two ways. A larger relative difference calls for refactorisation. */
    private static final double PIVOT_MISMATCH = 1e-7;

    /** The updates allowed between factorisations: this many, and one more for every few rows, up to a cap. */
    private static final int MIN_UPDATES = 100;

    private static final int ROWS_PER_UPDATE = 10;
    private static final int MAX_UPDATES = 10_000;

    /** The cost of one unit of elimination work, counted in entries that a solve reads. */
    private static final long ELIMINATION_COST = 4;

    /** The cost of the smallest factorisation, with the recomputing that follows it, in the same unit. */
    private static final long FIXED_COST = 5000;

    /** The cost of copying and transposing one entry of the factors, in the same unit. */
    private static final long ENTRY_COST = 20;

    /** Likewise the cost of an entry that an update brings in. */
    private static final long UPDATE_COST = 5;

    /** A smaller or emptier tail of the elimination is faster to solve with in sparse form. */
    private static final int LEAST_DENSE_SIZE = 32;

    private static final double LEAST_DENSITY = 0.25;

    private final int size;
    private final int maxUpdates;
    private final double[] pivot;
    /** The row of each pivot. */
    private final int[] rowAt;
    /** The pivot of each row. */
    private final int[] placeOf;

    private final Triangle lower;
    private final Triangle lowerTransposed;
    private final Triangle upper;
    private final Triangle upperTransposed;
    private final RowEtas rowEtas;
    private final SparseVector spike;
    /** {@code U'^-1 e} for the leaving row. */
    private final SparseVector leavingRow;

    private final Workspace space;
    private final Workspace secondSpace;
    /** The latest elimination of a square matrix, whose memory the next one reuses. */
    private @Nullable Elimination square;

    private final int[] chosen;
    private int[] columnPlace = {};
    private int updates;
    private long factorWork;
    /** What the updates had cost by the latest of them. A copy takes this, and so is not changed by later solves. */
    private long updateWork;

    private boolean inaccurate;

    BasisFactor(int size) {
        this.size = size;
        maxUpdates = Math.min(MAX_UPDATES, MIN_UPDATES + size / ROWS_PER_UPDATE);
        pivot = new double[size];
        rowAt = new int[size];
        placeOf = new int[size];
        chosen = new int[size];
        double[] ones = Vectors.filled(size, 1.0);
        lower = new Triangle(ones, false, 0);
        lowerTransposed = new Triangle(ones, true, 0);
        upper = new Triangle(pivot, true, maxUpdates);
        upperTransposed = new Triangle(pivot, false, maxUpdates);
        rowEtas = new RowEtas(size, maxUpdates);
        spike = new SparseVector(size);
        leavingRow = new SparseVector(size);
        space = new Workspace(size, maxUpdates);
        secondSpace = new Workspace(size, maxUpdates);
    }

    /**
     * Factorises a largest independent set of the columns, completed with {@code -e_i} for each row that they miss.
     *
     * @return the columns of {@code B}: the number of a given one, or {@code -1 - i} for {@code -e_i}. The next
     *     call overwrites the array.
     */
    int[] factorize(Csc columns, double tolerance, Workers workers) {
        Elimination elimination = eliminate(columns, tolerance, workers);
        int rank = elimination.pivotRows.size();
        columnPlace = columnPlace.length == columns.columns() ? columnPlace : new int[columns.columns()];
        Arrays.fill(columnPlace, -1);
        for (int k = 0; k < rank; k++) {
            rowAt[k] = elimination.pivotRows.get(k);
            chosen[k] = elimination.columnOf[rowAt[k]];
            columnPlace[chosen[k]] = k;
            pivot[k] = elimination.pivot[rowAt[k]];
        }
        for (int i = 0, k = rank; k < size; i++) {
            if (elimination.columnOf[i] < 0) {
                rowAt[k] = i;
                chosen[k] = -1 - i;
                pivot[k++] = -1;
            }
        }
        for (int k = 0; k < size; k++) {
            placeOf[rowAt[k]] = k;
        }
        takeFactors(elimination);
        forgetUpdates();
        factorWork = FIXED_COST
                + ELIMINATION_COST * elimination.work
                + ENTRY_COST * (lower.lines.poolSize() + upper.lines.poolSize());
        space.work += factorWork;
        return chosen;
    }

    private Elimination eliminate(Csc columns, double tolerance, Workers workers) {
        if (square != null && columns.columns() == size) {
            square.repeatWith(columns, tolerance);
            return square;
        }
        var elimination = new Elimination(columns, tolerance, Long.MAX_VALUE, workers);
        square = columns.columns() == size ? elimination : null;
        return elimination;
    }

    private void takeFactors(Elimination elimination) {
        Optional<DenseTail> dense =
                elimination.storeTailUnless(tail -> tail.rank() >= LEAST_DENSE_SIZE && tail.density() >= LEAST_DENSITY);
        lower.lines.permuteFrom(elimination.lower, rowAt, placeOf);
        lowerTransposed.lines.transposeFrom(lower.lines);
        upperTransposed.lines.permuteFrom(elimination.upper, rowAt, columnPlace);
        upper.lines.transposeFrom(upperTransposed.lines);
        int denseSize = dense.map(DenseTail::rank).orElse(0);
        int first = elimination.pivotRows.size() - denseSize;
        DenseBlock.Entries byRows = dense.isPresent() ? dense.get()::entry : (line, entry) -> 0;
        DenseBlock.Entries byColumns = (column, row) -> byRows.at(row, column);
        lower.reset(first, denseSize, byColumns);
        lowerTransposed.reset(first, denseSize, byRows);
        upper.reset(first, denseSize, byColumns);
        upperTransposed.reset(first, denseSize, byRows);
    }

    /** Overwrites {@code b} with {@code B^-1 b}. */
    void solve(SparseVector b) {
        solveLower(b, space);
        solveUpper(b, space);
    }

    /** Like {@link #solve}, but it may run beside one other solve of any kind. */
    void solveAlongside(SparseVector b) {
        solveLower(b, secondSpace);
        solveUpper(b, secondSpace);
    }

    /** Like {@link #solve}, for the column that the next update brings in. */
    void solveEntering(SparseVector column) {
        solveLower(column, space);
        spike.set(column);
        solveUpper(column, space);
    }

    private void solveLower(SparseVector b, Workspace own) {
        own.permute(b, placeOf);
        lower.solve(b, own);
        long work = rowEtas.apply(b, own);
        own.work += work;
        own.updateWork += work;
    }

    private void solveUpper(SparseVector b, Workspace own) {
        upper.solve(b, own);
        own.updateWork += upper.movedEntries(b);
    }

    /** Overwrites {@code c} with {@code B'^-1 c}. */
    void solveTransposed(SparseVector c) {
        upperTransposed.solve(c, space);
        solveLowerTransposed(c);
    }

    /** Finds a row of {@code B^-1}, that of the column that the next update takes out. */
    void solveLeaving(int row, SparseVector result) {
        prepareLeaving(row);
        result.set(leavingRow);
        solveLowerTransposed(result);
    }

    /** The part of {@link #solveLeaving} that an update needs. */
    void prepareLeaving(int row) {
        leavingRow.clear();
        leavingRow.add(row, 1);
        upperTransposed.solve(leavingRow, space);
    }

    private void solveLowerTransposed(SparseVector c) {
        long work = rowEtas.applyTransposed(c, space);
        space.work += work;
        space.updateWork += work;
        lowerTransposed.solve(c, space);
        space.permute(c, rowAt);
    }

    /** Exchanges the latest leaving and entering columns; {@code entry} is the latter's solution in that row. */
    void update(int row, double entry) {
        SparseLines byColumn = upper.lines;
        SparseLines byRow = upperTransposed.lines;
        for (int k = byColumn.start[row]; k < byColumn.end(row); k++) {
            byRow.remove(byColumn.index[k], row);
        }
        for (int k = byRow.start[row]; k < byRow.end(row); k++) {
            byColumn.remove(byRow.index[k], row);
        }
        byColumn.length[row] = 0;
        byRow.length[row] = 0;
        byColumn.reserve(row, spike.count);
        for (int k = 0; k < spike.count; k++) {
            int i = spike.index[k];
            if (i != row && Math.abs(spike.value[i]) > Tolerances.DROPPED_ENTRY) {
                byColumn.add(row, i, spike.value[i]);
                byRow.add(i, row, spike.value[i]);
            }
        }
        double newPivot = spike.value[row];
        for (int k = 0; k < leavingRow.count; k++) {
            int i = leavingRow.index[k];
            newPivot += i == row ? 0 : leavingRow.value[i] * pivot[row] * spike.value[i];
        }
        rowEtas.add(row, leavingRow, -pivot[row]);
        pivot[row] *= entry;
        inaccurate |= !(Math.abs(newPivot - pivot[row]) <= PIVOT_MISMATCH * Math.abs(newPivot));
        updates++;
        updateWork = space.updateWork + secondSpace.updateWork;
        space.work += UPDATE_COST * (spike.count + leavingRow.count);
        upper.moveToEnd(row);
        upperTransposed.moveToEnd(row);
    }

    int updates() {
        return updates;
    }

    /** Whether the updates are at their limit, have lost accuracy, or have cost more than a factorisation. */
    boolean needsRefactorization() {
        return updates == maxUpdates || inaccurate || space.updateWork + secondSpace.updateWork > factorWork;
    }

    long nonzeros() {
        return lower.nonzeros() + upper.nonzeros() + rowEtas.nonzeros() + size;
    }

    /** All work so far, in entries that a solve reads. */
    long work() {
        return space.work + secondSpace.work;
    }

    /**
     * Becomes a copy of the factors of {@code B}; or, if they are smaller, the factors of {@code [B 0; 0 -I]}. The
     * columns of {@code -I} are singletons, so their pivots come first.
     */
    void copyFrom(BasisFactor other) {
        int added = size - other.size;
        System.arraycopy(other.pivot, 0, pivot, added, other.size);
        System.arraycopy(other.rowAt, 0, rowAt, added, other.size);
        for (int i = 0; i < other.size; i++) {
            placeOf[i] = added + other.placeOf[i];
        }
        for (int k = 0; k < added; k++) {
            pivot[k] = -1;
            rowAt[k] = other.size + k;
            placeOf[other.size + k] = k;
        }
        lower.copyFrom(other.lower);
        lowerTransposed.copyFrom(other.lowerTransposed);
        upper.copyFrom(other.upper);
        upperTransposed.copyFrom(other.upperTransposed);
        rowEtas.copyFrom(other.rowEtas);
        updates = other.updates;
        factorWork = other.factorWork;
        updateWork = other.updateWork;
        space.updateWork = updateWork;
        secondSpace.updateWork = 0;
        inaccurate = other.inaccurate;
    }

    /** Gives one of the rows that {@link #copyFrom} has added an entry. That goes into {@code U} as it is. */
    void addToBorder(int addedRow, int column, double entry) {
        upper.lines.add(column, addedRow, entry);
        upperTransposed.lines.add(addedRow, column, entry);
    }

    private void forgetUpdates() {
        rowEtas.clear();
        updates = 0;
        updateWork = 0;
        inaccurate = false;
        space.updateWork = 0;
        secondSpace.updateWork = 0;
    }
}
