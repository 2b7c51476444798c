package org.centralpath.cli.options;

import java.util.Iterator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.centralpath.PresolveRule;
import org.centralpath.core.text.Spelling;
import org.centralpath.solver.Solver;
import org.centralpath.spi.Service;

/**
 * The values that shell completion offers. Each list is made only when it is read. The script keeps it under its
 * option's label, so options with different lists need different labels.
 */
public abstract class Completions implements Iterable<String> {
    private final Supplier<Stream<String>> names;

    private Completions(Supplier<Stream<String>> names) {
        this.names = names;
    }

    @Override
    public Iterator<String> iterator() {
        return names.get().iterator();
    }

    /** The names of the methods. */
    public static final class Methods extends Completions {
        public Methods() {
            super(() -> Solver.methods().stream());
        }
    }

    /** The names of the KKT backends. */
    public static final class Backends extends Completions {
        public Backends() {
            super(() -> Solver.backends().stream().map(Service::name));
        }
    }

    /** The names of the orderings. */
    public static final class Orderings extends Completions {
        public Orderings() {
            super(() -> Solver.orderings().stream().map(Service::name));
        }
    }

    /** The names of the dense kernels. */
    public static final class DenseKernels extends Completions {
        public DenseKernels() {
            super(() -> Solver.denseKernels().stream().map(Service::name));
        }
    }

    /** The names of the preconditioners. */
    public static final class Preconditioners extends Completions {
        public Preconditioners() {
            super(() -> Solver.preconditioners().stream().map(Service::name));
        }
    }

    static final class Rules extends Completions {
        Rules() {
            super(() -> Stream.of(PresolveRule.values()).map(Spelling::dashed));
        }
    }

    static final class Switches extends Completions {
        Switches() {
            super(() -> Stream.of("on", "off"));
        }
    }
}
