package org.centralpath.testkit.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** An exact rational number in lowest terms. */
public record Fraction(BigInteger top, BigInteger bottom) implements Comparable<Fraction> {
    public static final Fraction ZERO = of(0);

    /** The exact value of a double. */
    public static Fraction of(double value) {
        var decimal = new BigDecimal(value);
        return reduced(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
    }

    private static Fraction reduced(BigInteger top, BigInteger bottom) {
        BigInteger divisor = top.gcd(bottom).multiply(BigInteger.valueOf(bottom.signum()));
        return new Fraction(top.divide(divisor), bottom.divide(divisor));
    }

    public Fraction plus(Fraction other) {
        return reduced(top.multiply(other.bottom).add(other.top.multiply(bottom)), bottom.multiply(other.bottom));
    }

    public Fraction minus(Fraction other) {
        return plus(new Fraction(other.top.negate(), other.bottom));
    }

    public Fraction times(Fraction other) {
        return reduced(top.multiply(other.top), bottom.multiply(other.bottom));
    }

    public Fraction over(Fraction other) {
        return reduced(top.multiply(other.bottom), bottom.multiply(other.top));
    }

    public int signum() {
        return top.signum();
    }

    public double toDouble() {
        return new BigDecimal(top)
                .divide(new BigDecimal(bottom), MathContext.DECIMAL128)
                .doubleValue();
    }

    @Override
    public int compareTo(Fraction other) {
        return minus(other).signum();
    }
}
