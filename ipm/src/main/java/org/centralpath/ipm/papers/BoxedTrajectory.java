package org.centralpath.ipm.papers;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.centralpath.core.text.Spelling;
import org.centralpath.spi.InteriorMethod;

/** The run of a method on a {@link BoxedIterate}. It logs when each part of the method's stopping test is first met. */
final class BoxedTrajectory implements InteriorMethod.Trajectory {
    /** These methods need under a hundred when they work at all. */
    private static final int MOST_ITERATIONS = 200;

    private final BoxedIterate iterate;
    private final Runnable iteration;
    private final Supplier<Map<String, Double>> errors;
    private final Set<String> reached = new HashSet<>();
    private int iterations;

    /** The errors are named; each must be within the tolerance for the method to stop. */
    BoxedTrajectory(BoxedIterate iterate, Runnable iteration, Supplier<Map<String, Double>> errors) {
        this.iterate = iterate;
        this.iteration = iteration;
        this.errors = errors;
    }

    @Override
    public void step() {
        if (iterations++ == MOST_ITERATIONS) {
            throw new ArithmeticException(
                    "it has not converged in " + MOST_ITERATIONS + " iterations; the model may have no optimum");
        }
        iteration.run();
    }

    /** Once the whole test has been met, only the solver's check is waited for. */
    @Override
    public boolean mayStop() {
        boolean all = true;
        for (Map.Entry<String, Double> error : new TreeMap<>(errors.get()).entrySet()) {
            boolean small = error.getValue() <= iterate.problem.tolerance();
            all &= small;
            note(error.getKey() + " is within the tolerance", small);
        }
        return note("The paper's stopping test is met", all);
    }

    private boolean note(String event, boolean happens) {
        if (happens && reached.add(event)) {
            iterate.problem.log(event + " after " + Spelling.count(iterations, "iteration"));
        }
        return reached.contains(event);
    }

    @Override
    public double[] x() {
        return iterate.x();
    }

    @Override
    public double[] y() {
        return iterate.point.y().clone();
    }

    @Override
    public double mu() {
        return iterate.gap() / Math.max(1, iterate.pairs());
    }

    @Override
    public double primalLength() {
        return iterate.latestSteps.primal();
    }

    @Override
    public double dualLength() {
        return iterate.latestSteps.dual();
    }
}
