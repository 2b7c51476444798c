package org.centralpath.simplex;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Optional;
import org.centralpath.Status;
import org.centralpath.core.control.PivotReporter;
import org.centralpath.internal.Candidate;
import org.jspecify.annotations.Nullable;

/**
 * Takes any basis to an optimal one or to a ray. The dual method shifts costs to make progress, and the primal method
 * shifts bounds. So they alternate, each with the other's shifts removed, until the basis is optimal for the true
 * problem.
 *
 * <p>A run can pause and go on. It allocates nothing in proportion to the problem, until an {@link #answer} is asked
 * for.
 */
public final class Simplex {
    /** Each round leaves far less to do than the one before, unless rounding errors are all that is left. */
    private static final int ROUNDS = 8;

    /** A start with a larger dual infeasibility is not nearly optimal, and gets a dual phase 1. */
    private static final double PHASE_ONE_ABOVE = 1e-3;

    /** The relative change of costs that breaks ties; well above the tolerance, well below the data's precision. */
    private static final double PERTURBATION = 5e-7;

    /** Likewise from the slack basis. It leaves more for the primal method, but spares long degenerate stretches. */
    private static final double COLD_PERTURBATION = 2e-5;

    /** A run of up to so many iterations does not repay a perturbation. */
    private static final int SHORT_RUN = 100;

    /** What is known of the basis that a run begins with. */
    public enum Start {
        /** It is far from the optimum. The dual method begins even if it is feasible, being the faster. */
        COLD,
        /** It comes from a similar problem. */
        WARM,
        /** It comes from the last run, and its reduced costs are up to date. Only values need to be computed. */
        HOT,
        /** It is nearly optimal, so that a dual phase 1 would lead far away. */
        NEARLY_OPTIMAL
    }

    private enum Step {
        BEGIN,
        DUAL_PHASE_ONE,
        DUAL,
        PRIMAL
    }

    private final SimplexBasis basis;
    private final double tolerance;
    private final DualSimplex dual;
    private final RatioTest ratios;
    private @Nullable PrimalSimplex primal;

    private Start start = Start.WARM;
    private Step step = Step.BEGIN;
    private int round;

    /** @param tolerance the primal and dual infeasibility that an optimal basis may have */
    public Simplex(SimplexBasis basis, double tolerance) {
        this.basis = basis;
        this.tolerance = tolerance;
        ratios = new RatioTest(basis);
        dual = new DualSimplex(basis, ratios, tolerance);
    }

    /** A whole run, and its {@link #answer}. */
    public Candidate solve(Start from, StoppingRule rule) {
        begin(from);
        return answer(run(rule), rule.budget());
    }

    /** Makes the next {@link #run} a new one, on the basis as it then is. */
    public void begin(Start from) {
        start = from;
        step = Step.BEGIN;
        round = 0;
    }

    /** Runs, or goes on after a pause. A checkpoint of the basis may throw {@code Stopped}. */
    public SimplexStatus run(StoppingRule rule) {
        while (true) {
            Optional<SimplexStatus> end =
                    switch (step) {
                        case BEGIN -> beginRound();
                        case DUAL_PHASE_ONE -> runDualPhaseOne(rule);
                        case DUAL -> dual.run(rule).or(this::afterDual);
                        case PRIMAL -> primal().run(rule).or(this::afterPrimal);
                    };
            if (end.isPresent()) {
                return end.get();
            }
        }
    }

    private Optional<SimplexStatus> beginRound() {
        boolean first = round == 0;
        if (first && start == Start.HOT) {
            basis.computeValues();
        } else {
            basis.removeShifts();
        }
        boolean feasible = isFeasible();
        if (feasible && largestDualInfeasibility(true) <= tolerance) {
            return Optional.of(SimplexStatus.OPTIMAL);
        }
        if (round++ == ROUNDS) {
            return Optional.of(SimplexStatus.FAILED);
        }
        if (feasible && !(first && start == Start.COLD)) {
            beginPrimal();
        } else if (first && start != Start.NEARLY_OPTIMAL && largestDualInfeasibility(false) > PHASE_ONE_ABOVE) {
            beginDualPhaseOne();
        } else {
            beginDual(!first ? Long.MAX_VALUE : start == Start.WARM || start == Start.HOT ? SHORT_RUN : 0);
        }
        return Optional.empty();
    }

    private void beginDual(long unperturbedIterations) {
        dual.perturbCostsAfter(unperturbedIterations, perturbation());
        dual.begin();
        step = Step.DUAL;
    }

    private double perturbation() {
        return start == Start.COLD ? COLD_PERTURBATION : PERTURBATION;
    }

    private Optional<SimplexStatus> afterDual() {
        basis.snapToBounds();
        basis.computeValues();
        if (basis.data().restoreCosts() || start != Start.HOT) {
            basis.computeReducedCosts();
        }
        if (largestDualInfeasibility(true) <= tolerance
                && isFeasible()
                && !basis.data().hasShiftedBounds()) {
            return Optional.of(SimplexStatus.OPTIMAL);
        }
        beginPrimal();
        return Optional.empty();
    }

    private void beginPrimal() {
        primal().begin();
        step = Step.PRIMAL;
    }

    private Optional<SimplexStatus> afterPrimal() {
        step = Step.BEGIN;
        return Optional.empty();
    }

    private PrimalSimplex primal() {
        if (primal == null) {
            primal = new PrimalSimplex(basis, ratios, tolerance);
        }
        return primal;
    }

    /**
     * Fourer's auxiliary problem. With each bound replaced by 0 if it is finite and by a unit if not, every basis can
     * be made dual feasible, and the optimal value is minus the least sum of dual infeasibilities.
     */
    private void beginDualPhaseOne() {
        for (int j = 0; j < basis.variables(); j++) {
            boolean hasLower = Double.isFinite(basis.lower(j));
            boolean hasUpper = Double.isFinite(basis.upper(j));
            if (hasLower || hasUpper || !basis.isBasic(j)) {
                basis.setBounds(j, hasLower ? 0 : -1, hasUpper ? 0 : 1);
                basis.setValue(j, basis.boundToward(j, -basis.reducedCost(j)));
            }
        }
        dual.perturbCostsAfter(0, perturbation());
        dual.beginPhaseOne();
        step = Step.DUAL_PHASE_ONE;
    }

    private Optional<SimplexStatus> runDualPhaseOne(StoppingRule rule) {
        Optional<SimplexStatus> end = dual.run(rule);
        if (end.equals(Optional.of(SimplexStatus.PAUSED))) {
            return end;
        }
        basis.data().restoreBounds();
        for (int j = 0; j < basis.variables(); j++) {
            double bound = basis.boundToward(j, -basis.reducedCost(j));
            basis.setValue(j, Double.isFinite(bound) ? bound : 0);
        }
        basis.removeShifts();
        if (end.isEmpty()) {
            beginDual(0);
        }
        return end;
    }

    /**
     * What the run that has just ended this way claims: an optimal basis or a ray; or else its last basis, with a limit
     * or numerical trouble as the status.
     */
    public Candidate answer(SimplexStatus outcome, IterationBudget budget) {
        return switch (outcome) {
            case OPTIMAL ->
                new Candidate(
                        Status.OPTIMAL,
                        Arrays.copyOf(basis.x, basis.lp().columns()),
                        basis.dualsOfReducedCosts(),
                        basis.statuses());
            case INFEASIBLE -> dual.ray();
            case UNBOUNDED -> primal().ray();
            case STOPPED -> basis.toCandidate(budget.stopStatus());
            case CUT_OFF, PAUSED, FAILED -> basis.toCandidate(Status.NUMERICAL_TROUBLE);
        };
    }

    /** The steepest-edge weight of a variable, as of the end of the last run in which it was basic. */
    public double weight(int variable) {
        return dual.weights().ofVariable(variable);
    }

    public void setWeight(int variable, double weight) {
        dual.weights().set(variable, weight);
    }

    /** The method that is at work. */
    public PivotReporter.Source progress() {
        return step == Step.PRIMAL ? primal() : dual;
    }

    private boolean isFeasible() {
        for (int i = 0; i < basis.rows(); i++) {
            if (basis.isInfeasible(basis.basic(i), tolerance)) {
                return false;
            }
        }
        return true;
    }

    /** A boxed variable can be left out, since flipping it to its other bound makes it dual feasible. */
    private double largestDualInfeasibility(boolean withBoxed) {
        double largest = 0;
        for (int j = 0; j < basis.variables(); j++) {
            if (basis.dualInfeasibility(j) > largest
                    && !basis.isBasic(j)
                    && (withBoxed || basis.upper(j) - basis.lower(j) == POSITIVE_INFINITY)) {
                largest = basis.dualInfeasibility(j);
            }
        }
        return largest;
    }
}
