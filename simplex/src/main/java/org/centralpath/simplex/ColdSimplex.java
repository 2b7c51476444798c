package org.centralpath.simplex;

import java.util.Objects;
import java.util.Optional;
import org.centralpath.Status;
import org.centralpath.core.control.PivotReporter;
import org.centralpath.core.control.Stopped;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.spi.Workers;
import org.jspecify.annotations.Nullable;

/** A run of the simplex method from the slack basis, by {@link Sifting} where that suits. It can pause and go on. */
public final class ColdSimplex {
    private final Lp lp;
    private final double tolerance;
    private final StoppingRule rule;
    private final Workers workers;
    private @Nullable Sifting sifting;

    /** The run on the whole problem, once it has begun. */
    private record Whole(SimplexBasis basis, Simplex simplex) {}

    private @Nullable Whole whole;
    private SimplexStatus outcome = SimplexStatus.PAUSED;

    public ColdSimplex(Lp lp, double tolerance, StoppingRule rule, Workers workers) {
        this.lp = lp;
        this.tolerance = tolerance;
        this.rule = rule;
        this.workers = workers;
    }

    /** Runs, or goes on after a pause. */
    public SimplexStatus run() {
        try {
            outcome = sift().orElseGet(() -> whole().simplex.run(rule));
        } catch (Stopped stopped) {
            whole = null;
            outcome = SimplexStatus.STOPPED;
        }
        return outcome;
    }

    private Optional<SimplexStatus> sift() {
        if (whole != null || !Sifting.suits(lp)) {
            return Optional.empty();
        }
        sifting = sifting == null ? new Sifting(lp, tolerance, workers) : sifting;
        return sifting.run(rule.budget());
    }

    private Whole whole() {
        if (whole == null) {
            var basis = new SimplexBasis(lp, workers);
            basis.load(sifting == null ? Bases.slack(lp) : sifting.basis());
            whole = new Whole(basis, new Simplex(basis, tolerance));
            whole.simplex.begin(sifting == null ? Simplex.Start.COLD : Simplex.Start.WARM);
        }
        return whole;
    }

    /** The {@linkplain Simplex#answer answer} of a run that has ended. */
    public Candidate answer() {
        return whole == null
                ? Candidate.origin(rule.budget().stopStatus(), lp)
                : whole.simplex.answer(outcome, rule.budget());
    }

    /** The basis at which the run has found a ray, with its point. */
    public Candidate lastVertex() {
        return Objects.requireNonNull(whole).basis.toCandidate(Status.NUMERICAL_TROUBLE);
    }

    /** The method at work on the whole problem, if there is one yet. */
    public Optional<PivotReporter.Source> progress() {
        return Optional.ofNullable(whole).map(run -> run.simplex.progress());
    }
}
