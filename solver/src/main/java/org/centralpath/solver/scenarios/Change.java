package org.centralpath.solver.scenarios;

import java.util.Objects;

/**
 * A new value for one number of a model, as a row of a table gives it. It is checked when its scenario is solved.
 *
 * @param kind {@code cost}, {@code columnLower} or {@code columnUpper} of a variable; {@code rhs}, {@code rowLower},
 *     {@code rowUpper} or {@code coefficient} of a constraint. Letter case, blanks and underscores do not matter
 * @param name the name of the variable or the constraint
 * @param column the name of the variable for a {@code coefficient}, and otherwise empty
 * @param value what replaces the base model's number; a bound may be infinite
 */
public record Change(String kind, String name, String column, double value) {
    /** Refuses null. */
    public Change {
        Objects.requireNonNull(kind, "kind");
        Objects.requireNonNull(name, "name");
        Objects.requireNonNull(column, "column");
    }

    /** A change of a cost, a right-hand side or a bound. */
    public Change(String kind, String name, double value) {
        this(kind, name, "", value);
    }
}
