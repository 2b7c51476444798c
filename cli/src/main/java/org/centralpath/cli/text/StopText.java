package org.centralpath.cli.text;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.core.text.Spelling;
import org.centralpath.formats.json.SolutionJson;

/** How results say that a limit or Ctrl-C has cut them short. */
public final class StopText {
    /** The name of the JSON field, and of the mark in CSV. */
    public static final String FIELD = "stoppedBy";

    private StopText() {}

    /** The status of a solve that ended without a proved answer. */
    public static Optional<Status> unfinished(Solution solution) {
        return Optional.of(solution.status()).filter(status -> !status.isProved());
    }

    /** The cause, as a clause of a sentence. */
    public static String cause(Status stop) {
        return switch (stop) {
            case TIME_LIMIT -> "the time limit was reached";
            case ITERATION_LIMIT -> "the iteration limit was reached";
            default -> "the work was cancelled";
        };
    }

    /** The status in the library's message of stopped work, as in a cancellation or a warning of an inexact answer. */
    public static Optional<Status> statusIn(String message) {
        return Stream.of(Status.TIME_LIMIT, Status.ITERATION_LIMIT, Status.CANCELLED)
                .filter(status -> message.endsWith("the work ended early: " + Spelling.of(status)))
                .findFirst();
    }

    public static Status statusOf(CancellationException stopped) {
        return statusIn(String.valueOf(stopped.getMessage())).orElse(Status.CANCELLED);
    }

    /** These fields of a JSON solution, after the field that names the stop if there was one. */
    public static SolutionJson.Extra json(Optional<Status> stop, SolutionJson.Extra fields) {
        return json -> {
            if (stop.isPresent()) {
                json.writeStringField(FIELD, Spelling.of(stop.get()));
            }
            fields.writeTo(json);
        };
    }

    /**
     * Writes the row that ends incomplete results. It has the table's own columns, so that finished runs keep their
     * format. The first cell is the model or the backend, and a value or a dual still parses as a number.
     */
    public static void writeCsv(Object[] headings, String subject, Status stop, Writer out) throws IOException {
        String status = Spelling.of(stop);
        boolean hasKind = List.of(headings).contains("kind");
        Object[] cells = Stream.of(headings)
                .map(heading -> switch (heading.toString()) {
                    case "kind" -> FIELD;
                    case "name", "system" -> hasKind ? status : FIELD + ":" + status;
                    case "status" -> status;
                    case "solved" -> "false";
                    case "value", "dual" -> "NaN";
                    default -> "";
                })
                .toArray();
        cells[0] = subject;
        Csv.line(out, cells);
    }
}
