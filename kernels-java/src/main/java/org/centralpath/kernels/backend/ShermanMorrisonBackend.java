package org.centralpath.kernels.backend;

import java.util.Arrays;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.internal.BuiltInService;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.kernels.supernodal.DenseWindow;
import org.centralpath.kernels.supernodal.LostPivots;
import org.centralpath.spi.KktBackend;
import org.centralpath.spi.KktProblem;
import org.centralpath.spi.KktSolver;

/**
 * Zhang's linear algebra (sections 4.5 and 5): Cholesky-Infinity of the sparse columns' normal matrix, and {@link
 * ShermanMorrison} for the dense columns. These are the ones that {@code cholesky} would set aside.
 */
public final class ShermanMorrisonBackend implements KktBackend, BuiltInService {
    static final String NAME = "sherman-morrison";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public KktSolver analyze(KktProblem problem) {
        Csc a = Matrices.open(problem.matrix());
        int m = a.rows();
        int[] order = CholeskyBackend.recall(new KktGraph(problem, a)).tree().order();
        int[] dense = Arrays.stream(order)
                .filter(v -> v >= m)
                .map(v -> v - m)
                .sorted()
                .toArray();
        int[] denseIndex = Vectors.inverse(dense, a.columns());
        int[] sparse = Vectors.indicesWhere(a.columns(), j -> denseIndex[j] < 0);
        var kkt = new KktGraph(problem, a.select(sparse));
        var plan = SymbolicAnalysis.ofOrder(
                SystemForm.NORMAL_EQUATIONS,
                kkt,
                Arrays.stream(order).filter(v -> v < m).toArray());
        var sparsePart = new ReducedSystem(
                kkt, plan, new FactorSettings(LostPivots.INFINITY, DenseWindow.NONE), problem.denseKernel(), NAME);
        if (dense.length == 0) {
            return sparsePart;
        }
        problem.log("Dense columns set aside: " + dense.length);
        return new ShermanMorrison(a, sparse, dense, sparsePart, problem.workers());
    }
}
