package org.centralpath.cli.text;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import org.centralpath.Solution;
import org.centralpath.Variable;
import org.centralpath.core.text.Spelling;
import org.centralpath.formats.json.SolutionJson;
import org.centralpath.sensitivity.Range;
import org.centralpath.sensitivity.Variability;

/** The ranges of variables over all optima as JSON, as CSV and as a table. */
public final class VariabilityText {
    private VariabilityText() {}

    public static Object[] csvHeadings() {
        return new Object[] {"model", "name", "value", "least", "greatest"};
    }

    public static void writeCsv(Solution solution, Variability variability, Writer out) throws IOException {
        for (Map.Entry<Variable, Range> entry : variability.ranges().entrySet()) {
            Variable variable = entry.getKey();
            Range range = entry.getValue();
            Csv.line(out, solution.model().name(), variable, solution.value(variable), range.lower(), range.upper());
        }
    }

    public static void writeJson(Solution solution, Duration readTime, Variability variability, Writer out)
            throws IOException {
        SolutionJson.write(
                solution,
                readTime,
                StopText.json(variability.stoppedBy(), json -> writeFields(variability, json)),
                out);
    }

    private static void writeFields(Variability variability, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("variability");
        for (Map.Entry<Variable, Range> entry : variability.ranges().entrySet()) {
            json.writeStartObject();
            json.writeStringField("name", entry.getKey().name());
            json.writeNumberField("least", entry.getValue().lower());
            json.writeNumberField("greatest", entry.getValue().upper());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    public static void print(Solution solution, Variability variability, Printer out) {
        var table = new Table("over all optima", "value", "at least", "at most");
        variability
                .ranges()
                .forEach((variable, range) ->
                        table.add(variable, solution.value(variable), cell(range.lower()), cell(range.upper())));
        table.print(out);
        Collection<Range> ranges = variability.ranges().values();
        long varying =
                ranges.stream().filter(range -> range.lower() < range.upper()).count();
        out.blankLine();
        out.line(String.format(
                Locale.ROOT,
                "%,d of %s can differ between optima.",
                varying,
                Spelling.count(ranges.size(), "variable")));
    }

    private static Object cell(double end) {
        return Double.isNaN(end) ? "unknown" : end;
    }
}
