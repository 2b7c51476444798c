package org.centralpath.formats;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Numbers as model files spell them, the same in every locale. */
final class Decimals {
    /** Integers of this many digits, and powers of ten up to this one, are exact doubles. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(EXACT_DIGITS + 1).toArray();
    private static final Pattern GENERAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eEdD][+-]?\\d++)?");
    private static final Pattern INFINITE = Pattern.compile("[+-]?inf(inity)?", Pattern.CASE_INSENSITIVE);

    private Decimals() {}

    /** The number, or NaN if the text is not one. */
    static double parse(String text) {
        return parse(text.toCharArray(), 0, text.length());
    }

    static double parse(char[] text, int from, int to) {
        boolean negative = from < to && text[from] == '-';
        long digits = 0;
        int count = 0;
        int point = -1;
        for (int k = negative ? from + 1 : from; k < to; k++) {
            char c = text[k];
            if (c >= '0' && c <= '9' && count < EXACT_DIGITS) {
                digits = 10 * digits + (c - '0');
                count++;
            } else if (c == '.' && point < 0) {
                point = count;
            } else {
                return parseGeneral(new String(text, from, to - from));
            }
        }
        double magnitude = count == 0 ? Double.NaN : digits / POWERS[point < 0 ? 0 : count - point];
        return negative ? -magnitude : magnitude;
    }

    private static double parseGeneral(String text) {
        if (GENERAL.matcher(text).matches()) {
            return Double.parseDouble(text.replace('d', 'e').replace('D', 'e'));
        }
        if (INFINITE.matcher(text).matches()) {
            return text.startsWith("-") ? NEGATIVE_INFINITY : POSITIVE_INFINITY;
        }
        return Double.NaN;
    }

    static double require(String text, Lines lines) throws FormatException {
        double value = parse(text);
        if (Double.isNaN(value)) {
            String hint = text.contains(",") ? "; write a decimal point and no thousands separator" : "";
            throw lines.refuse("'" + text + "' is not a number" + hint);
        }
        return value;
    }

    static double requireFinite(String text, Lines lines) throws FormatException {
        double value = require(text, lines);
        if (Double.isInfinite(value)) {
            throw lines.refuse("the coefficient '" + text + "' is not finite");
        }
        return value;
    }

    /** Text that reads back to the same double. */
    static String text(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    /** {@code first + sign * |second|}, rounded once, for texts that are finite numbers. */
    static double offset(String first, int sign, String second) {
        return decimal(first)
                .add(decimal(second).abs().multiply(BigDecimal.valueOf(sign)))
                .doubleValue();
    }

    /** A text that is very long, or too small for a double, could make exact arithmetic take for ever. */
    private static BigDecimal decimal(String text) {
        double value = parse(text);
        return value == 0 || text.length() > 400
                ? new BigDecimal(value)
                : new BigDecimal(text.replace('d', 'e').replace('D', 'e'));
    }
}
