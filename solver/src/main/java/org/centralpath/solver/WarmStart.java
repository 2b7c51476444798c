package org.centralpath.solver;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.centralpath.Basis;
import org.centralpath.BasisStatus;
import org.centralpath.Constraint;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.internal.Answer;
import org.centralpath.internal.Centre;
import org.centralpath.internal.Tally;

/**
 * What an earlier solution offers a similar model. Variables and constraints are matched by name, so the models may
 * differ in any way: a poor start costs a little time, and never changes the answer. A warm solve does not presolve.
 */
public final class WarmStart {
    private final Solution earlier;
    private final boolean interior;

    private WarmStart(Solution earlier, boolean interior) {
        this.earlier = earlier;
        this.interior = interior;
    }

    /** The simplex method from the solution's basis: best after a small change. Without a basis, the solve is cold. */
    public static WarmStart basisOf(Solution earlier) {
        return new WarmStart(earlier, false);
    }

    /**
     * The interior-point method from a well-centred iterate of the earlier solve: best after many changes. The ordering
     * is reused if that solve factorised the same pattern. If it made no iterations, the solve is cold.
     */
    public static WarmStart interiorOf(Solution earlier) {
        return new WarmStart(earlier, true);
    }

    Answer solve(Model model, Attempts attempts) {
        Tally tally = (Tally) earlier.statistics();
        Centre centre = tally.centre;
        if (interior && centre != null) {
            double[] x = Arrays.stream(columnsOf(model))
                    .mapToDouble(j -> j < 0 ? 0 : centre.point().x()[j])
                    .toArray();
            double[] y = Arrays.stream(rowsOf(model))
                    .mapToDouble(i -> i < 0 ? 0 : centre.point().y()[i])
                    .toArray();
            return attempts.fromCentre(new Centre(new Answer(Status.OPTIMAL, x, y, null), centre.mu()), tally.memory);
        }
        if (!interior && earlier.hasBasis()) {
            Basis basis = earlier.basis();
            return attempts.fromBasis(Stream.concat(
                            Arrays.stream(columnsOf(model))
                                    .mapToObj(j -> j < 0
                                            ? BasisStatus.LOWER
                                            : basis.columns().get(j)),
                            Arrays.stream(rowsOf(model))
                                    .mapToObj(i -> i < 0
                                            ? BasisStatus.BASIC
                                            : basis.rows().get(i)))
                    .toArray(BasisStatus[]::new));
        }
        return attempts.fromScratch();
    }

    private int[] columnsOf(Model model) {
        Model old = earlier.model();
        return match(
                model.columnCount(),
                old.columnCount(),
                j -> model.variable(j).name(),
                j -> old.variable(j).name(),
                name -> old.findVariable(name).map(Variable::index));
    }

    private int[] rowsOf(Model model) {
        Model old = earlier.model();
        return match(
                model.rowCount(),
                old.rowCount(),
                i -> model.constraint(i).name(),
                i -> old.constraint(i).name(),
                name -> old.findConstraint(name).map(Constraint::index));
    }

    private static int[] match(
            int count,
            int oldCount,
            IntFunction<String> name,
            IntFunction<String> oldName,
            Function<String, Optional<Integer>> find) {
        return IntStream.range(0, count)
                .map(k -> k < oldCount && name.apply(k).equals(oldName.apply(k))
                        ? k
                        : find.apply(name.apply(k)).orElse(-1))
                .toArray();
    }
}
