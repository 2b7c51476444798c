package org.centralpath.kernels.backend;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.centralpath.internal.Csc;
import org.centralpath.internal.NewtonPattern;
import org.centralpath.internal.Team;
import org.centralpath.internal.Vectors;
import org.centralpath.kernels.ordering.MinimumDegree;
import org.centralpath.kernels.supernodal.EliminationTree;
import org.centralpath.kernels.supernodal.Graph;
import org.centralpath.spi.DenseKernel;
import org.centralpath.spi.KktBackend;
import org.centralpath.spi.KktProblem;
import org.centralpath.spi.KktSolver;

/**
 * The normal equations {@code (A P^-1 A' + Q) dy = h + A P^-1 r} by Cholesky-Infinity. Dense columns are set aside as a
 * border that is eliminated last, which is the Sherman-Morrison-Woodbury formula in the form of a factor.
 */
public final class CholeskyBackend implements KktBackend {
    static final String NAME = "cholesky";

    /** A border costs accuracy, so it must save this factor of the work. */
    private static final double BORDER_GAIN = 3;

    /** A shorter column makes a clique that costs next to nothing. */
    private static final int SHORTEST_DENSE = 50;

    /** A dense column is this many times as long as the mean. */
    private static final int DENSE_RATIO = 8;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public KktSolver analyse(KktProblem problem) {
        Csc a = Csc.of(problem.matrix());
        return new ReducedSystem(problem, a, Recipe.recall(NAME, problem, a, () -> plan(problem, a)));
    }

    /** The same factorisation on another dense kernel, reported under another name. */
    public static KktSolver analyse(KktProblem problem, DenseKernel kernel, String name) {
        Csc a = Csc.of(problem.matrix());
        Plan plan = Recipe.recall(NAME, problem, a, () -> plan(problem, a));
        return new ReducedSystem(
                ((NewtonPattern) problem).with(kernel), a, new Plan(name, plan.kept(), plan.graph(), plan.tree()));
    }

    static Plan plan(KktProblem problem, Csc a) {
        int[] dense = denseColumns(a);
        if (dense.length == 0) {
            return plan(problem, a, dense);
        }
        Plan bordered = plan(problem, a, dense);
        int longest = Arrays.stream(dense).map(a::length).max().orElse(0);
        if (BORDER_GAIN * bordered.work() < Plan.workOfClique(longest)) {
            return bordered;
        }
        Plan whole = plan(problem, a, new int[0]);
        return BORDER_GAIN * bordered.work() < whole.work() ? bordered : whole;
    }

    /**
     * Visits the row and the column of each entry of the factor of {@code AA'} in minimum degree order, for a picture.
     */
    public static void visitFactor(Csc a, BiConsumer<Integer, Integer> visitor) {
        var alone = new Team(1);
        Graph graph = Plan.graph(a, new int[0], alone);
        var tree = EliminationTree.of(graph, Plan.order(new MinimumDegree(), graph, alone));
        int[] place = Vectors.inverse(tree.order(), graph.size());
        int[] seenIn = new int[graph.size()];
        for (int i = 0; i < graph.size(); i++) {
            seenIn[i] = i;
            visitor.accept(i, i);
            for (int k = graph.start()[tree.order()[i]]; k < graph.start()[tree.order()[i] + 1]; k++) {
                for (int j = place[graph.neighbour()[k]]; j < i && seenIn[j] != i; j = tree.parent()[j]) {
                    seenIn[j] = i;
                    visitor.accept(i, j);
                }
            }
        }
    }

    static int[] denseColumns(Csc a) {
        double limit = Math.max(SHORTEST_DENSE, DENSE_RATIO * (double) a.nonzeros() / Math.max(1, a.columns()));
        return Vectors.indicesWhere(a.columns(), j -> a.length(j) > limit);
    }

    static Plan plan(KktProblem problem, Csc a, int[] border) {
        Graph graph = Plan.graph(a, border, problem.workers());
        Graph rows = graph.head(a.rows());
        return Plan.of(
                NAME,
                problem,
                border,
                graph,
                (ordering, workers) -> IntStream.concat(
                                Arrays.stream(Plan.order(ordering, rows, workers)),
                                IntStream.range(a.rows(), graph.size()))
                        .toArray());
    }
}
