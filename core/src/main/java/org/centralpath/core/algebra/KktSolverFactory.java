package org.centralpath.core.algebra;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.centralpath.Handle;
import org.centralpath.Model;
import org.centralpath.SparseMatrix;
import org.centralpath.core.control.Audit;
import org.centralpath.core.control.Log;
import org.centralpath.core.control.StatisticsCollector;
import org.centralpath.core.control.Stopped;
import org.centralpath.internal.BuiltInService;
import org.centralpath.internal.Lp;
import org.centralpath.spi.KktBackend;
import org.centralpath.spi.KktSolver;
import org.centralpath.spi.Workers;

/**
 * Creates the chosen backend's solver for a matrix, and records its cost in the statistics.
 *
 * @param analyses what backends have {@linkplain KktPattern#remember remembered}
 * @param origins the model's variable or constraint, if any, that each column and then each row stands for
 */
public record KktSolverFactory(
        AlgebraChoice choice,
        Workers workers,
        AnalysisCache analyses,
        StatisticsCollector statistics,
        Log log,
        IntFunction<Optional<Handle>> origins) {

    /** For matrices that come from no model. */
    public KktSolverFactory(
            AlgebraChoice choice, Workers workers, AnalysisCache analyses, StatisticsCollector statistics, Log log) {
        this(choice, workers, analyses, statistics, log, variable -> Optional.empty());
    }

    /** A factory for the matrix of a model. */
    public KktSolverFactory of(Model model) {
        return new KktSolverFactory(
                choice, workers, analyses, statistics, log, variable -> Optional.of(Lp.handle(model, variable)));
    }

    /** A factory for a derived matrix. {@code source} maps its columns and rows to those of this matrix, or to -1. */
    public KktSolverFactory through(IntUnaryOperator source) {
        return new KktSolverFactory(choice, workers, analyses, statistics, log, variable -> {
            int here = source.applyAsInt(variable);
            return here < 0 ? Optional.empty() : origins.apply(here);
        });
    }

    /** The same, with a checkpoint that also stops the backend once the condition holds. */
    public KktSolverFactory stoppingWhen(BooleanSupplier condition) {
        var stoppable = new Workers() {
            @Override
            public int count() {
                return workers.count();
            }

            @Override
            public void run(int tasks, Task task) {
                workers.run(tasks, task);
            }

            @Override
            public void checkpoint() {
                workers.checkpoint();
                if (condition.getAsBoolean()) {
                    throw new Stopped();
                }
            }
        };
        return new KktSolverFactory(choice, stoppable, analyses, statistics, log, origins);
    }

    public KktSolver analyze(SparseMatrix matrix, IntPredicate freeColumns, IntPredicate equations) {
        Audit audit = statistics.audit;
        audit.noteUse(Audit.Part.BACKEND);
        KktBackend backend = BuiltInService.isPlugin(choice.backend())
                ? new WatchedBackend(choice.backend(), audit)
                : choice.backend();
        var pieces = new ChosenPieces(choice.ordering(), choice.denseKernel(), choice.preconditioner(), audit);
        return choice.decoration()
                .apply(backend)
                .analyze(new KktPattern(matrix, freeColumns, equations, workers, pieces, origins, analyses, log));
    }

    /** Makes this solver the one that the statistics describe. */
    public void recordCost(KktSolver solver) {
        statistics.backend =
                solver.delegateName().or(() -> Optional.of(choice.backend().name()));
        statistics.factor = solver.cost();
    }
}
