package org.centralpath.benchmarks.race;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.centralpath.LinearExpression;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Variable;
import org.centralpath.benchmarks.Timing;
import org.centralpath.solver.Solver;

/** Many small models, each built and solved in turn, as a planning loop would. */
public final class SmallModels {
    private static final int MODELS = 10_000;
    private static final int ROWS = 20;
    private static final int COLUMNS = 30;

    private SmallModels() {}

    /** Takes no arguments. A peer is timed in its solves alone, and Centralpath with the building too. */
    public static void main(String[] arguments) {
        Solver solver = Solver.create();
        double[] optima = new double[MODELS];
        double ours = Timing.bestOf(
                2,
                List.of(() ->
                        Arrays.setAll(optima, seed -> solver.solve(model(seed)).objective())))[0];
        System.out.printf(Locale.ROOT, "%-14s %6.2f s%n", "centralpath", ours);
        for (Entrant peer : Race.ALL.subList(1, Race.ALL.size())) {
            double seconds = 0;
            int failures = 0;
            for (int seed = 0; seed < MODELS; seed++) {
                Model model = model(seed);
                Entrant.Finish finish = peer.solve(model, Duration.ofSeconds(10));
                seconds += finish.seconds();
                failures += Race.isOptimal(model, finish.values(), optima[seed]) ? 0 : 1;
            }
            System.out.printf(
                    Locale.ROOT,
                    "%-14s %6.2f s, our ratio %.2f, %d failures%n",
                    peer.name(),
                    seconds,
                    ours / seconds,
                    failures);
        }
    }

    /** A product mix: each product uses about a quarter of the resources. */
    private static Model model(int seed) {
        var random = new SplittableRandom(seed);
        ModelBuilder mix = Model.builder("mix");
        List<Variable> products = IntStream.range(0, COLUMNS)
                .mapToObj(j -> mix.addVariable("x" + j, 0, 10 + random.nextInt(40)))
                .toList();
        for (int i = 0; i < ROWS; i++) {
            LinearExpression use = LinearExpression.zero();
            for (Variable product : products) {
                use = random.nextInt(4) == 0 ? use.plus(1 + random.nextInt(9), product) : use;
            }
            mix.addConstraint("r" + i, use.atMost(100 + random.nextInt(400)));
        }
        LinearExpression profit = LinearExpression.zero();
        for (Variable product : products) {
            profit = profit.plus(1 + random.nextInt(20), product);
        }
        return mix.maximize(profit).build();
    }
}
