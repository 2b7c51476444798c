package org.centralpath.internal.proof;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.centralpath.Status;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;

/**
 * Removes the violations from a vector that is nearly a ray, without a factorisation. The smallest entries are set to
 * zero. Each other entry {@code r_k} becomes {@code (1 + f_k) r_k}, where {@code f} is the shortest vector that makes
 * every violated sum zero; conjugate gradients (Craig's method) find {@code f}. The result must pass {@link RayProof},
 * so a vector that is near no true ray stays unproved.
 */
public final class RayRepair {
    /** A vector is not repaired if a violation exceeds this fraction of its largest entry. */
    private static final double NEAR = 1e-5;

    /** Shares of the largest entry below which clearing the entries is tried. */
    private static final double[] CUTS = {0, 1e-13, 1e-10, 1e-7};

    /** A round can violate further rows or columns. The next round holds those sums at zero too. */
    private static final int ROUNDS = 6;

    private static final int MOST_STEPS = 200;

    /** Conjugate gradients stop when each violation is this fraction of the magnitude of its sum: one rounding. */
    private static final double TARGET = 1e-16;

    private final Lp lp;
    private final boolean farkas;

    /** Column {@code k} times the ray is the multiplier of column {@code k}, or the step of row {@code k}. */
    private final Csc sums;

    private RayRepair(Lp lp, boolean farkas) {
        this.lp = lp;
        this.farkas = farkas;
        sums = farkas ? lp.matrix() : lp.matrix().transpose();
    }

    /** The ray if it holds, and else a copy that holds, if one is found. */
    public static Optional<Candidate> proved(Lp lp, Candidate ray) {
        List<Candidate> cleared = Arrays.stream(CUTS)
                .mapToObj(cut -> new Candidate(ray.status(), cleared(ray.x(), cut), cleared(ray.y(), cut), null))
                .toList();
        Optional<Candidate> holding =
                cleared.stream().filter(copy -> RayProof.of(lp, copy).holds()).findFirst();
        if (holding.isPresent() || !isNear(lp, ray)) {
            return holding;
        }
        var repair = new RayRepair(lp, ray.status() == Status.INFEASIBLE);
        return cleared.stream()
                .skip(1)
                .flatMap(copy -> repair.project(copy).stream())
                .findFirst();
    }

    private static double[] cleared(double[] ray, double cut) {
        double least = cut * Vectors.maxNorm(ray);
        return Arrays.stream(ray)
                .map(entry -> Math.abs(entry) <= least ? 0 : entry)
                .toArray();
    }

    /** Whether the ray has a gain, and only small violations. */
    private static boolean isNear(Lp lp, Candidate ray) {
        return RayProof.of(lp, ray).gains() && largestViolation(lp, ray) <= NEAR * Vectors.maxNorm(entries(lp, ray));
    }

    /** The multiplier or the step of every variable. */
    private static double[] entries(Lp lp, Candidate ray) {
        return ray.status() == Status.INFEASIBLE ? lp.multipliers(0, ray.y()) : lp.values(ray.x());
    }

    private static double largestViolation(Lp lp, Candidate ray) {
        double[] entries = entries(lp, ray);
        return IntStream.range(0, entries.length)
                .filter(j -> isViolation(lp, ray.status(), j, entries[j]))
                .mapToDouble(j -> Math.abs(entries[j]))
                .max()
                .orElse(0);
    }

    /** Whether a multiplier belongs to an infinite bound, or a step moves towards a finite bound. */
    static boolean isViolation(Lp lp, Status claim, int variable, double entry) {
        return entry != 0
                && (claim == Status.INFEASIBLE
                        ? Double.isInfinite(entry > 0 ? lp.lower()[variable] : lp.upper()[variable])
                        : Double.isFinite(entry > 0 ? lp.upper()[variable] : lp.lower()[variable]));
    }

    /** Repairs the candidate's vector in place. */
    private Optional<Candidate> project(Candidate ray) {
        double[] own = farkas ? ray.y() : ray.x();
        int firstOwn = farkas ? lp.columns() : 0;
        int firstSum = farkas ? 0 : lp.columns();
        var held = new BitSet();
        for (int round = 0; round < ROUNDS; round++) {
            Arrays.setAll(own, k -> isViolation(lp, ray.status(), firstOwn + k, own[k]) ? 0 : own[k]);
            double[] entries = entries(lp, ray);
            IntStream.range(0, sums.columns())
                    .filter(k -> isViolation(lp, ray.status(), firstSum + k, entries[firstSum + k]))
                    .forEach(held::set);
            cancel(sums.select(held.stream().toArray()), own);
            if (RayProof.of(lp, ray).holds()) {
                return Optional.of(ray);
            }
        }
        return Optional.empty();
    }

    /** Makes the ray orthogonal to each column of {@code equations}. Both arguments are overwritten. */
    private static void cancel(Csc equations, double[] ray) {
        double[] residual = new double[equations.columns()];
        for (int i = 0; i < residual.length; i++) {
            double magnitude = Double.MIN_NORMAL;
            for (int k = equations.start()[i]; k < equations.start()[i + 1]; k++) {
                equations.value()[k] *= ray[equations.index()[k]];
                residual[i] -= equations.value()[k];
                magnitude += Math.abs(equations.value()[k]);
            }
            residual[i] /= magnitude;
            for (int k = equations.start()[i]; k < equations.start()[i + 1]; k++) {
                equations.value()[k] /= magnitude;
            }
        }
        double[] fractions = leastSolution(equations, residual);
        Arrays.setAll(ray, k -> Math.abs(1 + fractions[k]) < NEAR ? 0 : ray[k] + fractions[k] * ray[k]);
    }

    /** The shortest {@code v} with {@code equations' v = residual}, or the best approach to it. */
    private static double[] leastSolution(Csc equations, double[] residual) {
        double[] solution = new double[equations.rows()];
        double[] best = solution.clone();
        double[] direction = new double[equations.rows()];
        double before = 1;
        double least = Double.POSITIVE_INFINITY;
        for (int count = 0; count < MOST_STEPS; count++) {
            double error = Vectors.dot(residual, residual);
            if (error < least) {
                least = error;
                System.arraycopy(solution, 0, best, 0, best.length);
            }
            if (!(error > TARGET * TARGET)) {
                break;
            }
            double[] steepest = equations.times(residual);
            double kept = error / before;
            Arrays.setAll(direction, k -> steepest[k] + kept * direction[k]);
            double step = error / Vectors.dot(direction, direction);
            Vectors.addMultiple(step, direction, solution);
            Arrays.setAll(residual, i -> residual[i] - step * equations.dot(i, direction));
            before = error;
        }
        return best;
    }
}
