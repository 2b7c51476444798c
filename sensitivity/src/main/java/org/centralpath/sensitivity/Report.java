package org.centralpath.sensitivity;

import java.util.List;
import org.centralpath.Status;

/**
 * The responses to several parameters, in the order asked.
 *
 * @param status optimal if all are there; else the limit that ended the work, with those finished by then
 */
public record Report(Status status, List<Response> responses) {
    /** Copies the list. */
    public Report {
        responses = List.copyOf(responses);
    }
}
