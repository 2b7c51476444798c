package org.centralpath.exact.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.centralpath.internal.arrays.Euclid;
import org.centralpath.internal.arrays.IntList;

/**
 * Solves {@code Bx = b} by Dixon's p-adic lifting. With {@code B} factorised once modulo a prime {@code p}, each step
 * finds one more digit of {@code x} in base {@code p}, and carries {@code (b - B digit) / p} to the next. From enough
 * digits, rational reconstruction gives the fractions. It is tried at growing intervals and checked by multiplying, so
 * the cost goes with the size of the answer, and the condition number plays no part.
 */
final class DixonSolver {
    /** The bits by which a reconstructed fraction must be shorter than the digits that it explains. */
    private static final int MARGIN = 40;

    /** Room, beyond a numerator, for that margin and for a small factor that the denominator lacks so far. */
    private static final int SPARE_BITS = 3 * MARGIN;

    private static final double GROWTH = 1.3;
    private static final int MOST_WEIGHT = 1 << 10;

    final ModularLu factors;
    private final IntegerMatrix matrix;
    private final int size;
    private final Prime prime;
    private final Radix radix;
    private final Runnable checkpoint;

    /** The matrix in base p, so that a step needs only longs: {@code B} is the sum of {@code p^k} times layer k. */
    private final List<Layer> layers = new ArrayList<>();

    private record Layer(int[] rows, int[] columns, int[] digits) {
        void subtractTimes(int[] x, boolean transposed, long[] from) {
            int[] target = transposed ? columns : rows;
            int[] source = transposed ? rows : columns;
            for (int k = 0; k < digits.length; k++) {
                from[target[k]] -= (long) digits[k] * x[source[k]];
            }
        }
    }

    /** Tries so many primes, until the matrix is regular modulo one. */
    DixonSolver(IntegerMatrix matrix, int primes, Runnable checkpoint) {
        this.matrix = matrix;
        this.checkpoint = checkpoint;
        size = matrix.rows();
        Prime tried = Prime.forSumsOf(mostTerms());
        var lu = new ModularLu(matrix, tried, checkpoint);
        for (int k = 1; k < primes && !lu.isRegular(); k++) {
            tried = tried.nextSmaller();
            lu = new ModularLu(matrix, tried, checkpoint);
        }
        prime = tried;
        factors = lu;
        radix = new Radix(prime);
        splitIntoLayers();
    }

    /** A bound on the products in any sum: those of a solve, or the digits of a line, taken as of 16 bits. */
    private long mostTerms() {
        long[] digits = new long[2 * size];
        for (int j = 0; j < size; j++) {
            for (int k = matrix.start()[j]; k < matrix.start()[j + 1]; k++) {
                int count = matrix.value()[k].bitLength() / 16 + 1;
                digits[matrix.index()[k]] += count;
                digits[size + j] += count;
            }
        }
        return Math.max(size, Arrays.stream(digits).max().orElse(0)) + 2;
    }

    private void splitIntoLayers() {
        var lists = new ArrayList<IntList[]>();
        for (int j = 0; j < size; j++) {
            for (int k = matrix.start()[j]; k < matrix.start()[j + 1]; k++) {
                checkpoint.run();
                int[] digits = radix.digits(matrix.value()[k]);
                for (int level = 0; level < digits.length; level++) {
                    if (level == lists.size()) {
                        lists.add(new IntList[] {new IntList(), new IntList(), new IntList()});
                    }
                    if (digits[level] != 0) {
                        lists.get(level)[0].add(matrix.index()[k]);
                        lists.get(level)[1].add(j);
                        lists.get(level)[2].add(digits[level]);
                    }
                }
            }
        }
        lists.forEach(list -> layers.add(new Layer(list[0].toArray(), list[1].toArray(), list[2].toArray())));
    }

    Ratio[] solve(Ratio[] rhs, boolean transposed) {
        BigInteger common = BigInteger.ONE;
        for (Ratio number : rhs) {
            checkpoint.run();
            common = number.signum() == 0 || number.bottom.equals(common)
                    ? common
                    : common.multiply(number.bottom.divide(Euclid.gcd(common, number.bottom)));
        }
        BigInteger[] b = new BigInteger[size];
        int[][] rhsDigits = new int[size][];
        int longest = 0;
        for (int i = 0; i < size; i++) {
            checkpoint.run();
            b[i] = rhs[i].signum() == 0 ? BigInteger.ZERO : rhs[i].top.multiply(common.divide(rhs[i].bottom));
            rhsDigits[i] = radix.digits(b[i]);
            longest = Math.max(longest, rhsDigits[i].length);
        }
        if (longest == 0) {
            return rhs;
        }
        var digits = new ArrayList<int[]>();
        long[] carry = new long[size];
        for (int wanted = longest + SPARE_BITS / prime.bits();
                ;
                wanted += 2 + (int) ((GROWTH - 1) * (wanted - longest))) {
            while (digits.size() < wanted) {
                lift(rhsDigits, transposed, digits, carry);
            }
            Fractions x = reconstruct(digits).orElse(null);
            if (x != null && solves(x, b, transposed)) {
                BigInteger bottom = x.bottom.multiply(common);
                return Arrays.stream(x.tops).map(top -> Ratio.of(top, bottom)).toArray(Ratio[]::new);
            }
        }
    }

    private void lift(int[][] rhsDigits, boolean transposed, List<int[]> digits, long[] carry) {
        checkpoint.run();
        int step = digits.size();
        for (int level = 1; level < layers.size() && level <= step; level++) {
            layers.get(level).subtractTimes(digits.get(step - level), transposed, carry);
        }
        long[] residues = new long[size];
        for (int i = 0; i < size; i++) {
            carry[i] += step < rhsDigits[i].length ? rhsDigits[i][step] : 0;
            residues[i] = prime.reduce(carry[i]);
        }
        int[] digit = transposed ? factors.solveTransposed(residues) : factors.solve(residues);
        layers.get(0).subtractTimes(digit, transposed, carry);
        for (int i = 0; i < size; i++) {
            carry[i] /= prime.value;
        }
        digits.add(digit);
    }

    private record Fractions(BigInteger[] tops, BigInteger bottom) {}

    /** A random combination of the unknowns has their common denominator, or lacks only a small factor of it. */
    private Optional<Fractions> reconstruct(List<int[]> digits) {
        int[] weights =
                new SplittableRandom(digits.size()).ints(size, 1, MOST_WEIGHT).toArray();
        BigInteger modulus = prime.big.pow(digits.size());
        BigInteger combination = radix.number(k -> dot(weights, digits.get(k)), 0, digits.size());
        return Euclid.reconstruct(combination.mod(modulus), modulus, MARGIN)
                .flatMap(fraction -> numerators(
                        digits.subList(
                                0, Math.min(digits.size(), (fraction[0].bitLength() + SPARE_BITS) / prime.bits() + 1)),
                        fraction[1]));
    }

    private static long dot(int[] first, int[] second) {
        long sum = 0;
        for (int j = 0; j < first.length; j++) {
            sum += (long) first[j] * second[j];
        }
        return sum;
    }

    /** Times the denominator each unknown is a whole number, which its lowest digits determine. */
    private Optional<Fractions> numerators(List<int[]> digits, BigInteger denominator) {
        BigInteger modulus = prime.big.pow(digits.size());
        BigInteger bottom = denominator;
        BigInteger[] tops = new BigInteger[size];
        for (int j = 0; j < size; j++) {
            checkpoint.run();
            int unknown = j;
            BigInteger residue = radix.number(k -> digits.get(k)[unknown], 0, digits.size())
                    .multiply(bottom)
                    .mod(modulus);
            BigInteger centered =
                    residue.bitLength() < modulus.bitLength() - MARGIN ? residue : residue.subtract(modulus);
            if (centered.bitLength() < modulus.bitLength() - MARGIN) {
                tops[j] = centered;
                continue;
            }
            BigInteger[] fraction = Euclid.reconstruct(residue, modulus, MARGIN).orElse(null);
            if (fraction == null) {
                return Optional.empty();
            }
            for (int earlier = 0; earlier < j; earlier++) {
                tops[earlier] = tops[earlier].multiply(fraction[1]);
            }
            tops[j] = fraction[0];
            bottom = bottom.multiply(fraction[1]);
        }
        return Optional.of(new Fractions(tops, bottom));
    }

    private boolean solves(Fractions x, BigInteger[] b, boolean transposed) {
        BigInteger[] residual = Arrays.stream(b).map(x.bottom::multiply).toArray(BigInteger[]::new);
        for (int j = 0; j < size; j++) {
            checkpoint.run();
            for (int k = matrix.start()[j]; k < matrix.start()[j + 1]; k++) {
                int target = transposed ? j : matrix.index()[k];
                residual[target] = residual[target].subtract(
                        matrix.value()[k].multiply(x.tops[transposed ? matrix.index()[k] : j]));
            }
        }
        return Arrays.stream(residual).allMatch(entry -> entry.signum() == 0);
    }
}
