package org.centralpath.cli.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.centralpath.Model;
import org.centralpath.sensitivity.Parameter;
import org.centralpath.sensitivity.Response;
import org.centralpath.sensitivity.Sensitivity;

/**
 * Ranks parameters by their effect: what a change of 1% does to the optimal value, at the steeper of the two slopes.
 * The parameter's unit cancels in {@code |slope * value| / 100}, so the order is the same in any units.
 */
public final class Effects {
    /** Effects that differ by less than this, relative to their size, are tied: rounding must not order them. */
    private static final double TIED = 1e-9;

    private Effects() {}

    /** NaN if a slope is unknown. A side without an optimum has no slope, and does not count. */
    public static double of(Response response) {
        double steeper = Math.max(
                Math.abs(response.down().slope().orElse(0)),
                Math.abs(response.up().slope().orElse(0)));
        return steeper * Math.abs(response.value()) / 100;
    }

    /**
     * The parameters that can be among the top few. A zero, or a bound that does not bind, is known to have no effect,
     * so only enough of those to fill the list need be analysed.
     */
    public static List<Parameter> candidates(Model model, Sensitivity sensitivity, List<Parameter> all, int count) {
        var candidates = new ArrayList<Parameter>();
        int fillers = 0;
        for (Parameter parameter : all) {
            boolean mayMatter = parameter.valueIn(model) != 0
                    && (parameter.kind() == Parameter.Kind.COST || sensitivity.isBinding(parameter));
            if (mayMatter || fillers++ < count) {
                candidates.add(parameter);
            }
        }
        return candidates;
    }

    /** So many responses of greatest effect, greatest first. Ties keep their order, and unknown effects come last. */
    public static List<Response> top(List<Response> responses, int count) {
        double[] effect = responses.stream()
                .mapToDouble(response -> response.isKnown() ? of(response) : -1)
                .toArray();
        var order = new ArrayList<>(IntStream.range(0, effect.length).boxed().toList());
        order.sort(Comparator.comparingDouble(k -> -effect[k]));
        int from = 0;
        for (int to = 1; to <= order.size(); to++) {
            if (to == order.size() || effect[order.get(to)] < (1 - TIED) * effect[order.get(from)]) {
                order.subList(from, to).sort(Comparator.naturalOrder());
                from = to;
            }
        }
        return order.stream().limit(count).map(responses::get).toList();
    }
}
