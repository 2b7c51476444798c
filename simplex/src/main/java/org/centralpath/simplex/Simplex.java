package org.centralpath.simplex;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.centralpath.BasisStatus;
import org.centralpath.Status;
import org.centralpath.core.control.Stopped;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.spi.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Takes any basis to an optimal one or to a ray. The dual method shifts costs to make progress, and the primal method
 * shifts bounds. So they take turns, each with the other's shifts removed, until the basis is optimal for the true
 * problem.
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

    /** How far from the optimum a basis may be. */
    private enum Distance {
        /** It is the slack basis. The dual method begins even if it is feasible, being the faster over a long way. */
        COLD,
        WARM,
        /** A dual phase 1 would lead far away. */
        NEAR
    }

    /**
     * How a run ended.
     *
     * @param vertex the answer; but for a ray, the basis at which it was found, with its point
     */
    public record Result(Candidate answer, Candidate vertex) {
        static Result withoutBasis(Candidate answer) {
            return new Result(answer, answer);
        }
    }

    private final SimplexBasis basis;
    private final double tolerance;
    private final Predicate<Candidate> isProved;
    private final DualSimplex dual;
    private final RatioTest ratios;
    private final IterationBudget budget;
    private @Nullable PrimalSimplex primal;

    /**
     * A solver for the basis as it is at each call of {@link #optimize}.
     *
     * @param tolerance the primal and dual infeasibility that an optimal basis may have
     * @param isProved checks a ray; one that fails is put down to rounding
     */
    public Simplex(SimplexBasis basis, double tolerance, Predicate<Candidate> isProved, IterationBudget budget) {
        this.basis = basis;
        this.tolerance = tolerance;
        this.isProved = isProved;
        this.budget = budget;
        ratios = new RatioTest(basis);
        dual = new DualSimplex(basis, ratios, tolerance, budget);
    }

    /** Solves from the slack basis, by {@link Sifting} where that suits. */
    public static Result solveCold(
            Lp lp, double tolerance, Predicate<Candidate> isProved, IterationBudget budget, Workers workers) {
        try {
            boolean sifts = Sifting.suits(lp);
            BasisStatus[] start = sifts ? Sifting.findBasis(lp, tolerance, budget, workers) : Bases.slack(lp);
            if (budget.isSpent()) {
                return Result.withoutBasis(Candidate.origin(Status.NUMERICAL_TROUBLE, lp));
            }
            var basis = new SimplexBasis(lp, workers);
            basis.load(start);
            var simplex = new Simplex(basis, tolerance, isProved, budget);
            return simplex.result(simplex.optimize(sifts ? Distance.WARM : Distance.COLD));
        } catch (Stopped stopped) {
            return Result.withoutBasis(Candidate.origin(budget.stopStatus(), lp));
        }
    }

    /** Solves from a basis, repaired if it is singular. */
    public static Result solve(
            Lp lp,
            ConstraintMatrix matrix,
            BasisStatus[] start,
            double tolerance,
            Predicate<Candidate> isProved,
            IterationBudget budget,
            Workers workers) {
        var basis = new SimplexBasis(lp, matrix, workers);
        var simplex = new Simplex(basis, tolerance, isProved, budget);
        try {
            basis.load(start);
            return simplex.result(simplex.optimize(Distance.WARM));
        } catch (Stopped stopped) {
            return Result.withoutBasis(new Candidate(
                    budget.stopStatus(), Arrays.copyOf(basis.values(), lp.columns()), new double[lp.rows()], null));
        }
    }

    private Result result(Candidate answer) {
        Candidate vertex = answer.isRay() ? basis.toCandidate(Status.NUMERICAL_TROUBLE) : answer;
        return new Result(answer, vertex);
    }

    /** An optimal basis, a proved ray, or else the last basis, with a limit or numerical trouble as its status. */
    public Candidate optimize() {
        return optimize(basis.isExtended() ? Distance.NEAR : Distance.WARM);
    }

    /** The same for a basis that is nearly optimal. */
    public Candidate finish() {
        return optimize(Distance.NEAR);
    }

    private Candidate optimize(Distance distance) {
        for (int round = 0; ; round++) {
            basis.removeShifts();
            boolean feasible = isFeasible();
            if (feasible && largestDualInfeasibility(true) <= tolerance) {
                return optimum();
            }
            if (round == ROUNDS) {
                return basis.toCandidate(Status.NUMERICAL_TROUBLE);
            }
            Optional<Candidate> end = feasible && !(round == 0 && distance == Distance.COLD)
                    ? runPrimal()
                    : runDual(round == 0, distance);
            if (end.isPresent()) {
                return end.get();
            }
        }
    }

    private Optional<Candidate> runDual(boolean first, Distance distance) {
        double perturbation = distance == Distance.COLD ? COLD_PERTURBATION : PERTURBATION;
        Optional<Candidate> end =
                first && distance != Distance.NEAR && largestDualInfeasibility(false) > PHASE_ONE_ABOVE
                        ? dualPhaseOne(perturbation)
                        : Optional.empty();
        if (end.isEmpty()) {
            if (first) {
                dual.perturbCosts(perturbation);
            }
            end = dual.run(isProved);
        }
        if (end.isPresent()) {
            return end;
        }
        basis.data().restoreCosts();
        basis.computeValues();
        basis.computeReducedCosts();
        boolean isOptimal = largestDualInfeasibility(true) <= tolerance
                && isFeasible()
                && !basis.data().hasShiftedBounds();
        return isOptimal ? Optional.of(optimum()) : runPrimal();
    }

    private Optional<Candidate> runPrimal() {
        if (primal == null) {
            primal = new PrimalSimplex(basis, ratios, tolerance, budget);
        }
        return primal.run(isProved);
    }

    private Candidate optimum() {
        return new Candidate(
                Status.OPTIMAL,
                Arrays.copyOf(basis.x, basis.lp().columns()),
                basis.dualsOfReducedCosts(),
                basis.statuses());
    }

    /**
     * Fourer's auxiliary problem. With each bound replaced by 0 if it is finite and by a unit if not, every basis can
     * be made dual feasible, and the optimal value is minus the least sum of dual infeasibilities.
     */
    private Optional<Candidate> dualPhaseOne(double perturbation) {
        for (int j = 0; j < basis.variables(); j++) {
            boolean hasLower = Double.isFinite(basis.lower(j));
            boolean hasUpper = Double.isFinite(basis.upper(j));
            if (hasLower || hasUpper || !basis.isBasic(j)) {
                basis.setBounds(j, hasLower ? 0 : -1, hasUpper ? 0 : 1);
                basis.setValue(j, basis.boundToward(j, -basis.reducedCost(j)));
            }
        }
        dual.perturbCosts(perturbation);
        Optional<Candidate> end = dual.runPhaseOne();
        basis.data().restoreBounds();
        for (int j = 0; j < basis.variables(); j++) {
            double bound = basis.boundToward(j, -basis.reducedCost(j));
            basis.setValue(j, Double.isFinite(bound) ? bound : 0);
        }
        basis.removeShifts();
        return end.map(stopped -> basis.toCandidate(stopped.status()));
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
