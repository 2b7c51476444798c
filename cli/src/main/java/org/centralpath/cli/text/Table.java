package org.centralpath.cli.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.centralpath.core.text.Spelling;

/** Text in aligned columns: the first to the left, the others to the right. */
public final class Table {
    private final List<List<String>> lines = new ArrayList<>();

    public Table(String... headings) {
        lines.add(List.of(headings));
    }

    public void add(Object... cells) {
        lines.add(Stream.of(cells).map(Table::text).toList());
    }

    public static String text(Object cell) {
        if (cell instanceof Double number) {
            return number(number, 10);
        }
        return cell instanceof Enum<?> name ? Spelling.of(name) : cell.toString();
    }

    /**
     * So many significant digits, without trailing zeros. A value with more digits than that before its point keeps
     * them all, or has an exponent: zeros in their place would pass for exact.
     */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "-" : value > 0 ? "inf" : "-inf";
        }
        var exact = new BigDecimal(value);
        boolean plain = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e15);
        int kept = plain ? Math.max(digits, exact.precision() - exact.scale()) : digits;
        BigDecimal rounded = exact.round(new MathContext(kept)).stripTrailingZeros();
        return plain ? rounded.toPlainString() : rounded.toString().toLowerCase(Locale.ROOT);
    }

    /** Two digits and an exponent. NaN is spelled out, since here it is a fault. */
    public static String error(double value) {
        return String.format(Locale.ROOT, "%.1e", value);
    }

    public void print(Printer out) {
        int[] widths = new int[lines.get(0).size()];
        Arrays.setAll(
                widths,
                c -> lines.stream().mapToInt(line -> width(line.get(c))).max().orElse(0));
        for (List<String> line : lines) {
            var text = new StringBuilder(line.get(0)).append(" ".repeat(widths[0] - width(line.get(0))));
            for (int c = 1; c < widths.length; c++) {
                text.append(" ".repeat(2 + widths[c] - width(line.get(c)))).append(line.get(c));
            }
            out.line(text.toString().stripTrailing());
        }
    }

    private static int width(String cell) {
        return Escapes.inText(cell).length();
    }
}
