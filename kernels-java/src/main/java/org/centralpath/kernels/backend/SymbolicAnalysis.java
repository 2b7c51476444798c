package org.centralpath.kernels.backend;

import java.util.Arrays;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.kernels.supernodal.EliminationTree;
import org.centralpath.kernels.supernodal.Graph;

/**
 * A {@link Formulation} with its ordering and its predicted cost.
 *
 * @param tree the shape of the factor; its order lists the kept vertices of the {@link KktGraph}
 * @param products as in the formulation
 */
record SymbolicAnalysis(SystemForm form, EliminationTree tree, double products) {
    /** What an entry of the factor costs in one iteration's solves, in flops of the dense kernel. */
    private static final double FLOPS_PER_ENTRY = 200;

    /** What one of {@link #products} costs, in the same unit. */
    private static final double FLOPS_PER_PRODUCT = 20;

    /** The analysis for an order of the formulation's graph. */
    static SymbolicAnalysis of(Formulation formulation, Graph graph, int[] order) {
        EliminationTree tree = EliminationTree.of(graph, order);
        int[] vertices = new int[order.length];
        Arrays.setAll(vertices, k -> formulation.kept()[tree.order()[k]]);
        return new SymbolicAnalysis(
                formulation.form(), new EliminationTree(vertices, tree.parent(), tree.count()), formulation.products());
    }

    /** The analysis for the given vertices of the {@link KktGraph}, in that order. */
    static SymbolicAnalysis ofOrder(SystemForm form, KktGraph kkt, int[] vertices) {
        int[] place = Vectors.inverse(vertices, kkt.size());
        var formulation = Formulation.of(form, kkt, v -> place[v] >= 0);
        int[] number = Vectors.inverse(formulation.kept(), kkt.size());
        int[] order = new int[vertices.length];
        Arrays.setAll(order, k -> number[vertices[k]]);
        return of(formulation, kkt.reducedTo(formulation.kept()), order);
    }

    /** The work of one iteration. */
    double work() {
        return tree.flops() + FLOPS_PER_ENTRY * (double) tree.nonzeros() + FLOPS_PER_PRODUCT * products;
    }

    /** A lower bound on {@link #work} for any plan that eliminates a row or column of this length beforehand. */
    static double workOfClique(double size) {
        return size * size * (size / 3 + FLOPS_PER_ENTRY / 2);
    }
}
