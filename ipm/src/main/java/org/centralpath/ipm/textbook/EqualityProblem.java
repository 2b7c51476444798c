package org.centralpath.ipm.textbook;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.centralpath.SparseMatrix;
import org.centralpath.core.algebra.KktSolverFactory;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.ipm.newton.AugmentedSystem;
import org.centralpath.ipm.newton.IterativeRefinement;
import org.centralpath.ipm.newton.KktVector;
import org.centralpath.ipm.newton.StandardForm;
import org.centralpath.spi.StandardProblem;
import org.jspecify.annotations.Nullable;

/** A {@link StandardProblem} on the same augmented system and refinement as the default method. */
public final class EqualityProblem implements StandardProblem, AutoCloseable {
    /** Keeps an empty row's diagonal and the tolerances from being zero, and is too small to change anything else. */
    private static final double REGULARIZATION = 1e-100;

    /** The residual that refinement aims at, relative to the largest entry of the solution. */
    private static final double ACCURACY = 1e-13;

    private final Csc a;
    private final double[] rhs;
    private final double[] cost;
    private final double[] upperBounds;
    private final double tolerance;
    private final KktSolverFactory kktSolvers;
    private final List<EqualityProblem> derived = new ArrayList<>();
    private final List<ArithmeticException> thrown = new ArrayList<>();
    private @Nullable AugmentedSystem system;

    public EqualityProblem(Csc a, double[] rhs, double[] cost, double tolerance, KktSolverFactory kktSolvers) {
        this(a, rhs, cost, Vectors.filled(cost.length, POSITIVE_INFINITY), tolerance, kktSolvers);
    }

    public EqualityProblem(
            Csc a, double[] rhs, double[] cost, double[] upperBounds, double tolerance, KktSolverFactory kktSolvers) {
        this.upperBounds = upperBounds;
        this.a = a;
        this.rhs = rhs;
        this.cost = cost;
        this.tolerance = tolerance;
        this.kktSolvers = kktSolvers;
    }

    @Override
    public SparseMatrix matrix() {
        return Matrices.of(a);
    }

    @Override
    public double[] rhs() {
        return rhs.clone();
    }

    @Override
    public double[] costs() {
        return cost.clone();
    }

    @Override
    public double[] upperBounds() {
        return upperBounds.clone();
    }

    @Override
    public void log(String line) {
        kktSolvers.log().line("%s", line);
    }

    @Override
    public double tolerance() {
        return tolerance;
    }

    private AugmentedSystem system() {
        if (system == null) {
            double[] upper = new double[cost.length + rhs.length];
            Arrays.fill(upper, 0, cost.length, POSITIVE_INFINITY);
            system = new AugmentedSystem(
                    new StandardForm(new Lp(a, cost, 0, new double[upper.length], upper)), kktSolvers);
        }
        return system;
    }

    @Override
    public void factorize(double[] weights) {
        watching(() -> {
            Arrays.setAll(system().p, j -> 1 / weights[j]);
            Arrays.fill(system().q, REGULARIZATION);
            system().factorize();
            system().recordCost();
        });
    }

    /** Whether this exception came from the backend, on this problem or on one derived from it. */
    boolean backendThrew(ArithmeticException cause) {
        return thrown.contains(cause) || derived.stream().anyMatch(problem -> problem.backendThrew(cause));
    }

    private void watching(Runnable backendCalls) {
        try {
            backendCalls.run();
        } catch (ArithmeticException cause) {
            thrown.add(cause);
            throw cause;
        }
    }

    @Override
    public Direction solve(double[] r, double[] h) {
        var right = new KktVector(r, h);
        var solution = new KktVector(new double[r.length], new double[h.length]);
        watching(() -> {
            system().solve(right, solution);
            double dx = Vectors.maxNorm(solution.x());
            double dy = Vectors.maxNorm(solution.y());
            var refinement = new IterativeRefinement(system());
            refinement.setTolerances(
                    ACCURACY * (dy + Vectors.maxNorm(r)) + REGULARIZATION, ACCURACY * dx + REGULARIZATION);
            refinement.refine(right, solution);
        });
        return new Direction(solution.x(), solution.y());
    }

    @Override
    public StandardProblem derive(SparseMatrix matrix, double[] newRhs, double[] newCost) {
        derived.add(new EqualityProblem(
                Matrices.open(matrix), newRhs.clone(), newCost.clone(), tolerance, kktSolvers.through(line -> -1)));
        return derived.get(derived.size() - 1);
    }

    @Override
    public void close() {
        derived.forEach(EqualityProblem::close);
        if (system != null) {
            system.close();
        }
    }
}
