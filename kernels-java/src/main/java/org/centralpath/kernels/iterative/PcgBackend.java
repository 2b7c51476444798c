package org.centralpath.kernels.iterative;

import org.centralpath.core.arrays.Matrices;
import org.centralpath.internal.BuiltInService;
import org.centralpath.spi.KktBackend;
import org.centralpath.spi.KktProblem;
import org.centralpath.spi.KktSolver;
import org.centralpath.spi.Preconditioner;

/** The normal equations, never formed, by {@link ConjugateGradients} with the user's preconditioner. */
public final class PcgBackend implements KktBackend, BuiltInService {
    @Override
    public String name() {
        return "pcg";
    }

    @Override
    public KktSolver analyze(KktProblem problem) {
        return solver(problem, Long.MAX_VALUE);
    }

    /** The solver, whose default preconditioner spends at most about this work, in entries read, on one update. */
    public static KktSolver solver(KktProblem problem, long updateWork) {
        Preconditioner preconditioner = problem.preconditioner().orElseGet(() -> new AutoPreconditioner(updateWork));
        return new ConjugateGradients(
                Matrices.open(problem.matrix()), preconditioner.analyze(problem), problem.workers());
    }
}
