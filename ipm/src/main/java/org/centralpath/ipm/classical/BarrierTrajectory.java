package org.centralpath.ipm.classical;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import org.centralpath.spi.InteriorMethod;
import org.centralpath.spi.StandardProblem;

/**
 * The iteration of {@link ProjectedBarrier}. In the first phase a last column {@code s} with the variable {@code xi}
 * makes the start feasible, and {@code omega c'x + xi} is minimised, as if the bound of {@code xi} were -1, until
 * {@code xi} reaches zero. The point's last entry is then {@code xi + 1}.
 */
final class BarrierTrajectory implements InteriorMethod.Trajectory {
    /** The last {@code mu} leaves a duality gap of this fraction of the tolerance, so that the check can pass. */
    private static final double GAP_FRACTION = 0.1;

    /**
     * A variable without an upper bound pays {@code mu} for each multiple of this times its starting value. Else the
     * barrier function has no minimum along a ray of zero cost, such as the two halves of a free variable.
     */
    private static final double DAMPING_DISTANCE = 1e4;

    private final StandardProblem problem;
    private final ProjectedBarrier.Parameters parameters;
    private final int n;
    private final double omega;
    private final double[] damping;
    private ColumnMatrix a;
    private double[] c;
    private BarrierPoint point;
    private double[] pi;
    /** {@code Ax} at the end of the first phase. If the problem has no interior, it differs slightly from {@code b}. */
    private double[] attainedRhs;

    private double mu;
    /** The paper's {@code tau}: the norm of the scaled gradient at which a subproblem counts as solved. */
    private double target;

    private boolean lastSubproblem;
    private boolean stoppingTestMet;
    private int iterations;

    BarrierTrajectory(StandardProblem problem, ProjectedBarrier.Parameters parameters) {
        this.problem = problem;
        this.parameters = parameters;
        double[] b = problem.rhs();
        double[] cost = problem.costs();
        double[] upper = problem.upperBounds();
        n = cost.length;
        double size = Math.max(1, DenseVectors.norm(b));
        double[] x = DenseVectors.of(n + 1, j -> j < n ? Math.min(size, upper[j] / 2) : 0);
        damping = DenseVectors.of(n + 1, j -> j < n && Double.isInfinite(upper[j]) ? 1 / (DAMPING_DISTANCE * size) : 0);
        ColumnMatrix matrix = ColumnMatrix.of(problem.matrix());
        double[] residual = DenseVectors.plus(b, -1, matrix.times(x));
        double xi = DenseVectors.norm(residual);
        x[n] = xi + 1;
        point = new BarrierPoint(x, DenseVectors.of(n + 1, j -> j < n ? upper[j] - x[j] : POSITIVE_INFINITY));
        a = matrix.withColumn(DenseVectors.times(xi > 0 ? 1 / xi : 0, residual));
        omega = DenseVectors.norm(cost) > 0 ? parameters.omega() / DenseVectors.norm(cost) : 0;
        c = DenseVectors.of(n + 1, j -> j < n ? omega * cost[j] : 1);
        pi = new double[b.length];
        attainedRhs = b;
        beginSubproblem(parameters.mu0() * objectivePerVariable());
        if (xi == 0) {
            beginSecondPhase();
        }
    }

    private boolean inFirstPhase() {
        return point.x.length > n;
    }

    /** The unit of {@code mu} in section 4.6: {@code (1 + xi) / n}, and then {@code (1 + |c'x|) / n}. */
    private double objectivePerVariable() {
        return (inFirstPhase() ? point.x[n] : 1 + Math.abs(DenseVectors.dot(c, point.x))) / Math.max(1, n);
    }

    /** {@code eta}, computed afresh: updating it would keep the rounding errors of the large early duals. */
    private double[] reducedCosts() {
        return DenseVectors.of(c.length, j -> c[j] + mu * damping[j] - a.dot(j, pi));
    }

    private double gradientNorm() {
        return DenseVectors.norm(point.scaledGradient(reducedCosts(), mu));
    }

    /** Sections 4.5 and 4.6. Outside the paper's stopping test, the least {@code mu} follows from the tolerance. */
    private void beginSubproblem(double wanted) {
        double least = inFirstPhase() || stoppingTestMet
                ? Math.min(parameters.muMin(), GAP_FRACTION * problem.tolerance())
                : parameters.muMin();
        double finalMu = least * objectivePerVariable();
        lastSubproblem = wanted < finalMu;
        mu = Math.max(wanted, finalMu);
        target = lastSubproblem ? Math.sqrt(Math.max(1, pi.length)) * mu : parameters.rgfac() * gradientNorm();
    }

    @Override
    public void step() {
        if (gradientNorm() <= target) {
            if (inFirstPhase() && lastSubproblem) {
                throw noFeasiblePoint();
            }
            beginSubproblem(parameters.mufac() * mu);
        }
        iterations++;
        double[] d = point.scaling();
        double[] before = reducedCosts();
        problem.factorize(DenseVectors.of(n, j -> d[j] * d[j]));
        double[] change = Lsqr.solve(
                a,
                d,
                point.scaledGradient(before, mu),
                h -> problem.solve(new double[n], h).dy());
        pi = DenseVectors.plus(pi, 1, change);
        double[] eta = DenseVectors.of(d.length, j -> before[j] - a.dot(j, change));
        double[] r = point.scaledGradient(eta, mu);
        double[] p = DenseVectors.of(d.length, j -> -d[j] * r[j] / mu);
        if (inFirstPhase()) {
            stepTowardsFeasibility(p, eta);
        } else {
            stepTowardsOptimality(p, eta);
        }
    }

    private void stepTowardsFeasibility(double[] p, double[] eta) {
        double before = point.x[n] - 1;
        double toZero = p[n] < 0 ? before / -p[n] : POSITIVE_INFINITY;
        double alpha = Math.min(BarrierPoint.STEP_FRACTION * point.stepToBoundary(p), toZero);
        // Near a subproblem's minimum p is mostly rounding error, which an unchecked long step would magnify.
        if (omega > 0 || !point.descends(alpha, p, eta, mu)) {
            alpha = Math.min(point.lineSearch(p, eta, mu, parameters.beta()), toZero);
        }
        point = point.moved(alpha, p);
        // If the problem has no interior, xi never reaches zero: accept it once it is tiny or has stopped falling.
        double xi = point.x[n] - 1;
        double rhsSize = 1 + DenseVectors.maxNorm(attainedRhs);
        if (xi < problem.tolerance() || alpha == toZero || (xi > before / 2 && xi < problem.tolerance() * rhsSize)) {
            double[] reached = ColumnMatrix.of(problem.matrix()).times(point.x);
            // Rounding can separate xi from the true residual, which must keep at least half of the digits.
            double residual = DenseVectors.maxNorm(DenseVectors.plus(attainedRhs, -1, reached));
            if (!(residual <= Math.sqrt(problem.tolerance()) * rhsSize)) {
                throw noFeasiblePoint();
            }
            attainedRhs = alpha == toZero ? attainedRhs : reached;
            beginSecondPhase();
        }
    }

    private ArithmeticException noFeasiblePoint() {
        return new ArithmeticException("its first phase finds no strictly feasible point"
                + (omega > 0 ? "; if there is one, a smaller omega may find it" : ""));
    }

    /** The composite objective goes on as it was, divided by {@code omega}. Otherwise the method starts afresh. */
    private void beginSecondPhase() {
        problem.log("Feasible after " + iterations + " iterations");
        point = point.truncated(n);
        a = ColumnMatrix.of(problem.matrix());
        c = problem.costs();
        pi = DenseVectors.times(omega > 0 ? 1 / omega : 0, pi);
        beginSubproblem(omega > 0 ? mu / omega : parameters.mu0() * objectivePerVariable());
    }

    private void stepTowardsOptimality(double[] p, double[] eta) {
        point = point.moved(point.lineSearch(p, eta, mu, parameters.beta()), p);
        // Once the paper would stop, the point also gives up the interior that attainedRhs has lent it.
        double[] correction = correctionTo(stoppingTestMet ? problem.rhs() : attainedRhs);
        point = point.moved(
                Math.min(1, PrimalIterate.CORRECTION_FRACTION * point.stepToBoundary(correction)), correction);
        if (!stoppingTestMet && lastSubproblem && gradientNorm() <= target) {
            stoppingTestMet = true;
            problem.log("The paper's stopping test is met after " + iterations + " iterations");
        }
    }

    /** The least change, in the metric of the last factorisation, that gives {@code Ax} this value. */
    private double[] correctionTo(double[] rhs) {
        return problem.solve(new double[n], DenseVectors.plus(rhs, -1, a.times(point.x)))
                .dx();
    }

    @Override
    public double[] x() {
        if (inFirstPhase() || iterations == 0) {
            return Arrays.copyOf(point.x, n);
        }
        // Project onto the true Ax = b. This zeroes the variables that must vanish; the paper uses a threshold.
        return DenseVectors.plus(point.x, 1, correctionTo(problem.rhs()));
    }

    @Override
    public double[] y() {
        return pi;
    }

    @Override
    public double mu() {
        return mu;
    }

    @Override
    public boolean mayStop() {
        return stoppingTestMet;
    }
}
