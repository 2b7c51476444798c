package org.centralpath.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.formats.SolutionJson;
import org.centralpath.sensitivity.Parameter;
import org.centralpath.sensitivity.Response;

/** Sensitivity results as JSON, as CSV and as a table. */
final class ResponseText {
    private ResponseText() {}

    static String kind(Parameter.Kind kind) {
        return Table.text(kind).replace("_l", "L").replace("_u", "U");
    }

    static void writeJson(Solution solution, List<Response> responses, Writer out) throws IOException {
        var text = new StringWriter();
        SolutionJson.write(solution, text);
        String line = text.toString();
        out.write(line, 0, line.lastIndexOf('}'));
        out.write(",\"parameters\":");
        try (JsonGenerator json = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build()
                .createGenerator(out)) {
            json.writeStartArray();
            for (Response response : responses) {
                json.writeStartObject();
                json.writeStringField("kind", kind(response.parameter().kind()));
                json.writeStringField("name", response.parameter().name());
                json.writeNumberField("value", response.value());
                writeSide("down", response.down(), json);
                writeSide("up", response.up(), json);
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        out.write("}\n");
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
        json.writeEndObject();
    }

    static void writeCsv(Model model, List<Response> responses, Writer out) throws IOException {
        for (Response r : responses) {
            Csv.line(
                    out,
                    model.name(),
                    kind(r.parameter().kind()),
                    r.parameter().name(),
                    r.value(),
                    r.down().slope().orElse(Double.NaN),
                    r.down().limit(),
                    r.up().slope().orElse(Double.NaN),
                    r.up().limit());
        }
    }

    static Table table() {
        return new Table("parameter", "value", "slope below", "down to", "slope above", "up to");
    }

    static void add(Table table, String label, Response response) {
        Function<Response.Side, Object> slope =
                side -> side.slope().isPresent() ? (Object) side.slope().getAsDouble() : "no optimum";
        table.add(
                label,
                response.value(),
                slope.apply(response.down()),
                response.down().limit(),
                slope.apply(response.up()),
                response.up().limit());
    }
}
