package org.centralpath.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import org.centralpath.Model;
import org.centralpath.Phase;
import org.centralpath.Solution;
import org.centralpath.Statistics;
import org.centralpath.core.CostModel;
import org.centralpath.core.control.StatisticsCollector;
import org.centralpath.formats.ModelReader;
import org.centralpath.solver.Solver;
import org.centralpath.solver.SolverBuilder;

/**
 * Measures what the {@link CostModel} predicts. Each model is solved by each method alone. A unit of work should take
 * about the same time in the simplex method and in an interior-point iteration.
 */
public final class Calibration {
    private Calibration() {}

    /** Takes model files. The property {@code limit} is the seconds for each solve. */
    public static void main(String[] files) throws IOException {
        SolverBuilder settings =
                Solver.builder().threads(1).timeLimit(Duration.ofSeconds(Integer.getInteger("limit", 5)));
        ModelReader reader = ModelReader.create().withIntegersRelaxed(true).withWarningsTo(warning -> {});
        System.out.println("model,rows,columns,nonzeros,factor,flops,iterations,analysis,interior,crossover,"
                + "pivots,work,simplex,simplexSolved,nsPerSimplexWork,nsPerIterationWork");
        for (String file : files) {
            Model model = reader.read(Path.of(file));
            Statistics interior =
                    settings.method("mehrotra").build().solve(model).statistics();
            Solution pivoted = settings.method("simplex").build().solve(model);
            print(Path.of(file).getFileName().toString(), interior, pivoted);
        }
    }

    private static void print(String name, Statistics interior, Solution pivoted) {
        var simplex = (StatisticsCollector) pivoted.statistics();
        Statistics.Size size = interior.presolved();
        System.out.printf(
                Locale.ROOT,
                "%s,%d,%d,%d,%d,%.3g,%d,%.4f,%.4f,%.4f,%d,%d,%.4f,%b,%.2f,%.2f%n",
                name,
                size.rows(),
                size.columns(),
                size.nonzeros(),
                interior.factor().nonzeros(),
                interior.factor().flops(),
                interior.iterations(),
                seconds(interior, Phase.ANALYSIS),
                seconds(interior, Phase.INTERIOR_POINT),
                seconds(interior, Phase.CROSSOVER),
                simplex.simplexIterations,
                simplex.pivotWork,
                seconds(simplex, Phase.SIMPLEX),
                pivoted.status().isProved(),
                1e9 * seconds(simplex, Phase.SIMPLEX) / (double) simplex.pivotWork,
                1e9
                        * seconds(interior, Phase.INTERIOR_POINT)
                        / (interior.iterations() + 1)
                        / CostModel.iteration(size, interior.factor()));
    }

    private static double seconds(Statistics statistics, Phase phase) {
        return (double) statistics.time(phase).toNanos() / 1e9;
    }
}
