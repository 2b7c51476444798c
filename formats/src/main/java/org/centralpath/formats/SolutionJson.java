package org.centralpath.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Locale;
import org.centralpath.Constraint;
import org.centralpath.Phase;
import org.centralpath.Solution;
import org.centralpath.Statistics;
import org.centralpath.Status;
import org.centralpath.Variable;

/** Writes a solution as one line of JSON. An infinity is the string {@code "Infinity"} or {@code "-Infinity"}. */
public final class SolutionJson {
    static final int FORMAT_VERSION = 1;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private final Solution solution;
    private final JsonGenerator json;
    private final boolean hasPair;

    private SolutionJson(Solution solution, JsonGenerator json) {
        this.solution = solution;
        this.json = json;
        hasPair = solution.status() != Status.INFEASIBLE && solution.status() != Status.UNBOUNDED;
    }

    /** Writes the line with its end, and leaves the writer open. */
    public static void write(Solution solution, Writer out) throws IOException {
        write(solution, Duration.ZERO, out);
    }

    /** Writes the line, reporting how long the model took to read. */
    public static void write(Solution solution, Duration readTime, Writer out) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            var writer = new SolutionJson(solution, json);
            json.writeStartObject();
            writer.writeOutcome();
            writer.writeStatistics(readTime);
            writer.writeColumns();
            writer.writeRows();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private void writeOutcome() throws IOException {
        json.writeNumberField("formatVersion", FORMAT_VERSION);
        json.writeStringField("model", solution.model().name());
        writeName("status", solution.status());
        if (solution.crossedBounds().isPresent()) {
            json.writeStringField("crossedBounds", solution.crossedBounds().get());
        }
        if (hasPair) {
            json.writeNumberField("objective", solution.objective());
            json.writeObjectFieldStart("residuals");
            json.writeNumberField("primal", solution.residuals().primal());
            json.writeNumberField("dual", solution.residuals().dual());
            json.writeNumberField("gap", solution.residuals().gap());
            json.writeEndObject();
        }
    }

    private void writeStatistics(Duration readTime) throws IOException {
        Statistics statistics = solution.statistics();
        json.writeNumberField("iterations", statistics.iterations());
        json.writeNumberField("crossoverPivots", statistics.crossoverPivots());
        json.writeNumberField("simplexIterations", statistics.simplexIterations());
        json.writeStringField("backend", statistics.backend().orElse(null));
        json.writeObjectFieldStart("seconds");
        json.writeNumberField("read", readTime.toNanos() / 1e9);
        json.writeNumberField("solve", statistics.solveTime().toNanos() / 1e9);
        for (Phase phase : EnumSet.range(Phase.PRESOLVE, Phase.CHECK)) {
            String field = phase == Phase.INTERIOR_POINT
                    ? "interiorPoint"
                    : phase.name().toLowerCase(Locale.ROOT);
            json.writeNumberField(field, statistics.time(phase).toNanos() / 1e9);
        }
        json.writeEndObject();
        json.writeObjectFieldStart("presolved");
        json.writeNumberField("rows", statistics.presolved().rows());
        json.writeNumberField("columns", statistics.presolved().columns());
        json.writeNumberField("nonzeros", statistics.presolved().nonzeros());
        json.writeEndObject();
        json.writeObjectFieldStart("factor");
        json.writeNumberField("nonzeros", statistics.factor().nonzeros());
        json.writeNumberField("flops", statistics.factor().flops());
        json.writeNumberField("replacedPivots", statistics.factor().replacedPivots());
        json.writeNumberField("innerIterations", statistics.factor().innerIterations());
        json.writeEndObject();
    }

    private void writeColumns() throws IOException {
        double[] ray = solution.status() == Status.UNBOUNDED ? solution.improvingRay() : null;
        json.writeArrayFieldStart("columns");
        for (int j = 0; j < solution.model().columnCount(); j++) {
            Variable variable = solution.model().variable(j);
            json.writeStartObject();
            json.writeStringField("name", variable.name());
            if (solution.status() != Status.INFEASIBLE) {
                json.writeNumberField("value", solution.value(variable));
            }
            if (hasPair) {
                json.writeNumberField("reducedCost", solution.reducedCost(variable));
            }
            if (ray != null) {
                json.writeNumberField("ray", ray[j]);
            }
            if (solution.hasBasis()) {
                writeName("basis", solution.basisStatus(variable));
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeRows() throws IOException {
        boolean infeasible = solution.status() == Status.INFEASIBLE;
        double[] ray = infeasible && solution.crossedBounds().isEmpty() ? solution.farkasRay() : null;
        json.writeArrayFieldStart("rows");
        for (int i = 0; i < solution.model().rowCount(); i++) {
            Constraint constraint = solution.model().constraint(i);
            json.writeStartObject();
            json.writeStringField("name", constraint.name());
            if (!infeasible) {
                json.writeNumberField("activity", solution.activity(constraint));
            }
            if (hasPair) {
                json.writeNumberField("dual", solution.dual(constraint));
            }
            if (ray != null) {
                json.writeNumberField("farkas", ray[i]);
            }
            if (solution.hasBasis()) {
                writeName("basis", solution.basisStatus(constraint));
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeName(String field, Enum<?> value) throws IOException {
        json.writeStringField(field, value.name().toLowerCase(Locale.ROOT));
    }
}
