package org.centralpath;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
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
            throw new IllegalArgumentException("the basis has " + basic
                    + (basic == 1 ? " basic entry" : " basic entries") + " for " + Numbers.count(rows.size(), "row"));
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
        return "basis of " + Numbers.count(rows.size(), "row") + " and " + Numbers.count(columns.size(), "column");
    }
}
