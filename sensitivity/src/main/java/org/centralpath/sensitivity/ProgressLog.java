package org.centralpath.sensitivity;

import java.util.concurrent.TimeUnit;
import org.centralpath.core.solve.SolveResources;
import org.centralpath.core.text.Spelling;

/** A line in the log every few seconds of a long analysis. */
final class ProgressLog {
    private static final long INTERVAL_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final SolveResources resources;
    private final String total;
    private long nextLine = INTERVAL_NANOS;

    ProgressLog(SolveResources resources, int count, String noun) {
        this.resources = resources;
        total = Spelling.count(count, noun);
    }

    /** Only the caller's thread, which is worker 0, writes to the log. */
    void note(int done, int worker) {
        if (worker == 0 && resources.limits.elapsedNanos() > nextLine) {
            nextLine = resources.limits.elapsedNanos() + INTERVAL_NANOS;
            resources.log.line("Sensitivity: %,d of %s", done, total);
        }
    }
}
