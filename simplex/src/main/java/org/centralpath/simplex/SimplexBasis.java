package org.centralpath.simplex;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.centralpath.BasisStatus;
import org.centralpath.Status;
import org.centralpath.core.Tolerances;
import org.centralpath.core.parallel.WorkerPool;
import org.centralpath.internal.BasisStatuses;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.kernels.lu.BasisMatrix;
import org.centralpath.kernels.lu.SparseVector;
import org.centralpath.spi.Workers;
import org.jspecify.annotations.Nullable;

/**
 * A basis of {@code [A -I] x = 0, lower <= x <= upper}, with values {@code x} and reduced costs
 * {@code d = cost - [A -I]'y}. Every method that changes a basis does so by {@link #pivot}.
 *
 * <p>The values and reduced costs are updated by each step, and recomputed only when asked.
 */
public sealed class SimplexBasis extends Variables permits ExtendedBasis {
    /** How far, relative to the pivot, its row and its column may disagree before updated factors are renewed. */
    private static final double UPDATED_PIVOT_ERROR = 1e-7;

    /** Likewise before a pivot is given up although the factors are fresh. */
    private static final double FRESH_PIVOT_ERROR = 1e-3;

    /** How often a step reads each entry of its pivot row and column. */
    private static final int STEP_WORK = 5;

    /** The cache misses with which the shortest of them begins count as this many entries. */
    private static final long STEP_OVERHEAD = 100;

    private final Lp lp;
    private final Csc matrix;
    private final Workers workers;
    private final ConstraintMatrix constraintMatrix;
    private final BasisMatrix factors;
    private final SparseVector column;
    private final SparseVector inverseRow;
    private final SparseVector row;
    private final SparseVector scratch;

    /** By row: the duals, and a dense right-hand side. */
    private final double[] y;

    private final double[] residual;
    /** Made for the first pivot row, which many a basis never needs. */
    private @Nullable RowPricing pricing;

    private long stepWork;
    private long workTaken;

    /** Has no basis until one is loaded, chosen or copied. The checkpoint is called during long factorisations. */
    public SimplexBasis(Lp lp, Runnable checkpoint) {
        this(lp, WorkerPool.alone(checkpoint));
    }

    /** Likewise, with workers to share the work of a large basis. */
    public SimplexBasis(Lp lp, Workers workers) {
        this(lp, new ConstraintMatrix(lp), workers);
    }

    /** Likewise, for the problem of another basis. */
    public SimplexBasis(SimplexBasis like, Runnable checkpoint) {
        this(like.lp, like.constraintMatrix, WorkerPool.alone(checkpoint));
    }

    /** Likewise, for a caller who shares the matrix between bases. */
    public SimplexBasis(Lp lp, ConstraintMatrix constraintMatrix, Workers workers) {
        super(lp);
        this.lp = lp;
        this.constraintMatrix = constraintMatrix;
        matrix = constraintMatrix.byColumn();
        this.workers = workers;
        factors = new BasisMatrix(matrix, workers);
        column = new SparseVector(lp.rows());
        inverseRow = new SparseVector(lp.rows());
        row = new SparseVector(lp.variables());
        scratch = new SparseVector(lp.rows());
        y = new double[lp.rows()];
        residual = new double[lp.rows()];
    }

    /**
     * Whether nothing here is mere rounding error, so that a method recomputes after each pivot instead of updating.
     */
    public boolean isExtended() {
        return false;
    }

    /** The size below which a pivot or a distance counts as zero here, given that for ordinary arithmetic. */
    public double threshold(double ordinary) {
        return ordinary;
    }

    double singularPivot() {
        return Tolerances.SINGULAR_PIVOT;
    }

    public Lp lp() {
        return lp;
    }

    public int rows() {
        return lp.rows();
    }

    /** The variable that is basic in a row. Factorising reorders them. */
    public int basic(int i) {
        return factors.basic(i);
    }

    /** The row of a basic variable. */
    public int rowOf(int j) {
        return factors.rowOf(j);
    }

    public boolean isBasic(int j) {
        return factors.rowOf(j) >= 0;
    }

    /** Takes a basis, repaired if it is singular. */
    public void load(BasisStatus[] statuses) {
        loadValues(statuses);
        choose(Vectors.indicesWhere(x.length, j -> statuses[j] == BasisStatus.BASIC), singularPivot());
        snapToBounds();
    }

    /** Whether these statuses were loaded with no repair. */
    public boolean isMadeOf(BasisStatus[] statuses) {
        for (int i = 0; i < rows(); i++) {
            if (statuses[basic(i)] != BasisStatus.BASIC) {
                return false;
            }
        }
        return true;
    }

    /** Puts each variable at the bound that its status names, or else at zero. */
    public void loadValues(BasisStatus[] statuses) {
        for (int j = 0; j < x.length; j++) {
            double bound = BasisStatuses.value(statuses[j], lower[j], upper[j]);
            x[j] = Double.isFinite(bound) ? bound : 0;
        }
    }

    private void followFactors() {
        if (pricing != null) {
            pricing.follow(factors);
        }
    }

    private RowPricing pricing() {
        if (pricing == null) {
            pricing = new RowPricing(matrix, factors);
        }
        return pricing;
    }

    /** Makes a basis of as many of the candidates as have pivots above the tolerance, and of rows' activities. */
    public void choose(int[] candidates, double pivotTolerance) {
        factors.choose(candidates, pivotTolerance);
        followFactors();
    }

    /** Becomes a copy of a basis of the same matrix, factors included. */
    public void copyFrom(SimplexBasis other) {
        data().copyFrom(other.data());
        loadPair(other.x, other.d);
        copyFactorsFrom(other);
    }

    /** Takes another's choice of basic variables, and nothing else. */
    public void copyFactorsFrom(SimplexBasis other) {
        factors.copyFrom(other.factors);
        followFactors();
    }

    /**
     * Takes the basis and the factors of a smaller problem, whose rows are the first ones here. The activities of the
     * other rows become basic.
     *
     * @param place the number here of each of the other's variables; only a nonbasic one may have none
     */
    public void extendFrom(SimplexBasis other, int[] place) {
        factors.extendFrom(other.factors, place);
        followFactors();
    }

    /**
     * Factorises afresh. A variable that a repair makes nonbasic keeps its value. Returns false if there was a repair.
     */
    public boolean refactorize() {
        return refactorize(singularPivot());
    }

    boolean refactorize(double pivotTolerance) {
        boolean intact = factors.refactorize(pivotTolerance);
        followFactors();
        return intact;
    }

    public boolean needsRefactorization() {
        return factors.needsRefactorization();
    }

    /** Whether there has been no pivot since the last factorisation. */
    public boolean isFresh() {
        return factors.isFresh();
    }

    /** Goes back to the true costs and bounds, and computes the basic solution for them. */
    public void removeShifts() {
        data().restoreCosts();
        data().restoreBounds();
        snapToBounds();
        computeValues();
        computeReducedCosts();
    }

    /** The same, but only if a run has left shifts or worn factors behind. */
    public void tidy() {
        if (needsRefactorization()) {
            refactorize();
            removeShifts();
        } else if (data().hasShiftedBounds()) {
            removeShifts();
        } else if (data().restoreCosts()) {
            computeReducedCosts();
        }
    }

    /** Moves each nonbasic variable to its nearest bound, or to zero if it has none. */
    void snapToBounds() {
        for (int j = 0; j < x.length; j++) {
            if (!isBasic(j)) {
                x[j] = nearestBound(j);
            }
        }
    }

    /** Computes the basic values from the others, with one step of refinement. */
    public void computeValues() {
        for (int i = 0; i < rows(); i++) {
            x[basic(i)] = 0;
        }
        for (int pass = 0; pass < 2; pass++) {
            Arrays.fill(residual, 0);
            for (int j = 0; j < x.length; j++) {
                if (x[j] != 0) {
                    matrix.addColumn(j, x[j], residual);
                }
            }
            scratch.set(residual);
            factors.solve(scratch);
            moveBasics(scratch, 1);
        }
    }

    /** Computes the duals of the basis. */
    public double[] duals() {
        computeDuals();
        return y.clone();
    }

    /** With one step of refinement. */
    private void computeDuals() {
        Arrays.fill(y, 0);
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < y.length; i++) {
                residual[i] = cost[basic(i)] - matrix.dot(basic(i), y);
            }
            scratch.set(residual);
            factors.solveTransposed(scratch);
            Vectors.addMultiple(1, scratch.value, y);
        }
    }

    /** A row's dual is the reduced cost of its activity, less that activity's cost. */
    double[] dualsOfReducedCosts() {
        double[] duals = new double[rows()];
        for (int i = 0, j = lp.columns(); i < duals.length; i++, j++) {
            duals[i] = d[j] - cost[j];
        }
        return duals;
    }

    public void computeReducedCosts() {
        computeDuals();
        for (int j = 0; j < d.length; j++) {
            d[j] = isBasic(j) ? 0 : cost[j] - matrix.dot(j, y);
        }
    }

    /** Computes the pivot column {@code B^-1 a} of a variable that may enter. */
    public void computeColumn(int entering) {
        factors.solveEntering(entering, column);
        stepWork += STEP_WORK * (STEP_OVERHEAD + column.count);
    }

    /** Computes the pivot row: a row of {@code B^-1} times the nonbasic columns. */
    public void computeRow(int leavingRow) {
        computeInverseRow(leavingRow);
        finishRow();
    }

    /** The first half of {@link #computeRow}. */
    void computeInverseRow(int leavingRow) {
        factors.solveLeaving(leavingRow, inverseRow);
    }

    void finishRow() {
        pricing().multiply(inverseRow, row);
        stepWork += STEP_WORK * (STEP_OVERHEAD + row.count);
    }

    /** Makes the pivot row the rate at which each reduced cost falls as these costs rise at these rates. */
    public void computeCostResponse(int[] variables, double[] rates) {
        inverseRow.clear();
        for (int k = 0; k < variables.length; k++) {
            if (isBasic(variables[k])) {
                inverseRow.add(rowOf(variables[k]), rates[k]);
            }
        }
        factors.solveTransposed(inverseRow);
        pricing().multiply(inverseRow, row);
        for (int k = 0; k < variables.length; k++) {
            if (!isBasic(variables[k])) {
                row.add(variables[k], -rates[k]);
            }
        }
    }

    public double columnEntry(int i) {
        return column.value[i];
    }

    public double rowEntry(int j) {
        return row.value[j];
    }

    /** Whether the pivot row and column agree on their common entry, as they do while the factors are accurate. */
    public boolean isPivotAccurate(int leavingRow, int entering) {
        double entry = column.value[leavingRow];
        double allowed = isFresh() ? FRESH_PIVOT_ERROR : UPDATED_PIVOT_ERROR;
        return Math.abs(entry - row.value[entering]) < allowed * Math.abs(entry);
    }

    /**
     * Exchanges a basic variable for a nonbasic one. The pivot column must have been computed, and the pivot row too
     * unless the dual step is zero.
     *
     * @param primalStep how far the entering variable moves; the basic ones follow
     * @param dualStep the multiple of the pivot row that is taken from the reduced costs
     * @param leavingSide positive to put the leaving variable on its upper bound, negative on its lower one, and zero
     *     to leave it where the step takes it
     */
    public void pivot(int leavingRow, int entering, double primalStep, double dualStep, double leavingSide) {
        int leaving = basic(leavingRow);
        moveBasics(column, primalStep);
        x[entering] += primalStep;
        if (leavingSide != 0) {
            x[leaving] = boundToward(leaving, leavingSide);
        }
        moveDuals(dualStep);
        d[entering] = 0;
        d[leaving] -= dualStep;
        factors.exchange(leavingRow, entering, column.value[leavingRow]);
        if (pricing != null) {
            pricing.changeSide(entering);
            pricing.changeSide(leaving);
        }
    }

    /** Moves the nonbasic variable of the pivot column to a value, with no change of basis; the basic ones follow. */
    public void moveNonbasic(int variable, double value) {
        moveBasics(column, value - x[variable]);
        x[variable] = value;
    }

    /** Takes a multiple of a vector by row, such as {@code B^-1 a}, from the basic values. */
    public void moveBasics(SparseVector direction, double step) {
        for (int k = 0; k < direction.count && step != 0; k++) {
            int i = direction.index[k];
            x[basic(i)] -= step * direction.value[i];
        }
    }

    /** Takes a multiple of the pivot row from the nonbasic reduced costs. */
    public void moveDuals(double step) {
        for (int k = 0; k < row.count && step != 0; k++) {
            int j = row.index[k];
            d[j] -= step * row.value[j];
        }
    }

    /** Puts back on its bound each basic variable that a step along the pivot column has taken past it. */
    public void clipValues() {
        for (int k = 0; k < column.count; k++) {
            int j = basic(column.index[k]);
            x[j] = Math.max(lower[j], Math.min(x[j], upper[j]));
        }
    }

    /** Sets to zero each reduced cost that a step along the pivot row has given the wrong sign. */
    public void clipReducedCosts() {
        for (int k = 0; k < row.count; k++) {
            if (dualInfeasibility(row.index[k]) > 0) {
                d[row.index[k]] = 0;
            }
        }
    }

    /** Computes, by row, how fast the basic variables fall as these nonbasic ones rise at these rates. */
    public void computeFall(int[] variables, IntToDoubleFunction rate, SparseVector result) {
        result.clear();
        for (int j : variables) {
            if (!isBasic(j) && rate.applyAsDouble(j) != 0) {
                result.addColumn(matrix, j, rate.applyAsDouble(j));
            }
        }
        factors.solve(result);
    }

    /** Overwrites a vector with {@code B^-1} times it. */
    public void solve(SparseVector vector) {
        factors.solve(vector);
    }

    public void solveTransposed(SparseVector vector) {
        factors.solveTransposed(vector);
    }

    /** For the ratio tests and pricing rules to read, as are the parts below. */
    SparseVector pivotColumn() {
        return column;
    }

    public SparseVector pivotRow() {
        return row;
    }

    SparseVector inverseRow() {
        return inverseRow;
    }

    BasisMatrix factors() {
        return factors;
    }

    Workers workers() {
        return workers;
    }

    /** The work since the last call, in entries read. */
    public long takeWork() {
        long before = workTaken;
        workTaken = factors.work() + (pricing == null ? 0 : pricing.work()) + stepWork;
        return workTaken - before;
    }

    /** The objective for the working costs, which may be perturbed. */
    public double objective() {
        return Vectors.dot(cost, x) + lp.offset();
    }

    public ConstraintMatrix constraintMatrix() {
        return constraintMatrix;
    }

    Csc matrix() {
        return matrix;
    }

    /** The present point and basis; the reduced costs must be up to date. */
    public Candidate toCandidate(Status status) {
        return new Candidate(status, Arrays.copyOf(x, lp.columns()), duals(), statuses());
    }

    public BasisStatus[] statuses() {
        BasisStatus[] statuses = new BasisStatus[x.length];
        for (int j = 0; j < x.length; j++) {
            if (isBasic(j)) {
                statuses[j] = BasisStatus.BASIC;
            } else {
                statuses[j] = lower[j] == upper[j]
                        ? BasisStatuses.heldBy(d[j])
                        : BasisStatuses.nearest(x[j], lower[j], upper[j]);
            }
        }
        return statuses;
    }
}
