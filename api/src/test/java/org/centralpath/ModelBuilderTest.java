package org.centralpath;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ModelBuilderTest {
    /** What a builder should hold, by name and in order: each handle's bounds, and every coefficient. */
    private final Map<Handle, List<Double>> bounds = new LinkedHashMap<>();

    private final Map<List<Handle>, Double> coefficients = new HashMap<>();

    private String expected() {
        return describe(
                of(Variable.class), of(Constraint.class), bounds::get, key -> coefficients.getOrDefault(key, 0.0));
    }

    private static String actual(Model model) {
        return describe(
                model.variables(),
                model.constraints(),
                handle -> List.of(model.lower(handle), model.upper(handle)),
                key -> key.size() == 1
                        ? model.cost((Variable) key.get(0))
                        : model.coefficient((Constraint) key.get(1), (Variable) key.get(0)));
    }

    private static String describe(
            List<Variable> variables,
            List<Constraint> constraints,
            Function<Handle, List<Double>> range,
            Function<List<Handle>, Double> coefficient) {
        var text = new StringBuilder();
        for (Variable x : variables) {
            text.append("\n" + x + range.apply(x) + coefficient.apply(List.of(x)));
            constraints.forEach(row -> text.append(" " + coefficient.apply(List.of(x, row))));
        }
        constraints.forEach(row -> text.append("\n" + row + range.apply(row)));
        return text.toString();
    }

    private <H extends Handle> List<H> of(Class<H> kind) {
        return bounds.keySet().stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    private static <T> T any(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    private void change(ModelBuilder builder, Random random) {
        double number = random.nextInt(5);
        String name = "n" + random.nextInt(12);
        int choice = of(Variable.class).isEmpty() ? 0 : of(Constraint.class).isEmpty() ? 1 : random.nextInt(7);
        if (choice == 0 && of(Variable.class).stream().noneMatch(x -> x.name().equals(name))) {
            bounds.put(builder.addVariable(name, -1, number), List.of(-1.0, number));
        } else if (choice == 1
                && of(Constraint.class).stream().noneMatch(row -> row.name().equals(name))) {
            Variable x = any(of(Variable.class), random);
            Constraint row = builder.addConstraint(name, x.plus(number, x).between(1, 2));
            bounds.put(row, List.of(1.0, 2.0));
            coefficients.put(List.of(x, row), 1 + number);
        } else if (choice > 1) {
            change(builder, choice, any(of(Variable.class), random), any(of(Constraint.class), random), number);
        }
    }

    private void change(ModelBuilder builder, int choice, Variable x, Constraint row, double number) {
        Handle either = number % 2 == 0 ? x : row;
        switch (choice) {
            case 2 -> {
                builder.cost(x, number);
                coefficients.put(List.of(x), number);
            }
            case 3 -> {
                builder.coefficient(row, x, number);
                coefficients.put(List.of(x, row), number);
            }
            case 4 -> {
                builder.lower(either, number);
                bounds.put(either, List.of(number, bounds.get(either).get(1)));
            }
            case 5 -> {
                builder.maximize(x.times(number));
                coefficients.keySet().removeIf(key -> key.size() == 1);
                coefficients.put(List.of(x), number);
            }
            default -> {
                builder.remove(either);
                bounds.remove(either);
                coefficients.keySet().removeIf(key -> key.contains(either));
            }
        }
    }

    @Property(tries = 200, seed = "1")
    void anyChangesGiveTheModelThatMapsWouldAndLeaveEarlierModelsAlone(@ForAll long seed) {
        bounds.clear();
        coefficients.clear();
        var random = new Random(seed);
        var built = new HashMap<Model, String>();
        ModelBuilder builder = Model.builder("random");
        for (int step = 0; step < 60; step++) {
            change(builder, random);
            Model model = builder.build();
            built.put(model, expected());
            builder = random.nextInt(4) == 0 ? model.toBuilder() : builder;
        }
        built.forEach((model, text) -> assertThat(actual(model)).isEqualTo(text));
    }

    @Test
    void aRefusedCallChangesNothing() {
        ModelBuilder builder = Model.builder("plant");
        Variable doors = builder.addVariable("doors", 1, 4);
        Variable gone = builder.addVariable("gone");
        Constraint line = builder.addConstraint("line", doors.atMost(gone.plus(3)));
        String before = actual(builder.remove(gone).build());

        assertThatThrownBy(() -> builder.bounds(doors, 2, Double.NaN)).hasMessageContaining("'doors'");
        assertThatThrownBy(() -> builder.coefficient(line, doors, POSITIVE_INFINITY))
                .hasMessageContaining("'line'");
        assertThatThrownBy(() -> builder.addConstraint("new", doors.atMost(gone)))
                .hasMessageContaining("removed");
        assertThatThrownBy(() -> builder.addConstraint("new", doors.atLeast(1e20)))
                .hasMessageContaining("'new'");
        assertThatThrownBy(() -> builder.maximize(doors.plus(gone))).hasMessageContaining("'gone'");
        assertThatThrownBy(() -> builder.addVariable(" ")).hasMessageContaining("blank");
        assertThat(actual(builder.build())).isEqualTo(before);
        assertThat(builder.build().sense()).isEqualTo(Sense.MINIMIZE);
    }
}
