package org.centralpath;

import java.time.Duration;
import org.centralpath.internal.IterationRecord;

/** An iterate of an interior-point method. Objectives are in the model's own sense; what a method lacks is NaN. */
public sealed interface Iteration permits IterationRecord {
    /** The iterations so far, over all attempts. */
    int number();

    double primalObjective();

    double dualObjective();

    /** Relative to the right-hand side of the scaled problem. */
    double primalResidual();

    /** Relative to the costs of the scaled problem. */
    double dualResidual();

    /** The mean complementarity product, or the method's barrier parameter. */
    double mu();

    /** The time since the solve began. */
    Duration elapsed();

    /**
     * The iterate's values for the model's columns. This costs a postsolve, and works only during the listener's call.
     */
    double[] values();
}
