package org.centralpath.sensitivity;

import java.util.List;
import java.util.Optional;
import org.centralpath.Status;

/**
 * The responses to several parameters.
 *
 * @param responses in the order asked; if the work was stopped, those finished by then
 * @param stoppedBy the time limit or the cancellation that ended the work early, if any
 */
public record Report(List<Response> responses, Optional<Status> stoppedBy) {
    /** Copies the list. */
    public Report {
        responses = List.copyOf(responses);
    }
}
