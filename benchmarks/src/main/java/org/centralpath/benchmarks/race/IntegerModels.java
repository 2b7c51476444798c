package org.centralpath.benchmarks.race;

import com.google.common.base.Stopwatch;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.centralpath.benchmarks.Timing;
import org.centralpath.ojalgo.CentralpathIntegration;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * ojAlgo's branch and bound on seeded integer models: with its own simplex method, and with Centralpath at the nodes.
 */
public final class IntegerModels {
    private static final long LIMIT_MILLIS = 5_000;

    /** Ten times the relative gap at which ojAlgo's search stops. */
    private static final double SAME_OBJECTIVE = 1e-5;

    private record Family(String name, int count, Function<SplittableRandom, ExpressionsBasedModel> generator) {}

    private record Run(double seconds, boolean optimal, double objective) {}

    private static final List<Family> FAMILIES = List.of(
            new Family("knapsack 5 x 20", 20, random -> knapsack(random, 5, 20)),
            new Family("location 8 x 20", 10, random -> location(random, 8, 20)),
            new Family("location 10 x 30", 5, random -> location(random, 10, 30)));

    private IntegerModels() {}

    /**
     * Takes no arguments. The two take turns on each model, after other models have warmed the JVM. A run is worse if
     * its objective is, or if it ends without a valid optimum, as at the time limit.
     */
    public static void main(String[] arguments) {
        System.setProperty("shut.up.ojAlgo", "true");
        for (int seed = -10; seed < 0; seed++) {
            for (Family family : FAMILIES.subList(0, 2)) {
                run(family, seed, false);
                run(family, seed, true);
            }
        }
        System.out.printf(
                "%-18s %6s %10s %12s %6s %9s %10s %10s%n",
                "family", "models", "ojalgo s", "centralpath", "ratio", "same", "we better", "we worse");
        FAMILIES.forEach(IntegerModels::race);
    }

    private static void race(Family family) {
        double theirs = 0;
        double ours = 0;
        int better = 0;
        int worse = 0;
        for (int seed = 0; seed < family.count(); seed++) {
            Run alone = run(family, seed, false);
            Run withUs = run(family, seed, true);
            theirs += alone.seconds();
            ours += withUs.seconds();
            double gain = (alone.objective() - withUs.objective()) / (1 + Math.abs(alone.objective()));
            if (!withUs.optimal() || (alone.optimal() && gain < -SAME_OBJECTIVE)) {
                worse++;
            } else if (!alone.optimal() || gain > SAME_OBJECTIVE) {
                better++;
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%-18s %6d %10.2f %12.2f %6.2f %9d %10d %10d%n",
                family.name(),
                family.count(),
                theirs,
                ours,
                ours / theirs,
                family.count() - better - worse,
                better,
                worse);
    }

    private static Run run(Family family, int seed, boolean withCentralpath) {
        ExpressionsBasedModel.clearIntegrations();
        ExpressionsBasedModel.resetPresolvers();
        if (withCentralpath) {
            CentralpathIntegration.register();
        }
        ExpressionsBasedModel model = family.generator().apply(new SplittableRandom(seed));
        model.options.time_abort = LIMIT_MILLIS;
        var watch = Stopwatch.createStarted();
        Optimisation.Result result = model.minimise();
        double seconds = Timing.seconds(watch);
        boolean valid = family.generator().apply(new SplittableRandom(seed)).validate(result);
        return new Run(seconds, valid && result.getState().isOptimal(), result.getValue());
    }

    /** A binary knapsack of several dimensions, in each of which about half of the items fit. */
    private static ExpressionsBasedModel knapsack(SplittableRandom random, int dimensions, int items) {
        var model = new ExpressionsBasedModel();
        for (int j = 0; j < items; j++) {
            model.addVariable().binary().weight(-random.nextInt(10, 100));
        }
        for (int i = 0; i < dimensions; i++) {
            Expression row = model.addExpression().upper(25L * items);
            model.getVariables().forEach(item -> row.set(item, random.nextInt(1, 100)));
        }
        return model;
    }

    /** Capacitated facility location, in which about a third of the sites must open. */
    private static ExpressionsBasedModel location(SplittableRandom random, int sites, int towns) {
        var model = new ExpressionsBasedModel();
        List<Expression> demands = IntStream.range(0, towns)
                .mapToObj(town -> model.addExpression().level(random.nextInt(5, 36)))
                .toList();
        for (int site = 0; site < sites; site++) {
            Variable open = model.addVariable().binary().weight(random.nextInt(300, 900));
            Expression capacity = model.addExpression()
                    .set(open, -random.nextInt(40, 80) * towns / sites)
                    .upper(0);
            for (Expression demand : demands) {
                Variable shipped = model.addVariable().lower(0).weight(random.nextInt(1, 20));
                capacity.set(shipped, 1);
                demand.set(shipped, 1);
            }
        }
        return model;
    }
}
