package org.centralpath.internal;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.centralpath.SparseMatrix;
import org.centralpath.spi.DenseKernel;
import org.centralpath.spi.KktProblem;
import org.centralpath.spi.Ordering;
import org.centralpath.spi.Workers;

/** The {@link KktProblem} that the interior-point methods hand to a backend. */
public record NewtonPattern(
        SparseMatrix matrix,
        IntPredicate freeColumns,
        IntPredicate equations,
        Workers workers,
        Optional<Ordering> ordering,
        Optional<DenseKernel> denseKernel)
        implements KktProblem {
    /** A pattern without free columns, for which the user has chosen nothing. */
    public static NewtonPattern plain(SparseMatrix matrix, IntPredicate equations, Workers workers) {
        return new NewtonPattern(matrix, j -> false, equations, workers, Optional.empty(), Optional.empty());
    }

    @Override
    public boolean isFree(int column) {
        return freeColumns.test(column);
    }

    @Override
    public boolean isEquation(int row) {
        return equations.test(row);
    }
}
