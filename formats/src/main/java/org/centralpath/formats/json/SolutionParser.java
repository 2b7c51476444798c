package org.centralpath.formats.json;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.centralpath.Basis;
import org.centralpath.BasisStatus;
import org.centralpath.Handle;
import org.centralpath.KktCost;
import org.centralpath.Model;
import org.centralpath.Phase;
import org.centralpath.PresolveRule;
import org.centralpath.Residuals;
import org.centralpath.Solution;
import org.centralpath.Statistics;
import org.centralpath.Status;
import org.centralpath.check.SolutionCheck;
import org.centralpath.core.control.StatisticsCollector;
import org.centralpath.core.result.SolutionRecord;
import org.centralpath.core.text.Spelling;
import org.centralpath.formats.draft.NameMatching;
import org.centralpath.formats.draft.Names;
import org.centralpath.formats.text.Content;
import org.centralpath.formats.text.Refusal;
import org.centralpath.internal.Lp;
import org.jspecify.annotations.Nullable;

/**
 * Turns the JSON of a solution back. Only the status and the values, duals or ray that it needs must be there, so that
 * another program's answer can be checked: what follows from those is computed where it is absent.
 */
public final class SolutionParser {
    private final Model model;
    private final Lp lp;
    private final JsonObject saved;
    private final List<JsonObject> columns;
    private final List<JsonObject> rows;

    private SolutionParser(Model model, JsonObject saved) throws Refusal {
        this.model = model;
        this.saved = saved;
        if (saved.count("formatVersion") > SolutionJson.FORMAT_VERSION) {
            throw saved.refuse(
                    "it has format version " + saved.count("formatVersion") + ", which needs a later Centralpath");
        }
        lp = Lp.of(model);
        columns = inOrder("column", model.variables());
        rows = inOrder("row", model.constraints());
    }

    /** Reads the file's only solution, or else the only one with the model's name. */
    public static Solution read(Model model, Content content) throws Refusal {
        List<JsonObject> all = JsonObject.readAll(content);
        var matches = new ArrayList<JsonObject>();
        for (JsonObject saved : all) {
            if (all.size() == 1 || Names.title(saved.text("model").orElse("")).equals(Names.title(model.name()))) {
                matches.add(saved);
            }
        }
        if (matches.size() != 1) {
            String cause = matches.isEmpty()
                    ? "it has no solution of model '" + model.name() + "'"
                    : "it has " + matches.size() + " solutions of models named '" + model.name()
                            + "'; pass one of its lines";
            throw new Refusal(content.source(), 0, all.isEmpty() ? "the file is empty" : cause);
        }
        return new SolutionParser(model, matches.get(0)).parse();
    }

    /** The saved rows or columns in the model's order. */
    private List<JsonObject> inOrder(String kind, List<? extends Handle> all) throws Refusal {
        List<JsonObject> items = saved.objects(kind + "s");
        var given = new ArrayList<String>();
        for (JsonObject item : items) {
            given.add(item.text("name").orElseThrow(() -> saved.refuse("a " + kind + " has no name")));
        }
        int[] indices = NameMatching.indices(given, Names.of(all));
        JsonObject[] ordered = new JsonObject[all.size()];
        for (int k = 0; k < indices.length; k++) {
            String name = given.get(k);
            int index = indices[k];
            if (index < 0) {
                throw saved.refuse("model '" + model.name() + "' has no " + kind + " named '" + name + "'");
            }
            if (ordered[index] != null) {
                throw saved.refuse(kind + " '" + name + "' comes twice");
            }
            ordered[index] = items.get(k);
        }
        if (items.size() != all.size()) {
            throw saved.refuse(
                    "it has " + items.size() + " " + kind + "s, but model '" + model.name() + "' has " + all.size());
        }
        return List.of(ordered);
    }

    private Solution parse() throws Refusal {
        Status status = saved.constant("status", Status.values());
        boolean hasDuals = status != Status.INFEASIBLE && status != Status.UNBOUNDED;
        double[] x = status == Status.INFEASIBLE ? new double[lp.columns()] : required(columns, "value");
        double[] y = hasDuals ? required(rows, "dual") : new double[lp.rows()];
        double[] values = lp.values(x);
        double[] multipliers = lp.multipliers(Lp.sign(model), y);
        overwrite(values, lp.columns(), rows, "activity");
        overwrite(multipliers, 0, columns, "reducedCost");
        double objective = saved.number("objective").orElse(Lp.sign(model) * lp.objective(x));
        Basis basis = status == Status.OPTIMAL ? basis() : null;
        Residuals residuals = residuals(x, y);
        var content = new SolutionRecord.Content(
                status,
                objective,
                values,
                multipliers,
                ray(status),
                () -> residuals,
                basis,
                saved.number("conditionEstimate").stream()
                        .mapToDouble(Double::doubleValue)
                        .findAny(),
                saved.texts("warnings"));
        List<JsonObject> variables =
                Stream.concat(columns.stream(), rows.stream()).toList();
        return new SolutionRecord(model, content, statistics(), null, CertificateJson.read(model, saved, variables));
    }

    private double[] required(List<JsonObject> items, String field) throws Refusal {
        double[] numbers = new double[items.size()];
        for (int k = 0; k < numbers.length; k++) {
            JsonObject item = items.get(k);
            String name = item.text("name").orElse("");
            Optional<Double> number = item.number(field);
            numbers[k] = (number.isPresent() ? number : CertificateJson.rounded(item, field))
                    .orElseThrow(() -> item.refuse("'" + name + "' has no number '" + field + "'"));
        }
        return numbers;
    }

    private static void overwrite(double[] computed, int from, List<JsonObject> items, String field) throws Refusal {
        for (int k = 0; k < items.size(); k++) {
            computed[from + k] = items.get(k).number(field).orElse(computed[from + k]);
        }
    }

    private double[] ray(Status status) throws Refusal {
        if (status == Status.INFEASIBLE && Lp.crossedHandle(model).isEmpty()) {
            // A claim of crossed bounds that this model lacks comes with no ray, and so proves nothing.
            return saved.text("crossedBounds").isPresent() ? new double[lp.rows()] : required(rows, "farkas");
        }
        return status == Status.UNBOUNDED ? required(columns, "ray") : new double[0];
    }

    private Residuals residuals(double[] x, double[] y) throws Refusal {
        Residuals computed = SolutionCheck.of(model).residuals(x, y);
        JsonObject given = saved.object("residuals");
        return new Residuals(
                given.number("primal").orElse(computed.primal()),
                given.number("dual").orElse(computed.dual()),
                given.number("gap").orElse(computed.gap()));
    }

    private @Nullable Basis basis() throws Refusal {
        boolean empty = lp.variables() == 0;
        if (!empty
                && Stream.concat(columns.stream(), rows.stream())
                        .allMatch(item -> !item.fields().containsKey("basis"))) {
            return null;
        }
        try {
            return Basis.of(statuses(columns), statuses(rows));
        } catch (IllegalArgumentException miscounted) {
            throw saved.refuse(String.valueOf(miscounted.getMessage())).causedBy(miscounted);
        }
    }

    private static List<BasisStatus> statuses(List<JsonObject> items) throws Refusal {
        var statuses = new ArrayList<BasisStatus>();
        for (JsonObject item : items) {
            statuses.add(item.constant("basis", BasisStatus.values()));
        }
        return statuses;
    }

    private Statistics statistics() throws Refusal {
        var statistics = new StatisticsCollector();
        statistics.iterations = (int) saved.count("iterations");
        statistics.crossoverPivots = saved.count("crossoverPivots");
        statistics.simplexIterations = saved.count("simplexIterations");
        statistics.fallbacks.addAll(saved.texts("fallbacks"));
        statistics.backend = saved.text("backend");
        JsonObject factor = saved.object("factor");
        statistics.factor = new KktCost(
                factor.count("nonzeros"),
                factor.number("flops").orElse(0.0),
                (int) factor.count("replacedPivots"),
                factor.count("innerIterations"));
        statistics.presolved = size(saved.object("presolved"));
        statistics.solveNanos = nanos("solve");
        for (Phase phase : Phase.values()) {
            statistics.phaseNanos.put(phase, nanos(Spelling.camel(phase)));
        }
        statistics.reductions = new EnumMap<>(PresolveRule.class);
        for (PresolveRule rule : PresolveRule.values()) {
            JsonObject reduction = saved.object("reductions").object(Spelling.dashed(rule));
            Statistics.Size removed = size(reduction);
            if (reduction.count("applications") > 0) {
                statistics.reductions.put(
                        rule,
                        new Statistics.Reduction(
                                (int) reduction.count("applications"),
                                removed.rows(),
                                removed.columns(),
                                removed.nonzeros()));
            }
        }
        return statistics;
    }

    private long nanos(String field) throws Refusal {
        return Math.round(1e9 * saved.object("seconds").number(field).orElse(0.0));
    }

    private static Statistics.Size size(JsonObject size) throws Refusal {
        return new Statistics.Size((int) size.count("rows"), (int) size.count("columns"), (int) size.count("nonzeros"));
    }
}
