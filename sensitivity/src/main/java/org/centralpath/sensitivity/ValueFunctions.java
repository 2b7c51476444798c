package org.centralpath.sensitivity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.centralpath.core.Tolerances;
import org.centralpath.core.control.Limits;
import org.centralpath.simplex.parametric.ParametricSimplex;
import org.centralpath.simplex.parametric.Rates;
import org.centralpath.simplex.parametric.Segment;
import org.jspecify.annotations.Nullable;

/** The optimal value as a function of a model's parameters, in its own sense and units. Each thread needs its own. */
final class ValueFunctions {
    /** Slopes from two walks that differ by this fraction differ only by rounding. */
    private static final double SAME_SLOPE = 1e-10;

    private final Vertex vertex;
    private final ParametricSimplex simplex;

    private final Limits limits;
    private @Nullable AuxiliaryProblems auxiliary;
    private int auxiliarySides;

    ValueFunctions(Vertex vertex, Limits limits) {
        this.vertex = vertex;
        this.limits = limits;
        simplex = new ParametricSimplex(vertex.basis, vertex.suitsOrdinaryArithmetic, limits::checkpoint);
    }

    Response response(Parameter parameter) {
        return respond(parameter, fromVertex(rates -> simplex.segments(rates, 1).or(() -> byAuxiliaryProblems(rates))));
    }

    /**
     * The parametric simplex method must take every pivot, however small, and may so reach a basis that is singular to
     * working precision. An auxiliary LP can go round such bases.
     */
    private Optional<List<Segment>> byAuxiliaryProblems(Rates rates) {
        if (auxiliary == null) {
            auxiliary = AuxiliaryProblems.of(vertex, limits);
        }
        auxiliarySides++;
        return auxiliary.firstSegment(rates);
    }

    /** The sides of responses that the parametric simplex method has left to auxiliary LPs. */
    int auxiliarySides() {
        return auxiliarySides;
    }

    /** The same from auxiliary LPs, which do not rest on the vertex being refined. */
    Response response(Parameter parameter, AuxiliaryProblems problems) {
        return respond(parameter, problems::firstSegment);
    }

    /** What the one basis says: its slope, for as long as it stays optimal. */
    Response basisRanging(Parameter parameter) {
        return respond(parameter, fromVertex(simplex::basisRange));
    }

    private Function<Rates, Optional<List<Segment>>> fromVertex(Function<Rates, Optional<List<Segment>>> question) {
        return direction -> vertex.refined ? question.apply(direction) : Optional.empty();
    }

    private Response respond(Parameter parameter, Function<Rates, Optional<List<Segment>>> question) {
        double value = parameter.valueIn(vertex.model);
        IntFunction<Response.Side> side = way -> question.apply(Direction.of(vertex, Map.of(parameter, 1.0), way))
                .map(segments -> side(segments, value, way))
                .orElse(new Response.Side(OptionalDouble.of(Double.NaN), Double.NaN));
        return new Response(parameter, value, side.apply(-1), side.apply(1));
    }

    private Response.Side side(List<Segment> segments, double value, int way) {
        if (segments.isEmpty()) {
            return new Response.Side(OptionalDouble.empty(), value);
        }
        Segment first = segments.get(0);
        return new Response.Side(
                OptionalDouble.of(way * vertex.objectiveFactor() * first.slope() + 0.0), sum(value, way * first.end()));
    }

    /** A limit that is zero but for rounding is zero. */
    private static double sum(double value, double change) {
        return Math.abs(value + change) <= Tolerances.RELATIVE_ROUNDING * Math.abs(value) ? 0 : value + change;
    }

    /** The curve over {@code t}, where the data are the model's plus {@code t - origin} times the rates. */
    Curve curve(Map<Parameter, Double> rates, double origin) {
        var pieces = new ArrayList<Curve.Piece>();
        for (int way : new int[] {-1, 1}) {
            double from = origin;
            double value = vertex.objective;
            for (Segment segment : fromVertex(direction -> simplex.segments(direction, Integer.MAX_VALUE))
                    .apply(Direction.of(vertex, rates, way))
                    .orElseThrow(() -> new IllConditionedException("the curve", vertex.model))) {
                double to = sum(origin, way * segment.end());
                double slope = way * vertex.objectiveFactor() * segment.slope() + 0.0;
                append(
                        pieces,
                        from == origin,
                        new Curve.Piece(Math.min(from, to), Math.max(from, to), slope, value - slope * from));
                value += slope * (to - from);
                from = to;
            }
            if (way < 0) {
                Collections.reverse(pieces);
            }
        }
        return new Curve(pieces.isEmpty() ? List.of(new Curve.Piece(origin, origin, 0, vertex.objective)) : pieces);
    }

    /** The origin is a breakpoint only if the slopes on its two sides differ. */
    private static void append(List<Curve.Piece> pieces, boolean atOrigin, Curve.Piece piece) {
        Curve.Piece last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
        if (last != null
                && atOrigin
                && Math.abs(last.slope() - piece.slope()) <= SAME_SLOPE * Math.abs(piece.slope())) {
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
