package org.centralpath.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.centralpath.Constraint;
import org.centralpath.Model;
import org.centralpath.Phase;
import org.centralpath.PresolveRule;
import org.centralpath.Solution;
import org.centralpath.Statistics;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.core.text.Spelling;

/** Writes a solution as one line of JSON. An infinity is the string {@code "Infinity"} or {@code "-Infinity"}. */
public final class SolutionJson {
    public static final int FORMAT_VERSION = 1;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private final Solution solution;
    private final JsonGenerator json;

    private SolutionJson(Solution solution, JsonGenerator json) {
        this.solution = solution;
        this.json = json;
    }

    /** Writes further fields of the solution's object. */
    public interface Extra {
        void writeTo(JsonGenerator json) throws IOException;
    }

    /** Writes the line with its end, and leaves the writer open. */
    public static void write(Solution solution, Duration readTime, Extra extra, Writer out) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            var writer = new SolutionJson(solution, json);
            json.writeStartObject();
            writer.writeOutcome();
            writer.writeStatistics(readTime);
            writer.writePresolve();
            writer.writeColumns();
            writer.writeRows();
            extra.writeTo(json);
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private void writeOutcome() throws IOException {
        json.writeNumberField("formatVersion", FORMAT_VERSION);
        json.writeStringField("model", solution.model().name());
        writeName("status", solution.status());
        if (solution.crossedBounds().isPresent()) {
            json.writeStringField(
                    "crossedBounds", solution.crossedBounds().get().name());
        }
        if (solution.hasDuals()) {
            json.writeNumberField("objective", solution.objective());
            writeLaterObjectives();
            json.writeObjectFieldStart("residuals");
            json.writeNumberField("primal", solution.residuals().primal());
            json.writeNumberField("dual", solution.residuals().dual());
            json.writeNumberField("gap", solution.residuals().gap());
            json.writeEndObject();
        }
        CertificateJson.writeObjective(solution, json);
        if (solution.conditionEstimate().isPresent()) {
            json.writeNumberField(
                    "conditionEstimate", solution.conditionEstimate().getAsDouble());
        }
        writeTexts("warnings", solution.warnings());
    }

    private void writeLaterObjectives() throws IOException {
        Model model = solution.model();
        if (model.objectiveCount() > 1) {
            json.writeArrayFieldStart("laterObjectives");
            for (int rank = 1; rank < model.objectiveCount(); rank++) {
                json.writeNumber(solution.value(model.objective(rank)));
            }
            json.writeEndArray();
        }
    }

    private void writeTexts(String field, List<String> texts) throws IOException {
        json.writeArrayFieldStart(field);
        for (String text : texts) {
            json.writeString(text);
        }
        json.writeEndArray();
    }

    private void writeStatistics(Duration readTime) throws IOException {
        Statistics statistics = solution.statistics();
        json.writeNumberField("iterations", statistics.iterations());
        json.writeNumberField("crossoverPivots", statistics.crossoverPivots());
        json.writeNumberField("simplexIterations", statistics.simplexIterations());
        json.writeStringField("backend", statistics.backend().orElse(null));
        writeTexts("fallbacks", statistics.fallbacks());
        json.writeObjectFieldStart("seconds");
        json.writeNumberField("read", readTime.toNanos() / 1e9);
        json.writeNumberField("solve", statistics.solveTime().toNanos() / 1e9);
        for (Phase phase : EnumSet.range(Phase.PRESOLVE, Phase.CHECK)) {
            json.writeNumberField(Spelling.camel(phase), statistics.time(phase).toNanos() / 1e9);
        }
        json.writeEndObject();
        json.writeObjectFieldStart("factor");
        json.writeNumberField("nonzeros", statistics.factor().nonzeros());
        json.writeNumberField("flops", statistics.factor().flops());
        json.writeNumberField("replacedPivots", statistics.factor().replacedPivots());
        json.writeNumberField("innerIterations", statistics.factor().innerIterations());
        json.writeEndObject();
    }

    private void writePresolve() throws IOException {
        Statistics.Size left = solution.statistics().presolved();
        json.writeObjectFieldStart("presolved");
        writeSize(left.rows(), left.columns(), left.nonzeros());
        json.writeEndObject();
        json.writeObjectFieldStart("reductions");
        for (Map.Entry<PresolveRule, Statistics.Reduction> entry :
                solution.statistics().reductions().entrySet()) {
            Statistics.Reduction removed = entry.getValue();
            json.writeObjectFieldStart(Spelling.dashed(entry.getKey()));
            json.writeNumberField("applications", removed.applications());
            writeSize(removed.rows(), removed.columns(), removed.nonzeros());
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private void writeSize(int rows, int columns, int nonzeros) throws IOException {
        json.writeNumberField("rows", rows);
        json.writeNumberField("columns", columns);
        json.writeNumberField("nonzeros", nonzeros);
    }

    private void writeColumns() throws IOException {
        double[] ray = solution.status() == Status.UNBOUNDED ? solution.improvingRay() : null;
        json.writeArrayFieldStart("columns");
        for (int j = 0; j < solution.model().columnCount(); j++) {
            Variable variable = solution.model().variables().get(j);
            json.writeStartObject();
            json.writeStringField("name", variable.name());
            if (solution.hasValues()) {
                json.writeNumberField("value", solution.value(variable));
            }
            if (solution.hasDuals()) {
                json.writeNumberField("reducedCost", solution.reducedCost(variable));
            }
            if (ray != null) {
                json.writeNumberField("ray", ray[j]);
            }
            if (solution.hasBasis()) {
                writeName("basis", solution.basisStatus(variable));
            }
            CertificateJson.writeVariable(solution, j, json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeRows() throws IOException {
        boolean infeasible = solution.status() == Status.INFEASIBLE;
        double[] ray = infeasible && solution.crossedBounds().isEmpty() ? solution.farkasRay() : null;
        json.writeArrayFieldStart("rows");
        for (int i = 0; i < solution.model().rowCount(); i++) {
            Constraint constraint = solution.model().constraints().get(i);
            json.writeStartObject();
            json.writeStringField("name", constraint.name());
            if (solution.hasValues()) {
                json.writeNumberField("activity", solution.activity(constraint));
            }
            if (solution.hasDuals()) {
                json.writeNumberField("dual", solution.dual(constraint));
            }
            if (ray != null) {
                json.writeNumberField("farkas", ray[i]);
            }
            if (solution.hasBasis()) {
                writeName("basis", solution.basisStatus(constraint));
            }
            CertificateJson.writeVariable(solution, solution.model().columnCount() + i, json);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeName(String field, Enum<?> value) throws IOException {
        json.writeStringField(field, Spelling.of(value));
    }
}
