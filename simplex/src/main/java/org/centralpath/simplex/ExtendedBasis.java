package org.centralpath.simplex;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.centralpath.core.Tolerances;
import org.centralpath.core.parallel.WorkerPool;
import org.centralpath.internal.BasisStatuses;
import org.centralpath.internal.Lp;
import org.centralpath.kernels.lu.SparseVector;
import org.jspecify.annotations.Nullable;

/**
 * A basis whose values, reduced costs, rows and columns all come from {@link RefinedSolves}. A number that rounding the
 * data could have made is set to exactly zero, or to exactly its bound. Every other number is real, however small, so
 * the methods run on this basis with no tolerance and no smallest pivot. An iteration costs some twenty dense solves.
 */
public final class ExtendedBasis extends SimplexBasis {
    /** A number up to this share of its rounding bound is zero. The margin is wide, as the bound is an estimate. */
    private static final double ROUNDING = 1e-14;

    /** Stands for zero in comparisons, and is below any number that the data can make. */
    private static final double TINY = 1e-150;

    private final RefinedSolves solves;

    /** The values and the reduced costs as last computed, before their rounding errors were cleaned. */
    private final ExtendedVector values;

    private final ExtendedVector reducedCosts;
    private final double mostRounding;
    private @Nullable ExtendedVector response;
    private double[] duals;
    private boolean converged = true;

    /** A basis whose solution must pass the proof, so that only a negligible distance may be put down to rounding. */
    public ExtendedBasis(Lp lp, Runnable checkpoint) {
        this(lp, new ConstraintMatrix(lp), checkpoint);
    }

    public ExtendedBasis(Lp lp, ConstraintMatrix matrix, Runnable checkpoint) {
        this(lp, matrix, checkpoint, Tolerances.NEGLIGIBLE_DISTANCE);
    }

    /** In an ill-conditioned basis rounding could explain much; beyond {@code mostRounding} the data count as exact. */
    public ExtendedBasis(Lp lp, ConstraintMatrix matrix, Runnable checkpoint, double mostRounding) {
        super(lp, matrix, WorkerPool.alone(checkpoint));
        this.mostRounding = mostRounding;
        duals = new double[lp.rows()];
        solves = new RefinedSolves(matrix, factors());
        values = new ExtendedVector(lp.variables());
        reducedCosts = new ExtendedVector(lp.variables());
    }

    @Override
    public boolean isExtended() {
        return true;
    }

    @Override
    public double threshold(double ordinary) {
        return TINY;
    }

    @Override
    double singularPivot() {
        return Tolerances.DROPPED_ENTRY;
    }

    /** Every pivot that led to this basis was real, so however small a pivot of its factors is, it is not singular. */
    @Override
    public boolean refactorize() {
        return refactorize(TINY);
    }

    /** Whether refinement has converged in every solve since the last call. If not, the basis is all but singular. */
    public boolean takeConvergence() {
        boolean all = converged;
        converged = true;
        return all;
    }

    /**
     * Whether the latest solves have failed on a pivot that is mere rounding error. A basis that is singular in this
     * way is of no further use.
     */
    public boolean provesSingular() {
        return !converged && !refactorize(Tolerances.SINGULAR_PIVOT);
    }

    /** Whether the values and reduced costs, as last computed, have no violation at all. */
    public boolean isOptimal() {
        return largestViolation() == 0 && largestDualInfeasibility() == 0;
    }

    /** The most by which a basic variable is outside its bounds. */
    public double largestViolation() {
        double largest = 0;
        for (int i = 0; i < rows(); i++) {
            largest = Math.max(largest, Math.abs(violation(basic(i))));
        }
        return largest;
    }

    public double largestDualInfeasibility() {
        double largest = 0;
        for (int j = 0; j < variables(); j++) {
            largest = isBasic(j) || reducedCost(j) == 0 ? largest : Math.max(largest, dualInfeasibility(j));
        }
        return largest;
    }

    /**
     * Whether the values and reduced costs, as last computed, are optimal for data that differ only by rounding.
     *
     * @param shift the size of what has been added to the data, which adds to each rounding bound
     */
    public boolean isOptimalWithinRounding(double shift) {
        return IntStream.range(0, variables())
                .allMatch(j -> isBasic(j)
                        ? Math.abs(violation(j)) <= ROUNDING * (values.roundingBound(j) + shift)
                        : dualInfeasibility(j) <= ROUNDING * (reducedCosts.roundingBound(j) + shift));
    }

    /** How much each value, as last computed, would move if all data moved by their own size. */
    public double roundingBoundOfValue(int j) {
        return values.roundingBound(j);
    }

    /**
     * A value, or the bound or the zero from which it differs only by rounding.
     *
     * @param error what refinement may have left in it
     */
    private double cleaned(double value, double roundingBound, double error, double least, double most) {
        double bound = BasisStatuses.nearestValue(value, least, most);
        return isRounding(value - bound, bound, roundingBound, error) ? bound : cleaned(value, roundingBound, error);
    }

    /** The same for a number without bounds. */
    private double cleaned(double number, double roundingBound, double error) {
        return isRounding(number, 0, roundingBound, error) ? 0 : number;
    }

    private double cleaned(ExtendedVector vector, int j, double error) {
        return cleaned(vector.value(j), vector.roundingBound(j), error);
    }

    private boolean isRounding(double difference, double beside, double roundingBound, double error) {
        double size = Math.abs(difference);
        return size <= ROUNDING * roundingBound + error && size <= mostRounding * (1 + Math.abs(beside));
    }

    /** Returns the error. */
    private double noted(RefinedSolves.Accuracy accuracy) {
        converged &= accuracy.converged();
        return accuracy.error();
    }

    /** An empty vector, for a solve whose result is not kept. */
    private ExtendedVector emptyResponse() {
        if (response == null) {
            response = new ExtendedVector(variables());
        }
        response.clear();
        return response;
    }

    @Override
    public void computeValues() {
        values.clear();
        for (int j = 0; j < x.length; j++) {
            if (x[j] != 0 && !isBasic(j)) {
                values.add(j, x[j]);
            }
        }
        double valueError = noted(solves.primal(values));
        for (int i = 0; i < rows(); i++) {
            int j = basic(i);
            x[j] = cleaned(values.value(j), values.roundingBound(j), valueError, lower[j], upper[j]);
        }
    }

    @Override
    public void computeReducedCosts() {
        reducedCosts.clear();
        for (int j = 0; j < cost.length; j++) {
            if (cost[j] != 0) {
                reducedCosts.add(j, cost[j]);
            }
        }
        double reducedCostError = noted(solves.dual(reducedCosts));
        Arrays.fill(d, 0);
        for (int k = 0; k < reducedCosts.count; k++) {
            d[reducedCosts.index[k]] = cleaned(reducedCosts, reducedCosts.index[k], reducedCostError);
        }

        duals = dualsOfReducedCosts();
    }

    /** Those of the reduced costs as last computed, which here is after every pivot. */
    @Override
    public double[] duals() {
        return duals.clone();
    }

    @Override
    public void computeColumn(int entering) {
        // This prepares the factors for the exchange.
        super.computeColumn(entering);
        computeFall(new int[] {entering}, j -> 1, pivotColumn());
    }

    @Override
    public void computeFall(int[] variables, IntToDoubleFunction rate, SparseVector result) {
        ExtendedVector rise = emptyResponse();
        for (int j : variables) {
            if (!isBasic(j) && rise.value(j) == 0) {
                rise.add(j, rate.applyAsDouble(j));
            }
        }
        double error = noted(solves.primal(rise));
        result.clear();
        for (int k = 0; k < rise.count; k++) {
            int j = rise.index[k];
            if (isBasic(j) && cleaned(rise, j, error) != 0) {
                result.add(rowOf(j), -rise.value(j));
            }
        }
    }

    @Override
    void computeInverseRow(int leavingRow) {
        computeCostResponse(new int[] {basic(leavingRow)}, new double[] {1});
    }

    @Override
    void finishRow() {
        // It came with the row of the inverse.
    }

    @Override
    public void computeCostResponse(int[] variables, double[] rates) {
        ExtendedVector rise = emptyResponse();
        for (int k = 0; k < variables.length; k++) {
            rise.add(variables[k], rates[k]);
        }
        double error = noted(solves.dual(rise));
        int n = lp().columns();
        pivotRow().clear();
        inverseRow().clear();
        for (int k = 0; k < rise.count; k++) {
            int j = rise.index[k];
            if (cleaned(rise, j, error) != 0) {
                pivotRow().add(j, -rise.value(j));
                if (j >= n) {
                    inverseRow().add(j - n, rise.value(j));
                }
            }
        }
        // A row's dual is the reduced cost of its activity, less that activity's cost.
        for (int k = 0; k < variables.length; k++) {
            if (variables[k] >= n && rates[k] != 0) {
                inverseRow().add(variables[k] - n, -rates[k]);
            }
        }
    }
}
