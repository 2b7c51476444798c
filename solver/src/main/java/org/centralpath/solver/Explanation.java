package org.centralpath.solver;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.centralpath.Handle;
import org.centralpath.ModelBuilder;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.core.text.Spelling;

/** Why a model has no optimum. Immutable. Each collection is empty where it does not apply. */
public final class Explanation {
    /** The weight of a bound that a relaxation never moves. */
    public static final double PROTECTED = Double.POSITIVE_INFINITY;

    /** The weight of a bound that a relaxation moves only if the others cannot help, and then by the least total. */
    public static final double LAST_RESORT = Double.MAX_VALUE;

    /**
     * One bound of a variable or of a constraint.
     *
     * @param handle whose bound it is
     * @param isUpper whether it is the upper one
     * @param value the bound in the model
     */
    public record Bound(Handle handle, boolean isUpper, double value) {
        /** As in {@code constraint deadline <= 10.0}. */
        @Override
        public String toString() {
            return Spelling.kind(handle) + " " + handle + (isUpper ? " <= " : " >= ") + value;
        }
    }

    /**
     * A bound that must give way.
     *
     * @param bound the bound as it is
     * @param newValue what it must become
     */
    public record Relaxation(Bound bound, double newValue) {
        /** Makes this change in a model that is derived from the one explained. */
        public ModelBuilder applyTo(ModelBuilder model) {
            return bound.isUpper ? model.upper(bound.handle, newValue) : model.lower(bound.handle, newValue);
        }
    }

    private final List<Bound> conflict;
    private final boolean irreducible;
    private final boolean protectedConflict;
    private final List<Relaxation> relaxations;
    private final Map<Variable, Double> runaways;
    private final Optional<Status> stoppedBy;

    Explanation(
            List<Bound> conflict,
            boolean irreducible,
            List<Relaxation> relaxations,
            boolean protectedConflict,
            Map<Variable, Double> runaways,
            Optional<Status> stoppedBy) {
        this.stoppedBy = stoppedBy;
        this.protectedConflict = protectedConflict;
        this.conflict = List.copyOf(conflict);
        this.irreducible = irreducible;
        this.relaxations = List.copyOf(relaxations);
        this.runaways = Collections.unmodifiableMap(runaways);
    }

    /** One for a constraint, and {@link #LAST_RESORT} for a variable, whose bounds are mostly not open to choice. */
    public static double defaultWeight(Bound bound) {
        return bound.handle instanceof Variable ? LAST_RESORT : 1;
    }

    /** For an infeasible model, bounds that cannot all hold, even with every other bound dropped. */
    public List<Bound> conflict() {
        return conflict;
    }

    /** Whether dropping any one member was shown to end the conflict; a limit or rounding can prevent that. */
    public boolean isIrreducible() {
        return irreducible;
    }

    /**
     * For an infeasible model, the changes of bounds that make it feasible with the least weighted size, in the model's
     * own units. They are exact only within the tolerance, so leave a margin where the model must be feasible for
     * certain. The list is empty if the {@linkplain #hasProtectedConflict protected bounds conflict}, or the search was
     * {@linkplain #stoppedBy stopped}.
     */
    public List<Relaxation> relaxations() {
        return relaxations;
    }

    /** Whether the {@linkplain #PROTECTED protected} bounds alone cannot all hold, so that no relaxation exists. */
    public boolean hasProtectedConflict() {
        return protectedConflict;
    }

    /** For an unbounded model, the variables that run away, each with its rate along the ray, the fastest first. */
    public Map<Variable, Double> runaways() {
        return runaways;
    }

    /**
     * The limit, cancellation or numerical trouble that cut this explanation short. The conflict is still proved,
     * but it may have needless members, and a relaxation may exist though none is listed. Empty if the work ran to its
     * end, or the solution left nothing to explain.
     */
    public Optional<Status> stoppedBy() {
        return stoppedBy;
    }

    @Override
    public String toString() {
        return (runaways.isEmpty() ? "conflict " + conflict + ", relaxations " + relaxations : "runaways " + runaways)
                + stoppedBy.map(status -> ", stopped by " + Spelling.of(status)).orElse("");
    }
}
