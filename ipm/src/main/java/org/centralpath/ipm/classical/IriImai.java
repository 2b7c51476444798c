package org.centralpath.ipm.classical;

import org.centralpath.spi.InteriorMethod;
import org.centralpath.spi.Options;
import org.centralpath.spi.StandardProblem;

/**
 * Newton's method on the convex function {@code (c'x)^q / prod x_j}, for {@code q >= n + 1} and an optimal value of
 * zero, which the {@link Embedding} has. Its Hessian is the barrier's plus terms in {@code c} and {@code 1 / x}, so the
 * direction is a combination of Dikin's and the centring one.
 */
public final class IriImai implements ClassicalMethod {
    /**
     * The default lower bound on {@code tau}, which starts at one. The method tends to a vertex of the optimal face,
     * and a vertex of the embedding with {@code tau = 0} gives no solution. The bound admits solutions whose mean entry
     * is up to about its inverse, in the embedding's units, and costs as many digits.
     */
    private static final double LEAST_TAU = 1e-2;

    private final double excess;
    private final double fraction;
    private final double leastTau;

    public IriImai() {
        this(1, 1, LEAST_TAU);
    }

    private IriImai(double excess, double fraction, double leastTau) {
        this.excess = excess;
        this.fraction = fraction;
        this.leastTau = leastTau;
    }

    @Override
    public InteriorMethod withOptions(Options options) {
        return new IriImai(
                options.number("q-minus-n", excess, 1, OptionRanges.LARGEST),
                options.number("step", fraction, 1 / OptionRanges.LARGEST, 1),
                OptionRanges.fraction(options, "least-tau", leastTau));
    }

    @Override
    public String name() {
        return "iri-imai";
    }

    @Override
    public Trajectory start(StandardProblem problem) {
        var embedding = new Embedding(problem);
        double[] floor = new double[embedding.c.length];
        floor[embedding.order - 2] = leastTau;
        double[] rhs = DenseVectors.plus(embedding.b, -1, embedding.a.times(floor));
        var point = new PrimalIterate(
                problem.derive(embedding.a.toSparseMatrix(), rhs, embedding.c),
                DenseVectors.plus(embedding.ones(), -1, floor));
        return embedding.trajectory(() -> step(point, embedding.c), () -> DenseVectors.plus(point.x, 1, floor));
    }

    void step(PrimalIterate point, double[] c) {
        point.factorize();
        double[] x = point.x;
        double power = x.length + excess;
        double value = DenseVectors.dot(c, x);
        double[] descent = point.descent();
        double[] centering = point.centering();
        // The Hessian's term in the gradient changes only the direction's length, which the search sets anyway.
        double[] newton = DenseVectors.plus(
                DenseVectors.times(1 + power * DenseVectors.dot(c, descent) / (value * value), centering),
                power / value * (1 - DenseVectors.dot(c, centering) / value),
                descent);
        double slope = DenseVectors.dot(newton, DenseVectors.of(x.length, j -> power * c[j] / value - 1 / x[j]));
        double[] p = point.reprojected(DenseVectors.times(-Math.signum(slope), newton));
        double alpha = LineSearch.minimize(
                length -> power * Math.log(value + length * DenseVectors.dot(c, p))
                        - DenseVectors.sumOfLogs(DenseVectors.plus(x, length, p)),
                fraction * LineSearch.stepToBoundary(x, p));
        point.x = DenseVectors.plus(x, alpha, p);
    }
}
