package org.centralpath.ipm.classical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.centralpath.ipm.Problems.vector;

import java.util.concurrent.atomic.AtomicInteger;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.ipm.Problems;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LsqrTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1, 1e9})
    void solvesTheNormalEquationsInOneStepForEachRowWithAPoorPreconditioner(double size) {
        Csc b = Problems.matrix(vector(1, 2, 0, -1, 3), vector(0, 1, 3, 1, 1), vector(2, 0, 1, 1, -2));
        double[] d = {1, 2, 0.5, 3, 1.5};
        double[] r = Vectors.times(size, vector(4, -1, 2, 7, 3));
        var solves = new AtomicInteger();
        double[] y = Lsqr.solve(ColumnMatrix.of(Matrices.of(b)), d, r, h -> {
            solves.incrementAndGet();
            return DenseVectors.of(3, i -> h[i] / (i + 2));
        });
        assertThat(b.times(DenseVectors.of(5, j -> d[j] * (r[j] - d[j] * b.dot(j, y)))))
                .containsExactly(new double[3], within(1e-10 * size));
        assertThat(solves).hasValueLessThanOrEqualTo(b.rows() + 1);
    }
}
