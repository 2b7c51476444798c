package org.centralpath.ipm.classical;

import org.centralpath.spi.InteriorMethod;
import org.centralpath.spi.Options;
import org.centralpath.spi.StandardProblem;

/**
 * The projected Newton barrier method of Gill, Murray, Saunders, Tomlin and Wright (section 4), with the bounds of
 * their section 2.4. The defaults are the parameters of their table 4.
 */
public final class ProjectedBarrier implements ClassicalMethod {
    /**
     * The paper's parameters.
     *
     * @param rgfac the factor by which the scaled gradient must fall before {@code mu} does
     * @param mufac the factor by which {@code mu} then falls
     * @param mu0 the first {@code mu} of a phase, relative to the objective per variable
     * @param muMin the {@code mu} of the stopping test, in the same units
     * @param beta the line search accepts a slope up to this fraction of the magnitude of the first
     * @param omega the weight of {@code c / |c|} in the objective of the first phase
     */
    record Parameters(double rgfac, double mufac, double mu0, double muMin, double beta, double omega) {
        static final Parameters TABLE_4 = new Parameters(0.1, 0.1, 0.1, 1e-6, 0.999, 0);
    }

    private final Parameters parameters;

    public ProjectedBarrier() {
        this(Parameters.TABLE_4);
    }

    private ProjectedBarrier(Parameters parameters) {
        this.parameters = parameters;
    }

    @Override
    public String name() {
        return "projected-barrier";
    }

    @Override
    public InteriorMethod withOptions(Options options) {
        return new ProjectedBarrier(new Parameters(
                OptionRanges.fraction(options, "rgfac", parameters.rgfac()),
                OptionRanges.fraction(options, "mufac", parameters.mufac()),
                OptionRanges.positive(options, "mu0", parameters.mu0()),
                OptionRanges.positive(options, "mu-min", parameters.muMin()),
                OptionRanges.fraction(options, "beta", parameters.beta()),
                options.number("omega", parameters.omega(), 0, OptionRanges.LARGEST)));
    }

    @Override
    public boolean takesUpperBounds() {
        return true;
    }

    @Override
    public Trajectory start(StandardProblem problem) {
        return new BarrierTrajectory(problem, parameters);
    }
}
