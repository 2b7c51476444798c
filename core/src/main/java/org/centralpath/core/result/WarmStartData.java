package org.centralpath.core.result;

import java.util.Map;
import java.util.Optional;
import org.centralpath.BasisStatus;
import org.centralpath.Solution;
import org.centralpath.core.solve.Settings;

/**
 * What a solve leaves to later work on its solution.
 *
 * @param settings those of the solve, which a sensitivity analysis follows
 * @param analyses what backends have remembered, by a key that includes the matrix's pattern
 * @param center an iterate for a warm start, in terms of the original problem
 * @param basis the one at which the simplex method or crossover ended, optimal or not
 */
public record WarmStartData(
        Settings settings,
        Map<Object, Object> analyses,
        Optional<CenteredPoint> center,
        Optional<BasisStatus[]> basis) {

    /** Copies the map. */
    public WarmStartData {
        analyses = Map.copyOf(analyses);
    }

    /** That of a solution which a solver returned in this JVM. */
    public static Optional<WarmStartData> of(Solution solution) {
        return Optional.ofNullable(solution instanceof SolutionRecord own ? own.warmStartData : null);
    }
}
