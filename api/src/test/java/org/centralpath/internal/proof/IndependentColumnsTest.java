package org.centralpath.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Triplets;

class IndependentColumnsTest {
    @Property(tries = 300, seed = "29")
    void agreesWithTheDeterminantInAnyBinaryUnits(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        int m = random.nextInt(1, 6);
        int n = random.nextInt(1, 7);
        long[][] whole = new long[n + m][m];
        var entries = new Triplets();
        int[] rowExponent = random.ints(m, -300, 300).toArray();
        for (int j = 0; j < n; j++) {
            int exponent = random.nextInt(-300, 300);
            for (int i = 0; i < m; i++) {
                whole[j][i] = random.nextInt(-2, 3);
                entries.add(i, j, Math.scalb((double) whole[j][i], exponent + rowExponent[i]));
                whole[n + i][i] = -1;
            }
        }
        var lp = new Lp(entries.toCsc(m, n), new double[n], 0, new double[n + m], new double[n + m]);
        List<Integer> chosen = random.ints(0, n + m).distinct().limit(m).boxed().toList();

        assertThat(IndependentColumns.test(lp, chosen::contains))
                .isEqualTo(determinant(chosen.stream().map(j -> whole[j]).toList(), 0) != 0);
    }

    /** Laplace's expansion along each row from the given one on. */
    private static long determinant(List<long[]> columns, int row) {
        long sum = columns.isEmpty() ? 1 : 0;
        for (int k = 0; k < columns.size(); k++) {
            var rest = new ArrayList<>(columns);
            sum += (k % 2 == 0 ? 1 : -1) * rest.remove(k)[row] * determinant(rest, row + 1);
        }
        return sum;
    }
}
