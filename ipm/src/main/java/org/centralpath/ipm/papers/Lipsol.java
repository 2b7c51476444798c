package org.centralpath.ipm.papers;

import static org.centralpath.ipm.papers.BoxedIterate.norm;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import org.centralpath.PresolveRule;
import org.centralpath.internal.BuiltInService;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.spi.InteriorMethod;
import org.centralpath.spi.Options;
import org.centralpath.spi.StandardProblem;

/**
 * The predictor-corrector method of Zhang's section 4.
 *
 * @param stepFactor the share of the steps to the boundary from which backtracking begins
 * @param neighborhood the least product of a pair, relative to their mean
 * @param mostCentering the upper bound on {@code sigma} in the early iterations
 */
public record Lipsol(double stepFactor, double neighborhood, double mostCentering)
        implements InteriorMethod, BuiltInService {
    /** The factor by which backtracking shortens the steps. The paper gives none. */
    private static final double BACKTRACK = 0.95;

    /** Backtracking that has come below this share of the steps has failed. */
    private static final double SHORTEST = 1e-12;

    /** Sigma is kept below this multiple of the total relative error, which matters only near the end. */
    private static final double CENTERING_PER_ERROR = 10;

    /** The constant of Lustig, Marsten and Shanno's starting point. */
    private static final double START = 100;

    public Lipsol() {
        this(0.9995, 1e-5, 0.2);
    }

    @Override
    public String name() {
        return "lipsol";
    }

    @Override
    public InteriorMethod withOptions(Options options) {
        return new Lipsol(
                options.number("tau0", stepFactor, 0.01, 1 - 1e-12),
                options.number("phi0", neighborhood, 0, 0.1),
                options.number("sigma-max", mostCentering, 0, 1));
    }

    @Override
    public boolean takesUpperBounds() {
        return true;
    }

    @Override
    public Optional<String> preferredBackend() {
        return Optional.of("sherman-morrison");
    }

    /** The preprocessing of section 4.1. */
    @Override
    public boolean wants(PresolveRule rule) {
        return EnumSet.of(
                        PresolveRule.FIXED_COLUMN,
                        PresolveRule.EMPTY_ROW,
                        PresolveRule.EMPTY_COLUMN,
                        PresolveRule.SINGLETON_ROW)
                .contains(rule);
    }

    @Override
    public Trajectory start(StandardProblem problem) {
        var iterate = new BoxedIterate(problem);
        setStartingPoint(iterate);
        return new BoxedTrajectory(
                iterate, () -> step(iterate), () -> Map.of("The total relative error", totalError(iterate)));
    }

    /** The shortest solution of {@code Ax = b}, and duals that fit the costs; both lifted far from their bounds. */
    static void setStartingPoint(BoxedIterate iterate) {
        int n = iterate.c.length;
        iterate.problem.factorize(Vectors.filled(n, 1.0));
        double[] x = iterate.problem.solve(new double[n], iterate.b).dx();
        double primalFloor = Math.max(
                -Arrays.stream(x).min().orElse(0),
                Math.max(START, Arrays.stream(iterate.b).map(Math::abs).sum() / START));
        double dualFloor = 1 + Arrays.stream(iterate.c).map(Math::abs).sum();
        double[] primal = iterate.point.primal();
        Arrays.setAll(
                primal, k -> Math.max(primalFloor, k < n ? x[k] : iterate.u[k - n] - primal[iterate.boxed[k - n]]));
        Arrays.setAll(
                iterate.point.dual(),
                k -> dualFloor + Math.max(0, k < n ? iterate.c[k] : -iterate.c[iterate.boxed[k - n]]));
    }

    void step(BoxedIterate iterate) {
        iterate.factorize();
        BoxedIterate.Point predictor = iterate.direction(k -> 0);
        BoxedIterate.Point direction =
                iterate.corrected(predictor, centering(iterate, predictor) * iterate.gap() / iterate.pairs());
        iterate.move(direction, stepsWithinNeighborhood(iterate, direction));
    }

    double centering(BoxedIterate iterate, BoxedIterate.Point predictor) {
        double sigma = Math.pow(iterate.predictedGap(predictor) / iterate.gap(), 2);
        return Math.min(sigma, Math.min(mostCentering, CENTERING_PER_ERROR * totalError(iterate)));
    }

    private BoxedIterate.Steps stepsWithinNeighborhood(BoxedIterate iterate, BoxedIterate.Point direction) {
        BoxedIterate.Steps first =
                iterate.stepsToBoundary(direction).times(stepFactor).atMostOne();
        for (double share = 1; share > SHORTEST; share *= BACKTRACK) {
            DoubleSummaryStatistics products = iterate.productsAfter(direction, first.times(share));
            if (products.getMin() >= neighborhood * products.getAverage()) {
                return first.times(share);
            }
        }
        throw new ArithmeticException(
                "no step stays in the neighbourhood of the central path; the model may have no optimum");
    }

    /** The left side of the stopping test (13). */
    static double totalError(BoxedIterate iterate) {
        double primal = iterate.primalObjective();
        double dual = iterate.dualObjective();
        return norm(iterate.rowResidual()) / Math.max(1, norm(iterate.b))
                + norm(iterate.dualResidual()) / Math.max(1, norm(iterate.c))
                + norm(iterate.boundResidual()) / Math.max(1, norm(iterate.u))
                + Math.abs(primal - dual) / Math.max(1, Math.max(Math.abs(primal), Math.abs(dual)));
    }
}
