package org.centralpath.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.SplittableRandom;
import org.centralpath.Constraint;
import org.centralpath.Handle;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Variable;

/** Random changes to a model, for chains of re-solves. */
final class RandomEdits {
    private RandomEdits() {}

    /** One change of any kind. Most are of bounds and costs, and some of those are by many orders of magnitude. */
    static ModelBuilder edit(Model model, SplittableRandom random, int step) {
        ModelBuilder editor = model.toBuilder();
        Variable x = model.variables().get(random.nextInt(model.columnCount()));
        Constraint row = model.constraints().get(random.nextInt(model.rowCount()));
        double number = Math.scalb(random.nextInt(-6, 7) / 2.0, random.nextInt(8) == 0 ? random.nextInt(-20, 21) : 0);
        Handle either = random.nextBoolean() ? x : row;
        switch (random.nextInt(12)) {
            case 0, 1 -> editor.lower(either, random.nextInt(3) == 0 ? NEGATIVE_INFINITY : -Math.abs(number));
            case 2, 3 -> editor.upper(either, random.nextInt(3) == 0 ? POSITIVE_INFINITY : Math.abs(number));
            case 4 -> editor.bounds(either, model.lower(either) + 0.25, model.upper(either) + 0.25);
            case 5, 6, 7 -> editor.cost(x, number);
            case 8 -> editor.coefficient(row, x, random.nextInt(-2, 3));
            case 9 ->
                editor.addConstraint(
                        "cut" + step, x.plus(model.variables().get(0)).atMost(Math.abs(number)));
            case 10 -> {
                Variable added = editor.addVariable("column" + step, 0, 5);
                editor.coefficient(row, added, 2).cost(added, number);
            }
            default ->
                editor.remove(Math.min(model.rowCount(), model.columnCount()) > 2 ? either : editor.addVariable("t"));
        }
        return editor;
    }

    /** The model with one number in twelve multiplied by a power of ten from 1e6 to 1e12. */
    static Model withBigNumbers(Model model, SplittableRandom random) {
        ModelBuilder editor = model.toBuilder();
        for (Variable x : model.variables()) {
            editor.cost(x, model.cost(x) * factor(random));
            enlargeBounds(editor, model, x, random);
            for (Constraint row : model.constraints()) {
                editor.coefficient(row, x, model.coefficient(row, x) * factor(random));
            }
        }
        model.constraints().forEach(row -> enlargeBounds(editor, model, row, random));
        return editor.build();
    }

    private static void enlargeBounds(ModelBuilder editor, Model model, Handle handle, SplittableRandom random) {
        double one = model.lower(handle) * factor(random);
        double other = model.lower(handle) == model.upper(handle) ? one : model.upper(handle) * factor(random);
        editor.bounds(handle, Math.min(one, other), Math.max(one, other));
    }

    private static double factor(SplittableRandom random) {
        return random.nextInt(12) == 0 ? Math.pow(10, random.nextInt(6, 13)) : 1;
    }
}
