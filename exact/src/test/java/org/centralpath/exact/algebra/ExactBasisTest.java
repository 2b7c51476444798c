package org.centralpath.exact.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.centralpath.internal.arrays.IntList;
import org.junit.jupiter.api.Test;

class ExactBasisTest {
    /** A square matrix, followed by the identity. */
    private static IntegerMatrix matrix(BigInteger[][] columns) {
        int n = columns.length;
        int[] start = new int[2 * n + 1];
        var rows = new IntList();
        var values = new ArrayList<BigInteger>();
        for (int j = 0; j < 2 * n; j++) {
            for (int i = 0; i < n; i++) {
                BigInteger value = j < n ? columns[j][i] : BigInteger.valueOf(i == j - n ? 1 : 0);
                if (value.signum() != 0) {
                    rows.add(i);
                    values.add(value);
                }
            }
            start[j + 1] = rows.size();
        }
        return new IntegerMatrix(n, start, rows.toArray(), values.toArray(new BigInteger[0]));
    }

    private static ExactBasis firstColumns(IntegerMatrix matrix, boolean knownRegular) {
        var basic = new BitSet();
        basic.set(0, matrix.rows());
        return new ExactBasis(matrix, basic, knownRegular, () -> {});
    }

    @Test
    void solvesOfAnyPatternAndSizeLeaveNoResidual() {
        var random = new Random(1);
        int repaired = 0;
        for (int trial = 0; trial < 200; trial++) {
            int n = 1 + random.nextInt(25);
            int bits = trial % 3 == 0 ? 1 : 1 + random.nextInt(150);
            BigInteger[][] columns = new BigInteger[n][n];
            for (BigInteger[] column : columns) {
                Arrays.setAll(
                        column,
                        i -> random.nextInt(n) < 4
                                ? new BigInteger(bits, random).subtract(new BigInteger(bits, random))
                                : BigInteger.ZERO);
            }
            IntegerMatrix matrix = matrix(columns);
            ExactBasis basis = firstColumns(matrix, false);
            assertThat(IntStream.range(0, 2 * n).filter(basis::isBasic)).hasSize(n);
            repaired += IntStream.range(0, n).allMatch(basis::isBasic) ? 0 : 1;

            Ratio[] cost = new Ratio[2 * n];
            Arrays.setAll(
                    cost,
                    j -> Ratio.of(new BigDecimal(new BigInteger(1 + random.nextInt(400), random), random.nextInt(30))));
            Ratio[] x = cost.clone();
            basis.complete(x);
            Ratio[] residual = ExactBasis.zeros(n);
            Ratio[] reduced = basis.reducedCosts(cost);
            Ratio[] y = new Ratio[n];
            Arrays.setAll(y, i -> cost[n + i].minus(reduced[n + i]));
            for (int j = 0; j < 2 * n; j++) {
                matrix.subtractColumn(j, x[j], residual, new BitSet());
                assertThat(cost[j].minus(matrix.dot(j, y))).isEqualByComparingTo(reduced[j]);
            }
            assertThat(residual).allMatch(entry -> entry.signum() == 0);
        }
        assertThat(repaired).isBetween(20, 180);
    }

    @Test
    void aDeterminantThatThePrimesDivideIsNotZero() {
        Prime prime = Prime.forSumsOf(10);
        BigInteger product = BigInteger.ONE;
        for (int k = 0; k < 3; k++, prime = prime.nextSmaller()) {
            product = product.multiply(prime.big);
        }
        BigInteger one = BigInteger.ONE;
        IntegerMatrix matrix = matrix(new BigInteger[][] {{product.add(one), one}, {one, one}});
        assertThat(IntStream.range(0, 2).filter(firstColumns(matrix, false)::isBasic))
                .hasSize(1);
        assertThat(IntStream.range(0, 2).filter(firstColumns(matrix, true)::isBasic))
                .hasSize(2);
    }
}
