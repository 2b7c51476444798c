package org.centralpath.spi;

import java.util.Optional;

/** A swappable piece of the solver. One instance may serve several solves at once. */
public interface Service {
    /** The name by which users choose it. */
    String name();

    /** Why it cannot run on this JVM or machine, or empty if it can. */
    default Optional<String> whyUnavailable() {
        return Optional.empty();
    }
}
