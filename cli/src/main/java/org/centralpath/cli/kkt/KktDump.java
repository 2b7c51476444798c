package org.centralpath.cli.kkt;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.centralpath.cli.results.Failure;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.spi.ForwardingSolver;
import org.centralpath.spi.KktBackend;
import org.centralpath.spi.KktProblem;
import org.centralpath.spi.KktSolver;
import org.jspecify.annotations.Nullable;

/** Saves each system that a backend is given. */
public final class KktDump {
    private final Path folder;
    private int count;

    /** Makes the folder, and refuses one that has a dump already. */
    public KktDump(Path folder) throws IOException {
        this.folder = folder;
        if (!Files.exists(folder)) {
            Files.createDirectories(folder);
        }
        if (SavedSystem.numbersIn(folder).length > 0) {
            throw new IllegalArgumentException(folder + " has saved systems already; name another folder, or empty it");
        }
    }

    /** The systems saved so far. */
    public int count() {
        return count;
    }

    public KktBackend around(KktBackend backend) {
        return new KktBackend() {
            @Override
            public String name() {
                return backend.name();
            }

            @Override
            public KktSolver analyze(KktProblem problem) {
                return new Recorder(problem, backend.analyze(problem));
            }
        };
    }

    private final class Recorder extends ForwardingSolver {
        private final KktSolver inner;
        private final Csc a;
        private Optional<double[]> flags;
        private @Nullable SavedSystem open;

        Recorder(KktProblem problem, KktSolver inner) {
            super(inner);
            this.inner = inner;
            a = Matrices.open(problem.matrix());
            int n = a.columns();
            double[] marks = new double[n + a.rows()];
            Arrays.setAll(marks, v -> (v < n ? problem.isFree(v) : problem.isEquation(v - n)) ? 1 : 0);
            flags = Optional.of(marks);
        }

        @Override
        public void factorize(double[] p, double[] q) {
            save();
            open = new SavedSystem(a, p.clone(), q.clone(), flags, new ArrayList<>(), new ArrayList<>());
            flags = Optional.empty();
            super.factorize(p, q);
        }

        /** If the backend throws, the right-hand side is still saved, with NaN for its solution. */
        @Override
        public void solve(double[] r, double[] h, double[] dx, double[] dy) {
            SavedSystem system = Objects.requireNonNull(open);
            system.sides().add(Vectors.concat(r, h));
            system.solutions().add(Vectors.filled(system.size(), Double.NaN));
            super.solve(r, h, dx, dy);
            system.solutions().set(system.solutions().size() - 1, Vectors.concat(dx, dy));
        }

        @Override
        public Optional<String> delegateName() {
            return inner.delegateName();
        }

        private void save() {
            SavedSystem system = open;
            open = null;
            try {
                if (system != null) {
                    system.write(folder, ++count);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(Failure.naming(folder.toString(), e));
            }
        }

        @Override
        public void close() {
            try (inner) {
                save();
            }
        }
    }
}
