package org.centralpath;

/**
 * Follows a solve, on the thread that runs it. Returning false ends the solve as cancelled. An exception ends it too,
 * and reaches the caller unchanged.
 */
@FunctionalInterface
public interface Listener {
    /** Called for the starting point and after each interior-point iteration; returns whether to go on. */
    boolean onIteration(Iteration iteration);

    /**
     * Called now and then during crossover and the simplex methods, from their first step; returns whether to go on.
     */
    default boolean onPivots(PivotProgress progress) {
        return true;
    }

    /** Called as a phase begins; returns whether to go on. */
    default boolean onPhase(Phase phase) {
        return true;
    }

    /**
     * Whether the default method must make interior-point iterations for this listener's sake, as it does unless this
     * is overridden. A listener that returns false only watches: the simplex method may solve the model, and the answer
     * is the one without a listener.
     */
    default boolean needsIterations() {
        return true;
    }
}
