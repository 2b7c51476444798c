package org.centralpath;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.centralpath.internal.Places;
import org.jspecify.annotations.Nullable;

/** An immutable choice of as many basic variables and constraints as there are rows, and a bound for the others. */
public final class Basis {
    private final List<BasisStatus> columns;
    private final List<BasisStatus> rows;

    private Basis(List<BasisStatus> columns, List<BasisStatus> rows) {
        this.columns = List.copyOf(columns);
        this.rows = List.copyOf(rows);
    }

    /**
     * A basis with the given statuses, in the model's order.
     *
     * @throws IllegalArgumentException if the number of basic entries is not the number of rows
     */
    public static Basis of(List<BasisStatus> columns, List<BasisStatus> rows) {
        int basic = Collections.frequency(columns, BasisStatus.BASIC) + Collections.frequency(rows, BasisStatus.BASIC);
        if (basic != rows.size()) {
            throw new IllegalArgumentException(
                    "the basis has " + basic + " basic entries for " + rows.size() + " rows");
        }
        return new Basis(columns, rows);
    }

    /** The status of each variable, by column. */
    public List<BasisStatus> columns() {
        return columns;
    }

    /** The status of each constraint's activity, by row. */
    public List<BasisStatus> rows() {
        return rows;
    }

    /**
     * Checks that this basis has the model's size and puts nothing at a bound that the model lacks.
     *
     * @throws IllegalArgumentException with the cause, if it does not fit
     */
    public void requireFits(Model model) {
        if (columns.size() != model.columnCount() || rows.size() != model.rowCount()) {
            throw new IllegalArgumentException("the basis has " + rows.size() + " rows and " + columns.size()
                    + " columns, but model '" + model.name() + "' has " + model.rowCount() + " and "
                    + model.columnCount());
        }
        for (int j = 0; j < columns.size(); j++) {
            requireBound(columns.get(j), model.lower(j), model.upper(j), "variable", model.variable(j));
        }
        for (int i = 0; i < rows.size(); i++) {
            requireBound(rows.get(i), model.rowLower(i), model.rowUpper(i), "constraint", model.constraint(i));
        }
    }

    private static void requireBound(BasisStatus status, double lower, double upper, String kind, Handle handle) {
        if (!Places.exists(status, lower, upper)) {
            String cause = status == BasisStatus.FREE
                    ? "free at zero, but it has a bound"
                    : "at its " + status.name().toLowerCase(Locale.ROOT) + " bound, but it has none";
            throw new IllegalArgumentException("the basis puts " + kind + " '" + handle + "' " + cause);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Basis that && columns.equals(that.columns) && rows.equals(that.rows);
    }

    @Override
    public int hashCode() {
        return Objects.hash(columns, rows);
    }

    @Override
    public String toString() {
        return "basis of " + rows.size() + " rows and " + columns.size() + " columns";
    }
}
