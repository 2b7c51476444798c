package org.centralpath.core.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.centralpath.core.control.Stopped;
import org.centralpath.spi.Workers;
import org.jspecify.annotations.Nullable;

/**
 * The caller and its helper threads, which are started when first needed.
 *
 * <p>A factorisation hands out thousands of batches that last under a millisecond, too short for a pool that parks its
 * threads between tasks. So a helper {@linkplain SpinWait spins} before it parks, and the caller takes tasks as well:
 * it never waits for a helper to wake.
 */
public final class WorkerPool implements Workers, AutoCloseable {
    private final int count;
    private final Optional<Executor> executor;
    private final Runnable checkpoint;
    private final List<Thread> ownThreads = new ArrayList<>();
    private final List<Thread> helpers = new CopyOnWriteArrayList<>();
    private int requested;
    private volatile @Nullable Batch current;
    private volatile @Nullable Batch forked;
    private volatile boolean closed;

    public WorkerPool(int count) {
        this(count, Optional.empty(), () -> {});
    }

    /** The caller alone, with a checkpoint. */
    public static Workers alone(Runnable checkpoint) {
        return new WorkerPool(1, Optional.empty(), checkpoint);
    }

    /** With an executor, each helper is one task of it that lasts until the pool closes. */
    public WorkerPool(int count, Optional<Executor> executor, Runnable checkpoint) {
        this.count = count;
        this.executor = executor;
        this.checkpoint = checkpoint;
    }

    @Override
    public void checkpoint() {
        checkpoint.run();
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public void run(int tasks, Workers.Task task) {
        if (count == 1 || tasks <= 1) {
            for (int index = 0; index < tasks; index++) {
                task.run(index, 0);
            }
            return;
        }
        while (requested < Math.min(count, tasks) - 1) {
            startHelper(++requested);
        }
        var batch = new Batch(tasks, task);
        current = batch;
        helpers.forEach(LockSupport::unpark);
        batch.work(0);
        batch.await();
    }

    /** A task that runs beside the caller's work. */
    public interface Fork {
        /** Waits for the task, or runs it if no helper has begun. Throws what it threw. */
        void join();
    }

    /**
     * Gives one helper a task of its own, after which it takes part in batches again. With no helper, the task runs at
     * once. One task may be forked at a time, and it must not use this pool.
     */
    public Fork fork(Runnable task) {
        if (count == 1) {
            task.run();
            return () -> {};
        }
        if (requested == 0) {
            startHelper(++requested);
        }
        var batch = new Batch(1, (index, worker) -> task.run());
        forked = batch;
        helpers.forEach(LockSupport::unpark);
        return () -> {
            batch.work(0);
            batch.await();
        };
    }

    private void startHelper(int worker) {
        if (executor.isPresent()) {
            Thread caller = Thread.currentThread();
            try {
                executor.get().execute(() -> serve(worker, Optional.of(caller)));
            } catch (RejectedExecutionException full) {
                requested = count;
            }
            return;
        }
        var helper = new Thread(() -> serve(worker, Optional.empty()), "centralpath-worker-" + worker);
        helper.setDaemon(true);
        helper.start();
        ownThreads.add(helper);
    }

    /** An executor may run a task on the very thread that submits it, which must not wait here for itself. */
    private void serve(int worker, Optional<Thread> submitter) {
        if (submitter.equals(Optional.of(Thread.currentThread()))) {
            return;
        }
        helpers.add(Thread.currentThread());
        while (!isDismissed()) {
            SpinWait.until(() -> hasWork(forked) || hasWork(current) || isDismissed());
            Batch own = forked;
            Batch batch = hasWork(own) ? own : current;
            if (batch != null) {
                batch.work(worker);
            }
        }
    }

    private static boolean hasWork(@Nullable Batch batch) {
        return batch != null && batch.hasWork();
    }

    private boolean isDismissed() {
        return closed || Thread.currentThread().isInterrupted();
    }

    @Override
    public void close() {
        closed = true;
        helpers.forEach(LockSupport::unpark);
        for (Thread helper : ownThreads) {
            // It is idle and about to end; unlike a join, this also waits when the caller has been interrupted.
            SpinWait.until(() -> !helper.isAlive());
        }
    }

    private static final class Batch {
        private final Thread caller = Thread.currentThread();
        private final int size;
        private final Workers.Task task;
        private final AtomicInteger started = new AtomicInteger();
        private final AtomicInteger ended = new AtomicInteger();
        private volatile @Nullable Throwable failure;

        Batch(int size, Workers.Task task) {
            this.size = size;
            this.task = task;
        }

        boolean hasWork() {
            return started.get() < size;
        }

        void work(int worker) {
            for (int index = started.getAndIncrement(); index < size; index = started.getAndIncrement()) {
                try {
                    task.run(index, worker);
                } catch (RuntimeException | Error e) {
                    fail(e);
                }
                if (ended.incrementAndGet() == size && worker != 0) {
                    LockSupport.unpark(caller);
                }
            }
        }

        /** Keeps the first failure, unless that is only a stop. */
        private synchronized void fail(Throwable cause) {
            failure = failure == null || failure instanceof Stopped ? cause : failure;
        }

        void await() {
            SpinWait.until(() -> ended.get() >= size);
            if (failure instanceof RuntimeException e) {
                throw e;
            }
            if (failure instanceof Error e) {
                throw e;
            }
        }
    }
}
