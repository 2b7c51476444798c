package org.centralpath.cli.scenarios;

import java.util.EnumSet;
import java.util.Set;
import org.centralpath.core.text.Spelling;
import org.centralpath.formats.text.Decimals;
import org.centralpath.formats.text.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * Reads the values of one table. Most numbers make sense with only one decimal mark, or mean the same with both. One
 * such as 1,234 does not: it follows the table's other numbers, with a warning, and is refused if they do not settle
 * it.
 */
final class TableNumbers {
    private final @Nullable DecimalMark given;
    private final boolean commaSeparated;
    private final Warnings warnings;
    private final Set<DecimalMark> seen = EnumSet.noneOf(DecimalMark.class);

    TableNumbers(@Nullable DecimalMark given, boolean commaSeparated, Warnings warnings) {
        this.given = given;
        this.commaSeparated = commaSeparated;
        this.warnings = warnings;
    }

    /** Notes what a value shows of the table's decimal mark. All are observed before any is parsed. */
    void observe(String text) {
        boolean point = !Double.isNaN(DecimalMark.POINT.parse(text));
        if (point == Double.isNaN(DecimalMark.COMMA.parse(text))) {
            seen.add(point ? DecimalMark.POINT : DecimalMark.COMMA);
        }
    }

    /** Throws an {@link IllegalArgumentException} if the text is no number, or may be two. */
    double parse(String text, long line) {
        double point = given == DecimalMark.COMMA ? Double.NaN : DecimalMark.POINT.parse(text);
        double comma = given == DecimalMark.POINT ? Double.NaN : DecimalMark.COMMA.parse(text);
        if (Double.isNaN(point) && Double.isNaN(comma)) {
            throw new IllegalArgumentException(
                    text.isEmpty()
                            ? "the value is missing"
                            : "'" + text + "' is not a number"
                                    + (given == null ? "" : " with a decimal " + Spelling.of(given)));
        }
        if (Double.isNaN(point) || Double.isNaN(comma) || point == comma) {
            return Double.isNaN(point) ? comma : point;
        }
        // Between commas, 1.234 is the plain way to write a fraction.
        if (commaSeparated && text.contains(".") && !seen.contains(DecimalMark.COMMA)) {
            return point;
        }
        if (seen.size() != 1 || (commaSeparated && text.contains("."))) {
            throw new IllegalArgumentException("'" + text + "' may mean " + Decimals.text(point) + " or "
                    + Decimals.text(comma) + "; give --decimal point or --decimal comma");
        }
        DecimalMark mark = seen.iterator().next();
        double value = mark == DecimalMark.POINT ? point : comma;
        warnings.add(
                "decimal mark",
                line,
                "'" + text + "' is read as " + Decimals.text(value) + ", since other values have a decimal "
                        + Spelling.of(mark) + "; --decimal sets the mark");
        return value;
    }
}
