package org.centralpath.kernels.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.centralpath.SparseMatrix;
import org.centralpath.core.algebra.AnalysisCache;
import org.centralpath.core.algebra.ChosenPieces;
import org.centralpath.core.algebra.KktPattern;
import org.centralpath.core.control.Audit;
import org.centralpath.core.control.Log;
import org.centralpath.core.parallel.WorkerPool;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.kernels.indefinite.BunchParlettBackend;
import org.centralpath.kernels.iterative.BasisPreconditioner;
import org.centralpath.kernels.iterative.DiagonalPreconditioner;
import org.centralpath.kernels.iterative.IncompleteCholesky;
import org.centralpath.kernels.iterative.PcgBackend;
import org.centralpath.spi.KktBackend;
import org.centralpath.spi.KktSolver;
import org.centralpath.spi.Preconditioner;
import org.centralpath.testkit.KktBackendContract;
import org.centralpath.testkit.RandomModels;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class BackendsTest {
    @Nested
    class Auto extends KktBackendContract {
        @Override
        protected KktBackend backend() {
            return new AutoBackend();
        }
    }

    @Nested
    class Cholesky extends KktBackendContract {
        @Override
        protected KktBackend backend() {
            return new CholeskyBackend();
        }
    }

    @Nested
    class CholeskyInfinity extends KktBackendContract {
        @Override
        protected KktBackend backend() {
            return LostPivotsTest.with(new CholeskyBackend(), "infinity");
        }
    }

    @Nested
    class WithShermanMorrison extends KktBackendContract {
        @Override
        protected KktBackend backend() {
            return new ShermanMorrisonBackend();
        }
    }

    @Nested
    class Ldl extends KktBackendContract {
        @Override
        protected KktBackend backend() {
            return new LdlBackend();
        }
    }

    @Nested
    class BunchParlett extends KktBackendContract {
        @Override
        protected KktBackend backend() {
            return new BunchParlettBackend();
        }
    }

    @Nested
    class Pcg extends KktBackendContract {
        @Override
        protected KktBackend backend() {
            return new PcgBackend();
        }
    }

    @Test
    void aStrongerPreconditionerTakesFewerSteps() {
        SparseMatrix matrix = RandomModels.network(1, 300, 1500).matrix();
        double[] p =
                new Random(1).doubles(1500, -6, 6).map(e -> Math.pow(10, e)).toArray();
        var steps = new ArrayList<Long>();
        for (Preconditioner choice :
                List.of(new BasisPreconditioner(), new IncompleteCholesky(), new DiagonalPreconditioner())) {
            var problem = new KktPattern(
                    matrix,
                    j -> false,
                    i -> true,
                    new WorkerPool(1),
                    new ChosenPieces(Optional.empty(), Optional.empty(), Optional.of(choice), new Audit()),
                    line -> Optional.empty(),
                    new AnalysisCache(),
                    Log.NONE);
            KktSolver solver = new PcgBackend().analyze(problem);
            solver.factorize(p, Vectors.filled(300, 1e-3));
            solver.solve(new double[1500], new Random(2).doubles(300).toArray(), new double[1500], new double[300]);
            steps.add(solver.cost().innerIterations());
        }
        assertThat(steps.subList(0, 2)).allMatch(count -> 3 * count < steps.get(2));
    }
}
