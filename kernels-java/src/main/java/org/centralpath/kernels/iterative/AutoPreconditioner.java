package org.centralpath.kernels.iterative;

import org.centralpath.internal.BuiltInService;
import org.centralpath.spi.KktProblem;
import org.centralpath.spi.Preconditioner;

/** The diagonal until convergence is slow, and a basis from then on. */
public final class AutoPreconditioner implements Preconditioner, BuiltInService {
    private final long updateWork;

    public AutoPreconditioner() {
        this(Long.MAX_VALUE);
    }

    AutoPreconditioner(long updateWork) {
        this.updateWork = updateWork;
    }

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public Inverse analyze(KktProblem problem) {
        return new Inverse() {
            private Inverse current = new DiagonalPreconditioner().analyze(problem);
            private boolean strong;

            @Override
            public boolean strengthen() {
                if (strong) {
                    return false;
                }
                problem.log("Conjugate gradients are slow: changing from the diagonal to the basis preconditioner");
                current = BasisPreconditioner.analyze(problem, updateWork);
                strong = true;
                return true;
            }

            @Override
            public void update(double[] p, double[] q) {
                current.update(p, q);
            }

            @Override
            public void apply(double[] residual, double[] result) {
                current.apply(residual, result);
            }

            @Override
            public long nonzeros() {
                return current.nonzeros();
            }
        };
    }
}
