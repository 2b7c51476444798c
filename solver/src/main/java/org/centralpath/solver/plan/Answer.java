package org.centralpath.solver.plan;

import java.util.List;
import java.util.Optional;
import org.centralpath.BasisStatus;
import org.centralpath.core.Scaling;
import org.centralpath.core.result.CenteredPoint;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.units.Noise;
import org.centralpath.presolve.Presolved;

/**
 * How a {@link Plan} ended.
 *
 * @param candidate in the model's own units: a proved answer, or else the best point, with a limit or numerical
 *     trouble as its status
 * @param natural the step from the problem that was solved to its natural units
 * @param lacksNoise whether numbers of the model were taken for zero in that problem
 * @param refined the answer's basis in those units, if refinement has converged
 * @param lastBasis a basis to go on from, optimal or not
 * @param center an iterate for a later warm start, if an interior-point method came far enough
 * @param presolve what presolve did, if it ran
 */
public record Answer(
        Candidate candidate,
        Scaling natural,
        boolean lacksNoise,
        Optional<RefinedBasis> refined,
        Optional<BasisStatus[]> lastBasis,

        Optional<CenteredPoint> center,
        Optional<Presolved.Summary> presolve,
        List<String> warnings) {
    /** An answer that needed no solve. */
    public static Answer of(Candidate candidate, Noise noise) {
        return new Answer(
                candidate,
                new Scaling(noise.without()),
                noise.count() > 0,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                List.of());
    }

    Answer withWarning(String warning) {
        return new Answer(candidate, natural, lacksNoise, refined, lastBasis, center, presolve, List.of(warning));
    }
}
