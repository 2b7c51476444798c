package org.centralpath;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.centralpath.internal.arrays.Vectors;
import org.jspecify.annotations.Nullable;

/** The names and bounds of a model's rows, or of its columns. Immutable: the arrays are never written. */
final class Axis {
    final String kind;
    final double[] lower;
    final double[] upper;
    private final @Nullable List<String> names;
    /** Most models are never searched by name. Two threads may both build the map, to the same effect. */
    private volatile @Nullable Map<String, Integer> indices;

    Axis(String kind, @Nullable List<String> names, double[] lower, double[] upper) {
        this.kind = kind;
        this.names = names;
        this.lower = lower;
        this.upper = upper;
    }

    static Axis variables(int count) {
        return new Axis("variable", null, new double[count], Vectors.filled(count, POSITIVE_INFINITY));
    }

    static Axis constraints(int count) {
        return new Axis(
                "constraint", null, Vectors.filled(count, NEGATIVE_INFINITY), Vectors.filled(count, POSITIVE_INFINITY));
    }

    Axis withNames(List<String> newNames) {
        Numbers.requireLength(newNames.size(), size(), kind + " names");
        var seen = new HashSet<String>(2 * size());
        newNames.forEach(name -> requireNew(name, seen.size(), !seen.add(name)));
        return new Axis(kind, List.copyOf(newNames), lower, upper);
    }

    /** Takes over arrays that have been checked. */
    Axis withBounds(double[] newLower, double[] newUpper) {
        var axis = new Axis(kind, names, newLower, newUpper);
        axis.indices = indices;
        return axis;
    }

    void requireNew(String name, int index, boolean taken) {
        if (name.isBlank()) {
            throw new IllegalArgumentException("the name of " + kind + " number " + index + " is blank");
        }
        if (taken) {
            throw new IllegalArgumentException("there is already a " + kind + " named '" + name + "'");
        }
    }

    int size() {
        return lower.length;
    }

    String name(int index) {
        Objects.checkIndex(index, size());
        return names != null ? names.get(index) : (kind.equals("variable") ? "C" : "R") + index;
    }

    String describe(String name) {
        return kind + " '" + name + "'";
    }

    /** The index of this name, or -1. */
    int find(String name) {
        Map<String, Integer> known = indices;
        if (known == null) {
            known = new HashMap<>();
            for (int k = 0; k < size(); k++) {
                known.put(name(k), k);
            }
            indices = known;
        }
        return known.getOrDefault(name, -1);
    }

    /** The index of a handle's name, or -1. */
    int find(Handle handle) {
        return handle.hint < size() && name(handle.hint).equals(handle.name()) ? handle.hint : find(handle.name());
    }
}
