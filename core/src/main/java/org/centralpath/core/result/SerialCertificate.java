package org.centralpath.core.result;

import java.io.IOException;
import java.math.BigInteger;
import org.centralpath.Model;
import org.centralpath.Rational;
import org.centralpath.internal.ExactNumbers;
import org.centralpath.internal.arrays.CompactInput;
import org.centralpath.internal.arrays.CompactOutput;
import org.jspecify.annotations.Nullable;

/** The certificate in a serialised solution. An absent number has the denominator zero. */
final class SerialCertificate {
    private SerialCertificate() {}

    static void write(@Nullable ExactNumbers exact, CompactOutput out) throws IOException {
        out.count(exact == null ? 0 : 1);
        if (exact != null) {
            write(exact.optimum(), out);
            for (@Nullable Rational[] numbers : exact.arrays()) {
                for (Rational number : numbers) {
                    write(number, out);
                }
            }
        }
    }

    private static void write(@Nullable Rational number, CompactOutput out) throws IOException {
        out.whole(number == null ? BigInteger.ZERO : number.denominator());
        if (number != null) {
            out.whole(number.numerator());
        }
    }

    static @Nullable ExactNumbers read(CompactInput in, Model model) throws IOException {
        if (in.count() == 0) {
            return null;
        }
        ExactNumbers exact = ExactNumbers.blank(model, readNumber(in));
        for (@Nullable Rational[] numbers : exact.arrays()) {
            for (int j = 0; j < numbers.length; j++) {
                numbers[j] = readNumber(in);
            }
        }
        return exact;
    }

    private static @Nullable Rational readNumber(CompactInput in) throws IOException {
        BigInteger denominator = in.whole();
        return denominator.signum() == 0 ? null : Rational.of(in.whole(), denominator);
    }
}
