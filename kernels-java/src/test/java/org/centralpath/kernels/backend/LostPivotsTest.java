package org.centralpath.kernels.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.centralpath.core.algebra.KktPattern;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.core.parallel.WorkerPool;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.spi.KktBackend;
import org.centralpath.spi.KktSolver;
import org.centralpath.spi.Options;
import org.junit.jupiter.api.Test;

/** Both treatments on the singular normal matrix [[1, 1], [1, 1]]. */
class LostPivotsTest {
    private final double[] dy = new double[2];

    static KktBackend with(KktBackend backend, String treatment) {
        return Options.apply(backend, Map.of("lost-pivots", treatment), backend::withOptions);
    }

    @Test
    void anInfinitePivotGivesTheBasicSolution() {
        for (KktBackend backend : List.of(
                with(new CholeskyBackend(), "infinity"),
                with(new AutoBackend(), "infinity"),
                new ShermanMorrisonBackend())) {
            assertThat(solve(backend).cost().replacedPivots()).isOne();
            assertThat(dy).containsExactlyInAnyOrder(3, 0);
        }
    }

    @Test
    void anInfinitePivotDropsAnEquationThatContradictsTheOther() {
        solve(with(new CholeskyBackend(), "infinity")).solve(new double[1], new double[] {3, 4}, new double[1], dy);
        assertThat(Math.abs(dy[0] * dy[1])).isZero();
        assertThat(dy[0] + dy[1]).isIn(3.0, 4.0);
    }

    @Test
    void regularizationIsTheDefaultAndKeepsBothPivots() {
        for (KktBackend backend : List.of(with(new CholeskyBackend(), "regularize"), new CholeskyBackend())) {
            assertThat(solve(backend).cost().replacedPivots()).isZero();
            assertThat(dy).doesNotContain(0);
        }
    }

    private KktSolver solve(KktBackend backend) {
        var a = new Csc(2, new int[] {0, 2}, new int[] {0, 1}, new double[] {1, 1});
        KktSolver solver =
                backend.analyze(KktPattern.plain(Matrices.of(a), i -> true, new WorkerPool(1), Optional.empty()));
        solver.factorize(new double[] {1}, new double[] {1e-100, 1e-100});
        solver.solve(new double[1], new double[] {3, 3}, new double[1], dy);
        return solver;
    }
}
