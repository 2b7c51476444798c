package org.centralpath.ipm.classical;

import java.util.function.UnaryOperator;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;

/**
 * Paige and Saunders' LSQR for {@code minimise |r - D B'y|}, preconditioned by a Cholesky factorisation {@code M} of
 * nearly {@code B D^2 B'}. Working in the inner product of {@code M} needs only whole solves with it.
 */
final class Lsqr {
    private static final double TOLERANCE = 1e-12;
    private static final int MAX_STEPS = 30;

    private Lsqr() {}

    static double[] solve(Csc b, double[] d, double[] r, UnaryOperator<double[]> inverse) {
        double[] y = new double[b.rows()];
        double size = Math.sqrt(Vectors.dot(r, r));
        double beta = size;
        double[] u = r;
        double[] image = new double[y.length];
        double[] w = new double[y.length];
        double phiBar = size;
        double cosine = -1;
        double ratio = 0;
        for (int step = 0; step < MAX_STEPS && beta > 0; step++) {
            double[] unit = Vectors.times(1 / beta, u);
            image = Rays.along(b.times(Rays.map(d.length, j -> d[j] * unit[j])), -beta, image);
            double[] solved = inverse.apply(image);
            double alpha = Math.sqrt(Vectors.dot(solved, image));
            if (!(Math.abs(phiBar * cosine) * alpha > TOLERANCE * size)) {
                break;
            }
            double[] v = Vectors.times(1 / alpha, solved);
            image = Vectors.times(1 / alpha, image);
            w = Rays.along(v, -ratio * alpha, w);
            u = Rays.map(d.length, j -> d[j] * b.dot(j, v) - alpha * unit[j]);
            beta = Math.sqrt(Vectors.dot(u, u));
            double rhoBar = -cosine * alpha;
            double rho = Math.hypot(rhoBar, beta);
            cosine = rhoBar / rho;
            y = Rays.along(y, cosine * phiBar / rho, w);
            phiBar *= beta / rho;
            ratio = beta / (rho * rho);
        }
        return y;
    }
}
