package org.centralpath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SparseMatrixTest {
    @Property(tries = 100, seed = "1")
    void entriesInAnyOrderAddUpAsInADenseMatrix(@ForAll long seed) {
        var random = new Random(seed);
        int[] rows = random.ints(random.nextInt(400), 0, 150).toArray();
        int[] columns = random.ints(rows.length, 0, 3).sorted().toArray();
        double[] values = random.ints(rows.length, -2, 3).asDoubleStream().toArray();
        double[][] dense = new double[3][150];
        IntStream.range(0, rows.length).forEach(k -> dense[columns[k]][rows[k]] += values[k]);
        int[] starts = IntStream.rangeClosed(0, 3)
                .map(j -> (int) Arrays.stream(columns).filter(c -> c < j).count())
                .toArray();

        for (SparseMatrix matrix : List.of(
                SparseMatrix.ofColumns(150, starts, rows, values),
                SparseMatrix.ofTriplets(150, 3, rows, columns, values))) {
            assertThat(matrix.values())
                    .isEqualTo(Stream.of(dense)
                            .flatMapToDouble(Arrays::stream)
                            .filter(v -> v != 0)
                            .toArray());
            assertThat(IntStream.range(0, 450)).allMatch(k -> matrix.get(k % 150, k / 150) == dense[k / 150][k % 150]);
        }
    }

    @Test
    void badColumnsAreRefusedByPlace() {
        int[] starts = {0, 0, 2};
        assertThatThrownBy(() -> SparseMatrix.ofColumns(2, starts, new int[] {0, 2}, new double[] {1, 1}))
                .hasMessageContaining("row 2, column 1 is outside");
        assertThatThrownBy(() -> SparseMatrix.ofColumns(2, starts, new int[] {0, 1}, new double[] {1, Double.NaN}))
                .hasMessageContaining("row 1, column 1 is NaN");
        assertThatThrownBy(() -> SparseMatrix.ofColumns(2, starts, new int[] {1, 1}, new double[] {1e308, 1e308}))
                .hasMessageContaining("row 1, column 1 is Infinity");
    }
}
