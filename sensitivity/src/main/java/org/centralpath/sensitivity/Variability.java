package org.centralpath.sensitivity;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.centralpath.Status;
import org.centralpath.Variable;

/**
 * The ranges of several variables over all optima.
 *
 * @param ranges in the order asked; if the work was stopped, those finished by then
 * @param stoppedBy the time limit or the cancellation that ended the work early, if any
 */
public record Variability(Map<Variable, Range> ranges, Optional<Status> stoppedBy) {
    /** Copies the map. */
    public Variability {
        ranges = Collections.unmodifiableMap(new LinkedHashMap<>(ranges));
    }
}
