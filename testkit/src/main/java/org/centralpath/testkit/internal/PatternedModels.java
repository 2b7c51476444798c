package org.centralpath.testkit.internal;

import java.util.SplittableRandom;
import org.centralpath.Model;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.internal.arrays.Triplets;

/** Small models on which presolve has work: short rows and columns, and multiples and sums of others. */
public final class PatternedModels {
    private PatternedModels() {}

    /** A degenerate model. A tall one has 130 rows, so that its columns count as dense. */
    public static Model of(int seed, boolean tall) {
        var random = new SplittableRandom(seed);
        int m = tall ? 130 : random.nextInt(3, 8);
        int n = random.nextInt(3, 9);
        double[][] a = new double[m][n];
        int density = tall ? 100 : random.nextInt(25, 70);
        for (int k = 0; k < m * n; k++) {
            a[k % m][k / m] =
                    random.nextInt(100) < density ? random.nextInt(1, 3) * (random.nextInt(3) == 0 ? -1 : 1) : 0;
        }
        int pattern = random.nextInt(4);
        var entries = new Triplets();
        for (int k = 0; k < m * n; k++) {
            int i = k % m;
            int j = k / m;
            int column = pattern == 0 && j == n - 1 ? 0 : j;
            double entry = i == m - 1 && pattern == 1
                    ? -2 * a[0][column]
                    : i == m - 1 && pattern == 2 ? a[0][column] + a[1][column] : a[i][column];
            entries.add(i, j, column == j ? entry : -2 * entry);
        }
        return Degeneracy.around(Matrices.of(entries.toCsc(m, n)), random);
    }
}
