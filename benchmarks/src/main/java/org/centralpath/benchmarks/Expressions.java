package org.centralpath.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.centralpath.LinearExpression;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Variable;
import org.centralpath.internal.arrays.Vectors;

/** How the time to build an expression, and to make it a constraint, grows with ten times the terms. */
public final class Expressions {
    private static final int TERMS = Integer.getInteger("terms", 10_000);

    private Expressions() {}

    /** Takes no arguments. */
    public static void main(String[] arguments) {
        var styles = new LinkedHashMap<String, BiFunction<LinearExpression, Variable, LinearExpression>>();
        styles.put("e.plus(x)", LinearExpression::plus);
        styles.put("x.plus(e)", (e, x) -> x.plus(e));
        styles.put("e.times(r).plus(x)", (e, x) -> e.times(0.99999).plus(x));
        styles.put("e.plus(r, e).plus(x)", (e, x) -> e.plus(1e-5, e).plus(x));
        var ways = new LinkedHashMap<String, Function<Variable[], LinearExpression>>();
        styles.forEach((name, style) -> ways.put(name, variables -> fold(variables, style)));
        ways.put("sum(xs)", LinearExpression::sum);
        ways.put(
                "weightedSum(xs, ws)",
                variables -> LinearExpression.weightedSum(variables, Vectors.filled(variables.length, 2.0)));
        ways.forEach((name, way) -> {
            double[] seconds = Timing.bestOf(30, List.of(building(TERMS, way), building(10 * TERMS, way)));
            System.out.printf(
                    Locale.ROOT,
                    "%-22s %.2f ms, %.2f ms: %.1f times%n",
                    name,
                    1e3 * seconds[0],
                    1e3 * seconds[1],
                    seconds[1] / seconds[0]);
        });
    }

    private static LinearExpression fold(
            Variable[] variables, BiFunction<LinearExpression, Variable, LinearExpression> style) {
        LinearExpression sum = LinearExpression.zero();
        for (Variable x : variables) {
            sum = style.apply(sum, x);
        }
        return sum;
    }

    private static Runnable building(int terms, Function<Variable[], LinearExpression> way) {
        ModelBuilder builder = Model.builder("sum");
        Variable[] variables = builder.addVariables("x", terms, 0, 1);
        Model model = builder.build();
        return () -> model.toBuilder().addConstraint("sum", way.apply(variables).atMost(1));
    }
}
