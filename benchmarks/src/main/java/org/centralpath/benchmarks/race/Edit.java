package org.centralpath.benchmarks.race;

import static java.lang.Double.NEGATIVE_INFINITY;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.centralpath.Constraint;
import org.centralpath.LinearExpression;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Relation;
import org.centralpath.Variable;
import org.centralpath.solver.IncrementalSolver;

/** One change of a model, in a loop of re-solves. */
sealed interface Edit {
    Model applyTo(Model model);

    /** The first model has the handles, and the number makes a new name. */
    void applyTo(IncrementalSolver solver, Model first, int number);

    /** The lists hold the solver's variables and constraints, in the model's order. */
    void applyTo(MPSolver solver, List<MPVariable> columns, List<MPConstraint> rows);

    /** A new upper bound. */
    record Bound(int column, double upper) implements Edit {
        @Override
        public Model applyTo(Model model) {
            return model.toBuilder().upper(model.variables().get(column), upper).build();
        }

        @Override
        public void applyTo(IncrementalSolver solver, Model first, int number) {
            solver.setBounds(first.variables().get(column), first.columnLower(column), upper);
        }

        @Override
        public void applyTo(MPSolver solver, List<MPVariable> columns, List<MPConstraint> rows) {
            columns.get(column).setUb(upper);
        }
    }

    /** A new row: the sum of some columns has an upper bound. */
    record Cut(List<Integer> summed, double upper) implements Edit {
        @Override
        public Model applyTo(Model model) {
            ModelBuilder editor = model.toBuilder();
            editor.addConstraint("cut" + model.rowCount(), relation(model));
            return editor.build();
        }

        @Override
        public void applyTo(IncrementalSolver solver, Model first, int number) {
            solver.addConstraint("cut" + number, relation(first));
        }

        private Relation relation(Model model) {
            return LinearExpression.sum(
                            summed.stream().map(model.variables()::get).toList())
                    .atMost(upper);
        }

        @Override
        public void applyTo(MPSolver solver, List<MPVariable> columns, List<MPConstraint> rows) {
            MPConstraint row = solver.makeConstraint(NEGATIVE_INFINITY, upper);
            summed.forEach(j -> row.setCoefficient(columns.get(j), 1));
            rows.add(row);
        }
    }

    /** A new column, with its entries by row. */
    record Column(Map<Integer, Double> entries, double cost, double upper) implements Edit {
        @Override
        public Model applyTo(Model model) {
            ModelBuilder editor = model.toBuilder();
            Variable column = editor.addVariable("column" + model.columnCount(), 0, upper);
            entries.forEach((i, entry) -> editor.coefficient(model.constraints().get(i), column, entry));
            return editor.cost(column, cost).build();
        }

        @Override
        public void applyTo(IncrementalSolver solver, Model first, int number) {
            var coefficients = new LinkedHashMap<Constraint, Double>();
            entries.forEach((i, entry) -> coefficients.put(first.constraints().get(i), entry));
            solver.addVariable("column" + number, 0, upper, cost, coefficients);
        }

        @Override
        public void applyTo(MPSolver solver, List<MPVariable> columns, List<MPConstraint> rows) {
            MPVariable column = solver.makeNumVar(0, upper, "");
            entries.forEach((i, entry) -> rows.get(i).setCoefficient(column, entry));
            solver.objective().setCoefficient(column, cost);
            columns.add(column);
        }
    }
}
