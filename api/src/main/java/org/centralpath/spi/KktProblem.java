package org.centralpath.spi;

import java.util.Optional;
import java.util.function.Supplier;
import org.centralpath.SparseMatrix;
import org.centralpath.internal.NewtonPattern;

/** What a backend knows before the first iteration. */
public sealed interface KktProblem permits NewtonPattern {
    /** The matrix {@code A}, which need not have full rank. */
    SparseMatrix matrix();

    /** Whether the column has no bounds, so that its entry of {@code P} is only regularisation. */
    boolean isFree(int column);

    /** Whether the row has no slack, so that its entry of {@code Q} is only regularisation. */
    boolean isEquation(int row);

    /** The threads that the user granted this solve. */
    Workers workers();

    /** The ordering that the user asked for, if any. */
    Optional<Ordering> ordering();

    /** The dense kernel that the user asked for, if any. */
    Optional<DenseKernel> denseKernel();

    /** The preconditioner that the user asked for, if any. */
    Optional<Preconditioner> preconditioner();

    /**
     * The result of an analysis that depends on the matrix's pattern alone. It stays with the solution, and a solve
     * that is warm-started from there gets it back if its pattern has the same size and hash. So it should be small,
     * immutable and harmless on any matrix of this size, as an order of elimination is.
     */
    <T> T remember(String key, Class<T> type, Supplier<T> analysis);
}
