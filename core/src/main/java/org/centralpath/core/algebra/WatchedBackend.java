package org.centralpath.core.algebra;

import java.util.Optional;
import org.centralpath.KktCost;
import org.centralpath.SparseMatrix;
import org.centralpath.core.control.Audit;
import org.centralpath.spi.ForwardingSolver;
import org.centralpath.spi.KktBackend;
import org.centralpath.spi.KktProblem;
import org.centralpath.spi.KktSolver;
import org.jspecify.annotations.Nullable;

/** Wraps a backend from a plug-in, and reports results that are null or not finite. */
record WatchedBackend(KktBackend backend, Audit audit) implements KktBackend {
    @Override
    public String name() {
        return backend.name();
    }

    @Override
    public KktSolver analyze(KktProblem problem) {
        KktSolver solver = present(backend.analyze(problem), "analyze");
        return new ForwardingSolver(solver) {
            private boolean hasFiniteDiagonals;

            @Override
            public void factorize(double[] p, double[] q) {
                hasFiniteDiagonals = Faults.isFinite(p) && Faults.isFinite(q);
                super.factorize(p, q);
            }

            @Override
            public void solve(double[] r, double[] h, double[] dx, double[] dy) {
                super.solve(r, h, dx, dy);
                if (!(Faults.isFinite(dx) && Faults.isFinite(dy))
                        && hasFiniteDiagonals
                        && Faults.isFinite(r)
                        && Faults.isFinite(h)) {
                    audit.noteFault(Faults.notFinite(Audit.Part.BACKEND, backend, "solve"));
                }
            }

            @Override
            public KktCost cost() {
                return present(super.cost(), "cost");
            }

            @Override
            public Optional<SparseMatrix> factorPicture(int cells) {
                return present(super.factorPicture(cells), "factorPicture");
            }

            @Override
            public Optional<String> delegateName() {
                return present(solver.delegateName(), "delegateName");
            }
        };
    }

    private <T> T present(@Nullable T result, String method) {
        return Faults.present(result, Audit.Part.BACKEND, backend, method);
    }
}
