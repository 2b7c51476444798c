package org.centralpath.check;

import java.util.List;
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
import org.centralpath.internal.proof.ExactProof;
import org.centralpath.internal.proof.Proof;
import org.centralpath.internal.units.Noise;

/**
 * The check that every proved answer has passed, for answers from anywhere. It reads nothing but the model, and is
 * immutable and safe to share. Duals are in the model's own sense. An array of the wrong length is refused with an
 * {@link IllegalArgumentException}; a NaN proves nothing.
 */
public final class SolutionCheck {
    private final Model model;
    private final double tolerance;
    /** Without the noise entries, and then as written if there are any. A proof on either counts. */
    private final List<Reading> readings;

    private SolutionCheck(Model model, double tolerance) {
        this.model = model;
        this.tolerance = tolerance;
        Lp lp = Lp.of(model);
        Noise noise = Noise.in(lp);
        var usual = new Reading(noise.without(), tolerance);
        readings = noise.count() == 0 ? List.of(usual) : List.of(usual, new Reading(lp, tolerance));
    }

    private boolean onAnyReading(Predicate<Reading> test) {
        return readings.stream().anyMatch(test);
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
     * activities and reduced costs are those of its values and duals. A basis is not factorised. Of several objectives,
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
        return onAnyReading(reading -> reading.areActivities(solution.values(), solution.activities()));
    }

    private boolean hasTrueCosts(Solution solution) {
        double sign = Lp.sign(model);
        Candidate pair = Candidate.pair(model, solution.values(), solution.duals());
        return onAnyReading(reading ->
                reading.areCostsOf(pair, sign * solution.objective(), Vectors.times(sign, solution.reducedCosts())));
    }

    /** The residuals, each relative to its natural unit and its own bound or cost, or to its own terms if larger. */
    public Residuals residuals(double[] values, double[] duals) {
        return readings.get(0).residuals(Candidate.pair(model, values, duals));
    }

    /** Whether all three {@link #residuals} are within ten times the tolerance. */
    public boolean provesOptimal(double[] values, double[] duals) {
        return onAnyReading(reading -> reading.holds(Candidate.pair(model, values, duals)));
    }

    /**
     * The stricter test for a vertex: each residual is relative to its own bound or cost alone, nonbasic entries lie on
     * their bounds, and basic ones have no dual.
     */
    public boolean provesOptimal(double[] values, double[] duals, Basis basis) {
        BasisStatuses.requireSize(basis, model);
        return onAnyReading(
                reading -> reading.holds(Candidate.pair(model, values, duals).withBasis(BasisStatuses.of(basis))));
    }

    /** Whether the row multipliers are a Farkas ray, as {@link Solution#farkasRay} defines it. */
    public boolean provesInfeasible(double[] farkasRay) {
        Candidate.requireLength(model, farkasRay, model.rowCount(), "row multipliers");
        return onAnyReading(reading -> reading.holds(Candidate.infeasible(model.columnCount(), farkasRay)));
    }

    /**
     * Whether the values are feasible and stay so along the ray, while an objective improves and no earlier one
     * worsens.
     */
    public boolean provesUnbounded(double[] values, double[] ray) {
        Candidate.requireLength(model, values, model.columnCount(), "values");
        Candidate.requireLength(model, ray, model.columnCount(), "entries in a ray");
        if (onAnyReading(
                reading -> reading.isFeasible(values) && reading.holds(Candidate.unbounded(ray, model.rowCount())))) {
            return true;
        }
        return onAnyReading(reading -> reading.isFeasible(values))
                && IntStream.range(1, model.objectiveCount())
                        .anyMatch(
                                rank -> new SolutionCheck(Objectives.forRays(model, rank), tolerance).isImproving(ray));
    }

    private boolean isImproving(double[] ray) {
        return onAnyReading(reading -> reading.holds(Candidate.unbounded(ray, model.rowCount())));
    }
}
