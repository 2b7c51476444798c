package org.centralpath.kernels.backend;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.centralpath.KktCost;
import org.centralpath.SparseMatrix;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.core.text.Spelling;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Triplets;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.kernels.dense.WarmingKernel;
import org.centralpath.kernels.supernodal.DenseWindow;
import org.centralpath.kernels.supernodal.EliminationTree;
import org.centralpath.kernels.supernodal.Graph;
import org.centralpath.kernels.supernodal.Heap;
import org.centralpath.kernels.supernodal.LostPivots;
import org.centralpath.kernels.supernodal.SupernodalFactor;
import org.centralpath.kernels.supernodal.Supernodes;
import org.centralpath.spi.Ordering;
import org.centralpath.spi.SymmetricFactor;
import org.centralpath.spi.Workers;

/** The {@link SupernodalFactor} of any definite or quasi-definite matrix. */
public final class StandaloneFactor implements SymmetricFactor {
    private final int[] order;

    /**
     * The lower triangle in the factor's numbering. Its values are the entries' places in the caller's array, from one.
     */
    private final Csc lower;

    private final SupernodalFactor factor;
    private final KktCost predicted;
    private final double[] work;
    private boolean isFactorized;

    /** Orders and analyses the pattern of a lower triangle. */
    public StandaloneFactor(SparseMatrix pattern, IntPredicate isNegative, Ordering ordering, Workers workers) {
        Csc given = Matrices.open(pattern);
        int n = given.columns();
        Graph graph = graphOf(given);
        EliminationTree tree = EliminationTree.of(graph, DefaultOrdering.checked(ordering, graph, workers));
        predicted = new KktCost(tree.nonzeros(), tree.flops(), 0, 0);
        Heap.require(Double.BYTES * predicted.nonzeros());
        WarmingKernel.expect(predicted.flops());
        Supernodes supernodes = Supernodes.of(DenseWindow.of(tree, DenseWindow.NONE));
        order = supernodes.order();
        int[] place = Vectors.inverse(order, n);
        var entries = new Triplets();
        for (int j = 0; j < n; j++) {
            for (int k = given.start()[j]; k < given.start()[j + 1]; k++) {
                int i = place[given.index()[k]];
                entries.add(Math.max(i, place[j]), Math.min(i, place[j]), k + 1.0);
            }
        }
        lower = entries.toCsc(n, n);
        Csc byRow = lower.transpose();
        double[] sign = new double[n];
        Arrays.setAll(sign, c -> isNegative.test(order[c]) ? -1 : 1);
        factor = new SupernodalFactor(
                new Graph(byRow.start(), byRow.index()),
                supernodes,
                sign,
                LostPivots.REGULARIZE,
                new WarmingKernel(),
                workers);
        work = new double[factor.vectorLength()];
    }

    private static Graph graphOf(Csc lower) {
        if (lower.rows() != lower.columns()) {
            throw new IllegalArgumentException(
                    "a symmetric matrix must be square, but is " + lower.rows() + " by " + lower.columns());
        }
        var edges = new Triplets();
        for (int j = 0; j < lower.columns(); j++) {
            for (int k = lower.start()[j]; k < lower.start()[j + 1]; k++) {
                int i = lower.index()[k];
                if (i < j) {
                    throw new IllegalArgumentException(
                            "give the lower triangle only; there is an entry in row " + i + ", column " + j);
                }
                if (i > j) {
                    edges.add(i, j, 1);
                    edges.add(j, i, 1);
                }
            }
        }
        Csc both = edges.toCsc(lower.rows(), lower.rows());
        return new Graph(both.start(), both.index());
    }

    @Override
    public void factorize(double[] values) {
        requireLength(values, lower.nonzeros(), "values");
        if (!Double.isFinite(Vectors.maxNorm(values))) {
            throw new IllegalArgumentException("the values of a matrix must be finite");
        }
        factor.factorize((column, place, target, offset) -> {
            for (int k = lower.start()[column]; k < lower.start()[column + 1]; k++) {
                target[offset + place[lower.index()[k]]] += values[(int) lower.value()[k] - 1];
            }
        });
        isFactorized = true;
    }

    @Override
    public void solve(double[] x) {
        requireLength(x, order.length, "right-hand side");
        if (!isFactorized) {
            throw new IllegalStateException("the matrix has not been factorised");
        }
        for (int c = 0; c < order.length; c++) {
            work[c] = x[order[c]];
        }
        factor.solve(work);
        for (int c = 0; c < order.length; c++) {
            x[order[c]] = work[c];
        }
    }

    private static void requireLength(double[] numbers, int length, String what) {
        if (numbers.length != length) {
            throw new IllegalArgumentException("the " + what + " must be " + Spelling.count(length, "number")
                    + ", but there " + (numbers.length == 1 ? "is " : "are ") + numbers.length);
        }
    }

    @Override
    public KktCost cost() {
        return new KktCost(predicted.nonzeros(), predicted.flops(), factor.replacedPivots(), 0);
    }

    @Override
    public SparseMatrix picture(int cells) {
        return factor.picture(cells);
    }
}
