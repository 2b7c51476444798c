package org.centralpath.solver.plan;

import org.centralpath.BasisStatus;
import org.centralpath.core.Scaling;
import org.centralpath.core.algebra.AnalysisCache;
import org.centralpath.core.result.CenteredPoint;
import org.centralpath.internal.Candidate;

/** Where a solve begins. Only a cold start is presolved. */
public sealed interface Start {
    /** The same start for the scaled problem. */
    default Start scaled(Scaling scaling) {
        return this;
    }

    /** The chosen method from its own starting point. */
    record Cold() implements Start {}

    /** The simplex method from a basis of this problem. */
    record FromBasis(BasisStatus[] statuses) implements Start {}

    /** A cold start, for want of the warm one that was asked for. */
    record Missing(String cause) implements Start {}

    /** Crossover from a primal-dual pair. */
    record FromPair(Candidate pair) implements Start {
        @Override
        public Start scaled(Scaling scaling) {
            return new FromPair(scaling.scale(pair));
        }
    }

    /** The interior-point method from an iterate of an earlier solve, with the analyses that its backend kept. */
    record FromIterate(CenteredPoint center, AnalysisCache analyses) implements Start {
        @Override
        public Start scaled(Scaling scaling) {
            return new FromIterate(center.scaled(scaling), analyses);
        }
    }
}
