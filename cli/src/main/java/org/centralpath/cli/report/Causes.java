package org.centralpath.cli.report;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.centralpath.Constraint;
import org.centralpath.Model;
import org.centralpath.Solution;
import org.centralpath.cli.text.ExplanationText;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.solver.Explanation;

/** Why a model is infeasible, as the page shows it: the conflict in algebra, the relaxation, and the proof. */
final class Causes {
    /** Of a longer constraint, the page says how many more terms it has. */
    private static final int MOST_TERMS = 6;

    /** A new bound this small beside the old one is the rounding error of zero. */
    private static final double CANCELLED = 1e-12;

    private Causes() {}

    static Map<String, Object> of(Model model, Explanation explanation) {
        Csc byRow = Matrices.open(model.matrix()).transpose();
        return Map.of(
                "conflict",
                explanation.conflict().stream()
                        .map(bound -> inAlgebra(model, byRow, bound))
                        .toList(),
                "irreducible",
                explanation.isIrreducible(),
                "protectedConflict",
                explanation.hasProtectedConflict(),
                "relaxations",
                explanation.relaxations().stream().map(Causes::fields).toList());
    }

    private static Map<String, Object> inAlgebra(Model model, Csc byRow, Explanation.Bound bound) {
        Map<String, Object> fields = ExplanationText.fields(bound);
        if (bound.handle() instanceof Constraint row) {
            int i = model.indexOf(row);
            fields.put("length", byRow.length(i));
            fields.put(
                    "terms",
                    IntStream.range(byRow.start()[i], byRow.start()[i + 1])
                            .limit(MOST_TERMS)
                            .mapToObj(k -> List.of(
                                    byRow.value()[k],
                                    model.variables().get(byRow.index()[k]).name()))
                            .toList());
        }
        return fields;
    }

    private static Map<String, Object> fields(Explanation.Relaxation change) {
        Map<String, Object> fields = ExplanationText.fields(change.bound());
        boolean isZero = Math.abs(change.newValue())
                <= CANCELLED * Math.abs(change.bound().value());
        fields.put("newValue", isZero ? 0 : change.newValue());
        return fields;
    }

    /** The name and the multiplier of each constraint in the Farkas ray. */
    static List<Object> farkasRay(Solution solution) {
        double[] ray = solution.farkasRay();
        return IntStream.range(0, ray.length)
                .filter(i -> ray[i] != 0)
                .<Object>mapToObj(
                        i -> List.of(solution.model().constraints().get(i).name(), ray[i]))
                .toList();
    }
}
