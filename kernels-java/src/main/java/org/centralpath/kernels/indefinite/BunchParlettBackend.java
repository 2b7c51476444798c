package org.centralpath.kernels.indefinite;

import java.util.List;
import java.util.Optional;
import org.centralpath.KktCost;
import org.centralpath.SparseMatrix;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.internal.BuiltInService;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.spi.KktBackend;
import org.centralpath.spi.KktProblem;
import org.centralpath.spi.KktSolver;
import org.centralpath.spi.Workers;

/**
 * The augmented system, factorised with pivots of order one and two that are chosen for sparsity among the stable ones.
 * It needs no regularisation, but it is scalar code: use it for accuracy, not for speed.
 */
public final class BunchParlettBackend implements KktBackend, BuiltInService {
    /**
     * The largest multiplier of a new pivot. A loose limit keeps the factor sparse, and refinement repairs the rest.
     */
    private static final double INITIAL_MULTIPLIER_LIMIT = 1e6;

    /** The limit is not tightened below this. */
    private static final double MIN_MULTIPLIER_LIMIT = 1e2;

    /** A reused pivot may have multipliers this much larger. */
    private static final double REUSE_FACTOR = 1e2;

    /** Each request for more stability divides the limit by this. */
    private static final double TIGHTENING = 1e2;

    @Override
    public String name() {
        return "bunch-parlett";
    }

    @Override
    public KktSolver analyze(KktProblem problem) {
        return new Factorizations(Matrices.open(problem.matrix()), problem.workers());
    }

    private static final class Factorizations implements KktSolver {
        private final Csc a;
        private final Workers workers;
        private final double[] work;
        private double limit = INITIAL_MULTIPLIER_LIMIT;
        private List<Pivot> order = List.of();
        private BlockFactor factor = new BlockFactor();

        Factorizations(Csc a, Workers workers) {
            this.a = a;
            this.workers = workers;
            work = new double[a.columns() + a.rows()];
        }

        @Override
        public void factorize(double[] p, double[] q) {
            factor = new BlockFactor();
            var sparse = new SparseStage(a, p, q, limit, factor);
            order = sparse.eliminate(order, REUSE_FACTOR * limit, workers);
            new DenseStage(sparse).eliminate(limit, factor, workers);
        }

        @Override
        public void solve(double[] r, double[] h, double[] dx, double[] dy) {
            System.arraycopy(r, 0, work, 0, r.length);
            System.arraycopy(h, 0, work, r.length, h.length);
            factor.solve(work);
            System.arraycopy(work, 0, dx, 0, r.length);
            System.arraycopy(work, r.length, dy, 0, h.length);
        }

        @Override
        public boolean stabilize() {
            if (limit <= MIN_MULTIPLIER_LIMIT) {
                return false;
            }
            limit /= TIGHTENING;
            order = List.of();
            return true;
        }

        @Override
        public Optional<SparseMatrix> factorPicture(int cells) {
            return Optional.of(factor.picture(work.length, cells));
        }

        @Override
        public KktCost cost() {
            int infinite = (int) factor.pivots().stream()
                    .filter(pivot -> Double.isInfinite(pivot.a()))
                    .count();
            return new KktCost(factor.nonzeros, factor.flops, infinite, 0);
        }
    }
}
