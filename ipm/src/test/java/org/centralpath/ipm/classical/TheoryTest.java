package org.centralpath.ipm.classical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.centralpath.core.algebra.AlgebraChoice;
import org.centralpath.core.algebra.AnalysisCache;
import org.centralpath.core.algebra.KktSolverFactory;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.core.control.Log;
import org.centralpath.core.control.StatisticsCollector;
import org.centralpath.core.parallel.WorkerPool;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.ipm.textbook.EqualityProblem;
import org.centralpath.kernels.backend.AutoBackend;
import org.centralpath.spi.StandardProblem;
import org.centralpath.testkit.RandomModels;
import org.junit.jupiter.api.Test;

/** What the papers prove of the iterates. */
class TheoryTest {
    private static StandardProblem problem(Csc a, double[] b, double[] c) {
        var kktSolvers = new KktSolverFactory(
                AlgebraChoice.of(new AutoBackend()),
                new WorkerPool(1),
                new AnalysisCache(),
                new StatisticsCollector(),
                Log.NONE);
        return new EqualityProblem(a, b, c, 1e-8, kktSolvers);
    }

    private static PrimalDualIterate start() {
        Csc a = Matrices.open(RandomModels.network(1, 6, 15).matrix());
        var original = problem(
                a,
                a.times(Vectors.filled(15, 2.0)),
                new Random(1).doubles(15, 1, 5).toArray());
        return new Embedding(original).center();
    }

    @Test
    void fromAFeasibleCenterTheProvedTargetAllowsFullShortSteps() {
        PrimalDualIterate point = start();
        double gamma = 1 - 0.4 / Math.sqrt(point.x.length);
        for (int k = 0; k < 150; k++) {
            double mu = point.mu();
            point.computeDirection(gamma);
            point.move(point.longestWithin(products -> PrimalDualIterate.distance(products) <= 0.4));
            assertThat(point.mu() / mu).isCloseTo(gamma, within(1e-9));
        }
    }

    @Test
    void thePotentialFallsByItsProvedAmount() {
        PrimalDualIterate point = start();
        new PathFollowing.PotentialReduction().step(point);
        for (int k = 0; k < 25; k++) {
            double before = new PathFollowing.PotentialReduction().potential(point.products(0));
            new PathFollowing.PotentialReduction().step(point);
            assertThat(new PathFollowing.PotentialReduction().potential(point.products(0)))
                    .isLessThanOrEqualTo(before - 0.2);
        }
    }

    /** Theorem 3.1 of Gill and others, on a problem in Karmarkar's form whose optimal value is zero. */
    @Test
    void theProjectiveMethodIsTheBarrierMethodWithASpecialMu() {
        double[] cost = {1, 3, 0, 0};
        double[] row = {1, -2, 3, -2};
        Csc c = Csc.ofTriplets(1, 4, new int[4], new int[] {0, 1, 2, 3}, row);
        Csc withSum = Csc.ofTriplets(
                2, 4, new int[] {0, 0, 0, 0, 1, 1, 1, 1}, new int[] {0, 1, 2, 3, 0, 1, 2, 3}, new double[] {
                    1, -2, 3, -2, 1, 1, 1, 1
                });
        var projective = new PrimalIterate(problem(c, new double[1], cost), Vectors.filled(4, 0.25));
        var barrier = new PrimalIterate(problem(withSum, new double[] {0, 1}, cost), Vectors.filled(4, 0.25));
        for (int k = 0; k < 6; k++) {
            double[] p = Karmarkar.direction(projective, cost);
            double[] x = projective.x;
            double mu = -Arrays.stream(projective.descent()).sum();
            double alpha = 0.5 * LineSearch.stepToBoundary(x, p);
            double gamma = 1 / Arrays.stream(DenseVectors.plus(x, alpha, p)).sum();
            projective.x = Vectors.times(gamma, DenseVectors.plus(x, alpha, p));
            barrier.factorize();
            barrier.x = DenseVectors.plus(
                    barrier.x, alpha * gamma * mu, DenseVectors.plus(barrier.centering(), 1 / mu, barrier.descent()));
            assertThat(barrier.x).containsExactly(projective.x, within(1e-9));
        }
        assertThat(Vectors.dot(cost, projective.x)).isLessThan(0.1);
    }
}
