package org.centralpath.kernels.supernodal;

import org.centralpath.InsufficientHeapException;

/** Refuses, before it is tried, an allocation that cannot succeed. */
public final class Heap {
    /** The share of the heap that one array can get: a collector keeps the rest for young objects and for copying. */
    private static final double USABLE = 0.7;

    private Heap() {}

    /** What is in use may be garbage, so only the request itself is held against the limit. */
    public static void require(long bytes) {
        Runtime runtime = Runtime.getRuntime();
        if (bytes > USABLE * (double) runtime.maxMemory()) {
            throw new InsufficientHeapException(
                    (long) (1.2 * (double) bytes / USABLE) + runtime.totalMemory() - runtime.freeMemory());
        }
    }
}
