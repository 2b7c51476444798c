package org.centralpath.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.centralpath.Solution;
import org.jspecify.annotations.Nullable;

/** What a solve leaves to later work on its solution. Its stages write here; nobody does once it has ended. */
public final class Handover {
    /** The settings, which a sensitivity analysis follows. */
    public final Options options;
    /** What backends have asked to remember, by a key that includes the matrix's pattern. */
    public final Map<Object, Object> analyses = new HashMap<>();
    /** An iterate for a warm start, in terms of the original problem. */
    public @Nullable Center center;

    Handover(Options options) {
        this.options = options;
    }

    /** That of a solution which a solver returned in this JVM. */
    public static Optional<Handover> of(Solution solution) {
        return Optional.ofNullable(solution instanceof SolutionRecord own ? own.handover : null);
    }
}
