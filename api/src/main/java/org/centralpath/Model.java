package org.centralpath;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.centralpath.internal.arrays.ModelArrays;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.internal.arrays.WrittenNumbers;

/**
 * An immutable linear program, safe to share between threads:
 *
 * <pre>optimise c'x + offset  subject to  rowLower &lt;= Ax &lt;= rowUpper,  columnLower &lt;= x &lt;=
 * columnUpper</pre>
 *
 * <p>Write one term by term with {@link #builder}, make one from arrays with {@link #bulkBuilder}, or derive one from
 * another with {@link #toBuilder}. Bounds may cross: such a model is infeasible, not malformed.
 *
 * <p>Each number can be read by {@link Handle} or by index. Column {@code j} is {@code variables().get(j)}, and row
 * {@code i} is {@code constraints().get(i)}; every array in this library is in that order. A handle that is not this
 * model's is refused with an {@link IllegalArgumentException}, and an index with an {@link IndexOutOfBoundsException}.
 *
 * <p>The serialised form is compact, and every later release reads it. The model's handles work in its copies.
 */
@SuppressWarnings("serial") // SerialModel is written in its place.
public final class Model implements Serializable {
    /** Bounds of this magnitude and above are infinite. */
    public static final double INFINITE_BOUND = 1e20;

    private static final long serialVersionUID = 1;

    /** A random Long, so that a copy in another JVM belongs to the same family. */
    final Object family;

    final Axis columns;
    final Axis rows;
    final Objective objective;
    final List<Objective> laterObjectives;
    final WrittenNumbers written;
    private final String name;
    private final SparseMatrix matrix;

    Model(
            Object family,
            String name,
            SparseMatrix matrix,
            Axis columns,
            Axis rows,
            List<Objective> objectives,
            WrittenNumbers written) {
        this.written = written;
        this.family = family;
        this.name = name;
        this.matrix = matrix;
        this.columns = columns;
        this.rows = rows;
        objective = objectives.get(0);
        laterObjectives = List.copyOf(objectives.subList(1, objectives.size()));
    }

    ModelArrays arrays() {
        return new ModelArrays(matrix.entries, objective.costs(), offset(), columns.arrays(), rows.arrays(), written);
    }

    Model withWritten(WrittenNumbers.Table table) {
        if (table.size() == 0) {
            return this;
        }
        List<Objective> all =
                IntStream.range(0, objectiveCount()).mapToObj(this::ranked).toList();
        return new Model(family, name, matrix, columns, rows, all, new WrittenNumbers(arrays(), table));
    }

    /** Starts an empty model that minimises zero. */
    public static ModelBuilder builder(String name) {
        return bulkBuilder(name, SparseMatrix.EMPTY).build().toBuilder();
    }

    /** Starts a model on a whole matrix, with zero costs, nonnegative variables and rows without bounds. */
    public static BulkModelBuilder bulkBuilder(String name, SparseMatrix matrix) {
        return new BulkModelBuilder(name, matrix);
    }

    /** Starts a model that differs from this one, and shares whatever stays the same. Handles work in both. */
    public ModelBuilder toBuilder() {
        return new ModelBuilder(this);
    }

    /** The name, for logs, messages and files. */
    public String name() {
        return name;
    }

    /** Whether the objective is minimised or maximised. */
    public Sense sense() {
        return objective.sense();
    }

    /** The objective's constant. */
    public double offset() {
        return objective.offset();
    }

    /**
     * The number of objectives: one, and one more for each {@link ModelBuilder#thenMinimize(LinearExpression)} and its
     * like. Costs, duals, reduced costs and sensitivity are those of the first.
     */
    public int objectiveCount() {
        return 1 + laterObjectives.size();
    }

    /** An objective with its constant, by its rank: zero is the first, which has the highest priority. */
    public LinearExpression objective(int rank) {
        Objective ranked = ranked(rank);
        LinearExpression sum = LinearExpression.zero().plus(ranked.offset());
        for (int j : Vectors.indicesWhere(columnCount(), j -> ranked.costs()[j] != 0)) {
            sum = sum.plus(ranked.costs()[j], variables().get(j));
        }
        return sum;
    }

    /** Whether the objective of this rank is minimised or maximised. */
    public Sense sense(int rank) {
        return ranked(rank).sense();
    }

    Objective ranked(int rank) {
        return Objects.checkIndex(rank, objectiveCount()) == 0 ? objective : laterObjectives.get(rank - 1);
    }

    /** The matrix {@code A}. */
    public SparseMatrix matrix() {
        return matrix;
    }

    /** The number of variables. */
    public int columnCount() {
        return columns.size();
    }

    /** The number of constraints. */
    public int rowCount() {
        return rows.size();
    }

    /** The variables, by column: an unmodifiable view, which costs nothing to make. */
    public List<Variable> variables() {
        return new View<>(columnCount(), j -> new Variable(family, j, columns.name(j)));
    }

    /** The constraints, by row: an unmodifiable view, which costs nothing to make. */
    public List<Constraint> constraints() {
        return new View<>(rowCount(), i -> new Constraint(family, i, rows.name(i)));
    }

    /** The variable of this name, if there is one. */
    public Optional<Variable> findVariable(String variableName) {
        int column = columns.find(variableName);
        return column < 0 ? Optional.empty() : Optional.of(new Variable(family, column, variableName));
    }

    /** The constraint of this name, if there is one. */
    public Optional<Constraint> findConstraint(String constraintName) {
        int row = rows.find(constraintName);
        return row < 0 ? Optional.empty() : Optional.of(new Constraint(family, row, constraintName));
    }

    /** The column of a variable, or the row of a constraint. */
    public int indexOf(Handle handle) {
        handle.requireFamily(family, name);
        return requireFound(axisOf(handle).find(handle), handle, name);
    }

    static int requireFound(int index, Handle handle, String model) {
        if (index < 0) {
            throw new IllegalArgumentException(
                    handle.describe() + " is not in model '" + model + "': it was added later, or removed");
        }
        return index;
    }

    private Axis axisOf(Handle handle) {
        return handle instanceof Variable ? columns : rows;
    }

    /** The variable's coefficient in the objective. */
    public double cost(Variable variable) {
        return cost(indexOf(variable));
    }

    /** The column's coefficient in the objective. */
    public double cost(int column) {
        return objective.costs()[column];
    }

    /** The variable's coefficient in the constraint, zero if it has none. */
    public double coefficient(Constraint constraint, Variable variable) {
        return matrix.get(indexOf(constraint), indexOf(variable));
    }

    /** The lower bound of a variable or a constraint, which may be negative infinity. */
    public double lower(Handle handle) {
        return axisOf(handle).lower[indexOf(handle)];
    }

    /** The upper bound of a variable or a constraint, which may be positive infinity. */
    public double upper(Handle handle) {
        return axisOf(handle).upper[indexOf(handle)];
    }

    /** The lower bound of a column, which may be negative infinity. */
    public double columnLower(int column) {
        return columns.lower[column];
    }

    /** The upper bound of a column, which may be positive infinity. */
    public double columnUpper(int column) {
        return columns.upper[column];
    }

    /** The lower bound of a row, which may be negative infinity. */
    public double rowLower(int row) {
        return rows.lower[row];
    }

    /** The upper bound of a row, which may be positive infinity. */
    public double rowUpper(int row) {
        return rows.upper[row];
    }

    @Override
    public String toString() {
        return name + ": " + matrix;
    }

    private Object writeReplace() {
        return new SerialModel(this);
    }

    private void readObject(ObjectInputStream unused) throws InvalidObjectException {
        throw new InvalidObjectException("a model is serialised only in its compact form");
    }

    /** Handles are made when asked for, so that a large model holds no object for each. */
    private final class View<H> extends AbstractList<H> implements RandomAccess, ModelArrays.Source<Model> {
        private final int size;
        private final IntFunction<H> handle;

        View(int size, IntFunction<H> handle) {
            this.size = size;
            this.handle = handle;
        }

        @Override
        public H get(int index) {
            return handle.apply(index);
        }

        @Override
        public int size() {
            return size;
        }

        @Override
        public ModelArrays arrays() {
            return Model.this.arrays();
        }

        @Override
        public Model withWritten(WrittenNumbers.Table table) {
            return Model.this.withWritten(table);
        }
    }
}
