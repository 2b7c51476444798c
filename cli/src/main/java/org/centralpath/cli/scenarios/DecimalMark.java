package org.centralpath.cli.scenarios;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.centralpath.formats.text.Decimals;

/** The two ways to write a number, each with the other's mark, a blank or an apostrophe between thousands. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private final char mark;

    @SuppressWarnings("ImmutableEnumChecker") // A Pattern is immutable.
    private final Pattern grouped;

    DecimalMark(char mark, char other) {
        this.mark = mark;
        grouped = Pattern.compile("([-+]?[1-9]\\d{0,2}([" + other + " '\u2019\u2009\u202F])\\d{3}(?:\\2\\d{3}){0,9})(["
                + mark + "]\\d*)?");
    }

    /** The number that the text spells in this way, or NaN. */
    double parse(String cell) {
        String text = cell.replace('\u2212', '-').replace("\u221E", "inf");
        Matcher groups = grouped.matcher(text);
        if (groups.matches()) {
            text = text.replace(groups.group(2), "");
        }
        return text.indexOf(this == POINT ? ',' : '.') >= 0 ? Double.NaN : Decimals.parse(text.replace(mark, '.'));
    }
}
