package org.centralpath.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.centralpath.LinearExpression;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Variable;
import org.centralpath.formats.ModelWriter;

/** Typical commands, which the launcher runs once to learn what its class archive must hold. */
final class TrainingRun {
    private TrainingRun() {}

    /** Takes a folder for its files. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        String answer = folder.resolve("answer.json").toString();
        // The sizes lead to the simplex method at once, to it after presolve, and to the interior-point method.
        run("solve", write(plan(2, 2), folder.resolve("tiny.mps")));
        run("solve", write(plan(8, 10), folder.resolve("small.lp")), "--json", answer);
        run("solve", write(plan(40, 100), folder.resolve("large.mps")));
        run("solve", write(plan(8, 10), folder.resolve("small.mps.gz")), "--method", "mehrotra", "--quiet");
    }

    private static String write(Model model, Path file) throws IOException {
        ModelWriter.write(model, file);
        return file.toString();
    }

    private static void run(String... arguments) {
        var nowhere = new PrintWriter(Writer.nullWriter());
        if (Main.run(nowhere, nowhere, arguments) != 0) {
            throw new IllegalStateException("the training run failed at: " + String.join(" ", arguments));
        }
    }

    /** Production with stocks and shared machines, written loosely enough for presolve to have work. */
    private static Model plan(int products, int periods) {
        var random = new SplittableRandom(1);
        ModelBuilder plan = Model.builder("plan");
        List<LinearExpression> costs = new ArrayList<>();
        Variable[] stock = new Variable[products];
        for (int t = 0; t < periods; t++) {
            LinearExpression hours = LinearExpression.zero();
            LinearExpression space = LinearExpression.zero();
            for (int p = 0; p < products; p++) {
                String at = p + "_" + t;
                Variable make = plan.addVariable("make" + at);
                Variable buy = plan.addVariable("buy" + at, 0, 100);
                Variable sell = plan.addVariable("sell" + at, Double.NEGATIVE_INFINITY, 50);
                Variable left = plan.addVariable("stock" + at);
                LinearExpression flow = make.plus(buy).minus(sell).minus(left);
                plan.addConstraint("flow" + at, (t == 0 ? flow : flow.plus(stock[p])).equalTo(0));
                plan.addConstraint("demand" + at, sell.times(1).atLeast(random.nextInt(1, 20)));
                plan.addConstraint("share" + at, buy.minus(make).atMost(20));
                hours = hours.plus(random.nextDouble(1, 3), make);
                space = space.plus(random.nextDouble(1, 2), left).plus(buy);
                costs.add(make.times(random.nextDouble(1, 4))
                        .plus(6, buy)
                        .plus(0.1, left)
                        .plus(-5, sell));
                stock[p] = left;
            }
            plan.addConstraint("hours" + t, hours.atMost(20 * products));
            plan.addConstraint("space" + t, space.atMost(30 * products));
        }
        return plan.minimize(LinearExpression.sum(costs)).build();
    }
}
