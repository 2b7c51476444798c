package org.centralpath.kernels.iterative;

import org.centralpath.core.arrays.Matrices;
import org.centralpath.internal.BuiltInService;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.spi.KktProblem;
import org.centralpath.spi.Preconditioner;

/** The diagonal of the normal matrix: nearly free, and good while the iterate is far from the boundary. */
public final class DiagonalPreconditioner implements Preconditioner, BuiltInService {
    @Override
    public String name() {
        return "diagonal";
    }

    static double[] diagonal(Csc a, double[] p, double[] q) {
        double[] diagonal = q.clone();
        for (int j = 0; j < p.length; j++) {
            for (int k = a.start()[j]; k < a.start()[j + 1]; k++) {
                diagonal[a.index()[k]] += a.value()[k] * a.value()[k] / p[j];
            }
        }
        return diagonal;
    }

    @Override
    public Inverse analyze(KktProblem problem) {
        Csc a = Matrices.open(problem.matrix());
        return new Inverse() {
            private double[] diagonal = {};

            @Override
            public void update(double[] p, double[] q) {
                diagonal = diagonal(a, p, q);
            }

            @Override
            public void apply(double[] residual, double[] result) {
                for (int i = 0; i < diagonal.length; i++) {
                    result[i] = residual[i] / diagonal[i];
                }
            }

            @Override
            public long nonzeros() {
                return a.rows();
            }
        };
    }
}
