package org.centralpath.core.control;

import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.centralpath.core.text.Spelling;
import org.centralpath.spi.Service;

/**
 * Which parts of the linear algebra a solve has really used, and what plug-ins have done wrong. Any thread may write.
 */
public final class Audit {
    /** The kinds of swappable part. */
    public enum Part {
        METHOD,
        BACKEND,
        ORDERING,
        DENSE_KERNEL,
        PRECONDITIONER;

        /** How a message names a service of this kind. */
        public String naming(Service service) {
            return "the " + Spelling.dashed(this).replace('-', ' ') + " '" + service.name() + "'";
        }
    }

    private final Set<Part> used = Collections.synchronizedSet(EnumSet.noneOf(Part.class));
    private final Set<String> faults = Collections.synchronizedSet(new LinkedHashSet<>());

    public void noteUse(Part part) {
        used.add(part);
    }

    public boolean wasUsed(Part part) {
        return used.contains(part);
    }

    public Optional<String> nameIfIdle(Part part, Optional<? extends Service> choice) {
        return choice.filter(service -> !wasUsed(part)).map(part::naming);
    }

    /** A fault that the solve may survive. It is kept once, however often it happens. */
    public void noteFault(String message) {
        faults.add(message);
    }

    public List<String> faults() {
        return List.copyOf(faults);
    }
}
