package org.centralpath.sensitivity;

import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.core.control.Limits;
import org.centralpath.core.solve.Settings;
import org.centralpath.core.solve.SolveResources;
import org.centralpath.core.text.Spelling;
import org.centralpath.internal.Candidate;
import org.centralpath.solver.Solver;
import org.centralpath.solver.SolverBuilder;

/**
 * The optimal partition, read from a strictly complementary interior solution and then verified.
 *
 * <p>Any point of a partition's primal face is complementary to any point of its dual face, so both are optimal. If
 * each face has a point that is strictly inside every bound that the partition leaves open, the pair is strictly
 * complementary. Only the optimal partition has such a pair.
 */
record InteriorPartition(Faces faces, Position[] positions) {
    /** The tolerances to solve with, in turn: a smaller one separates smaller slacks from their multipliers. */
    private static final double[] TOLERANCES = {1e-8, 1e-10, 1e-12, 1e-14};

    /** Throws {@link IllConditionedException} if no interior solution gives a partition that passes. */
    static InteriorPartition find(Vertex vertex, SolveResources resources) {
        var faces = new Faces(vertex, resources.limits);
        for (double tolerance : TOLERANCES) {
            Solution interior = solve(vertex.model, tolerance, resources);
            resources.limits.checkpoint();
            if (interior.status() != Status.OPTIMAL) {
                resources.log.line("Partition at tolerance %.0e: %s", tolerance, Spelling.of(interior.status()));
                continue;
            }
            Candidate pair = vertex.scaling.scale(Candidate.pair(vertex.model, interior.values(), interior.duals()));
            var guess = new InteriorPartition(
                    faces, faces.partitionOfPair(vertex.lp.values(pair.x()), vertex.lp.multipliers(1, pair.y())));
            boolean verified = guess.isOptimal(resources.limits);
            resources.log.line("Partition at tolerance %.0e: %s", tolerance, verified ? "verified" : "not verified");
            if (verified) {
                return guess;
            }
        }
        throw new IllConditionedException("the partition of the interior solution", vertex.model);
    }

    private static Solution solve(Model model, double tolerance, SolveResources resources) {
        Settings settings = resources.settings;
        SolverBuilder solver = Solver.builder()
                .crossover(false)
                .strictComplementarity(true)
                .tolerance(tolerance)
                .keepNoise(settings.keepNoise())
                .fallbacks(settings.fallbacks())
                .threads(settings.control().threads())
                .cancelWhen(resources.limits::mustStop);
        settings.control().executor().ifPresent(solver::executor);
        return solver.build().solve(model);
    }

    /** Whether checked solves prove this to be the optimal partition. */
    boolean isOptimal(Limits limits) {
        return faces.primal(positions, limits).hasStrictPoint()
                && faces.dual(positions, limits).hasStrictPoint();
    }
}
