package org.centralpath.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.internal.arrays.DoubleList;
import org.centralpath.solver.Solver;
import org.centralpath.solver.WarmStart;

/** Warm solves beside cold ones, after 1% of the costs, or of the right-hand sides, have changed by 1%. */
public final class WarmStarts {
    private static final double SHARE = 0.01;

    private WarmStarts() {}

    /** Takes a folder of models. */
    public static void main(String[] arguments) throws IOException {
        Solver solver = Solver.create();
        var basisTime = new DoubleList();
        var interiorIterations = new DoubleList();
        for (Map.Entry<String, Model> entry :
                ModelFolder.read(Path.of(arguments[0])).entrySet()) {
            Solution first = solver.solve(entry.getValue());
            for (Model changed : List.of(withOtherCosts(entry.getValue()), withOtherSides(entry.getValue()))) {
                Solution[] solutions = new Solution[3];
                double[] seconds = Timing.bestOf(
                        2,
                        List.of(
                                () -> solutions[0] = solver.solve(changed),
                                () -> solutions[1] = solver.solve(changed, WarmStart.basisOf(first))));
                solutions[2] = solver.solve(changed, WarmStart.interiorOf(first));
                if (!agree(solutions[0], solutions[1]) || !agree(solutions[0], solutions[2])) {
                    System.out.println(entry.getKey() + " disagrees: " + List.of(solutions));
                }
                basisTime.add(seconds[1] / seconds[0]);
                if (solutions[0].statistics().iterations() > 0) {
                    interiorIterations.add(
                            Math.max(1.0, solutions[2].statistics().iterations())
                                    / solutions[0].statistics().iterations());
                }
            }
        }
        System.out.printf(
                Locale.ROOT,
                "basis start: %.3f of the cold time%ninterior start: %.3f of the cold iterations%n",
                Timing.shiftedMean(basisTime.toArray(), 0),
                Timing.shiftedMean(interiorIterations.toArray(), 0));
    }

    private static boolean agree(Solution cold, Solution warm) {
        return cold.status() == warm.status()
                && (cold.status() != Status.OPTIMAL
                        || Math.abs(cold.objective() - warm.objective()) <= 1e-6 * (1 + Math.abs(cold.objective())));
    }

    private static Model withOtherCosts(Model model) {
        ModelBuilder editor = model.toBuilder();
        change(
                model.columnCount(),
                j -> model.cost(j) != 0,
                (j, factor) -> editor.cost(model.variables().get(j), factor * model.cost(j)));
        return editor.build();
    }

    private static Model withOtherSides(Model model) {
        ModelBuilder editor = model.toBuilder();
        change(
                model.rowCount(),
                i -> DoubleStream.of(model.rowLower(i), model.rowUpper(i)).anyMatch(b -> b != 0 && Double.isFinite(b)),
                (i, factor) -> editor.bounds(
                        model.constraints().get(i), factor * model.rowLower(i), factor * model.rowUpper(i)));
        return editor.build();
    }

    /** Changes a share of all items, but draws them from those that are nonzero. */
    private static void change(int count, IntPredicate nonzero, BiConsumer<Integer, Double> scale) {
        var random = new Random(count);
        var candidates = new ArrayList<>(
                IntStream.range(0, count).filter(nonzero).boxed().toList());
        Collections.shuffle(candidates, random);
        candidates.stream()
                .limit((long) Math.ceil(SHARE * count))
                .forEach(k -> scale.accept(k, random.nextBoolean() ? 1 + SHARE : 1 - SHARE));
    }
}
