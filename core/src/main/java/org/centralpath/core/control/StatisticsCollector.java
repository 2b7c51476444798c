package org.centralpath.core.control;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.centralpath.KktCost;
import org.centralpath.NewtonStep;
import org.centralpath.Phase;
import org.centralpath.PresolveRule;
import org.centralpath.Statistics;
import org.centralpath.core.text.Spelling;

/** The {@link Statistics} of a solve. Its stages write here; nobody does once it has ended. */
public final class StatisticsCollector implements Statistics {
    public int iterations;
    public long crossoverPivots;
    public long simplexIterations;

    /** The work of crossover and the simplex method, in the unit of the {@code CostModel}. */
    public long pivotWork;

    public Optional<String> backend = Optional.empty();
    public KktCost factor = KktCost.NONE;
    public Statistics.Size presolved = new Statistics.Size(0, 0, 0);
    public Map<PresolveRule, Statistics.Reduction> reductions = Map.of();
    public final List<String> fallbacks = new ArrayList<>();
    public final StepMeter meter = new StepMeter();
    public final Audit audit = new Audit();
    final List<NewtonStep> steps = new ArrayList<>();
    public long solveNanos;
    public final Map<Phase, Long> phaseNanos = new EnumMap<>(Phase.class);

    private int reportedSteps;

    /** For work that goes on from a solve that has ended. */
    public static StatisticsCollector copyOf(Statistics earlier) {
        var copy = new StatisticsCollector();
        copy.iterations = earlier.iterations();
        copy.crossoverPivots = earlier.crossoverPivots();
        copy.simplexIterations = earlier.simplexIterations();
        copy.backend = earlier.backend();
        copy.factor = earlier.factor();
        copy.presolved = earlier.presolved();
        copy.reductions = earlier.reductions();
        copy.fallbacks.addAll(earlier.fallbacks());
        copy.steps.addAll(earlier.steps());
        copy.solveNanos = earlier.solveTime().toNanos();
        for (Phase phase : Phase.values()) {
            copy.phaseNanos.put(phase, earlier.time(phase).toNanos());
        }
        return copy;
    }

    Optional<NewtonStep> takeUnreportedStep() {
        Optional<NewtonStep> latest =
                reportedSteps < steps.size() ? Optional.of(steps.get(steps.size() - 1)) : Optional.empty();
        reportedSteps = steps.size();
        return latest;
    }

    @Override
    public int iterations() {
        return iterations;
    }

    @Override
    public long crossoverPivots() {
        return crossoverPivots;
    }

    @Override
    public long simplexIterations() {
        return simplexIterations;
    }

    @Override
    public Optional<String> backend() {
        return backend;
    }

    @Override
    public KktCost factor() {
        return factor;
    }

    @Override
    public List<NewtonStep> steps() {
        return Collections.unmodifiableList(steps);
    }

    @Override
    public Statistics.Size presolved() {
        return presolved;
    }

    @Override
    public Map<PresolveRule, Statistics.Reduction> reductions() {
        return Collections.unmodifiableMap(reductions);
    }

    @Override
    public List<String> fallbacks() {
        return Collections.unmodifiableList(fallbacks);
    }

    @Override
    public Duration solveTime() {
        return Duration.ofNanos(solveNanos);
    }

    @Override
    public Duration time(Phase phase) {
        return Duration.ofNanos(phaseNanos.getOrDefault(phase, 0L));
    }

    @Override
    public String toString() {
        return Spelling.count(iterations, "interior-point iteration") + ", "
                + Spelling.count(crossoverPivots, "crossover pivot") + " and "
                + Spelling.count(simplexIterations, "simplex iteration") + " in " + solveTime();
    }
}
