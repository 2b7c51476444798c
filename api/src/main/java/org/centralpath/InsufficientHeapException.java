package org.centralpath;

import java.util.Locale;

/** The symbolic analysis shows that a factor cannot fit. Nothing large has been allocated, and the JVM is sound. */
public final class InsufficientHeapException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final long neededBytes;

    /** For a backend that needs a heap of this size in all. */
    public InsufficientHeapException(long neededBytes) {
        super(String.format(
                Locale.ROOT,
                "the factor needs a heap of about %,d MB, but the JVM may use %,d MB; raise -Xmx,"
                        + " or use the pcg backend",
                neededBytes >> 20,
                Runtime.getRuntime().maxMemory() >> 20));
        this.neededBytes = neededBytes;
    }

    /** The heap with which the factor would fit. */
    public long neededBytes() {
        return neededBytes;
    }
}
