package org.centralpath.crossover;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.centralpath.BasisStatus;
import org.centralpath.Status;
import org.centralpath.internal.Answer;
import org.centralpath.internal.Lp;
import org.centralpath.internal.Places;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.kernels.lu.BasisFactor;
import org.centralpath.kernels.lu.Elimination;
import org.centralpath.kernels.lu.SparseVector;

/**
 * A basis of {@code [A -I] x = 0, lower <= x <= upper}, with values {@code x} and reduced costs
 * {@code d = cost - [A -I]'y}.
 *
 * <p>A nonbasic variable has no status besides its value: it may rise if it is below its upper bound and fall if it is
 * above its lower one. The methods may change the costs and bounds here; {@link #lp} keeps the true ones.
 */
public final class Tableau {
    /** A smaller pivot in a scaled basis is taken for zero, and its column gives way to a row's activity. */
    private static final double SINGULAR = 1e-11;

    /** A smaller entry of a tableau row is rounding error. */
    private static final double NEGLIGIBLE = 1e-13;

    public final Lp lp;
    public final double[] cost;
    public final double[] lower;
    public final double[] upper;
    public final double[] x;
    public final double[] d;
    /** The variable that is basic in each row. Factorising reorders them. */
    public final int[] basic;
    /** The row of each basic variable, and -1 for the others. */
    public final int[] rowOf;
    /** The latest column {@code B^-1 a}, by row. */
    public final SparseVector column;
    /** The latest row of {@code B^-1}. */
    public final SparseVector inverseRow;
    /** That row times {@code [A -I]}, for the nonbasic variables. */
    public final SparseVector row;

    final Csc matrix;
    final BasisFactor factor;

    final Runnable checkpoint;

    private final Csc byRow;
    private final SparseVector scratch;

    /** The checkpoint is called during long factorisations, and may throw. */
    public Tableau(Lp lp, Runnable checkpoint) {
        this.lp = lp;
        this.checkpoint = checkpoint;
        int m = lp.rows();
        matrix = lp.matrix().withActivityColumns();
        byRow = matrix.transpose();
        cost = Arrays.copyOf(lp.cost(), lp.variables());
        lower = lp.lower().clone();
        upper = lp.upper().clone();
        x = new double[lp.variables()];
        d = new double[lp.variables()];
        basic = new int[m];
        rowOf = new int[lp.variables()];
        column = new SparseVector(m);
        inverseRow = new SparseVector(m);
        row = new SparseVector(lp.variables());
        scratch = new SparseVector(m);
        factor = new BasisFactor(m);
    }

    /** The basis of the rows' activities, with each column at the bound that is nearest to zero. */
    public static BasisStatus[] activityBasis(Lp lp) {
        BasisStatus[] basis = new BasisStatus[lp.variables()];
        Arrays.setAll(
                basis, j -> j < lp.columns() ? Places.nearest(0, lp.lower()[j], lp.upper()[j]) : BasisStatus.BASIC);
        return basis;
    }

    /** Whether the basic columns span the nonbasic rows. */
    public static boolean isRegular(Lp lp, BasisStatus[] statuses) {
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
        var elimination = new Elimination(byRow, SINGULAR, Long.MAX_VALUE);
        return IntStream.range(0, columns.length).allMatch(c -> elimination.pivotColumn(c) >= 0);
    }

    /** Takes a basis, repaired if it is singular. */
    public void load(BasisStatus[] statuses) {
        for (int j = 0; j < x.length; j++) {
            boolean exists = Places.exists(statuses[j], lower[j], upper[j]);
            x[j] = exists ? Places.value(statuses[j], lower[j], upper[j]) : 0;
        }
        choose(Vectors.indicesWhere(x.length, j -> statuses[j] == BasisStatus.BASIC), SINGULAR);
        snapToBounds();
    }

    /** Makes a basis of as many of the candidates as have pivots above the tolerance, and of rows' activities. */
    void choose(int[] candidates, double tolerance) {
        int[] chosen = factor.factorize(matrix.select(candidates), tolerance, checkpoint);
        Arrays.fill(rowOf, -1);
        for (int i = 0; i < basic.length; i++) {
            basic[i] = chosen[i] >= 0 ? candidates[chosen[i]] : lp.columns() + i;
            rowOf[basic[i]] = i;
        }
    }

    /** Factorises afresh. A variable that a repair makes nonbasic keeps its value. */
    public void refactorize() {
        choose(basic.clone(), SINGULAR);
    }

    public boolean isWorn() {
        return factor.isWorn();
    }

    /** Moves each nonbasic variable to its nearest bound, or to zero if it has none. */
    public void snapToBounds() {
        for (int j = 0; j < x.length; j++) {
            if (rowOf[j] < 0) {
                x[j] = Places.nearestValue(x[j], lower[j], upper[j]);
            }
        }
    }

    void restoreCosts() {
        Arrays.fill(cost, 0);
        System.arraycopy(lp.cost(), 0, cost, 0, lp.columns());
    }

    void restoreBounds() {
        System.arraycopy(lp.lower(), 0, lower, 0, lower.length);
        System.arraycopy(lp.upper(), 0, upper, 0, upper.length);
    }

    /** Computes the basic values from the others, with one step of refinement. */
    public void computeValues() {
        for (int j : basic) {
            x[j] = 0;
        }
        for (int pass = 0; pass < 2; pass++) {
            scratch.set(matrix.times(x));
            factor.solve(scratch);
            shiftBasics(scratch, 1);
        }
    }

    /** Subtracts a multiple of a solution of the basis from the basic values. */
    public void shiftBasics(SparseVector direction, double step) {
        for (int k = 0; k < direction.count; k++) {
            int i = direction.index[k];
            x[basic[i]] -= step * direction.value[i];
        }
    }

    /** The duals of the basis, with one step of refinement. */
    public double[] duals() {
        double[] y = new double[basic.length];
        double[] residual = new double[basic.length];
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < basic.length; i++) {
                residual[i] = cost[basic[i]] - matrix.dot(basic[i], y);
            }
            scratch.set(residual);
            factor.solveTransposed(scratch);
            Vectors.addMultiple(1, scratch.value, y);
        }
        return y;
    }

    public void computeReducedCosts() {
        double[] y = duals();
        for (int j = 0; j < d.length; j++) {
            d[j] = rowOf[j] >= 0 ? 0 : cost[j] - matrix.dot(j, y);
        }
    }

    /** Subtracts a multiple of {@link #row} from the reduced costs. */
    public void shiftReducedCosts(double step) {
        for (int k = 0; k < row.count; k++) {
            int j = row.index[k];
            d[j] -= step * row.value[j];
        }
    }

    /** Sets {@link #column} for a variable that may enter. */
    public void computeColumn(int variable) {
        column.clear();
        column.addColumn(matrix, variable, 1);
        factor.solveEntering(column);
    }

    /** Sets {@link #inverseRow} and {@link #row} for a row whose variable may leave. */
    public void computeRow(int leavingRow) {
        factor.solveLeaving(leavingRow, inverseRow);
        multiply();
    }

    /** Sets {@link #inverseRow} and {@link #row} to a combination of the rows. */
    public void computeCombination(SparseVector weights) {
        inverseRow.set(weights);
        factor.solveTransposed(inverseRow);
        multiply();
    }

    /** Does as much of {@link #computeRow} as an exchange needs. */
    public void prepareLeaving(int leavingRow) {
        factor.prepareLeaving(leavingRow);
    }

    public void addColumn(int variable, double multiple, SparseVector target) {
        target.addColumn(matrix, variable, multiple);
    }

    /** Overwrites a vector with {@code B^-1} times it. */
    public void solve(SparseVector vector) {
        factor.solve(vector);
    }

    private void multiply() {
        row.clear();
        if (inverseRow.count > basic.length / 3) {
            multiplyByColumns();
            return;
        }
        for (int k = 0; k < inverseRow.count; k++) {
            row.addColumn(byRow, inverseRow.index[k], inverseRow.value[inverseRow.index[k]]);
        }
        int kept = 0;
        for (int k = 0; k < row.count; k++) {
            int j = row.index[k];
            if (rowOf[j] < 0 && Math.abs(row.value[j]) > NEGLIGIBLE) {
                row.index[kept++] = j;
            } else {
                row.value[j] = 0;
            }
        }
        row.count = kept;
    }

    private void multiplyByColumns() {
        for (int j = 0; j < x.length; j++) {
            double entry = rowOf[j] < 0 ? matrix.dot(j, inverseRow.value) : 0;
            if (Math.abs(entry) > NEGLIGIBLE) {
                row.value[j] = entry;
                row.index[row.count++] = j;
            }
        }
    }

    /** Whether the latest row and column agree on their common entry, as they do while the factors are accurate. */
    public boolean isPivotSound(int leavingRow, int entering) {
        double entry = column.value[leavingRow];
        double allowed = factor.updates() > 0 ? 1e-7 : 1e-3;
        return Math.abs(entry - row.value[entering]) < allowed * Math.abs(entry);
    }

    /** Changes the basis, after the row and the column of this pivot have been computed. */
    public void exchange(int leavingRow, int entering) {
        factor.update(leavingRow, column.value[leavingRow]);
        rowOf[basic[leavingRow]] = -1;
        rowOf[entering] = leavingRow;
        basic[leavingRow] = entering;
    }

    /** How far a variable is outside its bounds: negative below, positive above. */
    public double violation(int j) {
        return x[j] < lower[j] ? x[j] - lower[j] : x[j] > upper[j] ? x[j] - upper[j] : 0;
    }

    /** Whether a variable is outside its bounds by more than the tolerance, which a large value widens. */
    boolean isInfeasible(int j, double tolerance) {
        return Math.abs(violation(j)) > tolerance * magnitude(x[j]);
    }

    /** What a tolerance is multiplied by for this value: one, until the value's rounding error begins to matter. */
    public static double magnitude(double value) {
        return 1 + 1e-3 * Math.abs(value);
    }

    /** The rate at which moving a nonbasic variable would lower the objective, if it can move that way. */
    public double attraction(int j) {
        return d[j] < 0 ? (x[j] < upper[j] ? -d[j] : 0) : (x[j] > lower[j] ? d[j] : 0);
    }

    /** The present point and basis; the reduced costs must be up to date. */
    public Answer answer(Status status) {
        BasisStatus[] statuses = new BasisStatus[x.length];
        for (int j = 0; j < x.length; j++) {
            if (rowOf[j] >= 0) {
                statuses[j] = BasisStatus.BASIC;
            } else {
                statuses[j] = lower[j] == upper[j] ? Places.heldBy(d[j]) : Places.nearest(x[j], lower[j], upper[j]);
            }
        }
        return new Answer(status, Arrays.copyOf(x, lp.columns()), duals(), statuses);
    }

    /** Becomes a copy of a tableau of the same problem, factors included. */
    public void copyFrom(Tableau other) {
        System.arraycopy(other.cost, 0, cost, 0, x.length);
        System.arraycopy(other.lower, 0, lower, 0, x.length);
        System.arraycopy(other.upper, 0, upper, 0, x.length);
        System.arraycopy(other.x, 0, x, 0, x.length);
        System.arraycopy(other.d, 0, d, 0, x.length);
        System.arraycopy(other.rowOf, 0, rowOf, 0, x.length);
        System.arraycopy(other.basic, 0, basic, 0, basic.length);
        factor.copyFrom(other.factor);
    }
}
