package org.centralpath.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.time.Duration;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.sensitivity.Sensitivity;
import org.centralpath.solver.Solver;
import org.centralpath.solver.SolverBuilder;
import org.centralpath.solver.WarmStart;
import org.centralpath.solver.scenarios.Scenarios;
import org.jspecify.annotations.Nullable;

/**
 * What is broadcast: the base solution with its model, and the solver's factory. An executor holds one copy, so its
 * tasks share the model and the factorised basis, which the first of them prepares.
 */
final class SharedBase implements Serializable {
    private static final long serialVersionUID = 1;

    /** In Java's serialised form, because Kryo, which an application may choose, cannot copy a model. */
    private final byte[] solutionAndFactory;

    private transient @Nullable Contents contents;
    private transient @Nullable Scenarios scenarios;
    private transient @Nullable Sensitivity sensitivity;

    private record Contents(Solution solution, SolverFactory factory) implements Serializable {}

    SharedBase(Solution solution, SolverFactory factory) {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) {
            out.writeObject(new Contents(solution, factory));
        } catch (IOException e) {
            throw new IllegalArgumentException("the solver's factory cannot be serialised: " + e, e);
        }
        solutionAndFactory = bytes.toByteArray();
    }

    private synchronized Contents contents() {
        if (contents == null) {
            try (var in = new TaskInputStream(solutionAndFactory)) {
                contents = (Contents) in.readObject();
            } catch (IOException | ClassNotFoundException e) {
                throw new IllegalStateException("the broadcast model cannot be read: " + e, e);
            }
        }
        return contents;
    }

    Model model() {
        return contents().solution.model();
    }

    private SolverBuilder settings() {
        return contents().factory.create().toBuilder().threads(1);
    }

    synchronized Scenarios scenarios() {
        if (scenarios == null) {
            scenarios = Scenarios.of(settings().build(), contents().solution);
        }
        return scenarios;
    }

    /** A copy of a solution has no settings, so it is solved again from its basis with those of the factory. */
    synchronized Sensitivity sensitivity() {
        if (sensitivity == null) {
            Solver unlimited = settings()
                    .timeLimit(Duration.ofNanos(Long.MAX_VALUE))
                    .iterationLimit(Long.MAX_VALUE)
                    .build();
            sensitivity = Sensitivity.of(unlimited.solve(model(), WarmStart.basisOf(contents().solution)));
        }
        return sensitivity;
    }

    /** Finds the application's classes, which only the task's class loader may know. */
    private static final class TaskInputStream extends ObjectInputStream {
        TaskInputStream(byte[] bytes) throws IOException {
            super(new ByteArrayInputStream(bytes));
        }

        @Override
        protected Class<?> resolveClass(ObjectStreamClass type) throws IOException, ClassNotFoundException {
            try {
                return Class.forName(
                        type.getName(), false, Thread.currentThread().getContextClassLoader());
            } catch (ClassNotFoundException notTheApplications) {
                return super.resolveClass(type);
            }
        }
    }
}
