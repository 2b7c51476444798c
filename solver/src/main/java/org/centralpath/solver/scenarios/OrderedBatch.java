package org.centralpath.solver.scenarios;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.Function;
import org.centralpath.InsufficientHeapException;
import org.centralpath.spi.Workers;
import org.jspecify.annotations.Nullable;

/** Scenarios that are solved side by side. Between its own solves, the calling thread passes on what is ready. */
final class OrderedBatch {
    private final List<Scenario> scenarios;
    private final Consumer<? super ScenarioOutcome> consumer;
    private final AtomicBoolean abandoned;
    private final AtomicReferenceArray<@Nullable ScenarioOutcome> outcomes;
    private int delivered;

    /** The flag is set if the consumer throws, so that the other solves can stop. */
    OrderedBatch(List<Scenario> scenarios, Consumer<? super ScenarioOutcome> consumer, AtomicBoolean abandoned) {
        this.scenarios = scenarios;
        this.consumer = consumer;
        this.abandoned = abandoned;
        outcomes = new AtomicReferenceArray<>(scenarios.size());
    }

    void run(Workers workers, Function<Scenario, ScenarioOutcome> solve) {
        workers.run(scenarios.size(), (k, worker) -> {
            ScenarioOutcome outcome = solve.apply(scenarios.get(k));
            // Another solve may have taken the memory, so this one is tried again when it is alone.
            outcomes.set(k, workers.count() > 1 && lackedMemory(outcome) ? null : outcome);
            if (worker == 0 && !abandoned.get()) {
                deliverReady();
            }
        });
        for (deliverReady(); delivered < scenarios.size(); deliverReady()) {
            outcomes.set(delivered, solve.apply(scenarios.get(delivered)));
        }
    }

    private static boolean lackedMemory(ScenarioOutcome outcome) {
        return outcome.failure()
                .filter(thrown -> thrown instanceof OutOfMemoryError || thrown instanceof InsufficientHeapException)
                .isPresent();
    }

    private void deliverReady() {
        while (delivered < scenarios.size()) {
            ScenarioOutcome next = outcomes.getAndSet(delivered, null);
            if (next == null) {
                return;
            }
            delivered++;
            try {
                consumer.accept(next);
            } catch (RuntimeException | Error thrown) {
                abandoned.set(true);
                throw thrown;
            }
        }
    }
}
