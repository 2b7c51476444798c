package org.centralpath.formats.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.StringJoiner;
import org.centralpath.internal.DecimalModel;
import org.centralpath.internal.arrays.WrittenNumbers;
import org.jspecify.annotations.Nullable;

/** A number of a file, or a sum of such numbers, with what its double does not tell of how it was written. */
public final class Numeral {
    public static final Numeral ZERO = of(0);
    public static final Numeral ONE = of(1);

    /** A text of up to so many characters is the shortest decimal of its double, unless that is tiny. */
    private static final int SAFE_LENGTH = 15;

    private static final double TINY = 1e-300;

    public final double value;

    /** Null if the number is the shortest decimal of the value. */
    private final @Nullable Term terms;

    /** A list of decimals that add up. */
    private record Term(String text, @Nullable Term next) {}

    private Numeral(double value, @Nullable Term terms) {
        this.value = value;
        this.terms = terms;
    }

    public static Numeral of(double value) {
        return new Numeral(value, null);
    }

    /** The number that this text spells, and that has been parsed as this value. */
    public static Numeral of(String text, double value) {
        boolean differs = mayDiffer(text.length(), value)
                && Double.isFinite(value)
                && !significantDigits(text).equals(significantDigits(NumberOutput.toString(value, true)));
        return new Numeral(value, differs ? new Term(Decimals.withExponentE(text), null) : null);
    }

    /** A quick test, which most numbers fail, of whether a text may say more than its double. */
    public static boolean mayDiffer(int length, double value) {
        return length > SAFE_LENGTH || Math.abs(value) < TINY;
    }

    private static String significantDigits(String text) {
        var digits = new StringBuilder(text.length());
        int significant = 0;
        for (int k = 0; k < text.length() && text.charAt(k) <= '9'; k++) {
            char c = text.charAt(k);
            if (c > '0' || (c == '0' && significant > 0)) {
                digits.append(c);
                significant = c > '0' ? digits.length() : significant;
            }
        }
        return digits.substring(0, significant);
    }

    public Numeral negated() {
        Term negated = null;
        for (Term term = terms; term != null; term = term.next) {
            char first = term.text.charAt(0);
            negated = new Term(
                    first == '-' ? term.text.substring(1) : "-" + term.text.substring(first == '+' ? 1 : 0), negated);
        }
        return new Numeral(-value, negated);
    }

    /** The value is the rounded sum of the values. The cost is that of the other's terms. */
    public Numeral plus(Numeral other) {
        double sum = value + other.value;
        if (isZero() || other.isZero()) {
            return new Numeral(sum, isZero() ? other.terms : terms);
        }
        if (!Double.isFinite(sum) || (isSmallWhole() && other.isSmallWhole())) {
            return of(sum);
        }
        Term all = spelled();
        for (Term term = other.spelled(); term != null; term = term.next) {
            all = new Term(term.text, all);
        }
        return new Numeral(sum, all);
    }

    public Numeral minus(Numeral other) {
        return plus(other.negated());
    }

    /** Throws {@link IllegalArgumentException} if an exponent is too large for exact arithmetic. */
    public Numeral times(Numeral other) {
        double product = value * other.value;
        if (!Double.isFinite(product) || isZero() || other.isZero()) {
            return of(product);
        }
        return new Numeral(
                product,
                new Term(
                        DecimalModel.sum(text())
                                .multiply(DecimalModel.sum(other.text()))
                                .toString(),
                        null));
    }

    private String text() {
        var text = new StringJoiner(" ");
        for (Term term = spelled(); term != null; term = term.next) {
            text.add(term.text);
        }
        return text.toString();
    }

    /** The same number, with a double that was rounded in another way. */
    public Numeral roundedTo(double rounded) {
        return rounded == value ? this : new Numeral(rounded, Double.isFinite(value) ? spelled() : null);
    }

    public boolean isZero() {
        return value == 0 && terms == null;
    }

    private boolean isSmallWhole() {
        return terms == null && value == (int) value;
    }

    private Term spelled() {
        return terms != null ? terms : new Term(NumberOutput.toString(value, true), null);
    }

    /** Adds the number to the table, if it says more than the double that has ended up at this place. */
    public void keep(WrittenNumbers.Table table, int row, int column, double inModel) {
        if (terms != null && inModel == value) {
            table.add(row, column, text());
        }
    }
}
