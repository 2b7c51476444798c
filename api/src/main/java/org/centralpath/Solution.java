package org.centralpath;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The immutable result of a solve, safe to share between threads. A solver's optimal, infeasible or unbounded status
 * has been proved on the model; a solution that is read from a file is as it was saved.
 *
 * <p>What exists depends on the {@link #status}:
 *
 * <ul>
 *   <li>optimal: values and duals, and a basis unless crossover was off;
 *   <li>infeasible: a Farkas ray, or crossed bounds;
 *   <li>unbounded: feasible values and an improving ray;
 *   <li>any other: the values and duals of the best point reached, which need not be feasible.
 * </ul>
 *
 * <p>Asking for anything else throws an {@link IllegalStateException} that says why. A handle that is not the model's
 * is refused with an {@link IllegalArgumentException}. Arrays are copies, in the model's order. The library supplies
 * solutions; this interface is not meant to be implemented.
 *
 * <p>A solution is serialised with its model, in a compact form that every later release reads. Like one from a file,
 * the copy can start a solve from its basis, but has no interior iterate and no {@link Statistics#steps}.
 */
public interface Solution extends Serializable {
    /** The model that was solved. */
    Model model();

    /** How the solve ended. */
    Status status();

    /** Whether there are values and activities: always, unless the model is infeasible. */
    default boolean hasValues() {
        return status() != Status.INFEASIBLE;
    }

    /** Whether there are duals, reduced costs, residuals and an objective: unless it is infeasible or unbounded. */
    default boolean hasDuals() {
        return hasValues() && status() != Status.UNBOUNDED;
    }

    /** Whether there is an optimal basis. */
    boolean hasBasis();

    /** The objective at {@link #values}, with its constant. */
    double objective();

    /** The variable's value. */
    double value(Variable variable);

    /** The expression's value, with its constant. */
    default double value(LinearExpression expression) {
        Sum sum = Sum.of(expression);
        double total = sum.constant;
        for (Sum.Term term : sum.terms()) {
            total += term.coefficient()
                    * Maximum.behind(term.variable())
                            .map(maximum -> maximum.pieces.stream()
                                    .mapToDouble(this::value)
                                    .max()
                                    .orElseThrow())
                            .orElseGet(() -> value(term.variable()));
        }
        return total;
    }

    /** The expression's value. */
    default double value(PiecewiseLinear expression) {
        return value(expression.sum);
    }

    /** The value of each column. */
    double[] values();

    /** The constraint's entry of {@code Ax}. */
    double activity(Constraint constraint);

    /** The activity of each row. */
    double[] activities();

    /**
     * The derivative of the optimal value by the constraint's active bound, in the model's own sense. At a degenerate
     * optimum it is one of many, and may hold in neither direction; {@code Sensitivity} gives the true slopes.
     */
    double dual(Constraint constraint);

    /** The dual of each row. */
    double[] duals();

    /** The variable's entry of {@code c - A'y}, in the model's own sense. */
    double reducedCost(Variable variable);

    /** The reduced cost of each column. */
    double[] reducedCosts();

    /** How far the values and duals are from optimal, on the original model. */
    Residuals residuals();

    /** The optimal basis. */
    Basis basis();

    /** The place of a variable or a constraint in the optimal basis. */
    default BasisStatus basisStatus(Handle handle) {
        return (handle instanceof Variable ? basis().columns() : basis().rows()).get(model().indexOf(handle));
    }

    /**
     * Row multipliers {@code y} that prove infeasibility: with {@code z = -A'y}, the sum over rows and columns of each
     * multiplier times its lower bound (if positive) or upper bound (if negative) is positive. There is none if {@link
     * #crossedBounds} is present.
     */
    double[] farkasRay();

    /** The constraint's entry of {@link #farkasRay}. */
    default double farkas(Constraint constraint) {
        return farkasRay()[model().indexOf(constraint)];
    }

    /** The first variable, or else constraint, whose lower bound exceeds its upper bound, if the model has one. */
    Optional<Handle> crossedBounds();

    /** A direction, by column, in which {@link #values} stay feasible and the objective improves without end. */
    double[] improvingRay();

    /**
     * An estimate of the optimal basis's condition number, in the model's natural units: the factor by which it can
     * magnify relative errors of the data. Empty if there is no basis, or it could not be refined.
     */
    default OptionalDouble conditionEstimate() {
        return OptionalDouble.empty();
    }

    /**
     * What limits the trust in this solution, in sentences for people: above all, that rounding the data could move the
     * answer. Most solutions have none.
     */
    default List<String> warnings() {
        return List.of();
    }

    /** The answer in exact fractions, if {@code Exact} has found it or a file held it. */
    default Optional<Certificate> certificate() {
        return Optional.empty();
    }

    /** What the solve cost. */
    Statistics statistics();
}
