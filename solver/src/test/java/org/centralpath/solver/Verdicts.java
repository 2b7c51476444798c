package org.centralpath.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.check.SolutionCheck;
import org.centralpath.testkit.internal.ExactSolver;

/** Holds a solution against the exact solver and the check on the original model. */
final class Verdicts {
    private Verdicts() {}

    static Solution assertRight(Solution solution) {
        Model model = solution.model();
        ExactSolver.Result exact = ExactSolver.solve(model);
        assertThat(solution.status()).isEqualTo(exact.status());
        if (exact.status() == Status.OPTIMAL) {
            double optimum = exact.objective().toDouble();
            assertThat(solution.objective()).isCloseTo(optimum, within(1e-6 * (1 + Math.abs(optimum))));
            assertThat(!solution.hasBasis() || ExactSolver.isRegular(model, solution.basis()))
                    .isTrue();
        }
        return assertProved(solution);
    }

    static Solution assertProved(Solution solution) {
        assertThat(passesStrictCheck(solution)).as("the proof of %s", solution).isTrue();
        return solution;
    }

    /** A new answer must not need the looser test that is kept for stored ones. */
    static boolean passesStrictCheck(Solution solution) {
        SolutionCheck check = SolutionCheck.of(solution.model());
        return check.proves(solution) && check.reducedAccuracy(solution).isEmpty();
    }
}
