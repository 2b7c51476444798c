package org.centralpath.check;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.centralpath.Basis;
import org.centralpath.BasisStatus;
import org.centralpath.Handle;
import org.centralpath.Model;
import org.centralpath.Residuals;
import org.centralpath.Solution;
import org.centralpath.internal.BasisStatuses;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.DecimalModel;
import org.centralpath.internal.ExactNumbers;
import org.centralpath.internal.Lp;
import org.centralpath.internal.Objectives;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.internal.proof.DerivedNumbers;
import org.centralpath.internal.proof.ExactProof;
import org.centralpath.internal.proof.IndependentColumns;
import org.centralpath.internal.proof.Proof;
import org.centralpath.internal.proof.RayRepair;
import org.centralpath.internal.units.NaturalUnits;

/**
 * The check that every proved answer has passed, for answers from anywhere. It reads nothing but the model, and is
 * immutable and safe to share. Duals are in the model's own sense. An array of the wrong length is refused with an
 * {@link IllegalArgumentException}; a NaN proves nothing.
 *
 * <p>A point that misses the solver's own test may still pass a looser one, so that the answers that earlier releases
 * stored remain proved. {@link #reducedAccuracy} tells the two apart. The manual's page on proofs states both tests.
 */
public final class SolutionCheck {
    private final Model model;
    private final double tolerance;
    private final Proof proof;

    private SolutionCheck(Model model, double tolerance) {
        this.model = model;
        this.tolerance = tolerance;
        proof = new Proof(Lp.of(model), tolerance);
    }

    private boolean byEitherTest(Predicate<Proof> test) {
        return test.test(proof) || test.test(proof.looser());
    }

    /** The check of a solver with the default tolerance. */
    public static SolutionCheck of(Model model) {
        return of(model, Proof.DEFAULT_TOLERANCE);
    }

    /**
     * The check of a solver with the given tolerance, which accepts residuals of up to ten times that.
     *
     * @throws IllegalArgumentException if the tolerance is not from 1e-14 to 1e-2
     */
    public static SolutionCheck of(Model model, double tolerance) {
        return new SolutionCheck(model, Proof.checkedTolerance(tolerance));
    }

    /**
     * Whether the solution is optimal, infeasible or unbounded for this model as it claims, and its objective,
     * activities and reduced costs are those of its values and duals. Of several objectives,
     * the duals prove only the first.
     *
     * @throws IllegalArgumentException if the solution's model has other names than this one, or another order of them
     */
    public boolean proves(Solution solution) {
        requireSameNames(solution.model());
        return switch (solution.status()) {
            case OPTIMAL -> provesOptimal(solution) && hasTrueActivities(solution) && hasTrueCosts(solution);
            case INFEASIBLE ->
                Lp.crossedHandle(model).isPresent()
                        || (solution.crossedBounds().isEmpty() && provesInfeasible(solution.farkasRay()));
            case UNBOUNDED ->
                provesUnbounded(solution.values(), solution.improvingRay()) && hasTrueActivities(solution);
            default -> false;
        };
    }

    /**
     * For a solution that this check {@linkplain #proves proves} only by the looser test, which is kept for the answers
     * that earlier releases stored: its largest residual by the solver's own test. Empty if it passes that test too,
     * or has no point.
     *
     * @throws IllegalArgumentException as {@link #proves} does
     */
    public OptionalDouble reducedAccuracy(Solution solution) {
        requireSameNames(solution.model());
        double error =
                switch (solution.status()) {
                    case OPTIMAL ->
                        proof.residuals(Candidate.pair(model, solution.values(), solution.duals())
                                        .withBasis(solution.hasBasis() ? BasisStatuses.of(solution.basis()) : null))
                                .max();
                    case UNBOUNDED -> proof.primalError(solution.values());
                    default -> 0;
                };
        return error <= proof.limit() ? OptionalDouble.empty() : OptionalDouble.of(error);
    }

    /**
     * Whether the solution has a {@linkplain Solution#certificate certificate} that proves its status for this model's
     * numbers as they were written, with no tolerance. The solution's doubles are not looked at.
     *
     * @throws IllegalArgumentException as {@link #proves} does, or if a number of the model has an exponent in the tens
     *     of thousands
     */
    public boolean provesExactly(Solution solution) {
        requireSameNames(solution.model());
        BasisStatus[] basis = solution.hasBasis() ? BasisStatuses.of(solution.basis()) : null;
        return ExactNumbers.of(solution)
                .filter(claim -> new ExactProof(new DecimalModel(model, () -> {}), () -> {})
                        .holds(solution.status(), claim, basis))
                .isPresent();
    }

    private void requireSameNames(Model other) {
        if (!other.equals(model) && !names(other).equals(names(model))) {
            throw new IllegalArgumentException("the solution is of a model '" + other.name()
                    + "' whose variables and constraints are not those of '" + model.name() + "', in their order");
        }
    }

    private static List<List<String>> names(Model model) {
        return Stream.of(model.variables(), model.constraints())
                .map(handles -> handles.stream().map(Handle::name).toList())
                .toList();
    }

    private boolean provesOptimal(Solution solution) {
        return solution.hasBasis()
                ? provesOptimal(solution.values(), solution.duals(), solution.basis())
                : provesOptimal(solution.values(), solution.duals());
    }

    private boolean hasTrueActivities(Solution solution) {
        return byEitherTest(test -> new DerivedNumbers(test).areActivities(solution.values(), solution.activities()));
    }

    private boolean hasTrueCosts(Solution solution) {
        double sign = Lp.sign(model);
        return byEitherTest(test -> {
            var derived = new DerivedNumbers(test);
            return derived.isObjective(solution.values(), sign * solution.objective())
                    && derived.areReducedCosts(
                            Vectors.times(sign, solution.duals()), Vectors.times(sign, solution.reducedCosts()));
        });
    }

    /** The residuals by the solver's own test; see {@link Residuals}. */
    public Residuals residuals(double[] values, double[] duals) {
        return proof.residuals(Candidate.pair(model, values, duals));
    }

    /** Whether all three {@link #residuals} are within ten times the tolerance, or pass the looser test. */
    public boolean provesOptimal(double[] values, double[] duals) {
        return byEitherTest(test -> test.holds(Candidate.pair(model, values, duals)));
    }

    /** The same for a vertex, whose nonbasic entries must also lie on their bounds, and basic ones have no dual. */
    public boolean provesOptimal(double[] values, double[] duals, Basis basis) {
        BasisStatuses.requireSize(basis, model);
        Candidate pair = Candidate.pair(model, values, duals);
        BasisStatus[] statuses = BasisStatuses.of(basis);
        // Only a true vertex is forgiven the rounding of huge numbers.
        return byEitherTest(test -> test.holds(pair.withBasis(statuses))
                && (test.holds(pair)
                        || IndependentColumns.test(proof.problem(), j -> statuses[j] == BasisStatus.BASIC)));
    }

    /** Whether the row multipliers are a Farkas ray, as {@link Solution#farkasRay} defines it. */
    public boolean provesInfeasible(double[] farkasRay) {
        Candidate.requireLength(model, farkasRay, model.rowCount(), "row multipliers");
        return isRay(Candidate.infeasible(model.columnCount(), farkasRay));
    }

    /**
     * Whether the values are feasible and stay so along the ray, while an objective improves and no earlier one
     * worsens.
     */
    public boolean provesUnbounded(double[] values, double[] ray) {
        Candidate.requireLength(model, values, model.columnCount(), "values");
        Candidate.requireLength(model, ray, model.columnCount(), "entries in a ray");
        return byEitherTest(test -> test.isFeasible(values))
                && (isImproving(ray)
                        || IntStream.range(1, model.objectiveCount())
                                .mapToObj(rank -> new SolutionCheck(Objectives.forRays(model, rank), tolerance))
                                .anyMatch(check -> check.isImproving(ray)));
    }

    private boolean isImproving(double[] ray) {
        return isRay(Candidate.unbounded(ray, model.rowCount()));
    }

    /** A vector that is nearly a ray counts if its repair passes the test. */
    private boolean isRay(Candidate claim) {
        if (proof.holds(claim)) {
            return true;
        }
        NaturalUnits units = proof.units();
        return RayRepair.proved(units.convert(proof.problem()), units.convert(claim))
                .map(units::restore)
                .filter(proof::holds)
                .isPresent();
    }
}
