package org.centralpath.exact;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.centralpath.BasisStatus;
import org.centralpath.Model;
import org.centralpath.Status;
import org.centralpath.core.control.Limits;
import org.centralpath.core.control.Log;
import org.centralpath.core.control.StatisticsCollector;
import org.centralpath.core.control.Stopped;
import org.centralpath.core.text.Spelling;
import org.centralpath.exact.algebra.ExactBasis;
import org.centralpath.exact.algebra.Ratio;
import org.centralpath.internal.Lp;
import org.centralpath.simplex.IterationBudget;
import org.jspecify.annotations.Nullable;

/**
 * Goes from a basis that was found in doubles to an exact answer. Most such bases are optimal as they are. The others
 * get rounds of iterative refinement; where a round fails, repeats itself or comes late, exact pivots follow, twice as
 * many each time, so that in the end they finish alone.
 */
final class Search {
    /** Refinement that needs more rounds is wandering among bases that doubles cannot tell apart. */
    private static final int PATIENT_ROUNDS = 10;

    private final Model model;
    private final Limits limits;
    private final StatisticsCollector statistics;
    private final Log log;
    private @Nullable FloatingSimplex floating;

    int rounds;
    long exactPivots;

    Search(Model model, Limits limits, StatisticsCollector statistics, Log log) {
        this.model = model;
        this.limits = limits;
        this.statistics = statistics;
        this.log = log;
    }

    private FloatingSimplex floating() {
        if (floating == null) {
            floating = new FloatingSimplex(
                    model, lp -> new IterationBudget(lp, limits, statistics, log), limits::checkpoint);
        }
        return floating;
    }

    /** Throws {@link Stopped} at a limit. */
    Answer from(ExactLp lp, BasisStatus[] statuses, boolean nearlyOptimal) {
        if (IntStream.range(0, lp.variables()).anyMatch(j -> lp.room(j) < 0)) {
            return Answer.infeasible(ExactBasis.zeros(lp.variables()));
        }
        FloatingSimplex.Result first = nearlyOptimal || Lp.crossedHandle(model).isPresent()
                ? new FloatingSimplex.Result(Status.OPTIMAL, statuses, -1)
                : floating().approach(statuses);
        Vertex vertex = vertex(lp, first.statuses());
        return followRay(vertex, first).orElseGet(() -> refine(vertex));
    }

    private Vertex vertex(ExactLp lp, BasisStatus[] statuses) {
        return new Vertex(lp, statuses, false, limits::checkpoint);
    }

    private Answer refine(Vertex start) {
        Vertex vertex = start;
        var seen = new HashSet<Integer>();
        long allowance = 1;
        for (int round = 0; ; round++) {
            Optional<Answer> end = vertex.asOptimum();
            if (end.isPresent()) {
                return end.get();
            }
            seen.add(fingerprint(vertex.statuses));
            FloatingSimplex.Result next = round(vertex);
            boolean advances = next.status().isProved() && seen.add(fingerprint(next.statuses()));
            vertex = advances ? vertex(vertex.lp, next.statuses()) : vertex;
            end = followRay(vertex, next);
            boolean stalls = !advances || round >= PATIENT_ROUNDS;
            if (end.isEmpty() && (stalls || next.status() != Status.OPTIMAL)) {
                var simplex = new RationalSimplex(vertex, floating().unit);
                end = pivot(simplex, next.culprit(), stalls ? allowance : 1);
                allowance *= stalls ? 2 : 1;
                vertex = simplex.vertex();
            }
            if (end.isPresent()) {
                return end.get();
            }
        }
    }

    /** Two bases that share it by chance only cost some exact pivots. */
    private static int fingerprint(BasisStatus[] statuses) {
        return Arrays.hashCode(Arrays.stream(statuses)
                .mapToInt(status -> status.name().hashCode())
                .toArray());
    }

    private FloatingSimplex.Result round(Vertex vertex) {
        requireIterationsLeft();
        log.line(
                "Exact round %d: %s and %s violated",
                ++rounds,
                Spelling.count(vertex.violated.length, "bound"),
                Spelling.count(vertex.improving(vertex.reducedCosts()).length, "reduced cost"));
        return floating().improve(vertex);
    }

    private Optional<Answer> pivot(RationalSimplex simplex, int preferred, long most) {
        Optional<Answer> end = Optional.empty();
        for (long k = 0; k < most && end.isEmpty(); k++) {
            requireIterationsLeft();
            end = simplex.step(k == 0 ? preferred : -1);
            exactPivots += end.isEmpty() ? 1 : 0;
            statistics.simplexIterations += end.isEmpty() ? 1 : 0;
        }
        return end;
    }

    private void requireIterationsLeft() {
        if (limits.reached().isPresent()) {
            throw new Stopped();
        }
    }

    /** The answer, if the ray that doubles have seen at this vertex is exact. */
    private Optional<Answer> followRay(Vertex vertex, FloatingSimplex.Result found) {
        int culprit = found.culprit();
        if (found.status() == Status.INFEASIBLE && Arrays.binarySearch(vertex.violated, culprit) >= 0) {
            return Optional.of(vertex.row(culprit)).filter(vertex::isFarkasRay).map(Answer::infeasible);
        }
        if (found.status() == Status.UNBOUNDED
                && Arrays.binarySearch(vertex.improving(vertex.reducedCosts()), culprit) >= 0) {
            Ratio[] edge = vertex.edge(culprit);
            if (vertex.blocking(edge).length == 0) {
                Answer point = refine(vertex(vertex.lp.withoutCosts(), vertex.statuses));
                return Optional.of(point.status() == Status.OPTIMAL ? Answer.unbounded(point.values(), edge) : point);
            }
        }
        return Optional.empty();
    }
}
