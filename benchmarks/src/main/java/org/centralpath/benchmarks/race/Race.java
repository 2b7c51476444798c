package org.centralpath.benchmarks.race;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.centralpath.Model;
import org.centralpath.benchmarks.ModelFolder;
import org.centralpath.benchmarks.Timing;
import org.centralpath.check.SolutionCheck;
import org.centralpath.solver.Solver;

/**
 * Races solvers on the models of some folders, in one warm JVM. An answer must be feasible and reach the optimum that
 * Centralpath has proved; a failure counts as the time limit.
 */
public final class Race {
    static final int THREADS = 2;
    static final List<Entrant> ALL =
            List.of(new Entrant.Centralpath(), OrTools.HIGHS_IPM, OrTools.HIGHS_SIMPLEX, OrTools.GLOP, new OjAlgo());

    /** Times are shifted by this, so that the smallest models do not decide a mean. */
    private static final double SHIFT = 0.01;

    /** A solve this short is repeated, and its best time counts. */
    private static final double BRIEF = 0.5;

    private static final double TOLERANCE = 1e-6;

    private final List<Entrant> entrants;
    private final Duration limit;

    private Race(List<Entrant> entrants, Duration limit) {
        this.entrants = entrants;
        this.limit = limit;
    }

    /** Takes folders; the properties {@code peers}, {@code limit} and {@code profile} are optional. */
    public static void main(String[] arguments) throws IOException {
        List<String> peers = List.of(System.getProperty("peers", "highs-ipm,highs-simplex,glop,ojalgo")
                .split(",", -1));
        var race = new Race(
                ALL.stream()
                        .filter(entrant -> entrant instanceof Entrant.Centralpath || peers.contains(entrant.name()))
                        .toList(),
                Duration.ofSeconds(Integer.getInteger("limit", 60)));
        var all = new ArrayList<double[]>();
        for (String folder : arguments) {
            all.addAll(race.run(Path.of(folder)));
        }
        String profile = System.getProperty("profile");
        if (profile != null) {
            List<String> names = race.entrants.stream().map(Entrant::name).toList();
            Files.writeString(Path.of(profile), PerformanceProfile.svg(names, all, (double) race.limit.toSeconds()));
        }
    }

    private List<double[]> run(Path folder) throws IOException {
        Map<String, Model> models = ModelFolder.read(folder);
        // The first pass finds the optima, and warms the JVM.
        var optima = new HashMap<String, Double>();
        models.forEach(
                (name, model) -> optima.put(name, Solver.create().solve(model).objective()));
        System.out.println("| " + folder.getFileName()
                + entrants.stream().map(e -> " | " + e.name()).collect(Collectors.joining()) + " |");
        System.out.println("|---" + "|--:".repeat(entrants.size()) + "|");
        var table = new ArrayList<double[]>();
        models.forEach((name, model) -> {
            double optimum = Objects.requireNonNull(optima.get(name));
            table.add(entrants.stream()
                    .mapToDouble(entrant -> time(entrant, model, optimum))
                    .toArray());
            print(name, table.get(table.size() - 1));
        });
        summarize(table);
        return table;
    }

    private double time(Entrant entrant, Model model, double optimum) {
        System.gc();
        Entrant.Finish finish = entrant.solve(model, limit);
        double seconds = finish.seconds();
        if (seconds >= (double) limit.toSeconds()) {
            return (double) limit.toSeconds();
        }
        if (!isOptimal(model, finish.values(), optimum)) {
            System.err.printf(
                    Locale.ROOT,
                    "%s on %s: %s after %.3f s%n",
                    entrant.name(),
                    model.name(),
                    finish.values().length == 0 ? "no optimum" : "the answer fails the check",
                    seconds);
            return (double) limit.toSeconds();
        }
        for (int repeat = 0; repeat < 2 && seconds < BRIEF; repeat++) {
            seconds = Math.min(seconds, entrant.solve(model, limit).seconds());
        }
        return seconds;
    }

    static boolean isOptimal(Model model, double[] values, double optimum) {
        if (values.length != model.columnCount()) {
            return false;
        }
        double objective = model.offset()
                + IntStream.range(0, values.length)
                        .mapToDouble(j -> model.cost(j) * values[j])
                        .sum();
        return Math.abs(objective - optimum) <= TOLERANCE * (1 + Math.abs(optimum))
                && SolutionCheck.of(model)
                                .residuals(values, new double[model.rowCount()])
                                .primal()
                        <= TOLERANCE;
    }

    private void summarize(List<double[]> table) {
        double[] means = new double[entrants.size()];
        Arrays.setAll(
                means,
                e -> Timing.shiftedMean(
                        table.stream().mapToDouble(row -> row[e]).toArray(), SHIFT));
        print("shifted geometric mean", means);
        print(
                "our ratio to it",
                Arrays.stream(means)
                        .map(mean -> (means[0] + SHIFT) / (mean + SHIFT))
                        .toArray());
        print(
                "our worst ratio",
                IntStream.range(0, means.length)
                        .mapToDouble(e -> table.stream()
                                .mapToDouble(row -> (row[0] + SHIFT) / (row[e] + SHIFT))
                                .max()
                                .orElse(0))
                        .toArray());
        int ipm = entrants.indexOf(OrTools.HIGHS_IPM);
        int simplex = entrants.indexOf(OrTools.HIGHS_SIMPLEX);
        if (ipm >= 0 && simplex >= 0) {
            double better = Timing.shiftedMean(
                    table.stream()
                            .mapToDouble(row -> Math.min(row[ipm], row[simplex]))
                            .toArray(),
                    SHIFT);
            System.out.printf(
                    Locale.ROOT,
                    "%nRatio to the better method of HiGHS on each model: %.3f%n%n",
                    (means[0] + SHIFT) / (better + SHIFT));
        }
    }

    private static void print(String label, double[] numbers) {
        System.out.println("| " + label
                + Arrays.stream(numbers)
                        .mapToObj(x -> String.format(Locale.ROOT, " | %.3f", x))
                        .collect(Collectors.joining())
                + " |");
    }
}
