package org.centralpath.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.function.DoubleFunction;
import org.centralpath.Model;
import org.centralpath.Sense;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.WrittenNumbers;
import org.jspecify.annotations.Nullable;

/**
 * A model's numbers as exact decimals: as its file wrote them, or else the shortest that rounds to the double. The
 * objective is the first, in its own sense. Variables are numbered as in {@link Lp}, and an infinite bound is null.
 */
public final class DecimalModel {
    /** A number whose exponent exceeds its length by more is refused: a few characters could fill the heap. */
    private static final int MOST_EXPONENT = 10_000;

    /** Two decimals of so many digits never round to one normal double. */
    private static final int SAFE_DIGITS = 15;

    public final int rows;
    public final int columns;
    public final boolean maximizes;
    public final BigDecimal[] cost;
    public final @Nullable BigDecimal[] lower;
    public final @Nullable BigDecimal[] upper;

    /** The entries of the matrix, in no order. */
    public final List<Entry> entries = new ArrayList<>();

    private BigDecimal offset;

    /** A number cannot be written out. */
    public static final class AbsurdExponentException extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        AbsurdExponentException(String number) {
            super("the exponent of " + number + " is too large for exact arithmetic");
        }
    }

    /** A coefficient. */
    public record Entry(int row, int column, BigDecimal value) {}

    /** Throws {@link IllegalArgumentException} for an absurd exponent. The checkpoint may throw too. */
    public DecimalModel(Model model, Runnable checkpoint) {
        var arrays = ModelAccess.arrays(model);
        var known = new HashMap<Double, BigDecimal>();
        DoubleFunction<BigDecimal> decimal = number -> known.computeIfAbsent(number, DecimalModel::shortest);
        rows = model.rowCount();
        columns = model.columnCount();
        maximizes = model.sense() == Sense.MAXIMIZE;
        offset = shortest(model.offset());
        cost = Arrays.stream(arrays.cost()).mapToObj(decimal).toArray(BigDecimal[]::new);
        lower = new BigDecimal[columns + rows];
        upper = new BigDecimal[columns + rows];
        for (int j = 0; j < lower.length; j++) {
            lower[j] = Double.isFinite(arrays.lower(j)) ? decimal.apply(arrays.lower(j)) : null;
            upper[j] = Double.isFinite(arrays.upper(j)) ? decimal.apply(arrays.upper(j)) : null;
        }
        Csc a = arrays.matrix();
        for (int j = 0; j < columns; j++) {
            checkpoint.run();
            for (int k = a.start()[j]; k < a.start()[j + 1]; k++) {
                entries.add(new Entry(a.index()[k], j, decimal.apply(a.value()[k])));
            }
        }
        arrays.written().in(arrays).forEach((row, column, text) -> {
            checkpoint.run();
            set(a, row, column, sum(text));
        });
    }

    public BigDecimal offset() {
        return offset;
    }

    private void set(Csc a, int row, int column, BigDecimal number) {
        if (row == WrittenNumbers.OBJECTIVE && column == WrittenNumbers.OBJECTIVE) {
            offset = number;
        } else if (row == WrittenNumbers.OBJECTIVE) {
            cost[column] = number;
        } else if (row < 0 || column < 0) {
            (Math.min(row, column) == WrittenNumbers.LOWER ? lower : upper)[row < 0 ? column : columns + row] = number;
        } else {
            int k = Arrays.binarySearch(a.index(), a.start()[column], a.start()[column + 1], row);
            if (k < 0) {
                entries.add(new Entry(row, column, number));
            } else {
                entries.set(k, new Entry(row, column, number));
            }
        }
    }

    /** The sum of decimals that are parted by blanks. */
    public static BigDecimal sum(String text) {
        BigDecimal sum = BigDecimal.ZERO;
        for (String term : text.split(" ", -1)) {
            int e = Math.max(term.indexOf('e'), term.indexOf('E'));
            if (e >= 0 && Math.abs(Double.parseDouble(term.substring(e + 1))) > MOST_EXPONENT + term.length()) {
                throw new AbsurdExponentException(term);
            }
            sum = sum.add(new BigDecimal(term));
        }
        return sum;
    }

    /** Of the decimals with the fewest digits that round to a finite double, the nearest. */
    public static BigDecimal shortest(double number) {
        double power = 1;
        for (int scale = 0; scale <= SAFE_DIGITS && Math.abs(number) * power < 1e15; scale++, power *= 10) {
            if (Math.rint(number * power) / power == number) {
                return BigDecimal.valueOf((long) Math.rint(number * power), scale);
            }
        }
        var binary = new BigDecimal(number);
        for (int digits = Math.abs(number) < Double.MIN_NORMAL ? 1 : SAFE_DIGITS; ; digits++) {
            // At a power of two the doubles below are closer together, so the nearest decimal may miss.
            for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.UP)) {
                BigDecimal rounded = binary.round(new MathContext(digits, mode));
                if (rounded.doubleValue() == number) {
                    return rounded.stripTrailingZeros();
                }
            }
        }
    }
}
