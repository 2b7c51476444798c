package org.centralpath.examples;

import java.util.Arrays;
import java.util.stream.IntStream;
import no.uib.cipr.matrix.DenseVector;
import no.uib.cipr.matrix.sparse.CG;
import no.uib.cipr.matrix.sparse.DefaultIterationMonitor;
import no.uib.cipr.matrix.sparse.DiagonalPreconditioner;
import no.uib.cipr.matrix.sparse.FlexCompRowMatrix;
import no.uib.cipr.matrix.sparse.IterativeSolverNotConvergedException;
import org.centralpath.KktCost;
import org.centralpath.Model;
import org.centralpath.SparseMatrix;
import org.centralpath.solver.Solver;
import org.centralpath.spi.KktBackend;
import org.centralpath.spi.KktProblem;
import org.centralpath.spi.KktSolver;

/** A whole backend: MTJ's conjugate gradients on the normal equations {@code (A P^-1 A' + Q) dy = h + A P^-1 r}. */
public final class MtjBackend implements KktBackend {
    public static void main(String[] arguments) {
        var mix = Model.builder("mix");
        var x = mix.addVariable("x");
        var y = mix.addVariable("y");
        mix.addConstraint("first", x.plus(2, y).atMost(14));
        mix.addConstraint("second", x.times(3).plus(y).atMost(17));
        System.out.println(Solver.builder()
                .backend(new MtjBackend())
                .build()
                .solve(mix.maximize(x.plus(y)).build()));
    }

    @Override
    public String name() {
        return "mtj";
    }

    @Override
    public KktSolver analyze(KktProblem problem) {
        SparseMatrix a = problem.matrix();
        int[] start = a.columnStarts();
        int[] row = a.rowIndices();
        double[] value = a.values();
        return new KktSolver() {
            private final FlexCompRowMatrix normal = new FlexCompRowMatrix(a.rowCount(), a.rowCount());
            private final CG gradients = new CG(new DenseVector(a.rowCount()));
            private double[] p = {};
            private long steps;

            @Override
            public void factorize(double[] newP, double[] q) {
                p = newP.clone();
                normal.zero();
                IntStream.range(0, q.length).forEach(i -> normal.add(i, i, q[i]));
                for (int j = 0; j < p.length; j++) {
                    for (int k = start[j]; k < start[j + 1]; k++) {
                        for (int l = start[j]; l < start[j + 1]; l++) {
                            normal.add(row[k], row[l], value[k] * value[l] / p[j]);
                        }
                    }
                }
                gradients.setPreconditioner(new DiagonalPreconditioner(q.length));
                gradients.getPreconditioner().setMatrix(normal);
            }

            @Override
            public void solve(double[] r, double[] h, double[] dx, double[] dy) {
                var right = new DenseVector(h);
                for (int j = 0; j < p.length; j++) {
                    for (int k = start[j]; k < start[j + 1]; k++) {
                        right.add(row[k], value[k] * r[j] / p[j]);
                    }
                }
                Arrays.fill(dy, 0);
                gradients.setIterationMonitor(new DefaultIterationMonitor(100 + 50 * h.length, 1e-13, 1e-300, 1e30));
                try {
                    gradients.solve(normal, right, new DenseVector(dy, false));
                    steps += gradients.getIterationMonitor().iterations();
                } catch (IterativeSolverNotConvergedException inexact) {
                    steps += inexact.getIterations(); // The caller refines what there is.
                }
                for (int j = 0; j < p.length; j++) {
                    dx[j] = (IntStream.range(start[j], start[j + 1])
                                            .mapToDouble(k -> value[k] * dy[row[k]])
                                            .sum()
                                    - r[j])
                            / p[j];
                }
            }

            @Override
            public KktCost cost() {
                return new KktCost(0, 0, 0, steps);
            }
        };
    }
}
