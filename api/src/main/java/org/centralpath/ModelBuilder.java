package org.centralpath;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.ModelArrays;
import org.centralpath.internal.arrays.WrittenNumbers;

/**
 * Writes a model term by term, from nothing or from another model. Not safe to share between threads.
 *
 * <p>Bad input is refused where it is given, with an {@link IllegalArgumentException} that names it: a NaN, an infinite
 * cost or coefficient, a lower bound of plus infinity or an upper one of minus infinity, a blank or repeated name, or a
 * handle of another model. A refused call leaves the builder as it was.
 *
 * <p>A constraint's bounds are those of its terms alone, without the constant that its expression may have had.
 */
public final class ModelBuilder {
    private final Object family;
    private final AxisDraft columns;
    private final AxisDraft rows;
    private final MatrixDraft matrix;
    private final List<Objective> laterObjectives;
    private WrittenNumbers written;
    private String name;
    private Sense sense;
    private NumberDraft costs;
    private double offset;

    ModelBuilder(Model base) {
        family = base.family;
        name = base.name();
        columns = new AxisDraft(base.columns);
        rows = new AxisDraft(base.rows);
        matrix = new MatrixDraft(base.matrix());
        sense = base.sense();
        costs = new NumberDraft(base.objective.costs());
        offset = base.offset();
        written = base.written;
        laterObjectives = new ArrayList<>(base.laterObjectives);
    }

    /** Renames the model. */
    public ModelBuilder name(String newName) {
        name = Objects.requireNonNull(newName, "name");
        return this;
    }

    /** Adds a nonnegative variable without a cost. */
    public Variable addVariable(String variableName) {
        return addVariable(variableName, 0, POSITIVE_INFINITY);
    }

    /** Adds a variable without a cost. Its bounds may be infinite. */
    public Variable addVariable(String variableName, double lower, double upper) {
        int column = columns.add(variableName, lower, upper, 0);
        costs.set(column, 0);
        return new Variable(family, column, variableName);
    }

    /** Adds a variable with a name made up for it, such as {@code x7}. */
    public Variable addVariable(double lower, double upper) {
        return addVariable(columns.unusedName("x"), lower, upper);
    }

    /** Adds the variables {@code stem[0]}, {@code stem[1]} and so on. */
    public Variable[] addVariables(String stem, int count, double lower, double upper) {
        if (count < 0) {
            throw new IllegalArgumentException(
                    "the number of variables '" + stem + "' must not be negative, but is " + count);
        }
        return addVariables(stem, IntStream.range(0, count).boxed().toList(), lower, upper)
                .values()
                .toArray(Variable[]::new);
    }

    /** Adds a variable {@code stem[key]} for each key. The map is in the keys' order, and cannot be changed. */
    public <K> Map<K, Variable> addVariables(String stem, Iterable<K> keys, double lower, double upper) {
        Objects.requireNonNull(stem, "stem");
        var names = new LinkedHashMap<K, String>();
        var distinct = new HashSet<String>();
        for (K key : keys) {
            String member = stem + "[" + key + "]";
            if (names.put(key, member) != null || !distinct.add(member) || columns.has(member)) {
                throw new IllegalArgumentException("there would be two variables named '" + member + "'");
            }
        }
        var variables = new LinkedHashMap<K, Variable>();
        names.forEach((key, member) -> variables.put(key, addVariable(member, lower, upper)));
        return Collections.unmodifiableMap(variables);
    }

    /** Adds a constraint with a name made up for it, such as {@code c7}. */
    public Constraint addConstraint(Relation relation) {
        return addConstraint(rows.unusedName("c"), relation);
    }

    /**
     * Adds a constraint. A constant in its expression moves to the bounds: {@code x + 5 <= 12} is from then on {@code x
     * <= 7}, to {@link #upper} and everything else that reads or sets a bound or an activity.
     */
    public Constraint addConstraint(String constraintName, Relation relation) {
        Linearized linear = linearize(relation.sum);
        int row = rows.add(constraintName, relation.lower, relation.upper, relation.sum.constant);
        setRow(row, linear.coefficients, 1);
        linear.maxima.forEach((pieces, weight) -> matrix.set(row, addMaximum(pieces), weight));
        return new Constraint(family, row, constraintName);
    }

    private void setRow(int row, Csc coefficients, double sign) {
        for (int k = 0; k < coefficients.nonzeros(); k++) {
            matrix.set(row, coefficients.index()[k], sign * coefficients.value()[k]);
        }
    }

    /** Returns the column of a new variable that is at least each piece. */
    private int addMaximum(Maximum maximum) {
        int column = indexOf(addVariable(columns.unusedName("~max"), Double.NEGATIVE_INFINITY, POSITIVE_INFINITY));
        for (Sum piece : maximum.pieces) {
            int row = rows.add(rows.unusedName(ModelArrays.PIECE), piece.constant, POSITIVE_INFINITY, 0);
            setRow(row, coefficients(piece.terms()), -1);
            matrix.set(row, column, 1);
        }
        return column;
    }

    /** A sum's own coefficients, and the weight of each of its maxima. */
    private record Linearized(Csc coefficients, Map<Maximum, Double> maxima) {}

    /** Refuses whatever could fail later, so that the builder is not left half changed. */
    private Linearized linearize(Sum sum) {
        var plain = new ArrayList<Sum.Term>();
        var maxima = new LinkedHashMap<Maximum, Double>();
        for (Sum.Term term : sum.terms()) {
            Maximum.behind(term.variable())
                    .ifPresentOrElse(
                            maximum -> maxima.merge(maximum, term.coefficient(), Double::sum), () -> plain.add(term));
        }
        maxima.forEach((maximum, weight) -> {
            Numbers.finite(weight, () -> "the weight of a maximum");
            for (Sum piece : maximum.pieces) {
                coefficients(piece.terms());
                Numbers.lowerBound(piece.constant, () -> "a piece of a maximum");
            }
        });
        return new Linearized(coefficients(plain), maxima);
    }

    /** Replaces the objective by a convex one. */
    public ModelBuilder minimize(PiecewiseLinear objective) {
        return optimize(Sense.MINIMIZE, objective.convexTimes(1, "minimised"));
    }

    /** Replaces the objective by a concave one. */
    public ModelBuilder maximize(PiecewiseLinear objective) {
        return optimize(Sense.MAXIMIZE, objective.convexTimes(-1, "maximised"));
    }

    /** Replaces the objective: its sense, every cost and the constant. Any later objectives are dropped. */
    public ModelBuilder minimize(LinearExpression objective) {
        return optimize(Sense.MINIMIZE, Sum.of(objective));
    }

    /** Replaces the objective: its sense, every cost and the constant. Any later objectives are dropped. */
    public ModelBuilder maximize(LinearExpression objective) {
        return optimize(Sense.MAXIMIZE, Sum.of(objective));
    }

    /**
     * Adds an objective of lower priority than all so far. It is minimised among their optima, so it costs them
     * nothing.
     */
    public ModelBuilder thenMinimize(LinearExpression objective) {
        return thenOptimize(Sense.MINIMIZE, Sum.of(objective));
    }

    /** As {@link #thenMinimize(LinearExpression)}, for a convex objective. */
    public ModelBuilder thenMinimize(PiecewiseLinear objective) {
        return thenOptimize(Sense.MINIMIZE, objective.convexTimes(1, "minimised"));
    }

    /**
     * Adds an objective of lower priority than all so far. It is maximised among their optima, so it costs them
     * nothing.
     */
    public ModelBuilder thenMaximize(LinearExpression objective) {
        return thenOptimize(Sense.MAXIMIZE, Sum.of(objective));
    }

    /** As {@link #thenMaximize(LinearExpression)}, for a concave objective. */
    public ModelBuilder thenMaximize(PiecewiseLinear objective) {
        return thenOptimize(Sense.MAXIMIZE, objective.convexTimes(-1, "maximised"));
    }

    private ModelBuilder optimize(Sense newSense, Sum objective) {
        costs = new NumberDraft(costsOf(objective));
        sense = newSense;
        offset = objective.constant;
        laterObjectives.clear();
        written = written.without(WrittenNumbers.OBJECTIVE, WrittenNumbers.ALL);
        return this;
    }

    private ModelBuilder thenOptimize(Sense ownSense, Sum objective) {
        laterObjectives.add(new Objective(ownSense, costsOf(objective), objective.constant));
        return this;
    }

    /** Adds a variable for each maximum in the objective. */
    private double[] costsOf(Sum objective) {
        Linearized linear = linearize(objective);
        double[] all = new double[columns.size() + linear.maxima.size()];
        linear.coefficients.addColumn(0, 1, all);
        linear.maxima.forEach((maximum, weight) -> all[addMaximum(maximum)] = weight);
        return all;
    }

    /** The terms as a sparse vector, with one coefficient for each of their columns. */
    private Csc coefficients(List<Sum.Term> terms) {
        var all = new Csc(columns.size(), new int[] {0, terms.size()}, new int[terms.size()], new double[terms.size()]);
        int next = 0;
        for (Sum.Term term : terms) {
            all.index()[next] = indexOf(term.variable());
            all.value()[next++] = term.coefficient();
        }
        Csc merged = all.canonical();
        for (int k = 0; k < merged.nonzeros(); k++) {
            int column = merged.index()[k];
            Numbers.finite(merged.value()[k], () -> "the summed coefficient of " + columns.describe(column));
        }
        return merged;
    }

    /** Sets the variable's coefficient in the objective. */
    public ModelBuilder cost(Variable variable, double cost) {
        costs.set(indexOf(variable), Numbers.finite(cost, () -> "the cost of " + variable.describe()));
        forgetDigits(variable, WrittenNumbers.OBJECTIVE);
        return this;
    }

    /** Sets the variable's coefficient in the constraint; zero takes it out. */
    public ModelBuilder coefficient(Constraint constraint, Variable variable, double coefficient) {
        Numbers.finite(coefficient, () -> "the coefficient of " + variable.describe() + " in " + constraint.describe());
        matrix.set(indexOf(constraint), indexOf(variable), coefficient);
        written = written.without(constraint.name(), variable.name());
        return this;
    }

    /** Sets the lower bound of a variable or a constraint. */
    public ModelBuilder lower(Handle handle, double lower) {
        axisOf(handle).lower.set(indexOf(handle), Numbers.lowerBound(lower, handle::describe));
        forgetDigits(handle, WrittenNumbers.LOWER);
        return this;
    }

    /** Sets the upper bound of a variable or a constraint. */
    public ModelBuilder upper(Handle handle, double upper) {
        axisOf(handle).upper.set(indexOf(handle), Numbers.upperBound(upper, handle::describe));
        forgetDigits(handle, WrittenNumbers.UPPER);
        return this;
    }

    /** Sets both bounds of a variable or a constraint. */
    public ModelBuilder bounds(Handle handle, double lower, double upper) {
        double checkedUpper = Numbers.upperBound(upper, handle::describe);
        return lower(handle, lower).upper(handle, checkedUpper);
    }

    /** Removes a constraint, or a variable with its terms as if it were zero. Its name is free again. */
    public ModelBuilder remove(Handle handle) {
        axisOf(handle).removed.set(indexOf(handle));
        forgetDigits(handle, WrittenNumbers.ALL);
        return this;
    }

    /** A number that is set stands for its shortest decimal, even if a file had more digits for the same double. */
    private void forgetDigits(Handle handle, int code) {
        written = handle instanceof Variable
                ? written.without(code, handle.name())
                : written.without(handle.name(), code);
    }

    private AxisDraft axisOf(Handle handle) {
        return handle instanceof Variable ? columns : rows;
    }

    private int indexOf(Handle handle) {
        handle.requireFamily(family, name);
        return Model.requireFound(axisOf(handle).find(handle), handle, name);
    }

    /** The model so far. The builder stays usable, and later calls do not change this model. */
    public Model build() {
        var objectives = new ArrayList<Objective>();
        objectives.add(new Objective(sense, costs.without(columns.removed), offset));
        for (Objective later : laterObjectives) {
            var padded = new NumberDraft(Arrays.copyOf(later.costs(), columns.size()));
            objectives.add(new Objective(later.sense(), padded.without(columns.removed), later.offset()));
        }
        return new Model(family, name, matrix.build(rows, columns), columns.build(), rows.build(), objectives, written);
    }
}
