package org.centralpath.sensitivity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.centralpath.crossover.RatioTest;
import org.centralpath.crossover.Tableau;
import org.centralpath.kernels.lu.SparseVector;
import org.centralpath.spi.Workers;

/** One thread's copy of the optimal tableau, restored for each walk instead of being factorised again. */
final class Walker {
    /** Two arrays by variable that are zero between walks, and a vector by row. */
    record Scratch(double[] first, double[] second, SparseVector byRow) {}

    private final Vertex vertex;
    private final Workers workers;
    private final Tableau tableau;
    private final RatioTest ratios;
    private final Scratch scratch;

    Walker(Vertex vertex, Workers workers) {
        this.vertex = vertex;
        this.workers = workers;
        tableau = new Tableau(vertex.lp, workers::checkpoint);
        ratios = new RatioTest(tableau);
        scratch = new Scratch(
                new double[tableau.x.length], new double[tableau.x.length], new SparseVector(tableau.basic.length));
    }

    private <T> T walk(Map<Parameter, Double> rates, int way, Function<Walk, T> route) {
        var direction = Direction.of(vertex, rates, way);
        tableau.copyFrom(vertex.tableau);
        T result = route.apply(
                direction.movesCosts()
                        ? new CostWalk(tableau, ratios, direction, scratch)
                        : new BoundWalk(tableau, ratios, direction, scratch));
        for (int j : direction.variables()) {
            scratch.first[j] = 0;
            scratch.second[j] = 0;
        }
        return result;
    }

    Response response(Parameter parameter) {
        return respond(parameter, walk -> walk.pieces(1, workers));
    }

    /** What the one basis says: its slope, for as long as it stays optimal. */
    Response basisRanging(Parameter parameter) {
        return respond(parameter, walk -> List.of(new Walk.Stretch(walk.slope(), walk.reach())));
    }

    private Response respond(Parameter parameter, Function<Walk, List<Walk.Stretch>> route) {
        double value = parameter.valueIn(vertex.model);
        IntFunction<Response.Side> side = way -> walk(Map.of(parameter, 1.0), way, route).stream()
                .map(piece -> new Response.Side(
                        OptionalDouble.of(way * vertex.sign * piece.slope() + 0.0), sum(value, way * piece.end())))
                .findFirst()
                .orElse(new Response.Side(OptionalDouble.empty(), value));
        return new Response(parameter, value, side.apply(-1), side.apply(1));
    }

    /** A limit that is zero but for rounding is zero. */
    private static double sum(double value, double change) {
        return Math.abs(value + change) <= 1e-13 * Math.abs(value) ? 0 : value + change;
    }

    /** The curve over {@code t}, where the data are the model's plus {@code t - origin} times the rates. */
    Curve curve(Map<Parameter, Double> rates, double origin) {
        var pieces = new ArrayList<Curve.Piece>();
        for (int way : new int[] {-1, 1}) {
            double from = origin;
            double value = vertex.objective;
            for (Walk.Stretch stretch : walk(rates, way, walk -> walk.pieces(Integer.MAX_VALUE, workers))) {
                double to = sum(origin, way * stretch.end());
                double slope = way * vertex.sign * stretch.slope() + 0.0;
                append(pieces, new Curve.Piece(Math.min(from, to), Math.max(from, to), slope, value - slope * from));
                value += slope * (to - from);
                from = to;
            }
            if (way < 0) {
                Collections.reverse(pieces);
            }
        }
        return new Curve(pieces.isEmpty() ? List.of(new Curve.Piece(origin, origin, 0, vertex.objective)) : pieces);
    }

    private static void append(List<Curve.Piece> pieces, Curve.Piece piece) {
        Curve.Piece last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
        if (last != null && Math.abs(last.slope() - piece.slope()) <= Walk.ZERO * (1 + Math.abs(piece.slope()))) {
            pieces.set(
                    pieces.size() - 1,
                    new Curve.Piece(
                            Math.min(last.from(), piece.from()),
                            Math.max(last.to(), piece.to()),
                            last.slope(),
                            last.intercept()));
        } else {
            pieces.add(piece);
        }
    }
}
