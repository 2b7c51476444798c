package org.centralpath.cli.execution;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import org.centralpath.cli.results.ExitStatus;
import org.centralpath.cli.text.Printer;

/** Ctrl-C cancels the solve, so that the best point so far is still printed and saved. */
public final class Interruption {
    /** Long enough to write a large answer; reading a file cannot be cancelled, and is cut off after this. */
    private static final long GRACE_SECONDS = 10;

    private static volatile boolean requested;

    private Interruption() {}

    public static boolean wasRequested() {
        return requested;
    }

    /** On a thread of its own, since a full pipe would block the write and with it the exit. */
    private static void sayCutOff(Printer err) throws InterruptedException {
        var writer = new Thread(() -> err.say("cancelled: the work did not end within " + GRACE_SECONDS
                + " seconds, and its unfinished results are not saved"));
        writer.start();
        writer.join(TimeUnit.SECONDS.toMillis(1));
    }

    public static void exitAfter(IntSupplier command, Printer err) {
        var ended = new CountDownLatch(1);
        var status = new AtomicInteger(ExitStatus.UNPROVED.code);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            boolean signalled = ended.getCount() > 0;
            requested = true;
            try {
                if (signalled) {
                    if (!ended.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
                        sayCutOff(err);
                    }
                    Runtime.getRuntime().halt(status.get());
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }));
        try {
            status.set(command.getAsInt());
        } finally {
            ended.countDown();
        }
        System.exit(status.get());
    }
}
