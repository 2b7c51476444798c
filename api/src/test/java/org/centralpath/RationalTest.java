package org.centralpath;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;
import org.centralpath.internal.arrays.Euclid;
import org.junit.jupiter.api.Test;

class RationalTest {
    private final Random random = new Random(1);

    private BigInteger any(int mostBits) {
        BigInteger size = new BigInteger(1 + random.nextInt(mostBits), random).add(BigInteger.ONE);
        return random.nextBoolean() ? size : size.negate();
    }

    @Test
    void isInLowestTermsAndRoundsToTheNearestDouble() {
        for (int k = 0; k < 3000; k++) {
            BigInteger common = any(k % 2 == 0 ? 3 : 700);
            BigInteger top = any(1 + k / 4).multiply(common);
            BigInteger bottom = any(1 + k / 4).multiply(common);
            Rational number = Rational.of(top, bottom);
            assertThat(number.denominator()).isEqualTo(bottom.abs().divide(top.gcd(bottom)));
            assertThat(number.numerator().multiply(bottom))
                    .isEqualTo(number.denominator().multiply(top));
            assertThat(number.doubleValue())
                    .isEqualTo(new BigDecimal(top)
                            .divide(new BigDecimal(bottom), new MathContext(400))
                            .doubleValue());
        }
        assertThat(Rational.of(BigInteger.ZERO, any(300))).hasToString("0");
    }

    @Test
    void aFractionIsFoundAgainFromALongEnoughResidue() {
        BigInteger modulus = BigInteger.valueOf(1_000_003).pow(60);
        for (int k = 0; k < 300; k++) {
            Rational number = Rational.of(any(550), any(550));
            BigInteger residue = number.numerator()
                    .multiply(number.denominator().modInverse(modulus))
                    .mod(modulus);
            assertThat(Euclid.reconstruct(residue, modulus, 40).orElseThrow())
                    .containsExactly(number.numerator(), number.denominator());
            assertThat(Euclid.reconstruct(new BigInteger(1300, random).mod(modulus), modulus, 40))
                    .isEmpty();
        }
    }
}
