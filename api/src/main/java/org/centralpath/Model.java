package org.centralpath;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.centralpath.internal.DoubleList;
import org.centralpath.internal.Triplets;

/**
 * An immutable linear program, safe to share between threads:
 *
 * <pre>optimise c'x + offset  subject to  rowLower &lt;= Ax &lt;= rowUpper,  lower &lt;= x &lt;= upper</pre>
 *
 * <p>Build one term by term with {@link #builder}, or from arrays with {@link #bulkBuilder}. Both refuse bad input
 * where it is given, with an {@link IllegalArgumentException} that names it. Bounds may cross: such a model is
 * infeasible, not malformed.
 */
public final class Model {
    /** Bounds of this magnitude and above are infinite. */
    public static final double INFINITE_BOUND = 1e20;

    final Object owner;
    private final String name;
    private final SparseMatrix matrix;
    final Axis columns;
    final Axis rows;
    private final Sense sense;
    final double[] costs;
    private final double offset;

    private Model(BulkBuilder parts, Object owner) {
        this.owner = owner;
        name = parts.name;
        matrix = parts.matrix;
        columns = parts.columns;
        rows = parts.rows;
        sense = parts.sense;
        costs = parts.costs;
        offset = parts.offset;
    }

    Model(Model base, SparseMatrix matrix, Axis columns, Axis rows, double[] costs) {
        owner = base.owner;
        name = base.name;
        sense = base.sense;
        offset = base.offset;
        this.matrix = matrix;
        this.columns = columns;
        this.rows = rows;
        this.costs = costs;
    }

    /** Starts a model that differs from this one. */
    public ModelEditor edit() {
        return new ModelEditor(this);
    }

    /** Starts a model that is written variable by variable and constraint by constraint. */
    public static Builder builder(String name) {
        return new Builder(name);
    }

    /** Starts a model on a whole matrix, with zero costs, nonnegative variables and rows without bounds. */
    public static BulkBuilder bulkBuilder(String name, SparseMatrix matrix) {
        return new BulkBuilder(name, matrix);
    }

    public String name() {
        return name;
    }

    public Sense sense() {
        return sense;
    }

    public SparseMatrix matrix() {
        return matrix;
    }

    public int columnCount() {
        return columns.size();
    }

    public int rowCount() {
        return rows.size();
    }

    /** The objective's constant. */
    public double offset() {
        return offset;
    }

    public double cost(int column) {
        return costs[column];
    }

    public double lower(int column) {
        return columns.lower[column];
    }

    public double upper(int column) {
        return columns.upper[column];
    }

    public double rowLower(int row) {
        return rows.lower[row];
    }

    public double rowUpper(int row) {
        return rows.upper[row];
    }

    public Variable variable(int column) {
        return new Variable(owner, column, columns.name(column));
    }

    public Constraint constraint(int row) {
        return new Constraint(owner, row, rows.name(row));
    }

    public Optional<Variable> findVariable(String variableName) {
        return columns.find(variableName).map(this::variable);
    }

    public Optional<Constraint> findConstraint(String constraintName) {
        return rows.find(constraintName).map(this::constraint);
    }

    /**
     * The column of a variable.
     *
     * @throws IllegalArgumentException if the variable is not part of this model
     */
    public int indexOf(Variable variable) {
        return locate(variable, columns);
    }

    /**
     * The row of a constraint.
     *
     * @throws IllegalArgumentException if the constraint is not part of this model
     */
    public int indexOf(Constraint constraint) {
        return locate(constraint, rows);
    }

    int locate(Handle handle, Axis axis) {
        handle.requireOwner(owner, name);
        if (handle.index < axis.size() && axis.name(handle.index).equals(handle.name)) {
            return handle.index;
        }
        return axis.find(handle.name)
                .orElseThrow(() -> new IllegalArgumentException(
                        handle.describe() + " is not in model '" + name + "': it was added later, or removed"));
    }

    @Override
    public String toString() {
        return name + ": " + matrix;
    }

    /** Builds a model from named variables and expressions. A refused call leaves the builder as it was. */
    public static final class Builder {
        private final Object owner = new Object();
        private final String name;
        private final Draft columns = new Draft("variable");
        private final Draft rows = new Draft("constraint");
        private final List<Variable> variables = new ArrayList<>();
        private final Triplets entries = new Triplets();
        private LinearExpression objective = LinearExpression.zero();
        private Sense sense = Sense.MINIMIZE;

        private Builder(String name) {
            this.name = Objects.requireNonNull(name, "name");
        }

        /** Adds a nonnegative variable. */
        public Variable addVariable(String variableName) {
            return addVariable(variableName, 0, POSITIVE_INFINITY);
        }

        public Variable addVariable(String variableName, double lower, double upper) {
            variables.add(new Variable(owner, columns.add(variableName, lower, upper, 0), variableName));
            return variables.get(variables.size() - 1);
        }

        /** Adds a constraint. A constant in its expression moves to the bounds. */
        public Constraint addConstraint(String constraintName, Relation relation) {
            Map<Variable, Double> terms = collect(relation.expression);
            int row = rows.add(constraintName, relation.lower, relation.upper, relation.expression.constant());
            terms.forEach((variable, coefficient) -> entries.add(row, variable.index(), coefficient));
            return new Constraint(owner, row, constraintName);
        }

        /** Sets the objective, replacing any earlier one. */
        public Builder minimize(LinearExpression expression) {
            return optimize(Sense.MINIMIZE, expression);
        }

        /** Sets the objective, replacing any earlier one. */
        public Builder maximize(LinearExpression expression) {
            return optimize(Sense.MAXIMIZE, expression);
        }

        private Builder optimize(Sense newSense, LinearExpression expression) {
            collect(expression);
            sense = newSense;
            objective = expression;
            return this;
        }

        /** One coefficient for each variable of the expression, all of which must be this builder's. */
        private Map<Variable, Double> collect(LinearExpression expression) {
            var sums = new LinkedHashMap<Variable, Double>();
            for (LinearExpression.Term term : expression.terms()) {
                Variable variable = term.variable();
                variable.requireOwner(owner, name);
                if (variable.index >= variables.size()
                        || !variables.get(variable.index).equals(variable)) {
                    throw new IllegalArgumentException(
                            variable.describe() + " comes from an edited model, not from this builder");
                }
                double sum = sums.merge(variable, term.coefficient(), Double::sum);
                Numbers.finite(sum, () -> "the summed coefficient of variable '" + variable + "'");
            }
            return sums;
        }

        /** The model so far. The builder stays usable, and later calls do not change this model. */
        public Model build() {
            double[] costs = new double[columns.names.size()];
            collect(objective).forEach((variable, coefficient) -> costs[variable.index()] = coefficient);
            BulkBuilder parts = bulkBuilder(name, entries.toMatrix(rows.names.size(), costs.length))
                    .columnNames(List.copyOf(columns.names))
                    .rowNames(List.copyOf(rows.names))
                    .columnBounds(columns.lower.toArray(), columns.upper.toArray())
                    .rowBounds(rows.lower.toArray(), rows.upper.toArray())
                    .objective(sense, costs, objective.constant());
            return new Model(parts, owner);
        }
    }

    /** The rows or the columns that a {@link Builder} has been given so far. */
    private static final class Draft {
        final String kind;
        final Set<String> names = new LinkedHashSet<>();
        final DoubleList lower = new DoubleList();
        final DoubleList upper = new DoubleList();

        Draft(String kind) {
            this.kind = kind;
        }

        int add(String name, double newLower, double newUpper, double constant) {
            Supplier<String> owner = () -> kind + " '" + name + "'";
            double low = Numbers.lowerBound(Numbers.lowerBound(newLower, owner) - constant, owner);
            double high = Numbers.upperBound(Numbers.upperBound(newUpper, owner) - constant, owner);
            Axis.claim(names, name, kind);
            lower.add(low);
            upper.add(high);
            return names.size() - 1;
        }
    }

    /**
     * Builds a model from arrays, which it copies, with no object for each nonzero. Without names, columns are called
     * {@code C0, C1, ...} and rows {@code R0, R1, ...}.
     */
    public static final class BulkBuilder {
        private final String name;
        private final SparseMatrix matrix;
        private Axis columns;
        private Axis rows;
        private Sense sense = Sense.MINIMIZE;
        private double[] costs;
        private double offset;

        private BulkBuilder(String name, SparseMatrix matrix) {
            this.name = Objects.requireNonNull(name, "name");
            this.matrix = matrix;
            columns = Axis.variables(matrix.columns());
            rows = Axis.constraints(matrix.rows());
            costs = new double[matrix.columns()];
        }

        public BulkBuilder objective(Sense newSense, double[] newCosts, double newOffset) {
            Numbers.requireLength(newCosts.length, columns.size(), "costs");
            double[] checked = new double[newCosts.length];
            Arrays.setAll(checked, j -> Numbers.finite(newCosts[j], () -> "the cost of " + columns.describe(j)));
            Objects.requireNonNull(newSense, "sense");
            offset = Numbers.finite(newOffset, () -> "the objective's constant");
            sense = newSense;
            costs = checked;
            return this;
        }

        public BulkBuilder columnBounds(double[] lower, double[] upper) {
            columns = columns.withBounds(lower, upper);
            return this;
        }

        public BulkBuilder rowBounds(double[] lower, double[] upper) {
            rows = rows.withBounds(lower, upper);
            return this;
        }

        public BulkBuilder columnNames(List<String> names) {
            columns = columns.withNames(names);
            return this;
        }

        public BulkBuilder rowNames(List<String> names) {
            rows = rows.withNames(names);
            return this;
        }

        public Model build() {
            return new Model(this, new Object());
        }
    }
}
