package org.centralpath;

import java.util.Optional;
import org.centralpath.internal.CheckedSolution;

/**
 * The immutable result of a solve, safe to share between threads.
 *
 * <p>What exists depends on the {@link #status}. An optimal solution has values and duals, and so has one that stopped
 * early: the best point reached. An infeasible one has a Farkas ray or crossed bounds. An unbounded one has feasible
 * values and an improving ray. Asking for anything else throws an {@link IllegalStateException} that says why. Arrays
 * are copies, in the model's order.
 */
public sealed interface Solution permits CheckedSolution {
    Model model();

    Status status();

    /** The objective at {@link #values}, with its constant. An infeasible or unbounded model has none. */
    double objective();

    double value(Variable variable);

    double[] values();

    /** The constraint's row of {@code Ax}. */
    double activity(Constraint constraint);

    double[] activities();

    /** The derivative of the optimal value by the constraint's active bound, in the model's own sense. */
    double dual(Constraint constraint);

    double[] duals();

    /** The variable's entry of {@code c - A'y}, in the model's own sense. */
    double reducedCost(Variable variable);

    double[] reducedCosts();

    /** How far the values and duals are from optimal, on the original model. */
    Residuals residuals();

    /** Whether there is an optimal basis: there is none without crossover. */
    boolean hasBasis();

    Basis basis();

    BasisStatus basisStatus(Variable variable);

    BasisStatus basisStatus(Constraint constraint);

    /**
     * Row multipliers {@code y} that prove infeasibility: with {@code z = -A'y}, the sum over rows and columns of each
     * multiplier times its lower bound (if positive) or upper bound (if negative) is positive. There is none if {@link
     * #crossedBounds} is present.
     */
    double[] farkasRay();

    /** The name of a variable or constraint whose lower bound exceeds its upper bound, if the model has one. */
    Optional<String> crossedBounds();

    /** A direction in which {@link #values} stay feasible and the objective improves without end. */
    double[] improvingRay();

    Statistics statistics();
}
