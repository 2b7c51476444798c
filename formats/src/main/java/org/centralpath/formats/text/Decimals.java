package org.centralpath.formats.text;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.stream.DoubleStream;

/** Numbers as model files spell them, the same in every locale. */
public final class Decimals {
    /** Integers of this many digits, and powers of ten up to this one, are exact doubles. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(EXACT_DIGITS + 1).toArray();

    private static final String DIGITS = "0123456789.";

    private Decimals() {}

    /** The number, or NaN if the text is not one. */
    public static double parse(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
        return parse(bytes, 0, bytes.length);
    }

    public static boolean isNumber(String text) {
        return !Double.isNaN(parse(text));
    }

    static double parse(byte[] text, int from, int to) {
        boolean negative = from < to && text[from] == '-';
        long digits = 0;
        int count = 0;
        int point = -1;
        for (int k = negative ? from + 1 : from; k < to; k++) {
            byte c = text[k];
            if (c >= '0' && c <= '9' && count < EXACT_DIGITS) {
                digits = 10 * digits + (c - '0');
                count++;
            } else if (c == '.' && point < 0) {
                point = count;
            } else {
                return parseGeneral(new String(text, from, to - from, StandardCharsets.ISO_8859_1));
            }
        }
        double magnitude = count == 0 ? Double.NaN : digits / POWERS[point < 0 ? 0 : count - point];
        return negative ? -magnitude : magnitude;
    }

    private static double parseGeneral(String text) {
        String unsigned = text.startsWith("+") || text.startsWith("-") ? text.substring(1) : text;
        if (unsigned.equalsIgnoreCase("inf") || unsigned.equalsIgnoreCase("infinity")) {
            return text.startsWith("-") ? NEGATIVE_INFINITY : POSITIVE_INFINITY;
        }
        // Java would also take NaN, hexadecimal, blanks and a suffix for the type.
        boolean decimal = !unsigned.isEmpty();
        for (int k = 0; k < unsigned.length() && decimal; k++) {
            decimal = (k == 0 ? DIGITS : DIGITS + "eEdD+-").indexOf(unsigned.charAt(k)) >= 0;
        }
        try {
            return decimal ? Double.parseDouble(withExponentE(text)) : Double.NaN;
        } catch (NumberFormatException malformed) {
            return Double.NaN;
        }
    }

    /** Fortran writes D. */
    static String withExponentE(String text) {
        return text.replace('d', 'e').replace('D', 'e');
    }

    public static double require(String text, Lines lines) throws Refusal {
        double value = parse(text);
        if (Double.isNaN(value)) {
            throw lines.refuse(notANumber(text));
        }
        return value;
    }

    /** The reason for refusing this text as a number. */
    public static String notANumber(String text) {
        if (text.contains(",")) {
            return "'" + text + "' is not a number; write a decimal point and no thousands separator";
        }
        boolean pastedDash = text.chars().anyMatch(Decimals::isTypesetDash);
        return "'" + text + "' is not a number" + (pastedDash ? "; its dash is not the minus sign '-'" : "");
    }

    /** Whether this is one of the dashes that word processors put in place of a minus sign. */
    public static boolean isTypesetDash(int c) {
        return c != '-' && (c == '\u2212' || Character.getType(c) == Character.DASH_PUNCTUATION);
    }

    public static double requireFinite(String text, Lines lines) throws Refusal {
        double value = require(text, lines);
        if (Double.isInfinite(value)) {
            throw lines.refuse("the coefficient '" + text + "' is not finite");
        }
        return value;
    }

    /** Text that reads back to the same double. */
    public static String text(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    /** {@code first + sign * |second|}, rounded once, for texts that are finite numbers. */
    public static double offset(String first, int sign, String second) {
        return decimal(first)
                .add(decimal(second).abs().multiply(BigDecimal.valueOf(sign)))
                .doubleValue();
    }

    /** A text that is very long, or too small for a double, could make exact arithmetic take for ever. */
    private static BigDecimal decimal(String text) {
        double value = parse(text);
        return value == 0 || text.length() > 400 ? new BigDecimal(value) : new BigDecimal(withExponentE(text));
    }
}
