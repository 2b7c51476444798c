package org.centralpath.solver.method;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.centralpath.PresolveRule;
import org.centralpath.core.Transformation;
import org.centralpath.core.control.IterationReporter;
import org.centralpath.core.result.CenteredPoint;
import org.centralpath.core.solve.Settings;
import org.centralpath.core.solve.SolveResources;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.ipm.InteriorPoint;
import org.centralpath.ipm.newton.Stabilization;
import org.centralpath.spi.Options;
import org.centralpath.spi.Service;

/** What the plan knows of a method, whether it is built in or a plug-in. */
public interface Method extends Service {
    /**
     * A problem to solve, presolved and scaled.
     *
     * @param transformation the problem, and the way back to the model
     * @param isProved whether a candidate for that problem has its proof on the model
     * @param start an iterate of a similar problem, for a method that can begin there
     * @param onBasisOfRay takes the basis at which the simplex method has found a ray, for a later warm start
     */
    record Task(
            Transformation transformation,
            Predicate<Candidate> isProved,

            Optional<CenteredPoint> start,
            Stabilization stabilization,
            double objectiveSign,
            Consumer<Candidate> onBasisOfRay) {

        IterationReporter reporter(SolveResources resources) {
            return new IterationReporter(
                    resources.limits,
                    resources.log,
                    resources.statistics,
                    resources.settings.control().listener(),
                    objectiveSign * transformation.objectiveUnit(),
                    transformation::restore);
        }
    }

    /** A claim of optimality or a ray; or else the best point, with a limit or numerical trouble as its status. */
    InteriorPoint.Result solve(Task task, SolveResources resources);

    default Method withOptions(Options options) {
        return this;
    }

    /** The method for a user who has made these choices. */
    default Method given(NamedChoices choices) {
        return this;
    }

    /** Whether the simplex method should have the problem as it is, before any presolve. */
    default boolean triesSimplexFirst(Lp lp, Settings settings) {
        return false;
    }

    default boolean hasCorrectors() {
        return !isSimplex();
    }

    default Optional<String> preferredBackend() {
        return Optional.empty();
    }

    default boolean wants(PresolveRule rule) {
        return true;
    }

    /** Whether it moves from vertex to vertex, and so needs neither a backend's analysis nor crossover. */
    default boolean isSimplex() {
        return false;
    }

    /** Whether the user has left the choice of method to the solver, so that others may take over when it fails. */
    default boolean allowsOtherMethods() {
        return false;
    }
}
