package org.centralpath.simplex.refinement;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.centralpath.Status;
import org.centralpath.internal.Candidate;
import org.centralpath.simplex.ExtendedBasis;
import org.centralpath.simplex.IterationBudget;
import org.centralpath.simplex.Simplex;
import org.centralpath.simplex.SimplexBasis;
import org.centralpath.simplex.StoppingRule;

/**
 * Takes a basis that is optimal within a tolerance to one that is optimal but for the rounding of the data. In an
 * ill-conditioned model the two can be far apart.
 *
 * <p>Its values and reduced costs are recomputed in extended precision, which is all that happens if they are feasible.
 * If not, a {@link MagnifiedSimplex} removes the violations. What that leaves needs pivots too small for ordinary
 * arithmetic, and the simplex method goes on in the {@link ExtendedBasis} itself.
 */
public final class BasisRefinement {
    /** Each round gains as many digits as the simplex method's tolerance has. */
    private static final int ROUNDS = 3;

    /** Iterations in extended precision are limited to this, divided by the size of the problem: some seconds' work. */
    private static final double EXTENDED_WORK = 5e7;

    private static final long LEAST_EXTENDED_ITERATIONS = 30;

    private final ExtendedBasis basis;
    private final Runnable checkpoint;
    private final Supplier<IterationBudget> budgets;

    /** Works on the basis as it is at each call of {@link #refine}. */
    public BasisRefinement(ExtendedBasis basis, Runnable checkpoint, Supplier<IterationBudget> budgets) {
        this.basis = basis;
        this.checkpoint = checkpoint;
        this.budgets = budgets;
    }

    /**
     * An optimal basis or a proved ray; or else the last basis, with a limit or numerical trouble as its status.
     *
     * @param isProved checks a ray; a violation whose ray fails is put down to the rounding of the data
     */
    public Candidate refine(Predicate<Candidate> isProved) {
        computeSolution();
        return removeViolations(isProved);
    }

    /** The same for a basis that no pivots have led to, which may be singular. Empty if it is. */
    public Optional<Candidate> refineUnlessSingular(Predicate<Candidate> isProved) {
        computeSolution();
        return basis.provesSingular() ? Optional.empty() : Optional.of(removeViolations(isProved));
    }

    private void computeSolution() {
        basis.takeConvergence();
        basis.removeShifts();
    }

    private Candidate removeViolations(Predicate<Candidate> isProved) {
        for (int round = 0; round < ROUNDS && !basis.isOptimal(); round++) {
            Status status = solveMagnified();
            basis.removeShifts();
            if (status != Status.OPTIMAL) {
                break;
            }
        }
        Candidate result = basis.isOptimal() ? basis.toCandidate(Status.OPTIMAL) : pivotInExtendedPrecision(isProved);
        return result.status() == Status.OPTIMAL && !basis.takeConvergence()
                ? result.withStatus(Status.NUMERICAL_TROUBLE)
                : result;
    }

    private Status solveMagnified() {
        var work = new SimplexBasis(basis, checkpoint);
        Status status = new MagnifiedSimplex(work, budgets)
                .improve(new ExtendedOrigin(basis))
                .status();
        basis.copyFactorsFrom(work);
        basis.loadValues(work.statuses());
        return status;
    }

    private record ExtendedOrigin(ExtendedBasis basis) implements MagnifiedSimplex.Origin {
        @Override
        public OptionalInt primalViolation() {
            return exponent(basis.largestViolation());
        }

        @Override
        public OptionalInt dualViolation() {
            return exponent(basis.largestDualInfeasibility());
        }

        private static OptionalInt exponent(double violation) {
            return violation == 0 ? OptionalInt.empty() : OptionalInt.of(Math.min(0, Math.getExponent(violation)));
        }

        @Override
        public double reducedCost(int j, int exponent) {
            return Math.scalb(basis.reducedCost(j), exponent);
        }

        @Override
        public double distance(int j, int side, int exponent) {
            return Math.scalb(basis.boundToward(j, side) - basis.value(j), exponent);
        }

        @Override
        public void loadInto(SimplexBasis other) {
            other.copyFactorsFrom(basis);
            other.loadPair(new double[basis.variables()], new double[basis.variables()]);
        }
    }

    private Candidate pivotInExtendedPrecision(Predicate<Candidate> isProved) {
        double size = basis.variables() + basis.lp().matrix().nonzeros();
        IterationBudget budget =
                budgets.get().atMost(Math.max(LEAST_EXTENDED_ITERATIONS, (long) (EXTENDED_WORK / size)));
        Candidate result = new Simplex(basis, 0).solve(Simplex.Start.NEARLY_OPTIMAL, StoppingRule.of(budget, isProved));
        // Only the solves with the last basis matter.
        basis.takeConvergence();
        return result.isRay() ? result : basis.toCandidate(result.status());
    }
}
