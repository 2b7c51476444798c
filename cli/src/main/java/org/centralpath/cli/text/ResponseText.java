package org.centralpath.cli.text;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.core.text.Spelling;
import org.centralpath.formats.json.SolutionJson;
import org.centralpath.sensitivity.Parameter;
import org.centralpath.sensitivity.Report;
import org.centralpath.sensitivity.Response;

/** Sensitivity results as JSON, as CSV and as a table. */
public final class ResponseText {
    private ResponseText() {}

    public static void writeJson(Solution solution, Duration readTime, Report report, Writer out) throws IOException {
        SolutionJson.write(
                solution, readTime, StopText.json(report.stoppedBy(), json -> writeReport(report, json)), out);
    }

    private static void writeReport(Report report, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("parameters");
        for (Response response : report.responses()) {
            json.writeStartObject();
            json.writeStringField("kind", Spelling.camel(response.parameter().kind()));
            json.writeStringField("name", response.parameter().handle().name());
            json.writeNumberField("value", response.value());
            writeSide("down", response.down(), json);
            writeSide("up", response.up(), json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeSide(String name, Response.Side side, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart(name);
        json.writeFieldName("slope");
        if (side.slope().isPresent()) {
            json.writeNumber(side.slope().getAsDouble());
        } else {
            json.writeNull();
        }
        json.writeNumberField("limit", side.limit());
        if (!side.isKnown()) {
            json.writeBooleanField("unknown", true);
        }
        json.writeEndObject();
    }

    public static Object[] csvHeadings() {
        return new Object[] {"model", "kind", "name", "value", "downSlope", "downLimit", "upSlope", "upLimit"};
    }

    public static void writeCsv(Model model, List<Response> responses, Writer out) throws IOException {
        for (Response r : responses) {
            Csv.line(
                    out,
                    model.name(),
                    Spelling.camel(r.parameter().kind()),
                    r.parameter().handle(),
                    r.value(),
                    slope(r.down(), ""),
                    r.down().limit(),
                    slope(r.up(), ""),
                    r.up().limit());
        }
    }

    /**
     * Prints the responses, each followed by the classical one if that disagrees.
     *
     * @param classical the basis ranging of the same parameters, or none
     */
    public static void print(List<Response> responses, List<Response> classical, boolean withEffect, Printer out) {
        var classicalOf = new HashMap<Parameter, Response>();
        classical.forEach(response -> classicalOf.put(response.parameter(), response));
        String[] headings = {"parameter", "value", "slope below", "down to", "slope above", "up to", "effect of 1%"};
        int width = withEffect ? headings.length : headings.length - 1;
        var table = new Table(Arrays.copyOf(headings, width));
        for (Response response : responses) {
            table.add(Arrays.copyOf(cells(response.parameter().toString(), response), width));
            Response other = classicalOf.get(response.parameter());
            if (other != null && other.isKnown() && response.isKnown() && !other.agreesWith(response)) {
                table.add(Arrays.copyOf(cells("  but basis ranging says", other), width));
            }
        }
        table.print(out);
    }

    private static Object[] cells(String label, Response response) {
        return new Object[] {
            label,
            response.value(),
            slope(response.down(), "no optimum"),
            response.down().limit(),
            slope(response.up(), "no optimum"),
            response.up().limit(),
            Effects.of(response)
        };
    }

    private static Object slope(Response.Side side, String ifNone) {
        if (!side.isKnown()) {
            return "unknown";
        }
        return side.slope().isPresent() ? side.slope().getAsDouble() : ifNone;
    }
}
