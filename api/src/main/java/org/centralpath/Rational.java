package org.centralpath;

import java.math.BigInteger;
import java.util.Objects;
import org.centralpath.internal.arrays.Euclid;
import org.jspecify.annotations.Nullable;

/** An exact fraction, in lowest terms and with a positive denominator. Immutable. */
public final class Rational implements Comparable<Rational> {
    private static final int SIGNIFICAND_BITS = 53;

    private final BigInteger numerator;
    private final BigInteger denominator;

    private Rational(BigInteger numerator, BigInteger denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    /**
     * The quotient of two whole numbers.
     *
     * @throws IllegalArgumentException if the denominator is zero
     */
    public static Rational of(BigInteger numerator, BigInteger denominator) {
        if (denominator.signum() == 0) {
            throw new IllegalArgumentException("the denominator of " + numerator + "/0 is zero");
        }
        BigInteger common = Euclid.gcd(numerator, denominator);
        BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
        return divisor.equals(BigInteger.ONE)
                ? new Rational(numerator, denominator)
                : new Rational(numerator.divide(divisor), denominator.divide(divisor));
    }

    /** The numerator, which has the sign. */
    public BigInteger numerator() {
        return numerator;
    }

    /** The denominator, which is positive. */
    public BigInteger denominator() {
        return denominator;
    }

    /** The nearest double. Below {@link Double#MIN_NORMAL} it may be the next one. */
    public double doubleValue() {
        if (Math.max(numerator.bitLength(), denominator.bitLength()) <= SIGNIFICAND_BITS) {
            return numerator.doubleValue() / denominator.doubleValue();
        }
        // A few bits more than a double holds, the last of which says whether anything follows.
        int shift = SIGNIFICAND_BITS + 4 + denominator.bitLength() - numerator.bitLength();
        BigInteger[] division = numerator
                .abs()
                .shiftLeft(Math.max(shift, 0))
                .divideAndRemainder(denominator.shiftLeft(Math.max(-shift, 0)));
        long leading = division[0].longValueExact() | division[1].signum();
        return numerator.signum() * Math.scalb((double) leading, -shift) + 0.0;
    }

    @Override
    public int compareTo(Rational other) {
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return Objects.hash(numerator, denominator);
    }

    /** As in {@code -7/3}, and {@code 5} for a whole number. */
    @Override
    public String toString() {
        return denominator.equals(BigInteger.ONE) ? numerator.toString() : numerator + "/" + denominator;
    }
}
