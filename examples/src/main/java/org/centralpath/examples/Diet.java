package org.centralpath.examples;

import java.util.List;
import java.util.Locale;
import org.centralpath.Constraint;
import org.centralpath.Model;
import org.centralpath.sensitivity.Response;
import org.centralpath.sensitivity.Sensitivity;
import org.centralpath.solver.Solver;

/** The cheapest diet, and what each nutritional demand costs. */
public final class Diet {
    private Diet() {}

    public static void main(String[] arguments) {
        var diet = Model.builder("diet");
        var oats = diet.addVariable("oats");
        var milk = diet.addVariable("milk");
        var energy = diet.addConstraint("energy", oats.times(4).plus(2, milk).atLeast(20));
        var protein = diet.addConstraint("protein", oats.plus(3, milk).atLeast(15));
        diet.minimize(oats.times(3).plus(4, milk));

        var sensitivity = Sensitivity.of(Solver.create().solve(diet.build()));
        for (Constraint demand : List.of(energy, protein)) {
            Response.Side more = sensitivity.rhs(demand).up();
            System.out.printf(
                    Locale.ROOT,
                    "more %s costs %.2f a unit, up to %.0f%n",
                    demand,
                    more.slope().orElseThrow(),
                    more.limit());
        }
    }
}
