package org.centralpath.ipm.papers;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.centralpath.core.algebra.AlgebraChoice;
import org.centralpath.core.algebra.AnalysisCache;
import org.centralpath.core.algebra.KktSolverFactory;
import org.centralpath.core.control.Log;
import org.centralpath.core.control.StatisticsCollector;
import org.centralpath.core.parallel.WorkerPool;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.ipm.textbook.EqualityProblem;
import org.centralpath.kernels.backend.CholeskyBackend;
import org.junit.jupiter.api.Test;

/** Each formula on {@code minimise x0 - 3 x1 + 2 x2} with {@code x0 + 2 x1 + x2 = 30} and {@code x1 <= 8}. */
class PaperFormulasTest {
    private static BoxedIterate iterate() {
        var a = new Csc(1, new int[] {0, 1, 2, 3}, new int[3], new double[] {1, 2, 1});
        var kktSolvers = new KktSolverFactory(
                AlgebraChoice.of(new CholeskyBackend()),
                new WorkerPool(1),
                new AnalysisCache(),
                new StatisticsCollector(),
                Log.NONE);
        double[] upper = {POSITIVE_INFINITY, 8, POSITIVE_INFINITY};
        return new BoxedIterate(
                new EqualityProblem(a, new double[] {30}, new double[] {1, -3, 2}, upper, 1e-8, kktSolvers));
    }

    private static BoxedIterate factorizedAt(double[] primal, double[] dual) {
        BoxedIterate iterate = iterate();
        System.arraycopy(primal, 0, iterate.point.primal(), 0, 4);
        System.arraycopy(dual, 0, iterate.point.dual(), 0, 4);
        iterate.factorize();
        return iterate;
    }

    private static BoxedIterate offCenter() {
        return factorizedAt(new double[] {1, 5, 0.5, 2}, new double[] {4, 0.1, 3, 1});
    }

    @Test
    void aCorrectedDirectionSolvesAllOfNewtonsEquations() {
        BoxedIterate iterate = offCenter();
        BoxedIterate.Point predictor = iterate.direction(k -> 0);
        BoxedIterate.Point direction = iterate.corrected(predictor, 0.7);
        for (int k = 0; k < 4; k++) {
            double x = iterate.point.primal()[k];
            double z = iterate.point.dual()[k];
            assertThat(x * z + z * direction.primal()[k] + x * direction.dual()[k])
                    .isCloseTo(0.7 - predictor.primal()[k] * predictor.dual()[k], within(1e-9));
        }
        iterate.move(direction, new BoxedIterate.Steps(1, 1));
        for (double[] residual : List.of(iterate.rowResidual(), iterate.boundResidual(), iterate.dualResidual())) {
            assertThat(Vectors.maxNorm(residual)).isLessThan(1e-9);
        }
    }

    @Test
    void hopdmStartsFromItsQuadraticProblem() {
        // With a weight of one: x0 = y - 1, 2 x1 = 2 y + 3 + 8 and x2 = y - 2, so y = 5.5 and x1 = 11.
        BoxedIterate iterate = iterate();
        new Hopdm(2, false, 0.99995, 1, 1).setStartingPoint(iterate);
        assertThat(iterate.point.primal()).containsExactly(new double[] {4.5, 11, 3.5, 1}, within(1e-9));
        assertThat(iterate.point.dual()).containsExactly(1, 1, 2, 3);
    }

    @Test
    void bothCenterByThePredictedGap() {
        // The primal step ends at a half, and the dual one is whole: the gap falls from 4 to 0.75.
        BoxedIterate iterate = factorizedAt(new double[] {1, 1, 1, 1}, new double[] {1, 1, 1, 1});
        var predictor = new BoxedIterate.Point(
                new double[] {-2, 0, 0, 0}, new double[] {0, -0.75, -0.75, -0.75}, new double[1]);
        assertThat(Hopdm.barrierParameter(iterate, predictor)).isCloseTo(9.0 / 256 * 0.75 / 3, within(1e-15));
        assertThat(new Lipsol().centering(iterate, predictor)).isCloseTo(9.0 / 256, within(1e-15));
        assertThat(new Lipsol(0.9995, 1e-5, 0.01).centering(iterate, predictor)).isEqualTo(0.01);
    }

    @Test
    void equalStepsReduceBothInfeasibilitiesAlike() {
        for (boolean equal : new boolean[] {true, false}) {
            BoxedIterate iterate = offCenter();
            double primal = iterate.rowResidual()[0];
            double dual = iterate.dualResidual()[0];
            new Hopdm(2, equal, 0.99995, 1, 1).step(iterate);
            assertThat(Math.abs(iterate.rowResidual()[0] / primal - iterate.dualResidual()[0] / dual) < 1e-9)
                    .isEqualTo(equal);
        }
    }

    @Test
    void lipsolBacktracksIntoItsNeighborhood() {
        for (double neighborhood : new double[] {0, 0.05}) {
            BoxedIterate iterate = offCenter();
            new Lipsol(0.9995, neighborhood, 0.2).step(iterate);
            double least = IntStream.range(0, 4)
                    .mapToDouble(k -> iterate.point.primal()[k] * iterate.point.dual()[k])
                    .min()
                    .orElseThrow();
            assertThat(least >= 0.05 * iterate.gap() / 4).isEqualTo(neighborhood > 0);
        }
    }
}
