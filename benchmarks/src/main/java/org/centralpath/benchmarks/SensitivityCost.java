package org.centralpath.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.formats.ModelReader;
import org.centralpath.sensitivity.Sensitivity;
import org.centralpath.solver.Solver;

/** The time of a full sensitivity report, in solves of the same model. */
public final class SensitivityCost {
    private SensitivityCost() {}

    /** Takes model files. */
    public static void main(String[] arguments) throws IOException {
        for (String file : arguments) {
            Model model = ModelReader.create().read(Path.of(file));
            Solver solver = Solver.create();
            Solution solution = solver.solve(model);
            Timing.bestOf(30, List.of(() -> solver.solve(model)));
            double[] seconds = Timing.bestOf(4, List.of(() -> solver.solve(model), () -> {
                Sensitivity sensitivity = Sensitivity.of(solution);
                sensitivity.report();
            }));
            System.out.printf(
                    Locale.ROOT,
                    "%-10s solve %.3f s, report %.3f s: %.1f solves%n",
                    model.name(),
                    seconds[0],
                    seconds[1],
                    seconds[1] / seconds[0]);
        }
    }
}
