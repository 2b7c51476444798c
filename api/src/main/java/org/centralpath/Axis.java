package org.centralpath;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The names and bounds of a model's rows, or of its columns. Immutable: the arrays are never written. */
final class Axis {
    private final String kind;
    private final String prefix;
    private final @Nullable List<String> names;
    private final Supplier<Map<String, Integer>> lookup = new LazyLookup();
    final double[] lower;
    final double[] upper;

    Axis(String kind, String prefix, @Nullable List<String> names, double[] lower, double[] upper) {
        this.kind = kind;
        this.prefix = prefix;
        this.names = names;
        this.lower = lower;
        this.upper = upper;
    }

    static Axis variables(int count) {
        return new Axis("variable", "C", null, new double[count], filled(count, POSITIVE_INFINITY));
    }

    static Axis constraints(int count) {
        return new Axis("constraint", "R", null, filled(count, NEGATIVE_INFINITY), filled(count, POSITIVE_INFINITY));
    }

    private static double[] filled(int count, double value) {
        double[] values = new double[count];
        Arrays.fill(values, value);
        return values;
    }

    Axis withNames(List<String> newNames) {
        Numbers.requireLength(newNames.size(), size(), kind + " names");
        var seen = new HashSet<String>();
        newNames.forEach(name -> claim(seen, name, kind));
        return new Axis(kind, prefix, List.copyOf(newNames), lower, upper);
    }

    Axis withBounds(double[] newLower, double[] newUpper) {
        Numbers.requireLength(newLower.length, size(), "lower bounds");
        Numbers.requireLength(newUpper.length, size(), "upper bounds");
        var axis = new Axis(kind, prefix, names, new double[size()], new double[size()]);
        Arrays.setAll(axis.lower, k -> Numbers.lowerBound(newLower[k], () -> describe(k)));
        Arrays.setAll(axis.upper, k -> Numbers.upperBound(newUpper[k], () -> describe(k)));
        return axis;
    }

    /** Adds a name to those taken, refusing a blank or repeated one. */
    static void claim(Set<String> taken, String name, String kind) {
        if (name.isBlank()) {
            throw new IllegalArgumentException("the name of " + kind + " number " + taken.size() + " is blank");
        }
        if (!taken.add(name)) {
            throw new IllegalArgumentException("there is already a " + kind + " named '" + name + "'");
        }
    }

    int size() {
        return lower.length;
    }

    String name(int index) {
        Objects.checkIndex(index, size());
        return names == null ? prefix + index : names.get(index);
    }

    String describe(int index) {
        return kind + " '" + name(index) + "'";
    }

    Optional<Integer> find(String name) {
        return Optional.ofNullable(lookup.get().get(name));
    }

    /** Most models are never searched by name. Two threads may both build the map, to the same effect. */
    private final class LazyLookup implements Supplier<Map<String, Integer>> {
        private volatile @Nullable Map<String, Integer> indices;

        @Override
        public Map<String, Integer> get() {
            Map<String, Integer> known = indices;
            if (known == null) {
                known = new HashMap<>();
                for (int k = 0; k < size(); k++) {
                    known.put(name(k), k);
                }
                indices = known;
            }
            return known;
        }
    }
}
