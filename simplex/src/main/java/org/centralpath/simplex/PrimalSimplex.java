package org.centralpath.simplex;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.centralpath.core.Tolerances;
import org.centralpath.core.control.PivotReporter;
import org.centralpath.internal.Candidate;
import org.centralpath.kernels.lu.SparseVector;

/**
 * The bounded primal simplex method, with Devex pricing. It keeps the values feasible by shifting bounds where it must,
 * and ends when no nonbasic variable would lower the objective.
 */
final class PrimalSimplex implements PivotReporter.Source {
    /** So many degenerate steps in a row are a stall, which perturbing the bounds ends. */
    private static final int STALL = 50;

    /** The relative size of that perturbation. */
    private static final double PERTURBATION = 1e-6;

    private final SimplexBasis basis;
    private final double tolerance;

    private final RatioTest ratios;
    private final InfeasibilityList dualInfeasible;
    private final DevexWeights weights;
    private final SplittableRandom random = new SplittableRandom(1);
    private int degenerateSteps;

    /** The variable that nothing blocks, and the direction in which it moves. */
    private int rayVariable;

    private double rayDirection;

    PrimalSimplex(SimplexBasis basis, RatioTest ratios, double tolerance) {
        this.basis = basis;
        this.ratios = ratios;
        this.tolerance = tolerance;

        weights = new DevexWeights(basis.variables());
        dualInfeasible = new InfeasibilityList(weights.byVariable());
    }

    @Override
    public String name() {
        return "Primal simplex";
    }

    @Override
    public int remaining() {
        return dualInfeasible.size();
    }

    @Override
    public double objective() {
        return basis.objective();
    }

    /** Prepares a run. The values and reduced costs must be those of the basis. */
    void begin() {
        weights.reset();
        listInfeasibleVariables();
    }

    /** Iterates. Empty once the basis is optimal for the bounds as they then are. */
    Optional<SimplexStatus> run(StoppingRule rule) {
        for (int entering = dualInfeasible.best(); entering >= 0; entering = dualInfeasible.best()) {
            Optional<SimplexStatus> stop = rule.budget().spend(basis, this);
            if (stop.isPresent()) {
                return stop;
            }
            double direction = -Math.signum(basis.reducedCost(entering));
            if (advance(entering, direction)) {
                if (basis.needsRefactorization()) {
                    refactorize();
                } else if (basis.isExtended()) {
                    recompute();
                }
            } else if (!basis.isFresh()) {
                refactorize();
            } else {
                rayVariable = entering;
                rayDirection = direction;
                if (rule.accepts(this::ray)) {
                    return Optional.of(SimplexStatus.UNBOUNDED);
                }
                // The ray fails its check, so the reduced cost is rounding error: shift the cost and go on.
                basis.shiftCost(entering, 0);
                if (basis.isExtended()) {
                    // No later round could know better.
                    basis.data().keepCost(entering);
                }
                updateInfeasibility(entering);
            }
        }
        return Optional.empty();
    }

    /** Moves the variable as far as it can go. Returns false if nothing blocks it, or the pivot is inaccurate. */
    private boolean advance(int entering, double direction) {
        basis.computeColumn(entering);
        double bound = basis.boundToward(entering, direction);
        ratios.collectRows(direction, basis.threshold(Tolerances.NONZERO_PIVOT));
        int row = ratios.blocking(Math.abs(bound - basis.value(entering)), tolerance);
        if (row < 0) {
            if (Double.isInfinite(bound)) {
                return false;
            }
            basis.moveNonbasic(entering, bound);
            updateInfeasibility(entering);
            return true;
        }
        basis.computeRow(row);
        if (!basis.isPivotAccurate(row, entering)) {
            return false;
        }
        iterate(row, entering, direction);
        return true;
    }

    private void iterate(int row, int entering, double direction) {
        int leaving = basis.basic(row);
        double pivot = basis.columnEntry(row);
        double side = -Math.signum(direction * pivot);
        double step = Math.max(0, ratios.step());
        if (ratios.step() < 0) {
            // Harris's test chose a variable that is slightly past its bound; a step back would undo progress.
            if (basis.lower(leaving) == basis.upper(leaving)) {
                basis.shiftBound(leaving, -side);
            }
            basis.shiftBound(leaving, side);
        }
        basis.pivot(row, entering, direction * step, basis.reducedCost(entering) / pivot, side);
        SparseVector pivotRow = basis.pivotRow();
        weights.update(pivotRow, pivot, entering, leaving);
        for (int k = 0; k < pivotRow.count; k++) {
            updateInfeasibility(pivotRow.index[k]);
        }
        updateInfeasibility(leaving);
        degenerateSteps = step > tolerance ? 0 : degenerateSteps + 1;
        if (degenerateSteps == STALL) {
            perturbBounds();
        }
    }

    /** Widens, at random, each bound on which a basic variable lies. */
    private void perturbBounds() {
        degenerateSteps = 0;
        for (int i = 0; i < basis.rows(); i++) {
            int j = basis.basic(i);
            double value = basis.value(j);
            double margin = PERTURBATION * (1 + Math.abs(value)) * (1 + random.nextDouble());
            basis.setBounds(
                    j,
                    value - basis.lower(j) <= tolerance ? value - margin : basis.lower(j),
                    basis.upper(j) - value <= tolerance ? value + margin : basis.upper(j));
        }
    }

    /** The improving ray of a run that has ended as unbounded: a column of the tableau. */
    Candidate ray() {
        basis.computeColumn(rayVariable);
        double[] ray = new double[basis.variables()];
        ray[rayVariable] = rayDirection;
        for (int i = 0; i < basis.rows(); i++) {
            ray[basis.basic(i)] = -rayDirection * basis.columnEntry(i);
        }
        return Candidate.unbounded(Arrays.copyOf(ray, basis.lp().columns()), basis.rows());
    }

    private void refactorize() {
        basis.refactorize();
        recompute();
    }

    private void recompute() {
        basis.computeValues();
        basis.computeReducedCosts();
        listInfeasibleVariables();
    }

    private void listInfeasibleVariables() {
        for (int j = 0; j < basis.variables(); j++) {
            updateInfeasibility(j);
        }
    }

    private void updateInfeasibility(int j) {
        double infeasibility = basis.isBasic(j) ? 0 : basis.dualInfeasibility(j);
        dualInfeasible.set(j, infeasibility > tolerance ? infeasibility : 0);
    }
}
