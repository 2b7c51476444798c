package org.centralpath.kernels.backend;

import java.util.ArrayList;
import java.util.function.Supplier;
import org.centralpath.core.algebra.AnalysisCache;
import org.centralpath.core.algebra.KktPattern;

/** The part of a {@link SymbolicAnalysis} that is cached between solves: the ordering, which is slow to find. */
record StoredOrdering(SystemForm form, int[] order) implements AnalysisCache.Analysis {
    /** The plan that an earlier solve found for this pattern, or else a new one. */
    static SymbolicAnalysis recall(String key, KktGraph kkt, Supplier<SymbolicAnalysis> planner) {
        if (!(kkt.problem instanceof KktPattern pattern)) {
            return planner.get();
        }
        var fresh = new ArrayList<SymbolicAnalysis>();
        StoredOrdering stored = pattern.remember(key, StoredOrdering.class, () -> {
            fresh.add(planner.get());
            return new StoredOrdering(fresh.get(0).form(), fresh.get(0).tree().order());
        });
        return fresh.isEmpty() ? SymbolicAnalysis.ofOrder(stored.form, kkt, stored.order) : fresh.get(0);
    }
}
