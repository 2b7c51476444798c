package org.centralpath.simplex;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Optional;
import java.util.SplittableRandom;
import org.centralpath.core.Tolerances;
import org.centralpath.core.control.PivotReporter;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.arrays.IntList;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.kernels.lu.SparseVector;

/**
 * The bounded dual simplex method, with steepest-edge pricing and the bound-flipping ratio test. It keeps the reduced
 * costs feasible by shifting costs where it must, and ends when no basic variable is outside its bounds.
 */
final class DualSimplex implements PivotReporter.Source {
    /** The smallest pivot to take when the factors are fresh and there is no stable one. */
    private static final double LAST_RESORT_PIVOT = 1e-10;

    /** A boxed variable whose reduced cost is wrong by more than this flips; by less, its cost is shifted. */
    private static final double FLIP_ABOVE = 1e-6;

    /** The most rows whose true weights are computed for one iteration. */
    private static final int MOST_TRIES = 6;

    /** A shorter run would not repay the start of a thread. */
    private static final int ITERATIONS_ALONE = 100;

    /** The iterations after a failed test for the cutoff before the next, which costs a pass over the variables. */
    private static final int CUTOFF_INTERVAL = 10;

    private final SimplexBasis basis;
    private final double tolerance;

    private final RatioTest ratios;
    private final InfeasibilityList infeasibleRows;
    private final SteepestEdgeWeights weights;
    private final IntList flips = new IntList();
    private final SparseVector flipEffect;
    private final SplittableRandom random = new SplittableRandom(1);
    /** How each nonbasic variable can move, for the ratio test. */
    private final byte[] mobility;
    /** The bounds of the basic variables, in the order in which a pivot column lists them. */
    private final double[] rowLower;

    private final double[] rowUpper;
    private int entering;
    private long iterations;
    private long perturbIn = Long.MAX_VALUE;
    private double perturbation;
    private boolean inPhaseOne;

    /** The objective as the pivots have updated it, which only says when to test for the cutoff; NaN if unknown. */
    private double estimate;

    private long nextCutoffTest;

    /** The row that has no pivot, and the side on which its variable is infeasible. */
    private int rayRow;

    private double raySide;

    DualSimplex(SimplexBasis basis, RatioTest ratios, double tolerance) {
        this.basis = basis;
        this.ratios = ratios;
        this.tolerance = tolerance;

        weights = new SteepestEdgeWeights(basis);
        infeasibleRows = new InfeasibilityList(weights.byRow());
        mobility = new byte[basis.variables()];
        rowLower = new double[basis.rows()];
        rowUpper = new double[basis.rows()];
        flipEffect = new SparseVector(basis.rows());
    }

    /**
     * Moves each nonbasic cost by about this share, at random, in the direction that keeps its reduced cost feasible.
     */
    void perturbCosts(double share) {
        double sum = 0;
        int count = 0;
        for (int j = 0; j < basis.variables(); j++) {
            sum += Math.abs(basis.cost(j));
            count += basis.cost(j) != 0 ? 1 : 0;
        }
        double typical = count == 0 ? 1 : sum / count;
        for (int j = 0; j < basis.lp().columns(); j++) {
            if (basis.canRise(j) != basis.canFall(j) && !basis.isBasic(j)) {
                double size = share * (Math.min(typical, 1) + Math.abs(basis.cost(j))) * (1 + random.nextDouble());
                basis.perturbCost(j, basis.canRise(j) ? size : -size);
            }
        }
    }

    /** The same, once the next run has lasted for so many iterations. */
    void perturbCostsAfter(long wait, double share) {
        perturbIn = wait;
        perturbation = share;
        if (wait == 0) {
            perturbCosts(share);
        }
    }

    SteepestEdgeWeights weights() {
        return weights;
    }

    @Override
    public String name() {
        return "Dual simplex";
    }

    @Override
    public int remaining() {
        return infeasibleRows.size();
    }

    @Override
    public double objective() {
        return inPhaseOne ? Double.NaN : basis.objective();
    }

    /** Prepares a run. The values and reduced costs must be those of the basis. */
    void begin() {
        inPhaseOne = false;
        estimate = Double.NaN;
        nextCutoffTest = iterations;
        if (makeDualFeasible()) {
            basis.computeValues();
        }
        listInfeasibleRows();
    }

    /** Likewise on the auxiliary problem of phase 1, which has no ray and no cutoff. */
    void beginPhaseOne() {
        basis.computeValues();
        begin();
        inPhaseOne = true;
    }

    /** Iterates. Empty once the basis is feasible, and so optimal for the costs as they then are. */
    Optional<SimplexStatus> run(StoppingRule rule) {
        Optional<SimplexStatus> end = iterateUntilFeasible(rule);
        weights.save();
        return end;
    }

    private Optional<SimplexStatus> iterateUntilFeasible(StoppingRule rule) {
        for (int row = chooseRow(); row >= 0; row = chooseRow()) {
            Optional<SimplexStatus> stop = isCutOff(rule.cutoff())
                    ? Optional.of(SimplexStatus.CUT_OFF)
                    : rule.budget().spend(basis, this);
            if (stop.isPresent()) {
                return stop;
            }
            double violation = basis.violation(basis.basic(row));
            double side = Math.signum(violation);
            findPivot(violation);
            if (entering >= 0 && basis.isPivotAccurate(row, entering)) {
                iterate(row, side);
            } else if (!basis.isFresh()) {
                refactorize();
            } else {
                rayRow = row;
                raySide = side;
                if (!inPhaseOne && rule.accepts(this::ray)) {
                    return Optional.of(SimplexStatus.INFEASIBLE);
                }
                goOnWithoutRay(row, side);
            }
        }
        return Optional.empty();
    }

    private boolean isCutOff(double cutoff) {
        if (cutoff == POSITIVE_INFINITY || inPhaseOne || iterations < nextCutoffTest) {
            return false;
        }
        estimate = Double.isNaN(estimate) ? basis.objective() : estimate;
        if (estimate <= cutoff) {
            return false;
        }
        nextCutoffTest = iterations + CUTOFF_INTERVAL;
        return basis.dualBound(tolerance) > cutoff;
    }

    /** The Farkas ray of a run that has ended as infeasible: a row of the inverse. */
    Candidate ray() {
        basis.computeInverseRow(rayRow);
        return Candidate.infeasible(basis.lp().columns(), Vectors.times(raySide, basis.inverseRow().value));
    }

    /** The row's Farkas ray has failed its check, so its violation, or what flips leave of that, is rounding error. */
    private void goOnWithoutRay(int row, double side) {
        if (basis.isExtended() && entering < 0) {
            // The flips may remove a real violation, and move the objective far. A step without flips shows it.
            entering = ratios.blockingAfterFlips(0, tolerance, flips);
            if (entering >= 0) {
                basis.computeColumn(entering);
                if (basis.isPivotAccurate(row, entering)) {
                    iterate(row, side);
                    return;
                }
            }
        }
        basis.shiftBound(basis.basic(row), side);
        if (basis.isExtended()) {
            // No later round could know better.
            basis.data().keepBounds(basis.basic(row));
        }
        takeBounds(row);
    }

    /** The leaving row, with its row of the inverse computed, or -1. */
    private int chooseRow() {
        for (int tries = 1; ; tries++) {
            int row = infeasibleRows.best();
            if (row < 0) {
                return row;
            }
            basis.computeInverseRow(row);
            if (weights.recompute(row) || tries == MOST_TRIES || basis.isExtended()) {
                return row;
            }
        }
    }

    /** The solve for the weights does not depend on the entering variable, so another thread can make it meanwhile. */
    private void findPivot(double violation) {
        if (weights.isCostly() && iterations >= ITERATIONS_ALONE) {
            basis.workers().run(2, (task, worker) -> {
                if (task == 0) {
                    chooseEntering(violation);
                } else {
                    weights.prepare();
                }
            });
        } else {
            chooseEntering(violation);
            weights.prepare();
        }
    }

    private void chooseEntering(double violation) {
        basis.finishRow();
        ratios.collectVariables(Math.signum(violation), basis.threshold(Tolerances.STABLE_PIVOT), mobility);
        entering = ratios.blockingAfterFlips(Math.abs(violation), tolerance, flips);
        if (entering < 0 && basis.isFresh() && !basis.isExtended()) {
            ratios.collectVariables(Math.signum(violation), LAST_RESORT_PIVOT, mobility);
            entering = ratios.blockingAfterFlips(Math.abs(violation), tolerance, flips);
        }
        if (entering >= 0) {
            basis.computeColumn(entering);
        }
    }

    private void iterate(int row, double side) {
        if (ratios.step() < 0) {
            // Harris's test chose a reduced cost that is slightly infeasible; a step back would undo progress.
            basis.shiftCost(entering, 0);
        }
        flipBounds();
        weights.update(row);
        int leaving = basis.basic(row);
        double primalStep = (basis.value(leaving) - basis.boundToward(leaving, side)) / basis.columnEntry(row);
        estimate += basis.reducedCost(entering) * primalStep;
        basis.pivot(row, entering, primalStep, basis.reducedCost(entering) / basis.rowEntry(entering), side);
        updateMobility(leaving);
        takeBounds(row);
        updateInfeasibilities(basis.pivotColumn());
        iterations++;
        if (--perturbIn == 0) {
            perturbCosts(perturbation);
            estimate = Double.NaN;
        }
        if (basis.needsRefactorization()) {
            refactorize();
        } else if (basis.isExtended()) {
            weights.save();
            recompute();
        }
    }

    /** Moves the variables that the ratio test passed to their other bounds, with one solve for them all. */
    private void flipBounds() {
        if (flips.isEmpty()) {
            return;
        }
        flipEffect.clear();
        for (int k = 0; k < flips.size(); k++) {
            int j = flips.get(k);
            double other = basis.value(j) == basis.lower(j) ? basis.upper(j) : basis.lower(j);
            flipEffect.addColumn(basis.matrix(), j, other - basis.value(j));
            estimate += basis.reducedCost(j) * (other - basis.value(j));
            basis.setValue(j, other);
            updateMobility(j);
        }
        basis.solve(flipEffect);
        basis.moveBasics(flipEffect, 1);
        updateInfeasibilities(flipEffect);
    }

    private void refactorize() {
        weights.save();
        basis.refactorize();
        recompute();
    }

    /** Computes everything afresh, and makes the reduced costs feasible. */
    private void recompute() {
        estimate = Double.NaN;
        basis.snapToBounds();
        basis.computeReducedCosts();
        makeDualFeasible();
        basis.computeValues();
        listInfeasibleRows();
    }

    /** Returns whether a variable flipped to its other bound. */
    private boolean makeDualFeasible() {
        boolean flipped = false;
        for (int j = 0; j < basis.variables(); j++) {
            if (basis.dualInfeasibility(j) > tolerance && !basis.isBasic(j)) {
                flipped |= makeDualFeasible(j);
            }
            updateMobility(j);
        }
        return flipped;
    }

    private void listInfeasibleRows() {
        weights.load();
        for (int i = 0; i < basis.rows(); i++) {
            takeBounds(i);
        }
    }

    private void updateMobility(int j) {
        mobility[j] = (byte) (basis.canRise(j) ? (basis.canFall(j) ? RatioTest.FREE : 1) : (basis.canFall(j) ? -1 : 0));
    }

    private void takeBounds(int row) {
        rowLower[row] = basis.lower(basis.basic(row));
        rowUpper[row] = basis.upper(basis.basic(row));
        updateInfeasibility(row);
    }

    private boolean makeDualFeasible(int j) {
        double downhill = -Math.signum(basis.reducedCost(j));
        double other = basis.boundToward(j, downhill);
        if (Double.isFinite(other) && basis.dualInfeasibility(j) > FLIP_ABOVE) {
            basis.setValue(j, other);
            return true;
        }
        boolean free = basis.canRise(j) && basis.canFall(j);
        basis.shiftCost(j, free ? 0 : downhill * tolerance * (1 + random.nextDouble()));
        return false;
    }

    private void updateInfeasibility(int row) {
        double value = basis.value(basis.basic(row));
        double excess = value < rowLower[row] ? rowLower[row] - value : value - rowUpper[row];
        infeasibleRows.set(row, excess > tolerance * SimplexBasis.toleranceFactor(value) ? excess : 0);
    }

    private void updateInfeasibilities(SparseVector changed) {
        for (int k = 0; k < changed.count; k++) {
            updateInfeasibility(changed.index[k]);
        }
    }
}
