package org.centralpath.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.centralpath.Basis;
import org.centralpath.BasisStatus;
import org.centralpath.Constraint;
import org.centralpath.Model;
import org.centralpath.SolutionCheck;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.internal.Lp;
import org.jspecify.annotations.Nullable;

/** A solution read back from JSON: a claim about a model, to be checked without solving. */
public final class SavedSolution {
    private final Model model;
    private final Status status;
    private final OptionalDouble objective;
    private final List<Map<String, Object>> columns;
    private final List<Map<String, Object>> rows;
    private final String source;

    private SavedSolution(Model model, Map<String, Object> saved, String source) throws FormatException {
        this.model = model;
        this.source = source;
        if (saved.get("formatVersion") instanceof Double version && version > SolutionJson.FORMAT_VERSION) {
            throw refuse("it has format version " + version.intValue() + ", which needs a later Centralpath");
        }
        status = constant(Status.values(), saved.get("status"), "status");
        objective = saved.get("objective") instanceof Double value ? OptionalDouble.of(value) : OptionalDouble.empty();
        columns = inOrder(
                saved.get("columns"),
                "column",
                model.columnCount(),
                name -> model.findVariable(name).map(Variable::index));
        rows = inOrder(
                saved.get("rows"),
                "row",
                model.rowCount(),
                name -> model.findConstraint(name).map(Constraint::index));
    }

    /**
     * Reads the solution of this model: the file's only one, or else the first with the model's name.
     *
     * @throws FormatException if there is none, or its rows and columns are not the model's
     */
    public static SavedSolution read(Model model, Path file) throws IOException {
        var all = new ArrayList<Map<String, Object>>();
        try (InputStream in = Compression.expanded(Files.newInputStream(file));
                JsonParser json = new JsonFactory().createParser(in)) {
            while (json.nextToken() != null) {
                all.add(asObject(value(json)));
            }
        } catch (JsonProcessingException e) {
            long line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
            throw (FormatException)
                    new FormatException(file.toString(), line, "this is not JSON: " + e.getOriginalMessage())
                            .initCause(e);
        } catch (CharConversionException e) {
            throw (FormatException) new FormatException(file.toString(), 0, "this is not text").initCause(e);
        }
        for (Map<String, Object> saved : all) {
            if (all.size() == 1 || model.name().equals(saved.get("model"))) {
                return new SavedSolution(model, saved, file.toString());
            }
        }
        throw new FormatException(
                file.toString(),
                0,
                all.isEmpty() ? "the file is empty" : "it has no solution of model '" + model.name() + "'");
    }

    private static Object value(JsonParser json) throws IOException {
        if (json.currentToken() == JsonToken.START_OBJECT) {
            var fields = new HashMap<String, Object>();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String name = json.currentName();
                json.nextToken();
                fields.put(name, value(json));
            }
            return fields;
        }
        if (json.currentToken() == JsonToken.START_ARRAY) {
            var items = new ArrayList<Object>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(json));
            }
            return items;
        }
        return json.currentToken().isNumeric() ? (Object) json.getDoubleValue() : json.getText();
    }

    @SuppressWarnings("unchecked") // Every map here was made by value().
    private static Map<String, Object> asObject(Object value) {
        return value instanceof Map<?, ?> ? (Map<String, Object>) value : Map.of();
    }

    private List<Map<String, Object>> inOrder(
            @Nullable Object saved, String kind, int count, Function<String, Optional<Integer>> find)
            throws FormatException {
        List<?> items = saved instanceof List<?> list ? list : List.of();
        var ordered = new TreeMap<Integer, Map<String, Object>>();
        for (Object item : items) {
            String name = String.valueOf(asObject(item).get("name"));
            int index = find.apply(name)
                    .orElseThrow(() -> refuse("model '" + model.name() + "' has no " + kind + " named '" + name + "'"));
            if (ordered.put(index, asObject(item)) != null) {
                throw refuse(kind + " '" + name + "' comes twice");
            }
        }
        if (ordered.size() != count) {
            throw refuse("it has " + ordered.size() + " " + kind + "s, but model '" + model.name() + "' has " + count);
        }
        return List.copyOf(ordered.values());
    }

    private <E extends Enum<E>> E constant(E[] constants, @Nullable Object text, String field) throws FormatException {
        return Stream.of(constants)
                .filter(c -> c.name().toLowerCase(Locale.ROOT).equals(text))
                .findFirst()
                .orElseThrow(() -> refuse("'" + text + "' is not a " + field));
    }

    private FormatException refuse(String cause) {
        return new FormatException(source, 0, cause);
    }

    private double[] numbers(List<Map<String, Object>> items, String field) throws FormatException {
        double[] numbers = new double[items.size()];
        for (int k = 0; k < numbers.length; k++) {
            if (!(items.get(k).get(field) instanceof Double number)) {
                throw refuse("'" + items.get(k).get("name") + "' has no number '" + field + "'");
            }
            numbers[k] = number;
        }
        return numbers;
    }

    /** The status that is claimed. */
    public Status status() {
        return status;
    }

    /**
     * Whether the saved values, duals, basis or ray prove the status, and the objective, within a relative tolerance.
     *
     * @throws FormatException if a number that the proof needs is missing
     */
    public boolean isProved(double tolerance) throws FormatException {
        SolutionCheck check = SolutionCheck.of(model, tolerance);
        return switch (status) {
            case OPTIMAL -> isOptimal(check, tolerance);
            case INFEASIBLE ->
                Lp.of(model).crossedVariable().isPresent() || check.provesInfeasible(numbers(rows, "farkas"));
            case UNBOUNDED -> check.provesUnbounded(numbers(columns, "value"), numbers(columns, "ray"));
            default -> false;
        };
    }

    private boolean isOptimal(SolutionCheck check, double tolerance) throws FormatException {
        double[] values = numbers(columns, "value");
        double actual = Lp.sign(model) * Lp.of(model).objective(values);
        if (!(Math.abs(objective.orElse(actual) - actual) <= tolerance * (1 + Math.abs(actual)))) {
            return false;
        }
        if (Stream.concat(columns.stream(), rows.stream()).noneMatch(item -> item.containsKey("basis"))) {
            return check.provesOptimal(values, numbers(rows, "dual"));
        }
        try {
            return check.provesOptimal(values, numbers(rows, "dual"), Basis.of(statuses(columns), statuses(rows)));
        } catch (IllegalArgumentException doesNotFit) {
            return false;
        }
    }

    private List<BasisStatus> statuses(List<Map<String, Object>> items) throws FormatException {
        var statuses = new ArrayList<BasisStatus>();
        for (Map<String, Object> item : items) {
            statuses.add(constant(BasisStatus.values(), item.get("basis"), "basis status"));
        }
        return statuses;
    }
}
