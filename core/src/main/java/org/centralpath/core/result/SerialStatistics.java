package org.centralpath.core.result;

import java.io.IOException;
import java.util.EnumMap;
import java.util.Optional;
import java.util.stream.Stream;
import org.centralpath.KktCost;
import org.centralpath.Phase;
import org.centralpath.PresolveRule;
import org.centralpath.Statistics;
import org.centralpath.core.control.StatisticsCollector;
import org.centralpath.internal.arrays.CompactInput;
import org.centralpath.internal.arrays.CompactOutput;

/** The statistics in a serialised solution. Phases and rules go by name, so that later releases can add some. */
final class SerialStatistics {
    private SerialStatistics() {}

    static void write(Statistics statistics, CompactOutput out) throws IOException {
        out.count(statistics.iterations());
        out.count(statistics.crossoverPivots());
        out.count(statistics.simplexIterations());
        out.texts(statistics.backend().stream().toList());
        out.texts(statistics.fallbacks());
        KktCost factor = statistics.factor();
        out.count(factor.nonzeros());
        out.number(factor.flops());
        out.count(factor.replacedPivots());
        out.count(factor.innerIterations());
        Statistics.Size left = statistics.presolved();
        out.numbers(new double[] {left.rows(), left.columns(), left.nonzeros()});
        out.count(statistics.solveTime().toNanos());
        out.texts(Stream.of(Phase.values()).map(Phase::name).toList());
        for (Phase phase : Phase.values()) {
            out.count(statistics.time(phase).toNanos());
        }
        out.texts(statistics.reductions().keySet().stream()
                .map(PresolveRule::name)
                .toList());
        for (Statistics.Reduction done : statistics.reductions().values()) {
            out.numbers(new double[] {done.applications(), done.rows(), done.columns(), done.nonzeros()});
        }
    }

    /** Passes over the phases and rules of a later release, as the JSON reader does. */
    static Statistics read(CompactInput in) throws IOException {
        var statistics = new StatisticsCollector();
        statistics.iterations = in.smallCount();
        statistics.crossoverPivots = in.count();
        statistics.simplexIterations = in.count();
        statistics.backend = in.texts().stream().findAny();
        statistics.fallbacks.addAll(in.texts());
        statistics.factor = new KktCost(in.count(), in.number(), in.smallCount(), in.count());
        double[] left = in.numbers();
        statistics.presolved = new Statistics.Size((int) left[0], (int) left[1], (int) left[2]);
        statistics.solveNanos = in.count();
        for (String name : in.texts()) {
            long nanos = in.count();
            named(Phase.values(), name).ifPresent(phase -> statistics.phaseNanos.put(phase, nanos));
        }
        statistics.reductions = new EnumMap<>(PresolveRule.class);
        for (String name : in.texts()) {
            double[] done = in.numbers();
            var reduction = new Statistics.Reduction((int) done[0], (int) done[1], (int) done[2], (int) done[3]);
            named(PresolveRule.values(), name).ifPresent(rule -> statistics.reductions.put(rule, reduction));
        }
        return statistics;
    }

    private static <E extends Enum<E>> Optional<E> named(E[] constants, String name) {
        return Stream.of(constants)
                .filter(constant -> constant.name().equals(name))
                .findAny();
    }
}
