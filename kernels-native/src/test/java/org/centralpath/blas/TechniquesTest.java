package org.centralpath.blas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.SplittableRandom;
import org.centralpath.KktCost;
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
import org.centralpath.kernels.dense.PlainKernel;
import org.centralpath.spi.DenseKernel;
import org.centralpath.spi.KktSolver;
import org.centralpath.spi.Options;
import org.junit.jupiter.api.Test;

/** The dense window, and Cholesky-Infinity on a native library. */
class TechniquesTest {
    private final List<String> log = new ArrayList<>();

    @Test
    void theWindowIsStoredFullAndReported() {
        // Each column of a tridiagonal matrix's factor has two entries, which is a quarter of eight.
        var entries = new Triplets();
        for (int j = 0; j < 20; j++) {
            entries.add(j, j, 2);
            if (j > 0) {
                entries.add(j - 1, j, 1);
            }
        }
        Csc a = entries.toCsc(20, 20);

        assertThat(solve(a, "window-density", "0", new PlainKernel()).nonzeros())
                .isEqualTo(39);
        assertThat(solve(a, "window-density", "0.25", new PlainKernel()).nonzeros())
                .isEqualTo(2 * 12 + 36);
        assertThat(log)
                .containsExactly(
                        "Dense window: 0 rows, 0% of 7.70e+01 flops", "Dense window: 8 rows, 81% of 2.52e+02 flops");
    }

    @Test
    void aWindowMaySpanBranchesComponentsAndPanels() {
        var random = new SplittableRandom(1);
        var entries = new Triplets();
        for (int j = 0; j < 600; j++) {
            entries.add(j, j, 4);
            entries.add(j / 150 * 150 + random.nextInt(150), j, 1);
            entries.add(j / 150 * 150 + random.nextInt(150), j, 1);
        }
        Csc a = entries.toCsc(600, 600);
        long sparse = solve(a, "window-density", "0", new PlainKernel()).nonzeros();

        for (String density : List.of("0.5", "0.1", "0.01", "0.003", "0.001")) {
            assertThat(solve(a, "window-density", density, new PlainKernel()).nonzeros())
                    .isGreaterThan(sparse);
        }
    }

    @Test
    void aPivotLostInLapackBecomesInfinite() {
        assumeTrue(new NetlibKernel().whyUnavailable().isEmpty(), "needs the system's LAPACK");
        // A full normal matrix, wide enough for LAPACK, in which two rows differ only by a few units of rounding.
        var entries = new Triplets();
        for (int i = 0; i < 40; i++) {
            entries.add(i, 0, 1.0 / 1024);
            entries.add(i, Math.max(1, i), 1);
        }
        entries.add(0, 40, 2.2e-8);
        Csc a = entries.toCsc(40, 41);

        assertThat(solve(a, "lost-pivots", "infinity", new NetlibKernel()).replacedPivots())
                .isOne();
        assertThat(solve(a, "lost-pivots", "regularize", new NetlibKernel()).replacedPivots())
                .isZero();
    }

    @Test
    void theLibrariesAreDenseKernelServices() {
        assertThat(ServiceLoader.load(DenseKernel.class))
                .extracting(DenseKernel::name)
                .contains("netlib", "jblas");
    }

    @Test
    void aLibraryThatDoesNotLinkIsUnavailable() {
        Runnable firstCall = () -> {
            throw new UnsatisfiedLinkError();
        };

        assertThat(NativeLibrary.whyUnavailable(firstCall, "install it")).contains("install it");
    }

    /** Solves a consistent system, and checks the residual. */
    private KktCost solve(Csc a, String option, String value, DenseKernel kernel) {
        var backend = new DenseWindowBackend();
        try (var workers = new WorkerPool(2)) {
            KktSolver solver = Options.apply(backend, Map.of(option, value), backend::withOptions)
                    .analyze(new KktPattern(
                            Matrices.of(a),
                            j -> false,
                            i -> true,
                            workers,
                            new ChosenPieces(Optional.empty(), Optional.of(kernel), Optional.empty(), new Audit()),
                            line -> Optional.empty(),
                            new AnalysisCache(),
                            new Log(Optional.of(log::add))));
            double[] h = a.times(a.transpose()
                    .times(new SplittableRandom(2).doubles(a.rows()).toArray()));
            double[] dx = new double[a.columns()];
            solver.factorize(Vectors.filled(a.columns(), 1.0), Vectors.filled(a.rows(), 1e-100));
            solver.solve(new double[a.columns()], h, dx, new double[a.rows()]);

            assertThat(a.times(dx)).containsExactly(h, within(1e-10));
            return solver.cost();
        }
    }
}
