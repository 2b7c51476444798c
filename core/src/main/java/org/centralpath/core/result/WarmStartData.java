package org.centralpath.core.result;

import java.util.Optional;
import org.centralpath.BasisStatus;
import org.centralpath.Solution;
import org.centralpath.core.algebra.AnalysisCache;
import org.centralpath.core.solve.Settings;

/**
 * What a solve leaves to later work on its solution.
 *
 * @param settings the settings of the solve, which a sensitivity analysis uses too
 * @param analyses the orderings that the backends found
 * @param center an iterate for a warm start, in terms of the original problem
 * @param basis the basis at which the simplex method or crossover ended, optimal or not
 */
public record WarmStartData(
        Settings settings, AnalysisCache analyses, Optional<CenteredPoint> center, Optional<BasisStatus[]> basis) {

    /** Copies the cache, which the solve may still change. */
    public WarmStartData {
        analyses = analyses.copy();
    }

    /** The data of a solution that a solver returned in this JVM; empty for any other solution. */
    public static Optional<WarmStartData> of(Solution solution) {
        return Optional.ofNullable(solution instanceof SolutionRecord own ? own.warmStartData : null);
    }
}
