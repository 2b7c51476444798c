package org.centralpath.ipm.papers;

import static org.centralpath.ipm.papers.BoxedIterate.norm;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.centralpath.internal.BuiltInService;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.spi.InteriorMethod;
import org.centralpath.spi.Options;
import org.centralpath.spi.StandardProblem;

/**
 * The higher order primal-dual method of Gondzio and Terlaky. Numbers in brackets are those of their formulas.
 *
 * @param order one more than the number of correctors
 * @param stepFactor the share of the steps to the boundary that is taken
 * @param weight that of the norm against the objective in the starting point
 * @param least the smallest entry of the starting point
 */
public record Hopdm(int order, boolean equalSteps, double stepFactor, double weight, double least)
        implements InteriorMethod, BuiltInService {
    public Hopdm() {
        this(2, false, 0.99995, 100, 1);
    }

    @Override
    public String name() {
        return "hopdm";
    }

    @Override
    public InteriorMethod withOptions(Options options) {
        return new Hopdm(
                options.integer("order", order, 1, 4),
                options.choice("steps", "separate", "equal").equals("equal"),
                options.number("alpha0", stepFactor, 0.01, 1 - 1e-12),
                options.number("rho", weight, 1e-12, 1e12),
                options.number("delta", least, 1e-12, 1e12));
    }

    @Override
    public boolean takesUpperBounds() {
        return true;
    }

    @Override
    public Optional<String> preferredBackend() {
        return Optional.of("cholesky");
    }

    @Override
    public Trajectory start(StandardProblem problem) {
        var iterate = new BoxedIterate(problem);
        setStartingPoint(iterate);
        return new BoxedTrajectory(iterate, () -> step(iterate), () -> errors(iterate));
    }

    /** Minimises {@code c'x + weight (x'x + s's) / 2} subject to the equations (18), and lifts what is too small. */
    void setStartingPoint(BoxedIterate iterate) {
        int n = iterate.c.length;
        double[] weights = Vectors.filled(n, 1 / weight);
        double[] gradient = iterate.c.clone();
        for (int k = 0; k < iterate.u.length; k++) {
            weights[iterate.boxed[k]] /= 2;
            gradient[iterate.boxed[k]] -= weight * iterate.u[k];
        }
        iterate.problem.factorize(weights);
        double[] x = iterate.problem.solve(gradient, iterate.b).dx();
        IntUnaryOperator variable = k -> iterate.boxed[k - n];
        Arrays.setAll(
                iterate.point.primal(),
                k -> Math.max(least, k < n ? x[k] : iterate.u[k - n] - x[variable.applyAsInt(k)]));
        Arrays.setAll(
                iterate.point.dual(), k -> Math.max(least, k < n ? iterate.c[k] : -iterate.c[variable.applyAsInt(k)]));
    }

    void step(BoxedIterate iterate) {
        iterate.factorize();
        BoxedIterate.Point affine = iterate.direction(k -> 0);
        double mu = barrierParameter(iterate, affine);
        BoxedIterate.Point direction = order == 1 ? iterate.direction(k -> mu) : iterate.corrected(affine, mu);
        for (int k = 2; k < order; k++) {
            BoxedIterate.Point next = iterate.corrected(direction, mu);
            // Repeated correction diverges where a full step is far from feasible.
            if (steps(iterate, next).sum() < steps(iterate, direction).sum()) {
                break;
            }
            direction = next;
        }
        iterate.move(direction, steps(iterate, direction));
    }

    /** Formula (28). */
    static double barrierParameter(BoxedIterate iterate, BoxedIterate.Point predictor) {
        double predicted = iterate.predictedGap(predictor);
        return Math.pow(predicted / iterate.gap(), 2) * predicted / iterate.c.length;
    }

    /** Formula (26). */
    private BoxedIterate.Steps steps(BoxedIterate iterate, BoxedIterate.Point direction) {
        BoxedIterate.Steps steps =
                iterate.stepsToBoundary(direction).times(stepFactor).atMostOne();
        double shorter = Math.min(steps.primal(), steps.dual());
        return equalSteps ? new BoxedIterate.Steps(shorter, shorter) : steps;
    }

    /** Formulas (30) to (32). */
    private static Map<String, Double> errors(BoxedIterate iterate) {
        int n = iterate.c.length;
        ToDoubleFunction<double[]> both = pairs ->
                Vectors.maxNorm(Arrays.copyOf(pairs, n)) + Vectors.maxNorm(Arrays.copyOfRange(pairs, n, pairs.length));
        double rows = norm(iterate.rowResidual()) / (1 + Vectors.maxNorm(iterate.x()));
        double bounds = norm(iterate.boundResidual()) / (1 + both.applyAsDouble(iterate.point.primal()));
        double dualObjective = iterate.dualObjective();
        return Map.of(
                "Primal infeasibility", Math.max(rows, bounds),
                "Dual infeasibility", norm(iterate.dualResidual()) / (1 + both.applyAsDouble(iterate.point.dual())),
                "The duality gap", Math.abs(iterate.primalObjective() - dualObjective) / (1 + Math.abs(dualObjective)));
    }
}
