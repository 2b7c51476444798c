package org.centralpath.ipm.classical;

import org.centralpath.spi.InteriorMethod;
import org.centralpath.spi.Options;
import org.centralpath.spi.StandardProblem;

/**
 * The infeasible primal-dual method of Lesaja's section 4. It starts at ones, takes Newton's direction towards {@code
 * gamma mu}, and goes the fraction {@code theta} of the way to the boundary.
 */
public final class Simplified implements ClassicalMethod {
    /** The first of the paper's two usual values. */
    private static final double THETA = 0.9;

    private final double gamma;
    private final double theta;

    public Simplified() {
        this(PathFollowing.GAMMA, THETA);
    }

    private Simplified(double gamma, double theta) {
        this.gamma = gamma;
        this.theta = theta;
    }

    @Override
    public String name() {
        return "simplified";
    }

    @Override
    public InteriorMethod withOptions(Options options) {
        return new Simplified(
                OptionRanges.fraction(options, "gamma", gamma), OptionRanges.fraction(options, "theta", theta));
    }

    @Override
    public Trajectory start(StandardProblem problem) {
        PrimalDualIterate point = PrimalDualIterate.uniform(problem, 1);
        return point.trajectory(() -> {
            point.computeDirection(gamma);
            point.move(Math.min(1, theta * point.stepToBoundary()));
        });
    }
}
