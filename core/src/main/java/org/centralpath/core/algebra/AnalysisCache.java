package org.centralpath.core.algebra;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.centralpath.SparseMatrix;

/**
 * The results of symbolic analyses, such as orderings, by the sparsity pattern that they were found for. A solution
 * keeps a copy, so that a warm start need not repeat them. Only one thread may change a cache.
 */
public final class AnalysisCache {
    private final Map<Key, Analysis> analyses = new HashMap<>();

    /**
     * A result that depends on a sparsity pattern alone. Patterns are compared only by size and hash, so a result must
     * be valid for any matrix of that size, as an elimination order is. It must also be small and immutable.
     */
    public interface Analysis {}

    private record Key(
            String backend,
            Class<? extends Analysis> type,
            Optional<String> ordering,
            int rows,
            int columns,
            int startsHash,
            int indicesHash) {}

    /** The result for this backend, chosen ordering and pattern. It is computed and stored if it is not yet known. */
    <T extends Analysis> T get(
            String backend, Optional<String> ordering, SparseMatrix matrix, Class<T> type, Supplier<T> analysis) {
        var key = new Key(
                backend,
                type,
                ordering,
                matrix.rowCount(),
                matrix.columnCount(),
                Arrays.hashCode(matrix.columnStarts()),
                Arrays.hashCode(matrix.rowIndices()));
        Analysis known = analyses.get(key);
        if (known == null) {
            known = analysis.get();
            analyses.put(key, known);
        }
        return type.cast(known);
    }

    public void putAll(AnalysisCache other) {
        analyses.putAll(other.analyses);
    }

    public AnalysisCache copy() {
        var copy = new AnalysisCache();
        copy.putAll(this);
        return copy;
    }

    public void clear() {
        analyses.clear();
    }
}
