package org.centralpath;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.centralpath.internal.Csc;
import org.centralpath.internal.Triplets;
import org.centralpath.internal.Vectors;

/**
 * Derives a model from another, with which it shares whatever stays the same. The variables and constraints of either
 * work in both, for as long as a model has one of that name. A refused call leaves the editor as it was.
 */
public final class ModelEditor {
    private final Model base;
    private final Side columns;
    private final Side rows;
    private final Map<Integer, Double> costs = new HashMap<>();
    private final Triplets added = new Triplets();

    ModelEditor(Model base) {
        this.base = base;
        columns = new Side(base.columns, "variable");
        rows = new Side(base.rows, "constraint");
    }

    public ModelEditor cost(Variable variable, double cost) {
        costs.put(columns.indexOf(variable), Numbers.finite(cost, () -> "the cost of variable '" + variable + "'"));
        return this;
    }

    public ModelEditor bounds(Variable variable, double lower, double upper) {
        columns.bounds.put(columns.indexOf(variable), columns.checked(variable.name(), lower, upper, 0));
        return this;
    }

    public ModelEditor bounds(Constraint constraint, double lower, double upper) {
        rows.bounds.put(rows.indexOf(constraint), rows.checked(constraint.name(), lower, upper, 0));
        return this;
    }

    /** Adds a variable with its coefficients in the given constraints. */
    public Variable addVariable(
            String name, double lower, double upper, double cost, Map<Constraint, Double> coefficients) {
        Numbers.finite(cost, () -> "the cost of variable '" + name + "'");
        var entries = new TreeMap<Integer, Double>();
        coefficients.forEach((row, value) -> entries.put(
                rows.indexOf(row),
                Numbers.finite(value, () -> "the coefficient of variable '" + name + "' in '" + row + "'")));
        int column = columns.add(name, columns.checked(name, lower, upper, 0));
        costs.put(column, cost);
        entries.forEach((row, value) -> added.add(row, column, value));
        return new Variable(base.owner, column, name);
    }

    public Constraint addConstraint(String name, Relation relation) {
        var entries = new TreeMap<Integer, Double>();
        for (LinearExpression.Term term : relation.expression.terms()) {
            double sum = entries.merge(columns.indexOf(term.variable()), term.coefficient(), Double::sum);
            Numbers.finite(sum, () -> "the summed coefficient of variable '" + term.variable() + "'");
        }
        int row = rows.add(name, rows.checked(name, relation.lower, relation.upper, relation.expression.constant()));
        entries.forEach((column, value) -> added.add(row, column, value));
        return new Constraint(base.owner, row, name);
    }

    /** Removes a variable with its terms, as if it were zero. */
    public ModelEditor remove(Variable variable) {
        columns.removed.set(columns.indexOf(variable));
        return this;
    }

    public ModelEditor remove(Constraint constraint) {
        rows.removed.set(rows.indexOf(constraint));
        return this;
    }

    /** The model so far. The editor stays usable. */
    public Model build() {
        int[] keptColumns = columns.kept();
        double[] newCosts = base.costs;
        if (!costs.isEmpty() || columns.isReshaped()) {
            newCosts = Arrays.stream(keptColumns)
                    .mapToDouble(j -> costs.containsKey(j) ? costs.get(j) : base.cost(j))
                    .toArray();
        }
        SparseMatrix matrix =
                columns.isReshaped() || rows.isReshaped() ? reshaped(rows.kept(), keptColumns) : base.matrix();
        return new Model(base, matrix, columns.build(), rows.build(), newCosts);
    }

    private SparseMatrix reshaped(int[] keptRows, int[] keptColumns) {
        int[] rowPlace = Vectors.inverse(keptRows, rows.size());
        int[] columnPlace = Vectors.inverse(keptColumns, columns.size());
        var entries = new Triplets();
        Csc a = Csc.of(base.matrix());
        for (int j = 0; j < a.columns(); j++) {
            for (int k = a.start()[j]; k < a.start()[j + 1] && columnPlace[j] >= 0; k++) {
                if (rowPlace[a.index()[k]] >= 0) {
                    entries.add(rowPlace[a.index()[k]], columnPlace[j], a.value()[k]);
                }
            }
        }
        for (int e = 0; e < added.size(); e++) {
            if (rowPlace[added.row(e)] >= 0 && columnPlace[added.column(e)] >= 0) {
                entries.add(rowPlace[added.row(e)], columnPlace[added.column(e)], added.value(e));
            }
        }
        return entries.toMatrix(keptRows.length, keptColumns.length);
    }

    /** The changes to the rows or to the columns. Added ones are numbered after the base's. */
    private final class Side {
        final Map<Integer, double[]> bounds = new HashMap<>();
        final BitSet removed = new BitSet();
        private final Axis axis;
        private final String kind;
        private final List<String> newNames = new ArrayList<>();
        private final Map<String, Integer> newIndex = new HashMap<>();

        Side(Axis axis, String kind) {
            this.axis = axis;
            this.kind = kind;
        }

        int size() {
            return axis.size() + newNames.size();
        }

        boolean isReshaped() {
            return !removed.isEmpty() || !newNames.isEmpty();
        }

        int indexOf(Handle handle) {
            Integer fresh = handle.owner.equals(base.owner) ? newIndex.get(handle.name) : null;
            int index = fresh != null ? fresh : base.locate(handle, axis);
            if (removed.get(index)) {
                throw new IllegalArgumentException(kind + " '" + handle + "' has been removed");
            }
            return index;
        }

        double[] checked(String name, double lower, double upper, double constant) {
            Supplier<String> owner = () -> kind + " '" + name + "'";
            return new double[] {
                Numbers.lowerBound(Numbers.lowerBound(lower, owner) - constant, owner),
                Numbers.upperBound(Numbers.upperBound(upper, owner) - constant, owner)
            };
        }

        int add(String name, double[] range) {
            boolean taken = Optional.ofNullable(newIndex.get(name))
                    .or(() -> axis.find(name))
                    .filter(k -> !removed.get(k))
                    .isPresent();
            Axis.claim(new HashSet<>(taken ? Set.of(name) : Set.of()), name, kind);
            bounds.put(size(), range);
            newIndex.put(name, size());
            newNames.add(name);
            return size() - 1;
        }

        int[] kept() {
            return Vectors.indicesWhere(size(), k -> !removed.get(k));
        }

        Axis build() {
            if (bounds.isEmpty() && !isReshaped()) {
                return axis;
            }
            int[] kept = kept();
            double[] lower = Arrays.stream(kept)
                    .mapToDouble(k -> bounds.containsKey(k) ? bounds.get(k)[0] : axis.lower[k])
                    .toArray();
            double[] upper = Arrays.stream(kept)
                    .mapToDouble(k -> bounds.containsKey(k) ? bounds.get(k)[1] : axis.upper[k])
                    .toArray();
            if (!isReshaped()) {
                return axis.withBounds(lower, upper);
            }
            List<String> names = Arrays.stream(kept)
                    .mapToObj(k -> k < axis.size() ? axis.name(k) : newNames.get(k - axis.size()))
                    .toList();
            return new Axis(kind, "", names, lower, upper);
        }
    }
}
