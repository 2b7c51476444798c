package org.centralpath.core.algebra;

import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.centralpath.Constraint;
import org.centralpath.Handle;
import org.centralpath.SparseMatrix;
import org.centralpath.Variable;
import org.centralpath.core.control.Audit;
import org.centralpath.core.control.Log;
import org.centralpath.spi.DenseKernel;
import org.centralpath.spi.KktProblem;
import org.centralpath.spi.Ordering;
import org.centralpath.spi.Preconditioner;
import org.centralpath.spi.Service;
import org.centralpath.spi.Workers;

/**
 * The {@link KktProblem} that the interior-point methods hand to a backend.
 *
 * @param origins the model's variable or constraint, if any, that each column and then each row stands for
 * @param analyses the symbolic analyses of this solve and of its warm start
 */
public record KktPattern(
        SparseMatrix matrix,
        IntPredicate freeColumns,
        IntPredicate equations,
        Workers workers,
        ChosenPieces pieces,
        IntFunction<Optional<Handle>> origins,
        AnalysisCache analyses,
        Log log)
        implements KktProblem {

    /** A pattern without free columns, for which the user has chosen at most a dense kernel. */
    public static KktPattern plain(
            SparseMatrix matrix, IntPredicate equations, Workers workers, Optional<DenseKernel> kernel) {
        var pieces = new ChosenPieces(Optional.empty(), kernel, Optional.empty(), new Audit());
        return new KktPattern(
                matrix, j -> false, equations, workers, pieces, v -> Optional.empty(), new AnalysisCache(), Log.NONE);
    }

    @Override
    public Optional<Ordering> ordering() {
        return pieces.ordering();
    }

    @Override
    public Optional<DenseKernel> denseKernel() {
        return pieces.denseKernel();
    }

    @Override
    public Optional<Preconditioner> preconditioner() {
        return pieces.preconditioner();
    }

    @Override
    public Optional<Variable> variable(int column) {
        return origins.apply(Objects.checkIndex(column, matrix.columnCount())).map(Variable.class::cast);
    }

    @Override
    public Optional<Constraint> constraint(int row) {
        return origins.apply(matrix.columnCount() + Objects.checkIndex(row, matrix.rowCount()))
                .map(Constraint.class::cast);
    }

    @Override
    public void log(String line) {
        log.line("%s", line);
    }

    @Override
    public boolean isFree(int column) {
        return freeColumns.test(column);
    }

    @Override
    public boolean isEquation(int row) {
        return equations.test(row);
    }

    /** The result of an analysis of this pattern: from the cache if an earlier solve left it there, or else new. */
    public <T extends AnalysisCache.Analysis> T remember(String backend, Class<T> type, Supplier<T> analysis) {
        return analyses.get(backend, ordering().map(Service::name), matrix, type, analysis);
    }
}
