package org.centralpath.exact.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.centralpath.Rational;
import org.centralpath.internal.arrays.Euclid;

/**
 * A fraction with a positive denominator, which is not kept in lowest terms. The large numbers of one solution share
 * most of their denominator, so they add up with little work; cancelling would cost far more, and end that sharing.
 */
public final class Ratio implements Comparable<Ratio> {
    public static final Ratio ZERO = new Ratio(BigInteger.ZERO, BigInteger.ONE);
    public static final Ratio ONE = new Ratio(BigInteger.ONE, BigInteger.ONE);

    /** Up to so many bits in the denominator, cancelling is cheap, and keeps simple answers simple. */
    private static final int SMALL_BITS = 256;

    final BigInteger top;
    final BigInteger bottom;

    private Ratio(BigInteger top, BigInteger bottom) {
        this.top = top;
        this.bottom = bottom;
    }

    public static Ratio of(BigDecimal decimal) {
        return decimal.signum() == 0
                ? ZERO
                : decimal.scale() <= 0
                        ? new Ratio(decimal.toBigInteger(), BigInteger.ONE)
                        : new Ratio(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
    }

    /** The quotient, cancelled if it is small. */
    static Ratio of(BigInteger top, BigInteger bottom) {
        if (top.signum() == 0) {
            return ZERO;
        }
        BigInteger common = bottom.bitLength() <= SMALL_BITS ? Euclid.gcd(top, bottom) : BigInteger.ONE;
        BigInteger divisor = bottom.signum() < 0 ? common.negate() : common;
        return divisor.equals(BigInteger.ONE)
                ? new Ratio(top, bottom)
                : new Ratio(top.divide(divisor), bottom.divide(divisor));
    }

    public int signum() {
        return top.signum();
    }

    public Ratio negate() {
        return new Ratio(top.negate(), bottom);
    }

    public Ratio abs() {
        return signum() < 0 ? negate() : this;
    }

    public Ratio plus(Ratio other) {
        if (signum() == 0 || other.signum() == 0) {
            return signum() == 0 ? other : this;
        }
        if (bottom.equals(other.bottom)) {
            return new Ratio(top.add(other.top), bottom);
        }
        BigInteger common = Euclid.gcd(bottom, other.bottom);
        BigInteger ours = other.bottom.divide(common);
        return new Ratio(top.multiply(ours).add(other.top.multiply(bottom.divide(common))), bottom.multiply(ours));
    }

    public Ratio minus(Ratio other) {
        return plus(other.negate());
    }

    public Ratio times(BigInteger factor) {
        return signum() == 0 ? ZERO : new Ratio(top.multiply(factor), bottom);
    }

    public Ratio times(Ratio other) {
        return signum() == 0 || other.signum() == 0
                ? ZERO
                : new Ratio(top.multiply(other.top), bottom.multiply(other.bottom));
    }

    /** For a divisor that is small beside the numerator, so that cancelling it is cheap. */
    Ratio over(BigInteger divisor) {
        BigInteger common = Euclid.gcd(top, divisor);
        return of(top.divide(common), bottom.multiply(divisor.divide(common)));
    }

    public Ratio over(Ratio divisor) {
        BigInteger common = Euclid.gcd(bottom, divisor.bottom);
        return of(
                top.multiply(divisor.bottom.divide(common)),
                bottom.divide(common).multiply(divisor.top));
    }

    @Override
    public int compareTo(Ratio other) {
        if (signum() != other.signum() || signum() == 0) {
            return Integer.compare(signum(), other.signum());
        }
        if (Math.abs(exponent() - other.exponent()) > 2) {
            return signum() * Integer.compare(exponent(), other.exponent());
        }
        return top.multiply(other.bottom).compareTo(other.top.multiply(bottom));
    }

    /** The binary logarithm of the magnitude, to within one. */
    public int exponent() {
        return top.abs().bitLength() - bottom.bitLength();
    }

    /** This number times a power of two, to within a few units in the last place. */
    public double scaledToDouble(int power) {
        int topShift = Math.max(0, top.bitLength() - Long.SIZE);
        int bottomShift = Math.max(0, bottom.bitLength() - Long.SIZE);
        return Math.scalb(
                top.shiftRight(topShift).doubleValue()
                        / bottom.shiftRight(bottomShift).doubleValue(),
                power + topShift - bottomShift);
    }

    /** The bits of the denominator, by which the cost of arithmetic goes. */
    public int size() {
        return bottom.bitLength();
    }

    public Rational toRational() {
        return Rational.of(top, bottom);
    }
}
