package org.centralpath.ipm.classical;

import org.centralpath.spi.InteriorMethod;
import org.centralpath.spi.Options;
import org.centralpath.spi.StandardProblem;

/**
 * Dikin's method (Güler and others, section 3.1): {@code dx = -X^2 (c - A'y)}, with the dual estimate {@code y = (A X^2
 * A')^-1 A X^2 c}. Only {@code x} stays interior; it starts from {@link BigM#primal}.
 */
public final class AffineScaling implements ClassicalMethod {
    private final AffineStep rule;
    private final double bigM;

    public AffineScaling() {
        this(AffineStep.LARGE, BigM.DEFAULT_FACTOR);
    }

    private AffineScaling(AffineStep rule, double bigM) {
        this.rule = rule;
        this.bigM = bigM;
    }

    @Override
    public String name() {
        return "affine-scaling";
    }

    @Override
    public InteriorMethod withOptions(Options options) {
        return new AffineScaling(AffineStep.of(options), BigM.factor(options, bigM));
    }

    @Override
    public Trajectory start(StandardProblem problem) {
        BigM start = BigM.primal(problem, bigM);
        var point = new PrimalIterate(start.problem(), start.x());
        point.factorize();
        double[] p = point.descent();
        Runnable step = () -> {
            point.x = DenseVectors.plus(point.x, rule.along(point.x, p), p);
            point.factorize();
            System.arraycopy(point.descent(), 0, p, 0, p.length);
        };
        return start.trajectory(
                step, () -> point.x, () -> point.y, () -> AffineStep.scaledNorm(point.x, p) / Math.sqrt(p.length));
    }
}
