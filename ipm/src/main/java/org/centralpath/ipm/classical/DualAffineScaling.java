package org.centralpath.ipm.classical;

import org.centralpath.spi.InteriorMethod;
import org.centralpath.spi.Options;
import org.centralpath.spi.StandardProblem;

/**
 * Dikin's method on the dual: {@code dy = (A Z^-2 A')^-1 b} and {@code dz = -A'dy}, with the primal estimate {@code x =
 * -Z^-2 dz}. Only the dual slacks {@code z} stay interior; they start from {@link BigM#dual}.
 */
public final class DualAffineScaling implements ClassicalMethod {
    private final AffineStep rule;
    private final double bigM;

    public DualAffineScaling() {
        this(AffineStep.LARGE, BigM.DEFAULT_FACTOR);
    }

    private DualAffineScaling(AffineStep rule, double bigM) {
        this.rule = rule;
        this.bigM = bigM;
    }

    @Override
    public String name() {
        return "dual-affine-scaling";
    }

    @Override
    public InteriorMethod withOptions(Options options) {
        return new DualAffineScaling(AffineStep.of(options), BigM.factor(options, bigM));
    }

    @Override
    public Trajectory start(StandardProblem problem) {
        BigM start = BigM.dual(problem, bigM);
        var point = new DualIterate(start);
        return start.trajectory(() -> point.step(rule), () -> point.x, () -> point.y, point::mu);
    }

    /** A strictly feasible dual point, with its direction and its estimate of {@code x}. */
    private static final class DualIterate {
        private final StandardProblem problem;
        private final ColumnMatrix a;
        private double[] x;
        private double[] y;
        private double[] z;
        private double[] dy = {};
        private double[] dz = {};

        DualIterate(BigM start) {
            problem = start.problem();
            a = ColumnMatrix.of(problem.matrix());
            y = start.y();
            z = start.z();
            x = new double[z.length];
            computeDirection();
        }

        /** Solves for the change of the estimate, which is more accurate than solving for the estimate. */
        private void computeDirection() {
            problem.factorize(DenseVectors.of(z.length, j -> 1 / (z[j] * z[j])));
            StandardProblem.Direction change = problem.solve(
                    DenseVectors.of(z.length, j -> z[j] * z[j] * x[j]),
                    DenseVectors.plus(problem.rhs(), -1, a.times(x)));
            x = DenseVectors.plus(x, 1, change.dx());
            dy = change.dy();
            dz = DenseVectors.of(z.length, j -> -a.dot(j, dy));
        }

        void step(AffineStep rule) {
            double alpha = rule.along(z, dz);
            y = DenseVectors.plus(y, alpha, dy);
            z = DenseVectors.plus(z, alpha, dz);
            computeDirection();
        }

        double mu() {
            return AffineStep.scaledNorm(z, dz) / Math.sqrt(z.length);
        }
    }
}
