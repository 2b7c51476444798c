package org.centralpath.exact.algebra;

import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A prime below 2^30, and arithmetic modulo it. A residue is kept between about {@code -p/2} and {@code p/2}. */
final class Prime {
    private static final Map<Integer, Prime> BELOW = new ConcurrentHashMap<>();

    final int value;
    final BigInteger big;
    private final double reciprocal;

    private Prime(int value) {
        this.value = value;
        big = BigInteger.valueOf(value);
        reciprocal = 1.0 / value;
    }

    /** A large prime for which so many products of a residue and a digit add up within a long. */
    static Prime forSumsOf(long terms) {
        int termBits = Long.SIZE - Long.numberOfLeadingZeros(terms);
        return BELOW.computeIfAbsent(1 << Math.min(30, (63 - termBits) / 2), Prime::below);
    }

    Prime nextSmaller() {
        return below(value);
    }

    private static Prime below(int limit) {
        for (int candidate = (limit - 2) | 1; ; candidate -= 2) {
            int divisor = 3;
            while (divisor * divisor <= candidate && candidate % divisor != 0) {
                divisor += 2;
            }
            if (divisor * divisor > candidate) {
                return new Prime(candidate);
            }
        }
    }

    /** At least so many bits fit into a digit. */
    int bits() {
        return big.bitLength() - 1;
    }

    /** Zero exactly for the multiples of the prime. A rounded quotient is cheaper than a division. */
    int reduce(long number) {
        return (int) (number - (long) Math.rint((double) number * reciprocal) * value);
    }

    int reduce(BigInteger number) {
        return reduce((number.bitLength() < Long.SIZE - 1 ? number : number.mod(big)).longValue());
    }

    int inverse(int residue) {
        long result = 1;
        long square = residue;
        for (int power = value - 2; power > 0; power >>= 1) {
            result = (power & 1) == 0 ? result : reduce(result * square);
            square = reduce(square * square);
        }
        return (int) result;
    }
}
