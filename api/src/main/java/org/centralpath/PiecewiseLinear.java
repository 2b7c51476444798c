package org.centralpath;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An immutable sum of a linear expression and of absolute values, maxima, minima and curves of straight pieces.
 *
 * <pre>{@code
 * builder.minimize(PiecewiseLinear.abs(x.minus(3)).plus(y));
 * }</pre>
 *
 * <p>A linear program can minimise it or keep it below a bound if it is convex, and do the reverse if it is concave.
 * Any other use is refused with an {@link IllegalArgumentException}. For each use of a part that is not linear, the
 * builder adds a variable {@code ~max1}, and a constraint {@code ~piece1} for each piece, which no relaxation moves.
 * They stay if the use is removed.
 */
public final class PiecewiseLinear {
    /** The share of its size by which a point of a curve may be off a straight line, as computed data are. */
    private static final double ROUNDING = 1e-14;

    /** Each maximum is a stand-in variable here. A minimum is the negative of one. */
    final Sum sum;

    private PiecewiseLinear(LinearExpression sum) {
        this.sum = Sum.of(sum);
    }

    /** The absolute value. */
    public static PiecewiseLinear abs(LinearExpression expression) {
        return largest("|" + expression + "|", 1, Stream.of(expression, expression.times(-1)));
    }

    /** The largest of one or more expressions. */
    public static PiecewiseLinear max(LinearExpression... expressions) {
        return largest(call("max", Stream.of(expressions)), 1, Stream.of(expressions));
    }

    /** The smallest of one or more expressions. */
    public static PiecewiseLinear min(LinearExpression... expressions) {
        return largest(
                        call("min", Stream.of(expressions)),
                        -1,
                        Stream.of(expressions).map(each -> each.times(-1)))
                .times(-1);
    }

    private static String call(String function, Stream<LinearExpression> arguments) {
        return arguments.map(Object::toString).collect(Collectors.joining(", ", function + "(", ")"));
    }

    private static PiecewiseLinear largest(String description, int signOfName, Stream<LinearExpression> expressions) {
        List<Sum> pieces = expressions.map(Sum::of).toList();
        if (pieces.isEmpty()) {
            throw new IllegalArgumentException("a maximum or a minimum needs at least one expression");
        }
        return new PiecewiseLinear(
                pieces.size() == 1 ? pieces.get(0) : Maximum.standIn(description, signOfName, pieces));
    }

    /**
     * The curve through two or more points, whose first and last pieces go on without end.
     *
     * @param at the points' arguments, which must rise
     * @throws IllegalArgumentException if the slopes both rise and fall
     */
    public static PiecewiseLinear through(LinearExpression argument, double[] at, double[] values) {
        Numbers.requireLength(values.length, at.length, "values");
        if (at.length < 2) {
            throw new IllegalArgumentException("a curve needs at least two points, but has " + at.length);
        }
        var pieces = new ArrayList<LinearExpression>();
        double bend = 0;
        double previous = 0;
        double previousError = 0;
        for (int k = 1; k < at.length; k++) {
            if (!(at[k] > at[k - 1])) {
                throw new IllegalArgumentException(
                        "the points of a curve must be in rising order, but " + at[k] + " follows " + at[k - 1]);
            }
            double slope =
                    Numbers.finite((values[k] - values[k - 1]) / (at[k] - at[k - 1]), () -> "a slope of the curve");
            double size = Math.abs(values[k])
                    + Math.abs(values[k - 1])
                    + Math.abs(slope) * (Math.abs(at[k]) + Math.abs(at[k - 1]));
            double error = ROUNDING * size / (at[k] - at[k - 1]);
            double turn =
                    k == 1 || Math.abs(slope - previous) <= error + previousError ? 0 : Math.signum(slope - previous);
            if (turn * bend < 0) {
                throw new IllegalArgumentException("the curve is neither convex nor concave: it bends the other way at "
                        + Numbers.text(at[k - 1]) + ", which would take an integer variable");
            }
            if (k == 1 || turn != 0) {
                pieces.add(argument.times(slope).plus(values[k - 1] - slope * at[k - 1]));
                previous = slope;
                previousError = error;
            }
            bend = turn == 0 ? bend : turn;
        }
        LinearExpression[] lines = pieces.toArray(LinearExpression[]::new);
        return bend < 0 ? min(lines) : max(lines);
    }

    /** The sum of one addend for each key. */
    public static <K> PiecewiseLinear sum(Iterable<K> keys, Function<? super K, PiecewiseLinear> addend) {
        return new PiecewiseLinear(LinearExpression.sum(keys, key -> addend.apply(key).sum));
    }

    /** The sum of this and the addend. */
    public PiecewiseLinear plus(PiecewiseLinear addend) {
        return plus(addend.sum);
    }

    /** The sum of this and the addend. */
    public PiecewiseLinear plus(LinearExpression addend) {
        return new PiecewiseLinear(sum.plus(addend));
    }

    /** This times a factor. A negative one turns convex into concave. */
    public PiecewiseLinear times(double factor) {
        return new PiecewiseLinear(sum.times(factor));
    }

    /** The relation {@code this <= upper}, if this is convex. */
    public Relation atMost(double upper) {
        return convexTimes(1, "kept below a bound").atMost(upper);
    }

    /** The relation {@code this - other <= 0}, if this is convex. */
    public Relation atMost(LinearExpression other) {
        return plus(other.times(-1)).atMost(0);
    }

    /** The relation {@code this >= lower}, if this is concave. */
    public Relation atLeast(double lower) {
        return convexTimes(-1, "kept above a bound").atLeast(lower);
    }

    /** The relation {@code this - other >= 0}, if this is concave. */
    public Relation atLeast(LinearExpression other) {
        return plus(other.times(-1)).atLeast(0);
    }

    /** The sum, if the sign times it is convex. */
    Sum convexTimes(double sign, String use) {
        sum.coefficients().forEach((variable, weight) -> {
            if (sign * weight < 0 && Maximum.behind(variable).isPresent()) {
                throw new IllegalArgumentException("the term " + variable.times(weight) + " is "
                        + (weight > 0 ? "convex" : "concave") + ", so it cannot be " + use
                        + " in a linear program; that would take an integer variable");
            }
        });
        return sum;
    }

    /** As in {@code |x - 3| + y}. */
    @Override
    public String toString() {
        return sum.toString();
    }
}
