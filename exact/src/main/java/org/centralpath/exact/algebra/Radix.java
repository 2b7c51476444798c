package org.centralpath.exact.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;

/** Converts large numbers to and from their digits in a prime base, by halving, with the lowest digit first. */
final class Radix {
    private final Prime prime;

    /** The base to the powers 1, 2, 4 and so on. */
    private final List<BigInteger> squares = new ArrayList<>();

    Radix(Prime prime) {
        this.prime = prime;
        squares.add(prime.big);
    }

    private BigInteger square(int level) {
        while (squares.size() <= level) {
            squares.add(squares.get(squares.size() - 1).pow(2));
        }
        return squares.get(level);
    }

    /** Each digit has the number's sign. The last ones may be zero. */
    int[] digits(BigInteger number) {
        int[] digits = new int[(number.abs().bitLength() + prime.bits() - 1) / prime.bits()];
        split(number, digits, 0, digits.length);
        return digits;
    }

    private void split(BigInteger number, int[] digits, int from, int count) {
        if (number.bitLength() < Long.SIZE) {
            int k = from;
            for (long rest = number.longValue(); rest != 0; rest /= prime.value) {
                digits[k++] = (int) (rest % prime.value);
            }
            return;
        }
        int low = Integer.highestOneBit(count - 1);
        BigInteger[] parts = number.divideAndRemainder(square(Integer.numberOfTrailingZeros(low)));
        split(parts[1], digits, from, low);
        split(parts[0], digits, from + low, count - low);
    }

    /** The number with so many digits, at least one, which may be of any size and sign. */
    BigInteger number(IntToLongFunction digit, int from, int count) {
        if (count == 1) {
            return BigInteger.valueOf(digit.applyAsLong(from));
        }
        int low = Integer.highestOneBit(count - 1);
        BigInteger high = number(digit, from + low, count - low);
        return high.multiply(square(Integer.numberOfTrailingZeros(low))).add(number(digit, from, low));
    }
}
