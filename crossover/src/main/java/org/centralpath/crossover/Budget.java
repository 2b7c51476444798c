package org.centralpath.crossover;

import java.util.Optional;
import org.centralpath.Status;
import org.centralpath.internal.Run;

/** Counts simplex iterations, and says when to stop: at the user's limits, or far beyond any run that will end. */
final class Budget {
    private static final int REPORT_EVERY = 2000;

    private final Run run;
    private long left;

    Budget(Run run, Tableau tableau) {
        this.run = run;
        left = 10_000 + 50L * tableau.x.length;
    }

    void cap(long iterations) {
        left = Math.min(left, iterations);
    }

    /** Takes one iteration, or gives the status to stop with. */
    Optional<Status> spend() {
        Optional<Status> limit = left-- <= 0 ? Optional.of(Status.NUMERICAL_TROUBLE) : run.limitReached();
        if (limit.isEmpty()) {
            run.tally().simplexIterations++;
            if (run.tally().simplexIterations % REPORT_EVERY == 0) {
                run.log("Simplex: %,d iterations, %.2fs", run.tally().simplexIterations, run.nanos() / 1e9);
            }
        }
        return limit;
    }
}
