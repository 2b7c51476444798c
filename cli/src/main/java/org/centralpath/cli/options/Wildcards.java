package org.centralpath.cli.options;

/** A pattern for whole names, in which {@code *} stands for any text and {@code ?} for one character. */
final class Wildcards {
    private final int[] pattern;

    Wildcards(String pattern) {
        this.pattern = pattern.codePoints().toArray();
    }

    static boolean occurIn(String text) {
        return text.contains("*") || text.contains("?");
    }

    /** After a mismatch only the last star takes more text, so the time is at most the product of the lengths. */
    boolean matches(String name) {
        int[] text = name.codePoints().toArray();
        int p = 0;
        int t = 0;
        int afterStar = -1;
        int starEnd = 0;
        while (t < text.length || p < pattern.length) {
            if (p < pattern.length && pattern[p] == '*') {
                afterStar = ++p;
                starEnd = t;
            } else if (p < pattern.length && t < text.length && (pattern[p] == '?' || pattern[p] == text[t])) {
                p++;
                t++;
            } else if (afterStar >= 0 && starEnd < text.length) {
                p = afterStar;
                t = ++starEnd;
            } else {
                return false;
            }
        }
        return true;
    }
}
