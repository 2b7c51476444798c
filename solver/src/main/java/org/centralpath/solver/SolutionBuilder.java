package org.centralpath.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.centralpath.BasisStatus;
import org.centralpath.Model;
import org.centralpath.Residuals;
import org.centralpath.Status;
import org.centralpath.core.result.SolutionRecord;
import org.centralpath.internal.BasisStatuses;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.internal.proof.Proof;
import org.centralpath.internal.proof.Sums;
import org.centralpath.simplex.refinement.Conditioning;

/** Turns an answer into what its user reads. */
final class SolutionBuilder {
    private static final String UNSETTLED =
            "the basis is optimal within the tolerance, but could not be refined further;"
                    + " if the model is ill-conditioned, its true optimum may be far away";

    private final Model model;
    private final Lp lp;
    private final double tolerance;

    /** @param lp the model as a minimisation */
    SolutionBuilder(Model model, Lp lp, double tolerance) {
        this.model = model;
        this.lp = lp;
        this.tolerance = tolerance;
    }

    /** The numbers in the model's own sense, without the rounding noise in what a basis says is exact. */
    SolutionRecord.Content content(
            Candidate answer, Candidate point, Residuals residuals, Optional<Conditioning> conditioning) {
        double sign = Lp.sign(model);
        double[] values = Vectors.times(1, Sums.ofValues(lp, point.x()).value());
        double[] multipliers =
                Vectors.times(sign, Sums.ofMultipliers(lp, 1, point.y()).value());
        BasisStatus[] statuses = answer.status() == Status.OPTIMAL ? answer.basis() : null;
        for (int j = 0; statuses != null && j < statuses.length; j++) {
            if (statuses[j] == BasisStatus.BASIC) {
                multipliers[j] = 0;
            } else {
                values[j] = BasisStatuses.value(statuses[j], lp.lower()[j], lp.upper()[j]) + 0.0;
            }
        }
        return new SolutionRecord.Content(
                answer.status(),
                sign * OptimalValue.of(lp, point) + 0.0,
                values,
                multipliers,
                answer.isRay() ? (answer.status() == Status.INFEASIBLE ? answer.y() : answer.x()) : new double[0],
                () -> residuals,
                statuses == null ? null : BasisStatuses.toBasis(statuses, lp.columns()),
                statuses == null || conditioning.isEmpty()
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(conditioning.get().condition()),
                conditioning.map(this::warnings).orElse(statuses == null ? List.of() : List.of(UNSETTLED)));
    }

    /** A drift matters if it exceeds what the proof allows. */
    private List<String> warnings(Conditioning conditioning) {
        double most = Proof.ALLOWANCE * tolerance;
        var warnings = new ArrayList<String>();
        if (conditioning.objectiveDrift() > most) {
            warnings.add(drift("the objective", conditioning.objectiveDrift()));
        }
        if (conditioning.valueDrift() > most) {
            warnings.add(drift("a value", conditioning.valueDrift()));
        }
        return warnings;
    }

    private static String drift(String what, double share) {
        return String.format(
                Locale.ROOT,
                "the model is ill-conditioned: rounding its data to doubles could move %s by %.0e of its size",
                what,
                share);
    }
}
