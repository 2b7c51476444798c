package org.centralpath.kernels.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.centralpath.KktCost;
import org.centralpath.core.algebra.KktPattern;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.core.parallel.WorkerPool;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Triplets;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.spi.KktSolver;
import org.junit.jupiter.api.Test;

/** Systems with three full columns and next to no regularisation. */
class ShermanMorrisonTest {
    private static final int ROWS = 400;
    private static final int DENSE = 3;

    @Test
    void theFormulaAloneSolvesASystemWhoseSparsePartIsRegular() {
        KktCost cost = solve(i -> i, 0);

        assertThat(cost.nonzeros()).isLessThan(2 * ROWS);
        assertThat(cost.innerIterations()).isZero();
    }

    @Test
    void conjugateGradientsSolveForRowsThatOnlyDenseColumnsReach() {
        KktCost cost = solve(i -> i < 2 ? -1 : i, 0);

        assertThat(cost.replacedPivots()).isEqualTo(2);
        assertThat(cost.innerIterations()).isBetween(1L, 40L);
    }

    @Test
    void conjugateGradientsSolveWhenTheWholeMatrixLacksRank() {
        KktCost cost = solve(i -> i < 2 ? -1 : Math.min(i, ROWS - 6), 5);

        assertThat(cost.replacedPivots()).isEqualTo(7);
        assertThat(cost.innerIterations()).isPositive();
    }

    /** Row i has one sparse entry, in the given column unless that is -1. The last rows repeat the one before them. */
    private static KktCost solve(IntUnaryOperator sparseColumn, int repeated) {
        var entries = new Triplets();
        for (int i = 0; i < ROWS; i++) {
            var random = new SplittableRandom(Math.min(i, ROWS - 1 - repeated));
            if (sparseColumn.applyAsInt(i) >= 0) {
                entries.add(i, sparseColumn.applyAsInt(i), random.nextDouble(1, 2));
            }
            for (int c = 0; c < DENSE; c++) {
                entries.add(i, ROWS + c, random.nextDouble(-1, 1));
            }
        }
        Csc a = entries.toCsc(ROWS, ROWS + DENSE);
        double[] h =
                a.times(new SplittableRandom(-1).doubles(a.columns(), -1, 1).toArray());
        double[] dx = new double[a.columns()];
        KktSolver solver = new ShermanMorrisonBackend()
                .analyze(KktPattern.plain(Matrices.of(a), i -> true, new WorkerPool(1), Optional.empty()));
        solver.factorize(new SplittableRandom(-2).doubles(a.columns(), 1, 4).toArray(), Vectors.filled(ROWS, 1e-100));
        solver.solve(new double[a.columns()], h, dx, new double[ROWS]);

        assertThat(a.times(dx)).containsExactly(h, within(1e-10));
        return solver.cost();
    }
}
