package org.centralpath.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import org.centralpath.Solution;
import org.centralpath.solver.Solver;

/** How soon a solve returns under a time limit of half a second. */
public final class Limits {
    private Limits() {}

    /** Takes a folder of models. */
    public static void main(String[] arguments) throws IOException {
        Solver solver = Solver.builder().timeLimit(Duration.ofMillis(500)).build();
        ModelFolder.read(Path.of(arguments[0])).forEach((name, model) -> {
            System.gc();
            Solution solution = solver.solve(model);
            System.out.printf(
                    Locale.ROOT,
                    "%-12s %-10s %.2f s%n",
                    name,
                    solution.status(),
                    solution.statistics().solveTime().toNanos() / 1e9);
        });
    }
}
