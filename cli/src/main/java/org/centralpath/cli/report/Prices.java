package org.centralpath.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.centralpath.Constraint;
import org.centralpath.Handle;
import org.centralpath.Status;
import org.centralpath.cli.results.Failure;
import org.centralpath.cli.text.StopText;
import org.centralpath.core.text.Spelling;
import org.centralpath.internal.Lp;
import org.centralpath.sensitivity.IllConditionedException;
import org.centralpath.sensitivity.Parameter;
import org.centralpath.sensitivity.Report;
import org.centralpath.sensitivity.Response;
import org.centralpath.sensitivity.Sensitivity;

/** What binds at an optimum and what it is worth: true slopes, where basis ranging differs, and value functions. */
final class Prices {
    private final Figures figures;

    /** The positions of the constraints and bounds that bind: the highest price first, but balances last. */
    private final int[] binding;

    private final List<Object> responses = new ArrayList<>();
    private final List<Object> curves = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private Optional<Status> stoppedBy = Optional.empty();

    Prices(Figures figures) {
        this.figures = figures;
        binding = IntStream.range(0, figures.values.length)
                .filter(this::binds)
                .boxed()
                .sorted(Comparator.comparing(this::isBalance).thenComparingDouble(k -> -Math.abs(figures.prices[k])))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** An equation with a zero right-hand side defines a quantity; it is seldom a limit that a planner can move. */
    private boolean isBalance(int k) {
        return figures.lp.lower()[k] == 0 && figures.lp.upper()[k] == 0;
    }

    /** A variable that is fixed or left at zero is part of the plan, and no limit on it. */
    private boolean binds(int k) {
        Lp lp = figures.lp;
        double bound = figures.nearerBound(k);
        boolean isLimit = k >= lp.columns() || (bound != 0 && lp.lower()[k] < lp.upper()[k]);
        return isLimit && figures.slacks[k] == 0;
    }

    /** The bounds that bind with the highest prices. */
    List<Parameter> dearest(int count) {
        return Arrays.stream(binding).limit(count).mapToObj(this::activeBound).toList();
    }

    private Parameter activeBound(int k) {
        Handle handle = Lp.handle(figures.model, k);
        if (handle instanceof Constraint row
                && Parameter.allOf(figures.model, row).size() == 1) {
            return Parameter.rhs(row);
        }
        return figures.nearerBound(k) == figures.lp.lower()[k] ? Parameter.lower(handle) : Parameter.upper(handle);
    }

    /** Says on the page why something is missing. */
    void note(String sentence) {
        notes.add(sentence);
    }

    void noteStop(Optional<Status> stop) {
        stoppedBy = stop.or(() -> stoppedBy);
    }

    /** What last cut the analysis short. */
    Optional<Status> stoppedBy() {
        return stoppedBy;
    }

    /** Adds true responses, each with that of basis ranging if it differs. */
    void addResponses(Sensitivity sensitivity, List<Response> found) {
        Map<Parameter, Response> classical = new HashMap<>();
        Report ranging =
                sensitivity.basisRanging(found.stream().map(Response::parameter).toList());
        ranging.responses().forEach(response -> classical.put(response.parameter(), response));
        if (ranging.stoppedBy().isPresent()) {
            noteStop(ranging.stoppedBy());
            note("The analysis was stopped before basis ranging was checked.");
        }
        for (Response response : found) {
            Parameter parameter = response.parameter();
            Map<String, Object> fields = describe(parameter);
            int k = position(parameter);
            fields.put(
                    "binds", parameter.kind() != Parameter.Kind.COST && binds(k) && parameter.equals(activeBound(k)));
            fields.put("sides", sides(response));
            Response ranged = classical.get(parameter);
            if (ranged != null && ranged.isKnown() && response.isKnown()) {
                fields.put("compared", true);
                if (!ranged.agreesWith(response) && !sides(ranged).equals(sides(response))) {
                    fields.put("ranging", sides(ranged));
                }
            }
            responses.add(fields);
        }
    }

    void addCurves(Sensitivity sensitivity, List<Response> found, Consumer<Failure> onFailure) {
        for (Response response : found) {
            Parameter parameter = response.parameter();
            try {
                Map<String, Object> fields = describe(parameter);
                fields.put(
                        "pieces",
                        sensitivity.curve(parameter).pieces().stream()
                                .map(p -> new double[] {
                                    limit(parameter, p.from()), limit(parameter, p.to()), p.slope(), p.intercept()
                                })
                                .toList());
                curves.add(fields);
            } catch (IllConditionedException e) {
                note("The model is too ill-conditioned for some of its value functions.");
                onFailure.accept(Failure.in(parameter.toString(), e));
            } catch (CancellationException e) {
                noteStop(Optional.of(StopText.statusOf(e)));
                note("The analysis was stopped after " + curves.size() + " of "
                        + Spelling.count(found.size(), "value function") + ".");
                return;
            }
        }
    }

    private Map<String, Object> describe(Parameter parameter) {
        var fields = new LinkedHashMap<String, Object>();
        fields.put("at", position(parameter));
        fields.put("kind", Spelling.camel(parameter.kind()));
        fields.put("value", parameter.valueIn(figures.model));
        return fields;
    }

    private int position(Parameter parameter) {
        return Lp.position(figures.model, parameter.handle());
    }

    /** The slope and the limit below, then above. A slope is NaN where there is no optimum; a limit, if unknown. */
    private List<Double> sides(Response response) {
        Parameter parameter = response.parameter();
        return List.of(
                slope(parameter, response.down()),
                limit(parameter, response.down().limit()),
                slope(parameter, response.up()),
                limit(parameter, response.up().limit()));
    }

    /** The slope by a cost is a value, and by a bound a price. Where that is shown, the slope is no noise either. */
    private double slope(Parameter parameter, Response.Side side) {
        int k = position(parameter);
        boolean isCost = parameter.kind() == Parameter.Kind.COST;
        double shown = Math.abs((isCost ? figures.values : figures.prices)[k]);
        double unit = isCost ? figures.valueUnit(k) : figures.priceUnit(k);
        return figures.solvedBeside(side.slope().orElse(Double.NaN), shown == 0 ? unit : Math.min(shown, unit));
    }

    /** A limit is the parameter's value plus a step, which may cancel. */
    private double limit(Parameter parameter, double limit) {
        int k = position(parameter);
        boolean isCost = parameter.kind() == Parameter.Kind.COST;
        double size =
                Math.abs(parameter.valueIn(figures.model)) + Math.abs((isCost ? figures.prices : figures.values)[k]);
        return figures.solvedBeside(limit, size > 0 ? size : isCost ? figures.priceUnit(k) : figures.valueUnit(k));
    }

    Map<String, Object> fields() {
        return Map.of("binding", binding, "responses", responses, "curves", curves, "notes", List.copyOf(notes));
    }
}
