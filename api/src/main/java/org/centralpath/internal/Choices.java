package org.centralpath.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The refusal of a name that is not on a list. */
public final class Choices {
    private Choices() {}

    /** Lists the names, and suggests one that is within two keystrokes. */
    public static IllegalArgumentException unknown(String kind, String name, List<String> names) {
        String typed = name.toLowerCase(Locale.ROOT);
        String hint = names.stream()
                .filter(other -> isWithin(typed, other, 2))
                .min(Comparator.comparing(other -> !isWithin(typed, other, 1)))
                .map(other -> " (did you mean '" + other + "'?)")
                .orElse("");
        return new IllegalArgumentException(
                "there is no " + kind + " named '" + name + "'" + hint + "; choose from " + String.join(", ", names));
    }

    private static boolean isWithin(String a, String b, int edits) {
        if (edits < 0 || a.isEmpty() || b.isEmpty()) {
            return a.length() + b.length() <= edits;
        }
        if (a.charAt(0) == b.charAt(0)) {
            return isWithin(a.substring(1), b.substring(1), edits);
        }
        return isWithin(a.substring(1), b, edits - 1)
                || isWithin(a, b.substring(1), edits - 1)
                || isWithin(a.substring(1), b.substring(1), edits - 1);
    }
}
