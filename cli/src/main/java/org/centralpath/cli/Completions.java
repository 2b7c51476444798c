package org.centralpath.cli;

import java.util.Iterator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.centralpath.PresolveRule;
import org.centralpath.internal.Spelling;
import org.centralpath.solver.Solver;
import org.centralpath.spi.Service;

/**
 * The values that shell completion offers. Each list is made only when it is read. The script keeps it under its
 * option's label, so options with different lists need different labels.
 */
abstract class Completions implements Iterable<String> {
    private final Supplier<Stream<String>> names;

    private Completions(Supplier<Stream<String>> names) {
        this.names = names;
    }

    @Override
    public Iterator<String> iterator() {
        return names.get().iterator();
    }

    static final class Methods extends Completions {
        Methods() {
            super(() -> Solver.methods().stream());
        }
    }

    static final class Backends extends Completions {
        Backends() {
            super(() -> Solver.backends().stream().map(Service::name));
        }
    }

    static final class Orderings extends Completions {
        Orderings() {
            super(() -> Solver.orderings().stream().map(Service::name));
        }
    }

    static final class DenseKernels extends Completions {
        DenseKernels() {
            super(() -> Solver.denseKernels().stream().map(Service::name));
        }
    }

    static final class Preconditioners extends Completions {
        Preconditioners() {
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
