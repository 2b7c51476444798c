package org.centralpath.kernels.backend;

import org.centralpath.internal.Csc;
import java.util.stream.IntStream;
import org.centralpath.spi.KktBackend;
import org.centralpath.spi.KktCost;
import org.centralpath.spi.KktProblem;
import org.centralpath.spi.KktSolver;
import java.util.Optional;
import org.centralpath.internal.Vectors;

/** Picks the normal equations or the augmented system by symbolic cost, and tries the other if accuracy fails. */
public final class AutoBackend implements KktBackend {
    /** The augmented system needs more refinement, so it must save this factor of the work. */
    private static final double AUGMENTED_GAIN = 2;

    /** The augmented system cannot cost much less than this for each entry of the matrix. */
    private static final double LEAST_WORK_PER_ENTRY = 2000;

    /** Accuracy is worth this many times the work, or any work that takes about a second. */
    private static final double STABLE_COST = 10;

    private static final double NEGLIGIBLE_WORK = 1e9;

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public KktSolver analyse(KktProblem problem) {
        Csc a = Csc.of(problem.matrix());
        return new Choice(problem, a, cheaper(problem, a));
    }

    private static Plan cheaper(KktProblem problem, Csc a) {
        if (a.rows() > 2 * a.columns() || CholeskyBackend.denseColumns(a).length > 0) {
            // Here AA' may be too dense even to form.
            Plan augmented = LdlBackend.plan(problem, a);
            int[] dense = Vectors.inverse(CholeskyBackend.denseColumns(a), a.columns());
            int longest = IntStream.range(0, a.columns()).filter(j -> dense[j] < 0).map(a::length).max().orElse(0);
            if (AUGMENTED_GAIN * augmented.work() < Plan.workOfClique(longest)) {
                return augmented;
            }
            return cheaper(CholeskyBackend.plan(problem, a), augmented);
        }
        Plan normal = CholeskyBackend.plan(problem, a);
        boolean hopeless = normal.work() < LEAST_WORK_PER_ENTRY * a.nonzeros() || hasOnlyShortColumns(a);
        return hopeless ? normal : cheaper(normal, LdlBackend.plan(problem, a));
    }

    private static Plan cheaper(Plan normal, Plan augmented) {
        return AUGMENTED_GAIN * augmented.work() < normal.work() ? augmented : normal;
    }

    /** Any ordering eliminates such columns first, and so arrives at the normal equations. */
    private static boolean hasOnlyShortColumns(Csc a) {
        return IntStream.range(0, a.columns()).allMatch(j -> a.length(j) <= 4);
    }

    private static final class Choice implements KktSolver {
        private final KktProblem problem;
        private final Csc a;
        private Plan plan;
        private KktSolver solver;
        private boolean changed;

        Choice(KktProblem problem, Csc a, Plan plan) {
            this.problem = problem;
            this.a = a;
            this.plan = plan;
            solver = new ReducedSystem(problem, a, plan);
        }

        @Override
        public boolean stabilise() {
            if (changed) {
                return false;
            }
            changed = true;
            Plan other = plan.backend().equals(LdlBackend.NAME)
                    ? CholeskyBackend.plan(problem, a)
                    : LdlBackend.plan(problem, a);
            if (other.work() > Math.max(STABLE_COST * plan.work(), NEGLIGIBLE_WORK)) {
                return false;
            }
            plan = other;
            solver = new ReducedSystem(problem, a, plan);
            return true;
        }

        @Override
        public void factorise(double[] p, double[] q) {
            solver.factorise(p, q);
        }

        @Override
        public void solve(double[] r, double[] h, double[] dx, double[] dy) {
            solver.solve(r, h, dx, dy);
        }

        @Override
        public KktCost cost() {
            return solver.cost();
        }

        @Override
        public Optional<String> delegateName() {
            return Optional.of(plan.backend());
        }
    }
}
