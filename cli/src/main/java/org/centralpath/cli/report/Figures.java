package org.centralpath.cli.report;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.centralpath.BasisStatus;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.core.result.WarmStartData;
import org.centralpath.core.text.Spelling;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.internal.units.NaturalUnits;
import org.centralpath.internal.units.Noise;

/**
 * The numbers of a solution as the page shows them, with zeros for rounding noise. A value or a dual is noise if it is
 * tiny in the model's {@link NaturalUnits}, or in all its sums, and {@linkplain NoiseFilter no equation needs it}. A
 * sum is noise if it is negligible beside its terms. So no threshold depends on the model's units. Arrays run over the
 * columns, then the rows.
 */
final class Figures {
    /**
     * @param suspect the size, in natural units, up to which a value or a dual may be noise
     * @param share of the terms of an equation, up to which a number that was solved for may be noise
     * @param sumShare of the terms of a sum, up to which the sum or one of its terms is noise
     */
    private record Accuracy(double suspect, double share, double sumShare) {
        /** A solve may lose some thousands of rounding units, and a sum some tens. */
        static final Accuracy VERTEX = new Accuracy(1e-9, 1e-12, 1e-14);

        /** An interior optimum stays off its bounds by about the default tolerance. */
        static final Accuracy INTERIOR = new Accuracy(1e-6, 1e-8, 1e-8);
    }

    /** A row counts as an equation if it holds to this share of its terms. */
    private static final double TIGHT = 1e-6;

    /** In natural units, a slack or a multiplier vanishes if it is below this, and below this share of the other. */
    private static final double SEPARATION = 1e-4;

    final Solution solution;
    final Model model;

    /** The model as the solver read it: a minimisation, perhaps without the noise in its data. */
    final Lp lp;

    final double[] values;

    /** The distance to the nearer bound; negative beyond it. */
    final double[] slacks;

    /** Reduced costs and duals, in the model's own sense; zeros without an optimum. */
    final double[] prices;

    private final Csc byRow;
    private final NaturalUnits units;
    private final Accuracy accuracy;

    /** The solution must have values. */
    Figures(Solution solution) {
        this.solution = solution;
        model = solution.model();
        lp = WarmStartData.of(solution)
                .map(data -> data.settings().read(model))
                .orElseGet(() -> Noise.in(Lp.of(model)))
                .without();
        byRow = lp.matrix().transpose();
        units = new NaturalUnits(lp);
        boolean optimal = solution.status() == Status.OPTIMAL;
        accuracy = optimal && !solution.hasBasis() ? Accuracy.INTERIOR : Accuracy.VERTEX;
        double[] x = solution.values();
        double[] y = optimal ? Vectors.times(Lp.sign(model), solution.duals()) : new double[lp.rows()];
        var atBound = new BitSet();
        var unpriced = new BitSet();
        if (accuracy.equals(Accuracy.INTERIOR)) {
            separate(x, y, atBound, unpriced);
        } else if (solution.hasBasis()) {
            for (int k = 0; k < lp.variables(); k++) {
                BasisStatus place = solution.basisStatus(Lp.handle(model, k));
                atBound.set(k, place == BasisStatus.LOWER || place == BasisStatus.UPPER);
                unpriced.set(k, place == BasisStatus.BASIC);
            }
        }
        x = columnValues(x);
        values = lp.values(x);
        slacks = new double[values.length];
        for (int k = 0; k < values.length; k++) {
            double size = k < x.length ? Math.abs(x[k]) : NoiseFilter.terms(byRow, k - x.length, x);
            double slack = beside(Math.min(values[k] - lp.lower()[k], lp.upper()[k] - values[k]), size);
            // An optimum is proved to meet its bounds, within the tolerance.
            slacks[k] = atBound.get(k) || (optimal && slack < 0) ? 0 : slack;
            values[k] = slacks[k] == 0 ? nearerBound(k) : beside(values[k], size);
        }
        prices = optimal ? prices(y) : new double[values.length];
        unpriced.stream().forEach(k -> prices[k] = 0);
    }

    /**
     * By complementarity, of each slack and its multiplier one tends to zero. Where an interior optimum shows which,
     * this marks it, and moves {@code x} or {@code y} to the limit.
     */
    private void separate(double[] x, double[] y, BitSet atBound, BitSet unpriced) {
        double[] all = lp.values(x);
        double[] z = lp.multipliers(1, y);
        for (int k = 0; k < all.length; k++) {
            double bound = nearerBound(k, all[k]);
            double slack = Math.abs(all[k] - bound) / valueUnit(k);
            double price = Math.abs(z[k]) / priceUnit(k);
            boolean isFixed = lp.lower()[k] == lp.upper()[k];
            atBound.set(k, isFixed || slack < SEPARATION * Math.min(1, price));
            unpriced.set(k, !isFixed && price < SEPARATION * Math.min(1, slack));
            if (k < x.length && atBound.get(k)) {
                x[k] = bound;
            } else if (k >= x.length && unpriced.get(k)) {
                y[k - x.length] = 0;
            }
        }
    }

    private double[] columnValues(double[] x) {
        int n = x.length;
        double[] all = lp.values(x);
        double[] sides = new double[lp.rows()];
        Arrays.setAll(sides, i -> {
            double bound = nearerBound(n + i, all[n + i]);
            return Math.abs(all[n + i] - bound) <= TIGHT * NoiseFilter.terms(byRow, i, x) ? bound : Double.NaN;
        });
        double objectiveSize = Math.max(units.ofObjective(), objectiveTerms(x));
        IntPredicate isNegligible = NoiseFilter.negligible(lp.matrix(), byRow, x, accuracy.sumShare);
        IntPredicate isSuspect = j -> lp.clamp(j, 0) == 0
                && x[j] != nearerBound(j, x[j])
                && (Math.abs(x[j]) <= accuracy.suspect * units.ofVariable(j) || isNegligible.test(j))
                && Math.abs(lp.cost()[j] * x[j]) <= accuracy.suspect * objectiveSize;
        return NoiseFilter.clear(lp.matrix(), byRow, sides, x, isSuspect, accuracy.share);
    }

    private double[] prices(double[] duals) {
        Csc a = lp.matrix();
        int n = lp.columns();
        double[] sides = new double[n];
        Arrays.setAll(
                sides,
                j -> Math.abs(lp.cost()[j] - a.dot(j, duals)) <= TIGHT * NoiseFilter.terms(a, j, duals)
                        ? lp.cost()[j]
                        : Double.NaN);
        IntPredicate isSuspect = NoiseFilter.negligible(byRow, a, duals, accuracy.sumShare)
                .or(i -> Math.abs(units.convertCost(n + i, duals[i])) <= accuracy.suspect);
        double[] y = NoiseFilter.clear(byRow, a, sides, duals, isSuspect, accuracy.share);
        double[] z = lp.multipliers(1, y);
        for (int j = 0; j < n; j++) {
            z[j] = beside(z[j], Math.abs(lp.cost()[j]) + NoiseFilter.terms(a, j, y));
        }
        return Vectors.times(Lp.sign(model), z);
    }

    private double objectiveTerms(double[] x) {
        return IntStream.range(0, lp.columns())
                .mapToDouble(j -> Math.abs(lp.cost()[j] * x[j]))
                .sum();
    }

    private double nearerBound(int k, double value) {
        return value - lp.lower()[k] <= lp.upper()[k] - value ? lp.lower()[k] : lp.upper()[k];
    }

    /** The bound that a column or a row is at, or nearest to. */
    double nearerBound(int k) {
        return nearerBound(k, values[k]);
    }

    /** The result of a sum whose terms have this size, or zero if it is only their error. */
    private double beside(double sum, double size) {
        return Math.abs(sum) <= accuracy.sumShare * size ? 0 : sum;
    }

    /** Likewise for a number that was solved for, from others of this size. */
    double solvedBeside(double number, double size) {
        return Math.abs(number) <= accuracy.share * size ? 0 : number;
    }

    /** The natural unit of a value or a bound. */
    double valueUnit(int k) {
        return units.ofVariable(k);
    }

    /** The natural unit of a cost or a price. */
    double priceUnit(int k) {
        return units.restoreMultiplier(k, 1);
    }

    double objective() {
        double sum = lp.objective(Arrays.copyOf(values, lp.columns()));
        return beside(sum, objectiveTerms(values)) == 0 ? 0 : solution.objective();
    }

    Map<String, Object> fields() {
        var fields = new LinkedHashMap<String, Object>();
        fields.put(
                "names",
                IntStream.range(0, values.length)
                        .mapToObj(k -> Lp.handle(model, k).name())
                        .toList());
        fields.put("values", values);
        fields.put("lower", lp.lower());
        fields.put("upper", lp.upper());
        fields.put("slacks", slacks);
        fields.put("costs", Vectors.times(Lp.sign(model), lp.cost()));
        fields.put("prices", prices);
        fields.put("constant", model.offset());
        if (solution.hasDuals()) {
            fields.put("objective", objective());
        }
        if (solution.hasBasis()) {
            fields.put(
                    "basis",
                    Stream.concat(solution.basis().columns().stream(), solution.basis().rows().stream())
                            .map(Spelling::of)
                            .toList());
        }
        return fields;
    }
}
