package org.centralpath.kernels.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.centralpath.SparseMatrix;
import org.centralpath.core.algebra.AnalysisCache;
import org.centralpath.core.algebra.ChosenPieces;
import org.centralpath.core.algebra.KktPattern;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.core.control.Audit;
import org.centralpath.core.control.Log;
import org.centralpath.core.parallel.WorkerPool;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Triplets;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.kernels.indefinite.BunchParlettBackend;
import org.centralpath.kernels.ordering.MinimumDegree;
import org.centralpath.kernels.ordering.MinimumMeanFill;
import org.centralpath.spi.KktBackend;
import org.centralpath.spi.KktSolver;
import org.centralpath.spi.Ordering;
import org.centralpath.testkit.RandomModels;
import org.junit.jupiter.api.Test;

/** Each test needs one technique of a backend. No refinement or other backend stands behind it. */
class TechniquesTest {
    /** The diagonal of a free column or an equation, far too small to be a stable 1x1 pivot. */
    private static final double REGULARIZATION = 1e-14;

    private static final double ACCURACY = 1e-10;

    /** Bunch-parlett accepts multipliers up to 1e6. Pivots of 1e-14 would leave no correct digit. */
    private static final double THRESHOLD_PIVOTING_ACCURACY = 1e-6;

    @Test
    void twoByTwoPivotsSolveASparseSystemWithNoUsableDiagonal() {
        Csc a = band(200, 3).toCsc(200, 200);

        assertThat(error(analyze(new BunchParlettBackend(), a, Optional.empty()), a, REGULARIZATION))
                .isLessThan(THRESHOLD_PIVOTING_ACCURACY);
    }

    @Test
    void twoByTwoPivotsSolveADenseSystemWithNoUsableDiagonal() {
        Csc a = band(30, 30).toCsc(30, 30);

        assertThat(error(analyze(new BunchParlettBackend(), a, Optional.empty()), a, REGULARIZATION))
                .isLessThan(THRESHOLD_PIVOTING_ACCURACY);
    }

    @Test
    void theBorderKeepsADenseColumnFromFillingTheCholeskyFactor() {
        int rows = 400;
        Triplets entries = band(rows, 2);
        IntStream.range(0, rows).forEach(i -> entries.add(i, rows, 1 + i % 3));
        Csc a = entries.toCsc(rows, rows + 1);

        KktSolver solver = analyze(new CholeskyBackend(), a, Optional.empty());

        // A cycle's factor has at most three entries in a column, and the border adds one. AA' itself is full.
        assertThat(solver.cost().nonzeros()).isLessThanOrEqualTo(4L * rows + 1);
        assertThat(error(solver, a, 1)).isLessThan(ACCURACY);
    }

    @Test
    void nestedDissectionIsChosenForAThreeDimensionalGridAndBeatsTheGreedyOrderings() {
        Csc a = gridIncidence(26);
        double greedy =
                Math.min(flops(a, Optional.of(new MinimumDegree())), flops(a, Optional.of(new MinimumMeanFill())));

        assertThat(flops(a, Optional.empty())).isLessThan(0.9 * greedy);
    }

    @Test
    void aRowThatOnlyADenseColumnReachesWaitsForThatColumn() {
        int rows = 200;
        var entries = new Triplets();
        IntStream.range(0, rows).forEach(i -> entries.add(i, i, 1));
        IntStream.rangeClosed(0, rows).forEach(i -> entries.add(i, rows, 1 + i % 4));
        Csc a = entries.toCsc(rows + 1, rows + 1);
        KktSolver solver = analyze(new CholeskyBackend(), a, Optional.empty());
        double[] dy = new double[rows + 1];

        // With dx = 0 the solution has A'dy = r, whatever P and Q are.
        solver.factorize(Vectors.filled(rows + 1, 1.0), Vectors.filled(rows + 1, 1e-100));
        solver.solve(
                a.transpose().times(Vectors.filled(rows + 1, 0.3)), new double[rows + 1], new double[rows + 1], dy);

        assertThat(dy).containsExactly(Vectors.filled(rows + 1, 0.3), within(ACCURACY));
    }

    @Test
    void aTallMatrixIsFactorizedByItsColumns() {
        Csc a = gridIncidence(8).transpose();
        KktSolver solver = new AutoBackend()
                .analyze(KktPattern.plain(
                        Matrices.of(band(100, 2)
                                .toCsc(100, 100)
                                .select(IntStream.range(0, 2000)
                                        .map(j -> j % 100)
                                        .toArray())
                                .transpose()),
                        i -> false,
                        new WorkerPool(1),
                        Optional.empty()));
        assertThat(solver.delegateName()).hasValue("ldl");
        assertThat(solver.cost().nonzeros()).isLessThanOrEqualTo(300);
        var kkt = new KktGraph(KktPattern.plain(Matrices.of(a), i -> i % 9 == 0, new WorkerPool(1), Optional.empty()));
        SymbolicAnalysis withEquations = new OrderingSearch(kkt, Formulation.dual(kkt)).best();
        assertThat(error(new ReducedSystem(kkt, withEquations, FactorSettings.DEFAULT), a, 1))
                .isLessThan(ACCURACY);
    }

    @Test
    void aHugeFactorGivesWayToConjugateGradients() {
        Csc a = Matrices.open(RandomModels.network(1, 18_000, 72_000).matrix());
        assertThat(analyze(new AutoBackend(), a, Optional.of(new MinimumDegree()))
                        .delegateName()
                        .orElseThrow())
                .startsWith("pcg");
    }

    @Test
    void theFactorTakesOverFromConjugateGradientsThatCostMore() {
        Csc a = band(200, 3).toCsc(200, 200);
        var kkt = new KktGraph(KktPattern.plain(Matrices.of(a), i -> false, new WorkerPool(1), Optional.empty()));
        var solver = new SwitchingSolver(kkt, AutoBackend.plan(kkt), FactorSettings.DEFAULT, true);

        error(solver, a, 1);
        assertThat(solver.delegateName()).hasValue("pcg");
        assertThat(error(solver, a, 1)).isLessThan(ACCURACY);
        assertThat(solver.delegateName()).hasValue("cholesky");
    }

    /** The factor has runs of subtrees, shared panels and solves in parts. Repeats let the vector code take over. */
    @Test
    void aLargeFactorHasTheSameBitsOnAnyNumberOfThreads() {
        Csc a = Matrices.open(RandomModels.network(1, 3000, 12_000).matrix());
        for (KktBackend backend : List.of(new CholeskyBackend(), new LdlBackend())) {
            var errors = new ArrayList<Double>();
            for (int threads : new int[] {1, 3}) {
                try (var workers = new WorkerPool(threads)) {
                    KktSolver solver =
                            backend.analyze(KktPattern.plain(Matrices.of(a), i -> true, workers, Optional.empty()));
                    IntStream.range(0, 3).forEach(round -> errors.add(error(solver, a, 1)));
                }
            }
            assertThat(errors).containsOnly(errors.get(0));
            assertThat(errors.get(0)).isLessThan(ACCURACY);
        }
    }

    @Test
    void threadsShareTheLargePanelsOfADenseFactor() {
        SparseMatrix matrix = RandomModels.network(1, 8000, 32_000).matrix();
        var problem = KktPattern.plain(matrix, i -> true, new WorkerPool(1), Optional.empty());
        assertThat(AutoBackend.scheduledSpeedUp(problem, 16)).isBetween(8.0, 16.0);
    }

    private static double flops(Csc a, Optional<Ordering> ordering) {
        return analyze(new CholeskyBackend(), a, ordering).cost().flops();
    }

    private static KktSolver analyze(KktBackend backend, Csc a, Optional<Ordering> ordering) {
        return backend.analyze(new KktPattern(
                Matrices.of(a),
                j -> false,
                i -> true,
                new WorkerPool(1),
                new ChosenPieces(ordering, Optional.empty(), Optional.empty(), new Audit()),
                line -> Optional.empty(),
                new AnalysisCache(),
                Log.NONE));
    }

    /** The largest error in a known solution, when all entries of {@code P} and {@code Q} are the given one. */
    private static double error(KktSolver solver, Csc a, double diagonal) {
        var random = new SplittableRandom(1);
        double[] x = random.doubles(a.columns(), -1, 1).toArray();
        double[] y = random.doubles(a.rows(), -1, 1).toArray();
        double[] r = a.transpose().times(y);
        double[] h = a.times(x);
        Vectors.addMultiple(-diagonal, x, r);
        Vectors.addMultiple(diagonal, y, h);
        double[] dx = new double[x.length];
        double[] dy = new double[y.length];
        solver.factorize(Vectors.filled(x.length, diagonal), Vectors.filled(y.length, diagonal));
        solver.solve(r, h, dx, dy);
        Vectors.addMultiple(-1, x, dx);
        Vectors.addMultiple(-1, y, dy);
        return Arrays.stream(Doubles.concat(dx, dy)).map(Math::abs).max().orElseThrow();
    }

    /** A cyclic band, diagonally dominant and so well conditioned. */
    private static Triplets band(int size, int width) {
        var random = new SplittableRandom(size);
        var entries = new Triplets();
        for (int j = 0; j < size; j++) {
            for (int k = 0; k < width; k++) {
                entries.add((j + k) % size, j, random.nextDouble(0.5, 1) + (k == 0 ? width : 0));
            }
        }
        return entries;
    }

    /** A row for each node of a cubic grid, and a column for each edge. */
    private static Csc gridIncidence(int side) {
        int nodes = side * side * side;
        var entries = new Triplets();
        int edges = 0;
        for (int node = 0; node < nodes; node++) {
            for (int step = 1; step < nodes; step *= side) {
                if (node / step % side < side - 1) {
                    entries.add(node, edges, 1);
                    entries.add(node + step, edges++, -1);
                }
            }
        }
        return entries.toCsc(nodes, edges);
    }
}
