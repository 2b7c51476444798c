package org.centralpath.solver.warm;

import java.util.Optional;
import org.centralpath.BasisStatus;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.core.result.WarmStartData;
import org.centralpath.internal.BasisStatuses;
import org.centralpath.simplex.Bases;

/** The basis at which a solve ended, from which the simplex method can start on any model. Immutable. */
public final class LastBasis {
    private final Model model;
    private final BasisStatus[] statuses;

    private LastBasis(Model model, BasisStatus[] statuses) {
        this.model = model;
        this.statuses = statuses;
    }

    /** The solution's own basis, or the one that its solve left, or else a guess. Empty for an interior optimum. */
    public static Optional<LastBasis> of(Solution solution) {
        return (solution.hasBasis()
                        ? Optional.of(BasisStatuses.of(solution.basis()))
                        : WarmStartData.of(solution).flatMap(WarmStartData::basis))
                .or(() -> solution.status() == Status.OPTIMAL ? Optional.empty() : Optional.of(BasisGuess.of(solution)))
                .map(statuses -> new LastBasis(solution.model(), statuses));
    }

    /**
     * The statuses for any model, matched by name. A new variable is nonbasic, and a new constraint basic. The result
     * need not be a basis: the simplex method repairs it.
     */
    public BasisStatus[] matchedTo(Model other) {
        return Bases.carried(statuses, Matching.sources(other, model), other.columnCount());
    }
}
