package org.centralpath.cli.results;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.centralpath.Status;
import org.centralpath.cli.text.Csv;
import org.centralpath.cli.text.Escapes;
import org.centralpath.cli.text.Json;
import org.centralpath.cli.text.StopText;
import org.centralpath.core.text.Spelling;
import org.centralpath.formats.json.SolutionJson;
import org.centralpath.formats.text.WholeFile;
import org.jspecify.annotations.Nullable;

/** The JSON and CSV files to which the models of a command add their results. */
public final class ModelResults {
    private final Output json;
    private final Output csv;
    private final Object[] headings;

    private record Output(@Nullable Path file, Writer out, UnaryOperator<String> filter) {
        PendingResult prepare(WholeFile.Content content) throws IOException {
            Path target = file;
            if (target == null) {
                return PendingResult.NONE;
            }
            var text = new PendingText();
            content.writeTo(text);
            return () -> {
                try {
                    text.copyTo(out, filter);
                } catch (IOException e) {
                    throw Failure.naming(target.toString(), e);
                }
            };
        }
    }

    /** The work that fills the files. */
    public interface Task {
        void run(ModelResults results) throws IOException;
    }

    private ModelResults(Output json, Output csv, Object[] headings) {
        this.headings = headings;
        this.json = json;
        this.csv = csv;
    }

    /** Opens the files that were asked for, and replaces the old ones if the task ends normally. */
    public static void write(Console console, @Nullable Path json, @Nullable Path csv, Object[] headings, Task task)
            throws IOException {
        console.write(
                json,
                lines -> console.write(csv, table -> {
                    Csv.line(table, headings);
                    task.run(new ModelResults(
                            new Output(json, lines, Escapes::inJson), new Output(csv, table, text -> text), headings));
                }));
    }

    /** Makes one model's text now; the result adds it to the files. */
    public PendingResult prepare(WholeFile.Content jsonLine, WholeFile.Content csvLines) throws IOException {
        return json.prepare(jsonLine).and(csv.prepare(csvLines));
    }

    /** The row that ends a model's CSV rows if they were cut short, or else nothing. */
    public PendingResult prepareStop(String model, Optional<Status> stop) throws IOException {
        return stop.isEmpty()
                ? PendingResult.NONE
                : csv.prepare(out -> StopText.writeCsv(headings, model, stop.get(), out));
    }

    /** Adds a line for each model that was not read because of Ctrl-C. Its file stands in for its name. */
    public void addSkipped(List<String> files) throws IOException {
        for (String file : files) {
            var fields = new LinkedHashMap<String, Object>();
            fields.put("formatVersion", SolutionJson.FORMAT_VERSION);
            fields.put("model", file);
            fields.put("status", Spelling.of(Status.CANCELLED));
            fields.put(StopText.FIELD, Spelling.of(Status.CANCELLED));
            json.prepare(out -> out.write(Json.text(fields) + "\n"))
                    .and(prepareStop(file, Optional.of(Status.CANCELLED)))
                    .save();
        }
    }
}
