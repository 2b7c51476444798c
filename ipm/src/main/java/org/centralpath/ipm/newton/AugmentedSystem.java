package org.centralpath.ipm.newton;

import org.centralpath.core.algebra.KktSolverFactory;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.core.control.StepMeter;
import org.centralpath.spi.KktSolver;

/**
 * The system {@code -P dx + [A -S]'dy = r, [A -S] dx + Q dy = h} with the slacks eliminated, as a backend sees it: from
 * {@code ds = -(r_s + dy) / P_s}, a slack adds {@code 1 / P_s} to its row's {@code Q} and {@code -r_s / P_s} to its
 * {@code h}. The caller does that.
 */
public final class AugmentedSystem implements AutoCloseable {
    /** The diagonal of the columns. */
    public final double[] p;
    /** The diagonal of the rows, with their slacks. */
    public final double[] q;

    final StandardForm form;
    final StepMeter meter;
    private final KktSolverFactory kktSolvers;
    private final KktSolver backend;

    public AugmentedSystem(StandardForm form, KktSolverFactory kktSolvers) {
        this.form = form;
        this.kktSolvers = kktSolvers;
        p = new double[form.columns()];
        q = new double[form.rows()];
        meter = kktSolvers.statistics().meter;
        backend = kktSolvers
                .through(form::source)
                .analyze(
                        Matrices.of(form.matrix),
                        j -> form.boundCount(j) == 0,
                        i -> form.firstSlack[i] == form.firstSlack[i + 1]);
    }

    /** Enters the backend and its latest cost in the statistics. */
    public void recordCost() {
        kktSolvers.recordCost(backend);
    }

    public KktSolver backend() {
        return backend;
    }

    /** Factorises for the present {@link #p} and {@link #q}. */
    public void factorize() {
        meter.factorize(backend, p, q);
    }

    public void solve(KktVector rhs, KktVector solution) {
        meter.solve(backend, rhs.x(), rhs.y(), solution.x(), solution.y());
    }

    void multiply(KktVector vector, KktVector product) {
        double[] x = vector.x();
        double[] y = vector.y();
        form.columnChunks.forEach((from, to) -> {
            for (int j = from; j < to; j++) {
                product.x()[j] = form.matrix.dot(j, y) - p[j] * x[j];
            }
        });
        form.rowChunks.forEach((from, to) -> {
            for (int i = from; i < to; i++) {
                product.y()[i] = form.byRow.dot(i, x) + q[i] * y[i];
            }
        });
    }

    @Override
    public void close() {
        meter.release(backend);
        backend.close();
    }
}
