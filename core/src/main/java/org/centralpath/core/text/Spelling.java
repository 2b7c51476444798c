package org.centralpath.core.text;

import java.util.Locale;
import org.centralpath.Handle;
import org.centralpath.Variable;

/** How constants and kinds of handle are spelled in messages, files and options. */
public final class Spelling {
    private Spelling() {}

    /** As in {@code time_limit}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** As in {@code empty-row}. */
    public static String dashed(Enum<?> constant) {
        return of(constant).replace('_', '-');
    }

    /** As in {@code row lower}. */
    public static String spaced(Enum<?> constant) {
        return of(constant).replace('_', ' ');
    }

    /** As in {@code rowLower}. */
    public static String camel(Enum<?> constant) {
        var text = new StringBuilder(of(constant));
        for (int k = text.indexOf("_"); k >= 0; k = text.indexOf("_")) {
            text.deleteCharAt(k).setCharAt(k, Character.toUpperCase(text.charAt(k)));
        }
        return text.toString();
    }

    public static String kind(Handle handle) {
        return handle instanceof Variable ? "variable" : "constraint";
    }

    /** As in {@code 1 row} and {@code 2,000 rows}. */
    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    public static String size(long rows, long columns, long nonzeros) {
        return count(rows, "row") + ", " + count(columns, "column") + ", " + count(nonzeros, "nonzero");
    }
}
