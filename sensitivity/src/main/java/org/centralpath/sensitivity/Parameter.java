package org.centralpath.sensitivity;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.centralpath.Constraint;
import org.centralpath.Handle;
import org.centralpath.Model;
import org.centralpath.Variable;
import org.centralpath.core.text.Spelling;
import org.jspecify.annotations.Nullable;

/** One number of a model: a cost, a right-hand side or a bound. Immutable, and equal if kind and handle are. */
public final class Parameter {
    /** The sorts of parameter. */
    public enum Kind {
        /** A variable's coefficient in the objective. */
        COST,
        /** The one finite bound of a constraint, or both bounds of an equation. */
        RHS,
        /** A constraint's lower bound alone. */
        ROW_LOWER,
        /** A constraint's upper bound alone. */
        ROW_UPPER,
        /** A variable's lower bound. */
        COLUMN_LOWER,
        /** A variable's upper bound. */
        COLUMN_UPPER
    }

    private final Kind kind;
    private final Handle handle;

    private Parameter(Kind kind, Handle handle) {
        this.kind = kind;
        this.handle = Objects.requireNonNull(handle, "handle");
    }

    /** The variable's cost. */
    public static Parameter cost(Variable variable) {
        return new Parameter(Kind.COST, variable);
    }

    /** The constraint's one finite bound, or both bounds of an equation. A ranged constraint has none. */
    public static Parameter rhs(Constraint constraint) {
        return new Parameter(Kind.RHS, constraint);
    }

    /** The lower bound of a variable or a constraint. */
    public static Parameter lower(Handle handle) {
        return new Parameter(handle instanceof Variable ? Kind.COLUMN_LOWER : Kind.ROW_LOWER, handle);
    }

    /** The upper bound of a variable or a constraint. */
    public static Parameter upper(Handle handle) {
        return new Parameter(handle instanceof Variable ? Kind.COLUMN_UPPER : Kind.ROW_UPPER, handle);
    }

    /** Those of every constraint, and then of every variable. */
    public static List<Parameter> allOf(Model model) {
        return Stream.concat(model.constraints().stream(), model.variables().stream())
                .flatMap(handle -> allOf(model, handle).stream())
                .toList();
    }

    /** A variable's cost and finite bounds; a constraint's right-hand side, or its two bounds if it is ranged. */
    public static List<Parameter> allOf(Model model, Handle handle) {
        Stream<Parameter> all = handle instanceof Variable variable
                ? Stream.of(cost(variable), lower(handle), upper(handle))
                : isRanged(model, handle)
                        ? Stream.of(lower(handle), upper(handle))
                        : Stream.of(rhs((Constraint) handle));
        return all.filter(parameter -> Double.isFinite(parameter.valueIn(model)))
                .toList();
    }

    private static boolean isRanged(Model model, Handle handle) {
        double width = model.upper(handle) - model.lower(handle);
        return width > 0 && Double.isFinite(width);
    }

    /** What sort of number it is. */
    public Kind kind() {
        return kind;
    }

    /** The variable or the constraint that it belongs to. */
    public Handle handle() {
        return handle;
    }

    /**
     * Its value in a model.
     *
     * @throws IllegalArgumentException if the model does not have it, as a ranged row has no right-hand side
     */
    public double valueIn(Model model) {
        if (kind == Kind.COST) {
            return model.cost(model.indexOf(handle));
        }
        if (kind == Kind.RHS && isRanged(model, handle)) {
            throw new IllegalArgumentException(
                    "constraint '" + handle + "' is ranged: ask for its lower or its upper bound");
        }
        return movesLower(model.lower(handle)) ? model.lower(handle) : model.upper(handle);
    }

    boolean movesLower(double lower) {
        return kind == Kind.ROW_LOWER || kind == Kind.COLUMN_LOWER || (kind == Kind.RHS && Double.isFinite(lower));
    }

    boolean movesUpper(double upper) {
        return kind == Kind.ROW_UPPER || kind == Kind.COLUMN_UPPER || (kind == Kind.RHS && Double.isFinite(upper));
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
        return Spelling.spaced(kind) + " of '" + handle + "'";
    }
}
