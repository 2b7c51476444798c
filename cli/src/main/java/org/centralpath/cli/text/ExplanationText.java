package org.centralpath.cli.text;

import java.util.LinkedHashMap;
import java.util.Map;
import org.centralpath.Status;
import org.centralpath.core.text.Spelling;
import org.centralpath.formats.json.SolutionJson;
import org.centralpath.solver.Explanation;

/** Why a model has no optimum, for a person and as JSON. */
public final class ExplanationText {
    private ExplanationText() {}

    public static void print(Status status, Explanation explanation, Printer out) {
        if (status == Status.INFEASIBLE) {
            out.blankLine();
            out.line("These cannot all hold"
                    + (explanation.isIrreducible() ? ", but can if any one is dropped:" : " (some may be needless):"));
            explanation.conflict().forEach(bound -> out.line("  " + text(bound)));
            out.blankLine();
            out.line(relaxationHeading(explanation));
            explanation
                    .relaxations()
                    .forEach(change ->
                            out.line("  " + text(change.bound()) + " becomes " + Table.text(change.newValue())));
            explanation
                    .stoppedBy()
                    .ifPresent(stop -> out.line("This explanation is incomplete: " + StopText.cause(stop) + "."));
        } else if (status == Status.UNBOUNDED) {
            out.blankLine();
            out.line("The objective improves without limit as these variables move together:");
            explanation
                    .runaways()
                    .forEach((variable, rate) -> out.line("  " + variable + " at the rate " + Table.text(rate)));
        }
        out.flush();
    }

    private static String relaxationHeading(Explanation explanation) {
        if (explanation.hasProtectedConflict()) {
            return "No relaxation exists: the protected bounds conflict among themselves.";
        }
        if (!explanation.relaxations().isEmpty()) {
            return "The least change that makes the model feasible:";
        }
        return explanation.stoppedBy().isPresent()
                ? "The search for a relaxation was stopped; one may still exist."
                : "No relaxation was found.";
    }

    private static String text(Explanation.Bound bound) {
        return Spelling.kind(bound.handle()) + " " + bound.handle()
                + (bound.isUpper() ? " <= " : " >= ")
                + Table.text(bound.value());
    }

    /** The fields that {@code explain} adds to the JSON solution. */
    public static SolutionJson.Extra json(Explanation explanation) {
        return StopText.json(explanation.stoppedBy(), json -> {
            json.writeFieldName("conflict");
            Json.write(
                    explanation.conflict().stream().map(ExplanationText::fields).toList(), json);
            json.writeBooleanField("irreducible", explanation.isIrreducible());
            json.writeBooleanField("protectedConflict", explanation.hasProtectedConflict());
            json.writeFieldName("relaxations");
            Json.write(
                    explanation.relaxations().stream()
                            .map(ExplanationText::fields)
                            .toList(),
                    json);
            json.writeArrayFieldStart("runaways");
            for (var runaway : explanation.runaways().entrySet()) {
                json.writeStartObject();
                json.writeStringField("name", runaway.getKey().name());
                json.writeNumberField("rate", runaway.getValue());
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    /** A bound as a JSON object, to which more can be added. */
    public static Map<String, Object> fields(Explanation.Bound bound) {
        var fields = new LinkedHashMap<String, Object>();
        fields.put("kind", Spelling.kind(bound.handle()));
        fields.put("name", bound.handle().name());
        fields.put("bound", bound.isUpper() ? "upper" : "lower");
        fields.put("value", bound.value());
        return fields;
    }

    private static Map<String, Object> fields(Explanation.Relaxation change) {
        Map<String, Object> fields = fields(change.bound());
        fields.put("newValue", change.newValue());
        return fields;
    }
}
