package org.centralpath.internal.arrays;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * Euclid's algorithm on large numbers, in Lehmer's form: the leading bits give some thirty bits' worth of quotients at
 * a time, which are then applied to the whole numbers in one pass. {@link BigInteger#gcd} makes a pass for each bit.
 */
public final class Euclid {
    private static final long WORD = 0xffff_ffffL;
    private static final int LEADING_BITS = 62;

    /** Two products of a cofactor and a word have opposite signs, so their sum fits a long. */
    private static final long MOST_COFACTOR = 1L << 30;

    /** The remainders {@code a >= b}, lowest word first. */
    private int[] a;

    private int[] b;
    private int length;

    /** Each remainder is its multiplier times the second number, modulo the first. */
    private BigInteger aMultiplier = BigInteger.ZERO;

    private BigInteger bMultiplier = BigInteger.ONE;
    private final boolean tracksMultipliers;

    private Euclid(BigInteger larger, BigInteger smaller, boolean tracksMultipliers) {
        this.tracksMultipliers = tracksMultipliers;
        length = (larger.bitLength() + 31) / 32;
        a = words(larger, length);
        b = words(smaller, length);
    }

    /** The greatest common divisor, which is not negative. */
    public static BigInteger gcd(BigInteger first, BigInteger second) {
        BigInteger larger = first.abs().max(second.abs());
        BigInteger smaller = first.abs().min(second.abs());
        if (smaller.bitLength() > LEADING_BITS) {
            var pair = new Euclid(larger, smaller, false);
            while (pair.bits(pair.b) > LEADING_BITS) {
                pair.step();
            }
            larger = pair.number(pair.a);
            smaller = pair.number(pair.b);
        }
        if (smaller.signum() == 0) {
            return larger;
        }
        long x = smaller.longValue();
        long y = (larger.bitLength() > LEADING_BITS ? larger.mod(smaller) : larger).longValue();
        while (y != 0) {
            long rest = x % y;
            x = y;
            y = rest;
        }
        return BigInteger.valueOf(x);
    }

    /**
     * Rational reconstruction by a large quotient, after Monagan: a numerator and a positive denominator whose ratio is
     * the residue, and whose product is smaller than the modulus by the margin. A random residue has none.
     *
     * @param residue from zero to below the modulus
     * @param margin in bits, more than 32
     */
    public static Optional<BigInteger[]> reconstruct(BigInteger residue, BigInteger modulus, int margin) {
        var pair = new Euclid(modulus, residue, true);
        while (pair.bits(pair.a) - pair.bits(pair.b) < margin) {
            if (pair.bits(pair.a) < margin) {
                return Optional.empty();
            }
            pair.step();
        }
        BigInteger numerator = pair.number(pair.b);
        return Optional.of(
                new BigInteger[] {pair.bMultiplier.signum() < 0 ? numerator.negate() : numerator, pair.bMultiplier.abs()
                });
    }

    /** A quotient of the leading bits is the true one if it is the same at both ends of what they may stand for. */
    private void step() {
        int shift = Math.max(0, bits(a) - LEADING_BITS);
        long x = leading(a, shift);
        long y = leading(b, shift);
        long aa = 1;
        long ab = 0;
        long ba = 0;
        long bb = 1;
        while (y + ba > 0 && y + bb > 0) {
            long quotient = (x + aa) / (y + ba);
            if (quotient >= MOST_COFACTOR
                    || quotient != (x + ab) / (y + bb)
                    || Math.abs(ab - quotient * bb) >= MOST_COFACTOR) {
                break;
            }
            long nextA = aa - quotient * ba;
            long nextB = ab - quotient * bb;
            long rest = x - quotient * y;
            aa = ba;
            ab = bb;
            ba = nextA;
            bb = nextB;
            x = y;
            y = rest;
        }
        if (ab == 0) {
            divide();
        } else {
            combine(aa, ab, ba, bb);
        }
    }

    private void combine(long aa, long ab, long ba, long bb) {
        int[] first = a;
        int[] second = b;
        long upper = 0;
        long lower = 0;
        for (int k = 0; k < length; k++) {
            long u = first[k] & WORD;
            long v = second[k] & WORD;
            upper = (upper >> 32) + (aa * u + ab * v);
            lower = (lower >> 32) + (ba * u + bb * v);
            first[k] = (int) upper;
            second[k] = (int) lower;
        }
        length = (bits(a) + 31) / 32;
        if (tracksMultipliers) {
            BigInteger next =
                    aMultiplier.multiply(BigInteger.valueOf(ba)).add(bMultiplier.multiply(BigInteger.valueOf(bb)));
            aMultiplier =
                    aMultiplier.multiply(BigInteger.valueOf(aa)).add(bMultiplier.multiply(BigInteger.valueOf(ab)));
            bMultiplier = next;
        }
    }

    private void divide() {
        BigInteger[] division = number(a).divideAndRemainder(number(b));
        length = (bits(b) + 31) / 32;
        a = b;
        b = words(division[1], length);
        if (tracksMultipliers) {
            BigInteger next = aMultiplier.subtract(division[0].multiply(bMultiplier));
            aMultiplier = bMultiplier;
            bMultiplier = next;
        }
    }

    private int bits(int[] words) {
        int k = length;
        while (k > 0 && words[k - 1] == 0) {
            k--;
        }
        return k == 0 ? 0 : 32 * k - Integer.numberOfLeadingZeros(words[k - 1]);
    }

    private long leading(int[] words, int shift) {
        long leading = (words[shift / 32] & WORD) >>> (shift % 32);
        for (int k = shift / 32 + 1; k < length; k++) {
            leading |= (words[k] & WORD) << (32 * k - shift);
        }
        return leading;
    }

    private static int[] words(BigInteger number, int count) {
        byte[] bytes = number.toByteArray();
        int[] words = new int[count];
        for (int k = 0; k < Math.min(bytes.length, 4 * count); k++) {
            words[k / 4] |= (bytes[bytes.length - 1 - k] & 0xff) << (8 * (k % 4));
        }
        return words;
    }

    private BigInteger number(int[] words) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * length);
        for (int k = length - 1; k >= 0; k--) {
            bytes.putInt(words[k]);
        }
        return new BigInteger(1, bytes.array());
    }
}
