package org.centralpath.kernels.supernodal;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;

/**
 * Which panels are finished. A waiting thread spins: the panel that it needs is in another's hands, and nearly done.
 */
final class Completion {
    /** After so many spins the other thread has probably lost its processor, and should be offered this one. */
    private static final int SPINS = 2000;

    private final AtomicIntegerArray finishedIn;
    private int round;
    private volatile boolean abandoned;

    Completion(int panels) {
        finishedIn = new AtomicIntegerArray(panels);
    }

    void reset() {
        round++;
        abandoned = false;
    }

    void finish(int panel) {
        finishedIn.setRelease(panel, round);
    }

    /** Releases those who wait, when a thread has failed. */
    void abandon() {
        abandoned = true;
    }

    boolean isAbandoned() {
        return abandoned;
    }

    /** Whether the panel was finished, and not abandoned. */
    boolean await(int panel) {
        for (int spins = 0; finishedIn.getAcquire(panel) != round; spins++) {
            if (abandoned) {
                return false;
            }
            if (spins < SPINS) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(20_000);
            }
        }
        return true;
    }
}
