package org.centralpath.benchmarks.race;

import static java.lang.Double.POSITIVE_INFINITY;

import com.google.common.base.Stopwatch;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import org.centralpath.Model;
import org.centralpath.Sense;
import org.centralpath.benchmarks.Timing;
import org.centralpath.core.arrays.Matrices;
import org.centralpath.internal.arrays.Csc;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/** ojAlgo, the best-known solver in pure Java. */
final class OjAlgo implements Entrant {
    @Override
    public String name() {
        return "ojalgo";
    }

    @Override
    public Finish solve(Model model, Duration limit) {
        System.setProperty("shut.up.ojAlgo", "true");
        ExpressionsBasedModel copy = convert(model);
        copy.options.time_abort = limit.toMillis();
        copy.options.time_suffice = limit.toMillis();
        var watch = Stopwatch.createStarted();
        try {
            Optimisation.Result result = model.sense() == Sense.MAXIMIZE ? copy.maximise() : copy.minimise();
            double seconds = Timing.seconds(watch);
            return new Finish(seconds, result.getState().isOptimal() ? result.toRawCopy1D() : new double[0]);
        } catch (OutOfMemoryError | RuntimeException failure) {
            return new Finish(POSITIVE_INFINITY, new double[0]);
        }
    }

    private static ExpressionsBasedModel convert(Model model) {
        var copy = new ExpressionsBasedModel();
        var rows = new ArrayList<Expression>();
        for (int i = 0; i < model.rowCount(); i++) {
            rows.add(copy.addExpression().lower(bound(model.rowLower(i))).upper(bound(model.rowUpper(i))));
        }
        Csc a = Matrices.open(model.matrix());
        for (int j = 0; j < model.columnCount(); j++) {
            var variable = copy.addVariable()
                    .lower(bound(model.columnLower(j)))
                    .upper(bound(model.columnUpper(j)))
                    .weight(model.cost(j));
            for (int k = a.start()[j]; k < a.start()[j + 1]; k++) {
                rows.get(a.index()[k]).set(variable, a.value()[k]);
            }
        }
        return copy;
    }

    private static @Nullable BigDecimal bound(double value) {
        return Double.isFinite(value) ? BigDecimal.valueOf(value) : null;
    }
}
