package org.centralpath.cli;

import java.util.Iterator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.centralpath.PresolveRule;
import org.centralpath.internal.Spelling;
import org.centralpath.solver.Solver;
import org.centralpath.spi.Service;

/** The values that shell completion offers. Each list is made only when it is read. */
abstract class Candidates implements Iterable<String> {
    private final Supplier<Stream<String>> names;

    private Candidates(Supplier<Stream<String>> names) {
        this.names = names;
    }

    @Override
    public Iterator<String> iterator() {
        return names.get().iterator();
    }

    static final class Methods extends Candidates {
        Methods() {
            super(() -> Solver.methods().stream());
        }
    }

    static final class Backends extends Candidates {
        Backends() {
            super(() -> Solver.backends().stream().map(Service::name));
        }
    }

    static final class Orderings extends Candidates {
        Orderings() {
            super(() -> Solver.orderings().stream().map(Service::name));
        }
    }

    static final class DenseKernels extends Candidates {
        DenseKernels() {
            super(() -> Solver.denseKernels().stream().map(Service::name));
        }
    }

    static final class Preconditioners extends Candidates {
        Preconditioners() {
            super(() -> Solver.preconditioners().stream().map(Service::name));
        }
    }

    static final class Rules extends Candidates {
        Rules() {
            super(() -> Stream.of(PresolveRule.values()).map(Spelling::dashed));
        }
    }

    static final class Switches extends Candidates {
        Switches() {
            super(() -> Stream.of("on", "off"));
        }
    }
}
