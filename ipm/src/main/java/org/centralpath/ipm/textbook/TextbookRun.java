package org.centralpath.ipm.textbook;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import org.centralpath.Residuals;
import org.centralpath.Status;
import org.centralpath.core.algebra.Faults;
import org.centralpath.core.algebra.KktSolverFactory;
import org.centralpath.core.control.Audit;
import org.centralpath.core.control.IterationReporter;
import org.centralpath.core.control.Limits;
import org.centralpath.core.control.Stopped;
import org.centralpath.internal.BuiltInService;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Triplets;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.internal.proof.Proof;
import org.centralpath.ipm.newton.Point;
import org.centralpath.ipm.newton.StandardForm;
import org.centralpath.spi.InteriorMethod;

/**
 * Runs an {@link InteriorMethod}. The {@link StandardForm} becomes the textbook's: each variable is measured from its
 * first bound, a second bound becomes a row with a slack unless the method takes it, and a free variable is the
 * difference of two.
 */
public final class TextbookRun {
    /** Within the tolerance, a run ends after this many iterations of which none has halved the error. */
    private static final int PATIENCE = 30;

    /** The iteration limit, in units of the square root of the dimension. The short-step method needs about 70. */
    private static final int ITERATIONS_PER_ROOT = 400;

    private final InteriorMethod method;
    private final StandardForm form;
    private final Lp lp;
    private final double tolerance;
    private final Limits limits;
    private final IterationReporter reporter;
    private final double[] origin;
    private final double[] sign;
    private final int[] negativePart;
    private final Csc a;
    private final double[] rhs;
    private final double[] cost;
    private final double[] upper;
    private boolean isReporting;

    public TextbookRun(InteriorMethod method, Lp lp, double tolerance, Limits limits, IterationReporter reporter) {
        this.method = method;
        this.lp = lp;
        this.tolerance = tolerance;
        this.limits = limits;
        this.reporter = reporter;
        form = new StandardForm(lp);
        int n = form.variables();
        origin = new double[n];
        sign = Vectors.filled(n, 1.0);
        negativePart = Vectors.filled(n, -1);
        int[] boxed = Vectors.indicesWhere(form.bounds(), k -> k > 0 && form.variable[k] == form.variable[k - 1]);
        int[] second = method.takesUpperBounds() ? new int[0] : boxed;
        for (int k = form.bounds() - 1; k >= 0; k--) {
            origin[form.variable[k]] = form.bound[k];
            sign[form.variable[k]] = form.sign[k];
        }
        int[] free = Vectors.indicesWhere(n, j -> form.boundCount(j) == 0);
        rhs = Arrays.copyOf(form.rhs, form.rows() + second.length);
        form.addProduct(-1, origin, rhs);
        cost = new double[n + free.length + second.length];
        upper = Vectors.filled(cost.length, POSITIVE_INFINITY);
        for (int k : method.takesUpperBounds() ? boxed : new int[0]) {
            upper[form.variable[k]] = form.bound[k] - form.bound[k - 1];
        }
        var entries = new Triplets();
        Csc wide = form.matrix.withActivityColumns();
        for (int c = 0; c < n + free.length; c++) {
            int j = c < n ? c : free[c - n];
            int source = j < form.columns() ? j : form.columns() + form.slackRow[j - form.columns()];
            double factor = c < n ? sign[j] : -1;
            negativePart[j] = c < n ? -1 : c;
            cost[c] = factor * form.cost[j];
            for (int k = wide.start()[source]; k < wide.start()[source + 1]; k++) {
                entries.add(wide.index()[k], c, factor * wide.value()[k]);
            }
        }
        for (int r = 0; r < second.length; r++) {
            entries.add(form.rows() + r, form.variable[second[r]], 1);
            entries.add(form.rows() + r, n + free.length + r, 1);
            rhs[form.rows() + r] = form.bound[second[r]] - form.bound[second[r] - 1];
        }
        a = entries.toCsc(rhs.length, cost.length);
    }

    /**
     * An accepted answer; or a claim of optimality that is within the tolerance for this problem, but that the method
     * cannot make accurate enough for the caller; or else the best point with the reason for stopping.
     */
    public Candidate solve(KktSolverFactory kktSolvers, Predicate<Candidate> accept) {
        reporter.logHeadings();
        var proof = new Proof(lp, tolerance);
        Candidate best = Candidate.origin(Status.NUMERICAL_TROUBLE, lp);
        double bestError = proof.residuals(best).max();
        int lastProgress = 0;
        var problem = new EqualityProblem(a, rhs, cost, upper, tolerance, kktSolvers.through(this::source));
        try (problem) {
            InteriorMethod.Trajectory trajectory =
                    Faults.present(method.start(problem), Audit.Part.METHOD, method, "start");
            for (int count = 0; count < ITERATIONS_PER_ROOT * Math.sqrt(1.0 + cost.length + rhs.length); count++) {
                Candidate candidate = report(trajectory, proof);
                if (trajectory.mayStop() && accept.test(candidate)) {
                    return candidate;
                }
                double error = proof.residuals(candidate).max();
                lastProgress = error < bestError / 2 ? count : lastProgress;
                if (error < bestError) {
                    best = candidate;
                    bestError = error;
                }
                if (trajectory.mayStop() && bestError <= tolerance && count - lastProgress > PATIENCE) {
                    reporter.log().line("The method %s gains no more digits", method.name());
                    return best;
                }
                Optional<Status> limit = limits.reached();
                if (limit.isPresent()) {
                    return best.withStatus(limit.get());
                }
                trajectory.step();
                reporter.countIteration(trajectory.primalLength(), trajectory.dualLength(), 0);
            }
            reporter.log().line("The method %s does not converge on this model", method.name());
        } catch (ArithmeticException cause) {
            // Only the method may give up this way. The same exception from a backend or a listener is the caller's.
            if (isReporting || problem.backendThrew(cause)) {
                throw cause;
            }
            if (BuiltInService.isPlugin(method)
                    && kktSolvers.statistics().audit.faults().isEmpty()) {
                kktSolvers
                        .statistics()
                        .audit
                        .noteFault(Audit.Part.METHOD.naming(method) + " gave up: " + cause.getMessage());
            }
            reporter.log().line("The method %s cannot go on: %s", method.name(), String.valueOf(cause.getMessage()));
        } catch (Stopped stopped) {
            return best.withStatus(limits.stopStatus());
        }
        if (bestError <= tolerance || accept.test(best.withStatus(Status.OPTIMAL))) {
            reporter.log().line("Its best point so far is within the tolerance");
            return best.withStatus(Status.OPTIMAL);
        }
        return best.withStatus(Status.NUMERICAL_TROUBLE);
    }

    /** The problem's variable for one of the textbook's columns or rows, or -1 for those that the form adds. */
    private int source(int line) {
        int row = line - cost.length;
        if (row < 0) {
            return line < form.columns() ? form.source(line) : -1;
        }
        return row < form.rows() ? form.source(form.columns() + row) : -1;
    }

    /** An upper bound takes the negative part of its variable's reduced cost. */
    private double dualValue(double[] y) {
        double value = Vectors.dot(rhs, y);
        for (int j = 0; j < upper.length; j++) {
            value += upper[j] < POSITIVE_INFINITY ? upper[j] * Math.min(0, cost[j] - a.dot(j, y)) : 0;
        }
        return value;
    }

    private Candidate report(InteriorMethod.Trajectory trajectory, Proof proof) {
        double[] x = Faults.ofLength(cost.length, trajectory.x(), Audit.Part.METHOD, method, "x");
        double[] y = Faults.ofLength(rhs.length, trajectory.y(), Audit.Part.METHOD, method, "y");
        if (!Double.isFinite(Vectors.maxNorm(x) + Vectors.maxNorm(y))) {
            if (BuiltInService.isPlugin(method)) {
                reporter.statistics().audit.noteFault(Faults.notFinite(Audit.Part.METHOD, method, "x or y"));
            }
            throw new ArithmeticException("its iterates have left the range of numbers; the model may have no optimum");
        }
        var point = new Point(form);
        point.t[form.bounds()] = 1;
        Arrays.setAll(point.x, j -> origin[j] + sign[j] * x[j] - (negativePart[j] < 0 ? 0 : x[negativePart[j]]));
        System.arraycopy(y, 0, point.y, 0, form.rows());
        Candidate candidate = form.candidate(Status.OPTIMAL, point);
        Residuals residuals = proof.residuals(candidate);
        double primal = lp.objective(candidate.x());
        double mu = trajectory.mu();
        isReporting = true;
        reporter.report(
                primal,
                primal - Vectors.dot(cost, x) + dualValue(y),
                residuals.primal(),
                residuals.dual(),
                mu,
                () -> candidate);
        isReporting = false;
        return candidate;
    }
}
