package org.centralpath.internal.units;

import java.util.BitSet;
import java.util.stream.DoubleStream;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;

/**
 * The numbers of a problem that are the rounding errors of zeros, such as the 6e-17 that a program gets for the cosine
 * of a right angle. An entry is suspect if it is negligible beside the largest of both its row and its column, and a
 * cost or a bound if it is tiny. A suspect is noise if it stays negligible in the natural units of the problem without
 * the suspects. That spares a number that is small only because its units are.
 *
 * @param without the problem with zeros in their places
 * @param count how many there are
 */
public record Noise(Lp without, int count) {
    /** Some tens of rounding units: what is left when a sum of the line's larger entries cancels. */
    private static final double NEGLIGIBLE_AS_WRITTEN = 1e-14;

    /** What is left when a sum of numbers up to a thousand cancels. */
    private static final double TINY = 1e-13;

    /** Wider, since natural units are good only to a factor of some tens. */
    private static final double NEGLIGIBLE_NATURALLY = 1e-12;

    /** A tenth of the default tolerance. */
    private static final double NEGLIGIBLE_PRODUCT = 1e-9;

    /** Places in the problem's arrays. */
    private record Places(BitSet entries, BitSet costs, BitSet lower, BitSet upper) {
        static Places ofSmall(Lp lp, double shareOfLine, double size) {
            return new Places(
                    negligible(lp.matrix(), shareOfLine),
                    upTo(lp.cost(), size),
                    upTo(lp.lower(), size),
                    upTo(lp.upper(), size));
        }

        void retain(Places others) {
            entries.and(others.entries);
            costs.and(others.costs);
            lower.and(others.lower);
            upper.and(others.upper);
        }

        int count() {
            // The two sides of an equation are one number.
            var bounds = (BitSet) lower.clone();
            bounds.or(upper);
            return entries.cardinality() + costs.cardinality() + bounds.cardinality();
        }

        Lp clearedIn(Lp lp) {
            Csc a = lp.matrix();
            Csc rest = entries.isEmpty()
                    ? a
                    : new Csc(a.rows(), a.start(), a.index().clone(), cleared(a.value(), entries)).canonical();
            return new Lp(
                    rest,
                    cleared(lp.cost(), costs),
                    lp.offset(),
                    cleared(lp.lower(), lower),
                    cleared(lp.upper(), upper));
        }
    }

    /** Takes every number as it is. */
    public static Noise none(Lp lp) {
        return new Noise(lp, 0);
    }

    public static Noise in(Lp lp) {
        Places suspects = Places.ofSmall(lp, NEGLIGIBLE_AS_WRITTEN, TINY);
        if (suspects.count() == 0) {
            return none(lp);
        }
        var units = new NaturalUnits(suspects.clearedIn(lp));
        Lp natural = units.convert(lp);
        suspects.retain(Places.ofSmall(natural, NEGLIGIBLE_NATURALLY, NEGLIGIBLE_NATURALLY));
        Csc a = lp.matrix();
        // Where nothing fixes a unit, a suspect may be what does.
        for (int j = 0; j < lp.variables(); j++) {
            if (!units.measuresBounds(j)) {
                suspects.lower.clear(j);
                suspects.upper.clear(j);
            }
            if (suspects.costs.get(j) && (!units.measuresCost(j) || mattersAtABound(natural, j))) {
                suspects.costs.clear(j);
            }
        }
        for (int j = 0; j < a.columns(); j++) {
            for (int k = a.start()[j]; k < a.start()[j + 1]; k++) {
                if (!units.relates(j, a.columns() + a.index()[k])) {
                    suspects.entries.clear(k);
                }
            }
        }
        return suspects.count() == 0 ? none(lp) : new Noise(suspects.clearedIn(lp), suspects.count());
    }

    /** Without its cost, nothing would keep a column from a huge bound. */
    private static boolean mattersAtABound(Lp natural, int column) {
        return DoubleStream.of(natural.lower()[column], natural.upper()[column])
                .anyMatch(bound ->
                        Double.isFinite(bound) && Math.abs(bound * natural.cost()[column]) > NEGLIGIBLE_PRODUCT);
    }

    /** The places of the entries that are at most this share of the largest in their row, and in their column. */
    private static BitSet negligible(Csc a, double share) {
        double least = share * Vectors.maxNorm(a.value());
        int first = 0;
        while (first < a.nonzeros() && Math.abs(a.value()[first]) > least) {
            first++;
        }
        if (first == a.nonzeros()) {
            return new BitSet();
        }
        double[] ofRow = new double[a.rows()];
        for (int k = 0; k < a.nonzeros(); k++) {
            double size = Math.abs(a.value()[k]);
            ofRow[a.index()[k]] = size > ofRow[a.index()[k]] ? size : ofRow[a.index()[k]];
        }
        var places = new BitSet();
        for (int j = 0; j < a.columns(); j++) {
            double ofColumn = 0;
            for (int k = a.start()[j]; k < a.start()[j + 1]; k++) {
                double size = Math.abs(a.value()[k]);
                ofColumn = size > ofColumn ? size : ofColumn;
            }
            for (int k = a.start()[j]; k < a.start()[j + 1]; k++) {
                double size = Math.abs(a.value()[k]);
                if (size <= share * ofColumn && size <= share * ofRow[a.index()[k]]) {
                    places.set(k);
                }
            }
        }
        return places;
    }

    private static BitSet upTo(double[] numbers, double size) {
        var places = new BitSet();
        for (int k = 0; k < numbers.length; k++) {
            if (numbers[k] != 0 && Math.abs(numbers[k]) <= size) {
                places.set(k);
            }
        }
        return places;
    }

    private static double[] cleared(double[] numbers, BitSet places) {
        double[] copy = numbers.clone();
        places.stream().forEach(k -> copy[k] = 0);
        return copy;
    }
}
