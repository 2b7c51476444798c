package org.centralpath;

/**
 * Follows a solve, on the thread that called it. Returning false ends the solve as cancelled. An exception ends it too,
 * and reaches the caller unchanged.
 */
public interface Listener {
    /** Called as a phase begins. */
    default boolean onPhase(Phase phase) {
        return true;
    }

    /** Called for the starting point and after each interior-point iteration. */
    default boolean onIteration(Iteration iteration) {
        return true;
    }
}
