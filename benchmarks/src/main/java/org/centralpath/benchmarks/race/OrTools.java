package org.centralpath.benchmarks.race;

import com.google.common.base.Stopwatch;
import com.google.ortools.Loader;
import com.google.ortools.modelbuilder.ModelBuilderHelper;
import com.google.ortools.modelbuilder.ModelSolverHelper;
import com.google.ortools.modelbuilder.SolveStatus;
import java.time.Duration;
import java.util.stream.IntStream;
import org.centralpath.Model;
import org.centralpath.Sense;
import org.centralpath.benchmarks.Timing;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.internal.arrays.Csc;

/** HiGHS or GLOP, as OR-Tools ships them. Their default tolerances, 1e-7 and 1e-8, match those of our final check. */
record OrTools(String name, String solver, String parameters) implements Entrant {
    static final OrTools HIGHS_IPM = highs("highs-ipm", "solver=ipm\nrun_crossover=on");
    static final OrTools HIGHS_SIMPLEX = highs("highs-simplex", "solver=simplex\nsimplex_strategy=1");
    static final OrTools GLOP = new OrTools("glop", "glop", "");

    private static OrTools highs(String name, String parameters) {
        return new OrTools(name, "highs", parameters + "\noutput_flag=false\nthreads=" + Race.THREADS);
    }

    @Override
    public Finish solve(Model model, Duration limit) {
        Loader.loadNativeLibraries();
        ModelBuilderHelper copy = convert(model);
        var engine = new ModelSolverHelper(solver);
        try {
            engine.setTimeLimitInSeconds(limit.toMillis() / 1e3);
            engine.setSolverSpecificParameters(parameters);
            var watch = Stopwatch.createStarted();
            engine.solve(copy);
            double seconds = Timing.seconds(watch);
            int count = engine.getStatus() == SolveStatus.OPTIMAL ? model.columnCount() : 0;
            return new Finish(
                    seconds,
                    IntStream.range(0, count)
                            .mapToDouble(engine::getVariableValue)
                            .toArray());
        } finally {
            engine.delete();
            copy.delete();
        }
    }

    private static ModelBuilderHelper convert(Model model) {
        var copy = new ModelBuilderHelper();
        copy.setMaximize(model.sense() == Sense.MAXIMIZE);
        for (int i = 0; i < model.rowCount(); i++) {
            copy.addLinearConstraint();
            copy.setConstraintLowerBound(i, model.rowLower(i));
            copy.setConstraintUpperBound(i, model.rowUpper(i));
        }
        Csc a = Matrices.open(model.matrix());
        for (int j = 0; j < model.columnCount(); j++) {
            copy.addVar();
            copy.setVarLowerBound(j, model.columnLower(j));
            copy.setVarUpperBound(j, model.columnUpper(j));
            copy.setVarObjectiveCoefficient(j, model.cost(j));
            for (int k = a.start()[j]; k < a.start()[j + 1]; k++) {
                copy.addConstraintTerm(a.index()[k], j, a.value()[k]);
            }
        }
        return copy;
    }
}
