package org.centralpath.internal;

import java.util.Arrays;
import org.centralpath.BasisStatus;
import org.centralpath.Model;
import org.centralpath.Status;
import org.centralpath.internal.arrays.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * What a stage claims about an {@link Lp}, still to be proved.
 *
 * <p>A ray is a solution of the homogeneous problem, so that scaling and postsolve treat it like a point: {@code y} is
 * the Farkas ray when infeasible, and {@code x} the improving ray when unbounded. Between stages "unbounded" means only
 * that such a ray exists; the solver then looks for the feasible point.
 *
 * @param basis the status of each of the n + m variables, if known
 */
public record Candidate(Status status, double[] x, double[] y, BasisStatus @Nullable [] basis) {
    public static Candidate infeasible(int columns, double[] farkasRay) {
        return new Candidate(Status.INFEASIBLE, new double[columns], farkasRay, null);
    }

    public static Candidate unbounded(double[] ray, int rows) {
        return new Candidate(Status.UNBOUNDED, ray, new double[rows], null);
    }

    /** The point nearest to the origin, for a solve that stops before it has a better one. */
    public static Candidate origin(Status status, Lp lp) {
        double[] x = new double[lp.columns()];
        Arrays.setAll(x, j -> lp.clamp(j, 0));
        return new Candidate(status, x, new double[lp.rows()], null);
    }

    /** A user's primal-dual pair, given in the model's own sense, as a claim of optimality. */
    public static Candidate pair(Model model, double[] values, double[] duals) {
        requireLength(model, values, model.columnCount(), "values");
        requireLength(model, duals, model.rowCount(), "duals");
        return new Candidate(Status.OPTIMAL, values.clone(), Vectors.times(Lp.sign(model), duals), null);
    }

    public static void requireLength(Model model, double[] given, int needed, String what) {
        if (given.length != needed) {
            throw new IllegalArgumentException("the number of " + what + " for model '" + model.name() + "' must be "
                    + needed + ", but is " + given.length);
        }
    }

    public boolean isRay() {
        return status == Status.INFEASIBLE || status == Status.UNBOUNDED;
    }

    /** Whether a limit or an interrupt ended the work, so that nothing more may be tried. */
    public boolean isStopped() {
        return !status.isProved() && status != Status.NUMERICAL_TROUBLE;
    }

    /** The same ray, scaled so that its largest entry has magnitude one. */
    public Candidate withLargestEntryOne() {
        return new Candidate(status, withLargestEntryOne(x), withLargestEntryOne(y), basis);
    }

    private static double[] withLargestEntryOne(double[] ray) {
        double largest = Vectors.maxNorm(ray);
        return largest == 0
                ? ray
                : Arrays.stream(ray).map(entry -> entry / largest).toArray();
    }

    public Candidate withStatus(Status newStatus) {
        return new Candidate(newStatus, x, y, basis);
    }

    public Candidate withBasis(BasisStatus @Nullable [] newBasis) {
        return new Candidate(status, x, y, newBasis);
    }
}
