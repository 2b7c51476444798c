package org.centralpath.benchmarks.race;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import org.centralpath.Model;
import org.centralpath.Sense;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.internal.arrays.Csc;

/**
 * GLOP through OR-Tools, kept from one solve to the next. Its presolve and its scaling are off, since with either it
 * starts afresh after a new row or column.
 */
final class IncrementalGlop implements AutoCloseable {
    private final MPSolver solver;
    private final MPSolverParameters parameters;
    private final List<MPVariable> columns = new ArrayList<>();
    private final List<MPConstraint> rows = new ArrayList<>();

    /** Solves the model for the first time. */
    IncrementalGlop(Model model, boolean dualSimplex) {
        Loader.loadNativeLibraries();
        solver = MPSolver.createSolver("GLOP");
        parameters = new MPSolverParameters();
        parameters.setIntegerParam(
                MPSolverParameters.IntegerParam.PRESOLVE, MPSolverParameters.PresolveValues.PRESOLVE_OFF.swigValue());
        solver.setSolverSpecificParametersAsString(
                "use_preprocessing:false use_scaling:false use_dual_simplex:" + dualSimplex);
        for (int i = 0; i < model.rowCount(); i++) {
            rows.add(solver.makeConstraint(model.rowLower(i), model.rowUpper(i)));
        }
        Csc a = Matrices.open(model.matrix());
        for (int j = 0; j < model.columnCount(); j++) {
            MPVariable column = solver.makeNumVar(model.columnLower(j), model.columnUpper(j), "");
            columns.add(column);
            solver.objective().setCoefficient(column, model.cost(j));
            for (int k = a.start()[j]; k < a.start()[j + 1]; k++) {
                rows.get(a.index()[k]).setCoefficient(column, a.value()[k]);
            }
        }
        solver.objective().setOffset(model.offset());
        solver.objective().setOptimizationDirection(model.sense() == Sense.MAXIMIZE);
        solve();
    }

    /** The new optimum, or NaN. */
    double resolve(Edit edit) {
        edit.applyTo(solver, columns, rows);
        return solve();
    }

    private double solve() {
        return solver.solve(parameters) == MPSolver.ResultStatus.OPTIMAL
                ? solver.objective().value()
                : Double.NaN;
    }

    long iterations() {
        return solver.iterations();
    }

    @Override
    public void close() {
        parameters.delete();
        solver.delete();
    }
}
