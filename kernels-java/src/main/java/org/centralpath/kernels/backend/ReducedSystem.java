package org.centralpath.kernels.backend;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.centralpath.KktCost;
import org.centralpath.SparseMatrix;
import org.centralpath.kernels.dense.WarmingKernel;
import org.centralpath.kernels.supernodal.DenseWindow;
import org.centralpath.kernels.supernodal.EliminationTree;
import org.centralpath.kernels.supernodal.Heap;
import org.centralpath.kernels.supernodal.LostPivots;
import org.centralpath.kernels.supernodal.SupernodalFactor;
import org.centralpath.kernels.supernodal.Supernodes;
import org.centralpath.spi.DenseKernel;
import org.centralpath.spi.KktSolver;

/** A direct backend at work: a {@link ReducedMatrix} and its {@link SupernodalFactor}. */
final class ReducedSystem implements KktSolver {
    /** In the augmented system, a leaf of the tree with up to this many entries is eliminated without a panel. */
    private static final int MAX_LEAF_COUNT = 24;

    private final String name;
    private final int[] order;
    private final ReducedMatrix matrix;
    private final SupernodalFactor factor;
    private final double[] work;
    private final DenseWindow window;
    private final KktCost predicted;

    ReducedSystem(KktGraph kkt, SymbolicAnalysis plan, FactorSettings settings) {
        this(kkt, plan, settings, kkt.problem.denseKernel(), plan.form().backendName());
    }

    /** The name is the backend that the statistics report. */
    ReducedSystem(
            KktGraph kkt,
            SymbolicAnalysis plan,
            FactorSettings settings,
            Optional<DenseKernel> chosenKernel,
            String name) {
        this.name = name;
        window = DenseWindow.of(plan.tree(), settings.windowDensity());
        predicted = new KktCost(window.tree().nonzeros(), window.tree().flops(), 0, 0);
        Heap.require(Double.BYTES * predicted.nonzeros());
        WarmingKernel.expect(predicted.flops());
        Supernodes supernodes = Supernodes.of(
                plan.form() == SystemForm.AUGMENTED
                        ? DenseWindow.of(plan.tree().withoutLeaves(MAX_LEAF_COUNT), DenseWindow.NONE)
                        : window);
        order = supernodes.order();
        matrix = new ReducedMatrix(kkt, order, orientation(plan.tree(), kkt.rows));
        double[] sign = matrix.signs();
        if (settings.lostPivots() == LostPivots.INFINITY && Arrays.stream(sign).anyMatch(s -> s < 0)) {
            kkt.problem.log("Lost pivots are regularised: the border makes the factor indefinite");
        }
        DenseKernel kernel = chosenKernel.orElseGet(WarmingKernel::new);
        factor = new SupernodalFactor(
                matrix.pattern(), supernodes, sign, settings.lostPivots(), kernel, kkt.problem.workers());
        work = new double[factor.vectorLength()];
    }

    /** Returns 1 if the rows have most of the flops, and -1 if the columns do. Positive pivots update faster. */
    private static double orientation(EliminationTree tree, int rows) {
        double balance = 0;
        for (int k = 0; k < tree.order().length; k++) {
            balance += (tree.order()[k] < rows ? 1.0 : -1.0) * tree.count()[k] * tree.count()[k];
        }
        return balance >= 0 ? 1 : -1;
    }

    @Override
    public void factorize(double[] p, double[] q) {
        matrix.setDiagonal(p, q);
        factor.factorize(matrix);
    }

    @Override
    public void solve(double[] r, double[] h, double[] dx, double[] dy) {
        matrix.reduce(r, h, work);
        factor.solve(work);
        matrix.expand(work, dx, dy);
    }

    SupernodalFactor factor() {
        return factor;
    }

    /** The vertex of one of the factor's columns. */
    int vertex(int column) {
        return order[column];
    }

    /** Applies a solver in the factor's numbering to a vector of the rows, in place. Only rows may be kept. */
    void solveRows(Consumer<double[]> solver, double[] y) {
        for (int c = 0; c < order.length; c++) {
            work[c] = y[order[c]];
        }
        solver.accept(work);
        for (int c = 0; c < order.length; c++) {
            y[order[c]] = work[c];
        }
    }

    DenseWindow window() {
        return window;
    }

    @Override
    public KktCost cost() {
        return new KktCost(predicted.nonzeros(), predicted.flops(), factor.replacedPivots(), 0);
    }

    @Override
    public Optional<String> delegateName() {
        return Optional.of(name);
    }

    @Override
    public Optional<SparseMatrix> factorPicture(int cells) {
        return Optional.of(factor.picture(cells));
    }
}
