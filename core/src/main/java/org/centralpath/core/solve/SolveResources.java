package org.centralpath.core.solve;

import java.util.Optional;
import org.centralpath.Model;
import org.centralpath.core.algebra.AnalysisCache;
import org.centralpath.core.algebra.KktSolverFactory;
import org.centralpath.core.control.Limits;
import org.centralpath.core.control.Log;
import org.centralpath.core.control.Phases;
import org.centralpath.core.control.PivotReporter;
import org.centralpath.core.control.StatisticsCollector;
import org.centralpath.core.parallel.WorkerPool;

/** Makes and owns what lasts as long as one solve or one question. Closing it ends the worker threads. */
public final class SolveResources implements AutoCloseable {
    public final Settings settings;
    public final StatisticsCollector statistics = new StatisticsCollector();
    public final Limits limits;
    public final Log log;
    public final Phases phases;
    public final WorkerPool workers;
    public final KktSolverFactory kktSolvers;

    /** Starts the clock, for work on problems of its own making. */
    public SolveResources(Settings settings) {
        this(settings, Optional.empty());
    }

    /** Starts the clock. A backend can learn which of the model's rows and columns it is given. */
    public SolveResources(Settings settings, Optional<Model> model) {
        this.settings = settings;
        Settings.Control control = settings.control();
        limits = new Limits(
                control.timeLimit(),
                control.cancelled(),
                () -> statistics.iterations + statistics.simplexIterations >= control.iterationLimit());
        log = control.log();
        phases = new Phases(limits, statistics, control.listener());
        workers = new WorkerPool(control.threads(), control.executor(), limits::checkpoint);
        var factory = new KktSolverFactory(settings.algebra(), workers, new AnalysisCache(), statistics, log);
        kktSolvers = model.map(factory::of).orElse(factory);
    }

    /** The factor turns the minimised objective into the model's, in sign and unit. */
    public PivotReporter pivotReporter(double objectiveFactor) {
        return new PivotReporter(limits, statistics, log, settings.control().listener(), objectiveFactor);
    }

    @Override
    public void close() {
        workers.close();
    }
}
