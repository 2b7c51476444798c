package org.centralpath.ipm.classical;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.centralpath.spi.InteriorMethod;
import org.centralpath.spi.Options;
import org.centralpath.spi.StandardProblem;

/** The primal-dual methods that start on the central path. Each is a start, and one rule for a step. */
public final class PathFollowing {
    /** Lesaja's target as a fraction of {@code mu}. He gives no value; with this one a full step gains one digit. */
    static final double GAMMA = 0.1;

    private PathFollowing() {}

    /**
     * The infeasible method of Lesaja's section 3: Newton's direction towards {@code gamma mu}, as far as a
     * neighbourhood of the path reaches.
     *
     * @param beta the radius of the neighbourhood, in units of {@code mu}
     * @param gamma the target as a fraction of {@code mu}
     * @param start all of {@code x} and {@code z} at the start, as a multiple of the larger of {@code |b|} and {@code
     *     |c|}
     */
    private record Infeasible(double beta, double gamma, double start) {
        Infeasible with(Options options) {
            return new Infeasible(
                    OptionRanges.fraction(options, "beta", beta),
                    OptionRanges.fraction(options, "gamma", gamma),
                    OptionRanges.positive(options, "start", start));
        }

        InteriorMethod.Trajectory trajectory(StandardProblem problem, Predicate<double[]> neighborhood) {
            PrimalDualIterate point = PrimalDualIterate.uniform(
                    problem, start * Math.max(BigM.size(problem.rhs()), BigM.size(problem.costs())));
            return point.trajectory(() -> {
                point.computeDirection(gamma);
                double alpha = point.longestWithin(neighborhood);
                if (alpha == 0) {
                    throw new ArithmeticException("no step stays in its neighbourhood; the model may have no optimum,"
                            + " or need a larger value of the option start");
                }
                point.move(alpha);
            });
        }
    }

    /** Lesaja's section 3 in the Euclidean neighbourhood (3.15). */
    public static final class ShortStep implements ClassicalMethod {
        /** The paper gives no radius; this is the one of {@link MizunoToddYe}. */
        private static final double BETA = 0.5;

        private final Infeasible method;

        public ShortStep() {
            this(new Infeasible(BETA, GAMMA, 1));
        }

        private ShortStep(Infeasible method) {
            this.method = method;
        }

        @Override
        public String name() {
            return "short-step";
        }

        @Override
        public InteriorMethod withOptions(Options options) {
            return new ShortStep(method.with(options));
        }

        @Override
        public Trajectory start(StandardProblem problem) {
            return method.trajectory(problem, products -> PrimalDualIterate.distance(products) <= method.beta());
        }
    }

    /** Lesaja's section 3 in the neighbourhood of the maximum norm: one-sided (3.17) or two-sided (3.16). */
    public static final class LongStep implements ClassicalMethod {
        /** The paper gives no radius; this one lets a product fall to a thousandth of the mean. */
        private static final double BETA = 0.999;

        private final Infeasible method;
        private final boolean oneSided;

        public LongStep() {
            this(new Infeasible(BETA, GAMMA, 1), true);
        }

        private LongStep(Infeasible method, boolean oneSided) {
            this.method = method;
            this.oneSided = oneSided;
        }

        @Override
        public String name() {
            return "long-step";
        }

        @Override
        public InteriorMethod withOptions(Options options) {
            return new LongStep(
                    method.with(options),
                    options.choice("neighborhood", "one-sided", "two-sided").equals("one-sided"));
        }

        @Override
        public Trajectory start(StandardProblem problem) {
            return method.trajectory(
                    problem,
                    products -> Arrays.stream(products)
                            .allMatch(product -> (oneSided ? 1 - product : Math.abs(1 - product)) <= method.beta()));
        }
    }

    /**
     * A predictor goes out to a distance of 1/2 from the path, and one corrector returns to within 1/4. It assumes a
     * centred feasible start, which the {@link Embedding} gives.
     */
    public static final class MizunoToddYe implements ClassicalMethod {
        /** The largest distance from the path, in units of {@code mu}, for which one corrector is proved enough. */
        private static final double OUTER_RADIUS = 0.5;

        @Override
        public String name() {
            return "mizuno-todd-ye";
        }

        @Override
        public Trajectory start(StandardProblem problem) {
            var embedding = new Embedding(problem);
            PrimalDualIterate point = embedding.center();
            return embedding.trajectory(() -> step(point), () -> point.x);
        }

        static void step(PrimalDualIterate point) {
            point.computeDirection(0);
            point.move(point.longestWithin(products -> PrimalDualIterate.distance(products) <= OUTER_RADIUS));
            point.computeDirection(1);
            if (point.stepToBoundary() <= 1) {
                throw new ArithmeticException("rounding errors take its corrector out of the interior");
            }
            point.move(1);
        }
    }

    /**
     * Minimises the potential with {@code rho = n + nu sqrt(n)} along the direction of Kojima, Mizuno and Yoshise. For
     * {@code nu = 1}, each step lowers it by at least 0.2.
     */
    public static final class PotentialReduction implements ClassicalMethod {
        private final double nu;
        private final double bigM;

        public PotentialReduction() {
            this(1, BigM.DEFAULT_FACTOR);
        }

        private PotentialReduction(double nu, double bigM) {
            this.nu = nu;
            this.bigM = bigM;
        }

        @Override
        public String name() {
            return "potential-reduction";
        }

        @Override
        public InteriorMethod withOptions(Options options) {
            return new PotentialReduction(OptionRanges.positive(options, "nu", nu), BigM.factor(options, bigM));
        }

        @Override
        public Trajectory start(StandardProblem problem) {
            return fromFeasiblePair(problem, bigM, this::step);
        }

        void step(PrimalDualIterate point) {
            int n = point.x.length;
            point.computeDirection(n / (n + nu * Math.sqrt(n)));
            point.move(LineSearch.minimize(
                    alpha -> potential(point.products(alpha)), Math.min(point.stepToBoundary(), n)));
        }

        /** The potential of Tanabe, Todd and Ye: {@code rho log(x'z) - sum log(x_j z_j)}. */
        double potential(double[] products) {
            double rho = products.length + nu * Math.sqrt(products.length);
            return rho * Math.log(Arrays.stream(products).sum()) - DenseVectors.sumOfLogs(products);
        }
    }

    /** Newton's direction for the optimum itself, with no centring: the large-step version in Güler and others. */
    public static final class PrimalDualAffineScaling implements ClassicalMethod {
        private final double fraction;
        private final double bigM;

        public PrimalDualAffineScaling() {
            this(AffineStep.LARGE.length(), BigM.DEFAULT_FACTOR);
        }

        private PrimalDualAffineScaling(double fraction, double bigM) {
            this.fraction = fraction;
            this.bigM = bigM;
        }

        @Override
        public String name() {
            return "primal-dual-affine-scaling";
        }

        @Override
        public InteriorMethod withOptions(Options options) {
            return new PrimalDualAffineScaling(
                    OptionRanges.fraction(options, "step", fraction), BigM.factor(options, bigM));
        }

        @Override
        public Trajectory start(StandardProblem problem) {
            return fromFeasiblePair(problem, bigM, point -> {
                point.computeDirection(0);
                point.move(fraction * Math.min(1, point.stepToBoundary()));
            });
        }
    }

    private static InteriorMethod.Trajectory fromFeasiblePair(
            StandardProblem problem, double bigM, Consumer<PrimalDualIterate> step) {
        BigM start = BigM.primalDual(problem, bigM);
        var point = new PrimalDualIterate(start.problem(), start.x(), start.y(), start.z());
        return start.trajectory(() -> step.accept(point), () -> point.x, () -> point.y, point::mu);
    }
}
