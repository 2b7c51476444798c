package org.centralpath.presolve.rules.matrix;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import org.centralpath.BasisStatus;
import org.centralpath.internal.BasisStatuses;
import org.centralpath.presolve.postsolve.PostsolveState;
import org.centralpath.presolve.postsolve.Tightening;
import org.centralpath.presolve.postsolve.Undo;
import org.centralpath.presolve.problem.PresolveTolerances;
import org.centralpath.presolve.problem.SparseVector;
import org.centralpath.presolve.problem.WorkingProblem;

/**
 * Of two rows with {@code removed = factor * kept}, one stays, with the intersection of their ranges; an empty
 * intersection proves infeasibility. Postsolve gives the dual to the row whose bound is active. Source: Andersen and
 * Andersen (1995).
 */
public record ParallelRows(int kept, int removed, double factor, Tightening bounds) implements Undo {
    public static int apply(WorkingProblem problem) {
        int applications = 0;
        for (ParallelVectors.Group group : ParallelVectors.find(problem.matrix, problem.rows, problem.columns)) {
            for (int k = 1; k < group.members().length && problem.ray == null; k++) {
                merge(problem, group.members()[0], group.members()[k], group.scale()[k] / group.scale()[0]);
                applications++;
            }
        }
        return applications;
    }

    private static void merge(WorkingProblem problem, int kept, int removed, double factor) {
        var scaled = Tightening.of(
                NEGATIVE_INFINITY, POSITIVE_INFINITY, factor, problem.rowLower[removed], problem.rowUpper[removed]);
        boolean above = scaled.lower() > problem.rowUpper[kept] + PresolveTolerances.margin(problem.rowUpper[kept]);
        if (above || scaled.upper() < problem.rowLower[kept] - PresolveTolerances.margin(problem.rowLower[kept])) {
            double sign = above ? -1 : 1;
            problem.declareInfeasible(new SparseVector(new int[] {kept, removed}, new double[] {sign, -sign / factor}));
            return;
        }
        var bounds = Tightening.of(
                problem.rowLower[kept],
                problem.rowUpper[kept],
                factor,
                problem.rowLower[removed],
                problem.rowUpper[removed]);
        problem.undoStack.add(new ParallelRows(kept, removed, factor, bounds));
        problem.removeRow(removed);
        problem.setRowBounds(kept, bounds.lower(), bounds.upper());
    }

    @Override
    public void undo(PostsolveState state) {
        int side = state.rowSide(kept, bounds.isPoint());
        if (bounds.isTightened(side)) {
            state.y[removed] = state.y[kept] / factor;
            state.y[kept] = 0;
            state.rowStatus[removed] = BasisStatuses.heldBy(side * factor);
            state.rowStatus[kept] = BasisStatus.BASIC;
        } else if (side != 0) {
            state.rowStatus[kept] = BasisStatuses.heldBy(side);
        }
    }
}
