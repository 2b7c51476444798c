package org.centralpath.sensitivity;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.centralpath.Constraint;
import org.centralpath.Model;
import org.centralpath.Variable;
import org.jspecify.annotations.Nullable;

/** One number of a model: a cost, a right-hand side or a bound. */
public final class Parameter {
    /** The sorts of parameter. */
    public enum Kind {
        COST,
        /** The one finite bound of a row, or both bounds of an equation. */
        RHS,
        ROW_LOWER,
        ROW_UPPER,
        COLUMN_LOWER,
        COLUMN_UPPER
    }

    private final Kind kind;
    private final Object handle;

    private Parameter(Kind kind, Object handle) {
        this.kind = kind;
        this.handle = Objects.requireNonNull(handle);
    }

    public static Parameter cost(Variable variable) {
        return new Parameter(Kind.COST, variable);
    }

    public static Parameter rhs(Constraint constraint) {
        return new Parameter(Kind.RHS, constraint);
    }

    public static Parameter lower(Variable variable) {
        return new Parameter(Kind.COLUMN_LOWER, variable);
    }

    public static Parameter upper(Variable variable) {
        return new Parameter(Kind.COLUMN_UPPER, variable);
    }

    public static Parameter lower(Constraint constraint) {
        return new Parameter(Kind.ROW_LOWER, constraint);
    }

    public static Parameter upper(Constraint constraint) {
        return new Parameter(Kind.ROW_UPPER, constraint);
    }

    /** A variable's cost and finite bounds. */
    public static List<Parameter> allOf(Model model, Variable variable) {
        return Stream.of(cost(variable), lower(variable), upper(variable))
                .filter(p -> Double.isFinite(p.valueIn(model)))
                .toList();
    }

    /** A constraint's right-hand side, or its two bounds if it is ranged, or nothing if it has none. */
    public static List<Parameter> allOf(Model model, Constraint constraint) {
        double lower = model.rowLower(model.indexOf(constraint));
        double upper = model.rowUpper(model.indexOf(constraint));
        if (Double.isFinite(lower) && Double.isFinite(upper) && lower < upper) {
            return List.of(lower(constraint), upper(constraint));
        }
        return Double.isFinite(lower) || Double.isFinite(upper) ? List.of(rhs(constraint)) : List.of();
    }

    public Kind kind() {
        return kind;
    }

    /** The name of its variable or constraint. */
    public String name() {
        return handle.toString();
    }

    /**
     * Its value in a model.
     *
     * @throws IllegalArgumentException if the model does not have it, as a ranged row has no right-hand side
     */
    public double valueIn(Model model) {
        int j = variableIn(model);
        int n = model.columnCount();
        if (kind == Kind.COST) {
            return model.cost(j);
        }
        double lower = j < n ? model.lower(j) : model.rowLower(j - n);
        double upper = j < n ? model.upper(j) : model.rowUpper(j - n);
        if (kind == Kind.RHS && lower < upper && Double.isFinite(upper - lower)) {
            throw new IllegalArgumentException(
                    "constraint '" + name() + "' is ranged: ask for its lower or its upper bound");
        }
        return movesLower(lower) ? lower : upper;
    }

    boolean movesLower(double lower) {
        return kind == Kind.ROW_LOWER || kind == Kind.COLUMN_LOWER || (kind == Kind.RHS && Double.isFinite(lower));
    }

    boolean movesUpper(double upper) {
        return kind == Kind.ROW_UPPER || kind == Kind.COLUMN_UPPER || (kind == Kind.RHS && Double.isFinite(upper));
    }

    /** Its place among the columns and then the rows. */
    int variableIn(Model model) {
        return handle instanceof Variable variable
                ? model.indexOf(variable)
                : model.columnCount() + model.indexOf((Constraint) handle);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Parameter that && kind == that.kind && handle.equals(that.handle);
    }

    @Override
    public int hashCode() {
        return 31 * handle.hashCode() + kind.name().hashCode();
    }

    @Override
    public String toString() {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " of '" + name() + "'";
    }
}
