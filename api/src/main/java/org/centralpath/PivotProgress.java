package org.centralpath;

import java.time.Duration;

/** How far crossover or a simplex method has come. Immutable. It is not meant to be implemented. */
public interface PivotProgress {
    /** The simplex iterations and crossover pivots so far, over all attempts. */
    long pivots();

    /** The number of crossover's remaining pushes, or of primal or dual infeasibilities. It may rise. */
    int remaining();

    /** The objective at the present basis, in the model's own sense; NaN during a first phase. */
    double objective();

    /** The time since the solve began. */
    Duration elapsed();
}
