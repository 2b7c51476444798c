package org.centralpath.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.centralpath.Handle;
import org.centralpath.Model;

/**
 * The names of a model as a format can hold them. Each character that it cannot hold becomes {@code _}, a name that it
 * cannot start with gets a {@code _} before it, and {@code _2}, {@code _3}, ... follow where the result is taken.
 */
record Names(List<String> columns, List<String> rows, int replaced) {
    /** What GLPK, Clp and CPLEX all read. */
    private static final int LONGEST = 99;

    private static final String LP_SYMBOLS = "!\"#$%&(),.;?@_'`{}~";
    private static final Set<String> LP_WORDS = Set.of("free", "inf", "infinity", "nan", "subject", "such");

    static final Rule MPS = new Rule(
            c -> c > ' '
                    && c != 0x7f
                    && c != 0xa0
                    && c != 0xfeff
                    && !Character.isWhitespace(c)
                    && !Character.isSurrogate((char) c),
            name -> !name.equals(LpWriter.CONSTANT)
                    && !name.startsWith("*")
                    && !name.startsWith("$")
                    && !name.equalsIgnoreCase("'MARKER'"));

    static final Rule LP = new Rule(
            c -> c < 0x80 && (Character.isLetterOrDigit(c) || LP_SYMBOLS.indexOf(c) >= 0),
            name -> !name.isEmpty()
                    && (Character.isLetter(name.charAt(0)) || name.charAt(0) == '_')
                    && !LP_WORDS.contains(name.toLowerCase(Locale.ROOT))
                    && !LpScanner.SECTION.matcher(name).matches());

    /** What a format can hold. */
    record Rule(IntPredicate allowed, Predicate<String> startsWell) {
        List<String> legal(List<String> names) {
            var taken = new HashSet<String>(names);
            var result = new ArrayList<String>(names.size());
            var suffixes = new HashMap<String, Integer>();
            for (String name : names) {
                if (name.length() <= LONGEST && name.chars().allMatch(allowed) && startsWell.test(name)) {
                    result.add(name);
                    continue;
                }
                var text = new StringBuilder();
                name.chars().limit(LONGEST - 12).forEach(c -> text.append(allowed.test(c) ? (char) c : '_'));
                String stem = startsWell.test(text.toString()) ? text.toString() : "_" + text;
                String candidate = stem;
                while (!taken.add(candidate)) {
                    candidate = stem + "_" + suffixes.merge(stem, 2, (last, unused) -> last + 1);
                }
                result.add(candidate);
            }
            return result;
        }
    }

    static Names of(Model model, Rule rule) {
        List<String> columns = model.variables().stream().map(Handle::name).toList();
        List<String> rows = model.constraints().stream().map(Handle::name).toList();
        List<String> newColumns = rule.legal(columns);
        List<String> newRows = rule.legal(rows);
        return new Names(newColumns, newRows, differences(columns, newColumns) + differences(rows, newRows));
    }

    private static int differences(List<String> before, List<String> after) {
        return (int) IntStream.range(0, before.size())
                .filter(k -> !before.get(k).equals(after.get(k)))
                .count();
    }

    /** A model's own name as one word. */
    static String title(String name) {
        return name.isEmpty() ? "model" : name.replaceAll("[\\s\\p{Cc}\\p{Z}]", "_");
    }

    /** A name for the objective that no row has. */
    String objective() {
        var taken = new HashSet<String>(rows);
        return Stream.iterate("obj", name -> name + "_")
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }
}
