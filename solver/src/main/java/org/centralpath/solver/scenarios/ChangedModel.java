package org.centralpath.solver.scenarios;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.centralpath.Constraint;
import org.centralpath.Handle;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Variable;
import org.centralpath.core.Choices;
import org.centralpath.core.text.Spelling;

/** Checks the changes of one scenario, and applies them to the base model. */
final class ChangedModel {
    private enum Kind {
        COST,
        RHS,
        ROW_LOWER,
        ROW_UPPER,
        COLUMN_LOWER,
        COLUMN_UPPER,
        COEFFICIENT
    }

    private static final Map<String, Kind> KINDS =
            Stream.of(Kind.values()).collect(Collectors.toUnmodifiableMap(kind -> key(kind.name()), kind -> kind));

    /** One order for any order of the rows, so that even the first error is the same. */
    private static final Comparator<Change> ORDER = Comparator.comparing(Change::name)
            .thenComparing(Change::kind)
            .thenComparing(Change::column)
            .thenComparingDouble(Change::value);

    /** One number of the model. Only a coefficient has a column. */
    private record Target(String role, Handle handle, String column) {}

    private final Model base;
    private final ModelBuilder builder;
    private final Set<Target> changed = new HashSet<>();

    private ChangedModel(Model base) {
        this.base = base;
        builder = base.toBuilder();
    }

    static Model of(Model base, List<Change> changes) {
        var model = new ChangedModel(base);
        changes.stream().sorted(ORDER).forEachOrdered(model::apply);
        return model.builder.build();
    }

    private static String key(String kind) {
        return kind.toLowerCase(Locale.ROOT).replace("_", "").replace(" ", "");
    }

    private void apply(Change change) {
        Kind known = KINDS.get(key(change.kind()));
        Kind kind = known != null
                ? known
                : Choices.constant("kind of change", change.kind(), Kind.values(), Spelling::camel);
        if ((kind == Kind.COEFFICIENT) == change.column().isEmpty()) {
            throw new IllegalArgumentException("the " + Spelling.camel(kind) + " of '" + change.name() + "' "
                    + (kind == Kind.COEFFICIENT
                            ? "needs the name of its variable as 'column'"
                            : "takes no column, but has '" + change.column() + "'"));
        }
        double value = change.value();
        switch (kind) {
            case COST -> builder.cost(claim("cost", column(change.name()), ""), value);
            case RHS -> setRightHandSide(row(change.name()), value);
            case ROW_LOWER -> setLower(row(change.name()), value);
            case ROW_UPPER -> setUpper(row(change.name()), value);
            case COLUMN_LOWER -> setLower(column(change.name()), value);
            case COLUMN_UPPER -> setUpper(column(change.name()), value);
            case COEFFICIENT ->
                builder.coefficient(
                        claim("coefficient", row(change.name()), change.column()), column(change.column()), value);
        }
    }

    /** The one finite bound that the row has in the base model, or both bounds of an equation. */
    private void setRightHandSide(Constraint row, double value) {
        boolean hasLower = Double.isFinite(base.lower(row));
        boolean hasUpper = Double.isFinite(base.upper(row));
        if (hasLower == hasUpper && base.lower(row) != base.upper(row)) {
            throw new IllegalArgumentException("constraint '" + row + "' is " + (hasLower ? "ranged" : "free")
                    + ", and has no rhs: change its rowLower or its rowUpper");
        }
        if (hasLower) {
            setLower(row, value);
        }
        if (hasUpper) {
            setUpper(row, value);
        }
    }

    private void setLower(Handle handle, double value) {
        builder.lower(claim("lower bound", handle, ""), value);
    }

    private void setUpper(Handle handle, double value) {
        builder.upper(claim("upper bound", handle, ""), value);
    }

    /** Refuses a second change of one number, since the order of the rows would decide between them. */
    private <H extends Handle> H claim(String role, H handle, String column) {
        if (!changed.add(new Target(role, handle, column))) {
            throw new IllegalArgumentException("the " + role + " of " + (column.isEmpty() ? "" : "'" + column + "' in ")
                    + Spelling.kind(handle) + " '" + handle + "' is changed twice");
        }
        return handle;
    }

    private Constraint row(String name) {
        return base.findConstraint(name).orElseThrow(() -> unknown("row", name, base.constraints()));
    }

    private Variable column(String name) {
        return base.findVariable(name).orElseThrow(() -> unknown("column", name, base.variables()));
    }

    private IllegalArgumentException unknown(String kind, String name, List<? extends Handle> all) {
        return Choices.unknown(
                "model '" + base.name() + "' has no " + kind,
                name,
                all.stream().map(Handle::name).toList());
    }
}
