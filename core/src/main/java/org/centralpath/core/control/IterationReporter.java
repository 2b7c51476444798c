package org.centralpath.core.control;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.centralpath.Listener;
import org.centralpath.NewtonStep;
import org.centralpath.SparseMatrix;
import org.centralpath.core.text.Spelling;
import org.centralpath.internal.Candidate;

/**
 * Counts the iterations of an interior-point method, and shows each to the log and the listener in the model's terms.
 *
 * @param objectiveFactor turns the minimised objective into the model's, in sign and unit
 * @param toOriginal the way from the problem that the method sees to the model
 */
public record IterationReporter(
        Limits limits,
        Log log,
        StatisticsCollector statistics,
        Optional<Listener> listener,
        double objectiveFactor,
        UnaryOperator<Candidate> toOriginal) {

    /** A reporter that only counts. */
    public static IterationReporter counting(StatisticsCollector statistics) {
        return new IterationReporter(
                Limits.none(), Log.NONE, statistics, Optional.empty(), 1, UnaryOperator.identity());
    }

    /** Begins a run. */
    public void logHeadings() {
        statistics.takeUnreportedStep().filter(step -> log.isVerbose()).ifPresent(this::logStep);
        log.line("Iter   Primal objective    Dual objective  Primal res  Dual res        Mu     Time");
    }

    public void countIteration(double primalLength, double dualLength, int correctors) {
        statistics.steps.add(statistics.meter.read(++statistics.iterations, primalLength, dualLength, correctors));
    }

    private void logStep(NewtonStep step) {
        log.line(
                "      steps %.4f %.4f, %s; KKT residual %.1e, then %.1e after %s;"
                        + " %s replaced, %,d inner; factorise %.2f ms, %s %.2f ms",
                step.primalLength(),
                step.dualLength(),
                Spelling.count(step.correctors(), "corrector"),
                step.residualBefore(),
                step.residualAfter(),
                Spelling.count(step.refinementSteps(), "refinement"),
                Spelling.count(step.replacedPivots(), "pivot"),
                step.innerIterations(),
                step.factorizeTime().toNanos() / 1e6,
                Spelling.count(step.solves(), "solve"),
                step.solveTime().toNanos() / 1e6);
    }

    /** Shows an iterate, whose objectives are those of the minimisation. Its point is computed only if asked for. */
    public void report(
            double primal, double dual, double primalError, double dualError, double mu, Supplier<Candidate> point) {
        log.line(
                "%4d  %17.9e %17.9e  %10.2e %9.2e %9.2e %7.2fs",
                statistics.iterations,
                objectiveFactor * primal,
                objectiveFactor * dual,
                primalError,
                dualError,
                Math.abs(objectiveFactor) * mu,
                limits.elapsedSeconds());
        Optional<NewtonStep> step = statistics.takeUnreportedStep();
        statistics.meter.reset();
        if (log.isVerbose()) {
            step.ifPresent(this::logStep);
        }
        if (listener.isEmpty()) {
            return;
        }
        var live = new AtomicBoolean(true);
        Supplier<double[]> values = () -> {
            requireLive(live, "values");
            return toOriginal.apply(point.get()).x();
        };
        IntFunction<Optional<SparseMatrix>> picture = cells -> {
            requireLive(live, "factor");
            return statistics.meter.factorPicture(cells);
        };
        var iteration = new IterationRecord(
                statistics.iterations,
                objectiveFactor * primal,
                objectiveFactor * dual,
                primalError,
                dualError,
                Math.abs(objectiveFactor) * mu,
                Duration.ofNanos(limits.elapsedNanos()),
                step,
                values,
                picture);
        if (!listener.get().onIteration(iteration)) {
            limits.cancel();
        }
        live.set(false);
    }

    private static void requireLive(AtomicBoolean live, String part) {
        if (!live.get()) {
            throw new IllegalStateException("an iteration has its " + part + " only during the listener's call");
        }
    }
}
