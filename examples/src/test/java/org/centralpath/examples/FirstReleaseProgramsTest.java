package org.centralpath.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.centralpath.Constraint;
import org.centralpath.LinearExpression;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.check.SolutionCheck;
import org.centralpath.formats.ModelReader;
import org.centralpath.formats.ModelWriter;
import org.centralpath.formats.SolutionFile;
import org.centralpath.sensitivity.Response;
import org.centralpath.sensitivity.Sensitivity;
import org.centralpath.solver.Explanation;
import org.centralpath.solver.Outcome;
import org.centralpath.solver.Solver;
import org.centralpath.solver.WarmStart;
import org.centralpath.spi.Ordering;
import org.centralpath.spi.Workers;
import org.centralpath.testkit.RandomModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Three programs written against release 1.0.0. They are never adapted: every later release must run them. */
class FirstReleaseProgramsTest {
    private final Solver solver = Solver.create();

    @Test
    void aPlanIsSavedReopenedAndRepairedAfterARushOrder(@TempDir Path folder) throws IOException {
        double[] demand = {60, 90, 140, 80};
        var plan = Model.builder("plan");
        var make = new ArrayList<Variable>();
        var stock = new ArrayList<Variable>();
        var meet = new ArrayList<Constraint>();
        for (int t = 0; t < demand.length; t++) {
            make.add(plan.addVariable("make" + t, 0, 100));
            stock.add(plan.addVariable("stock" + t));
            var supply = t == 0 ? make.get(t) : make.get(t).plus(stock.get(t - 1));
            meet.add(plan.addConstraint("meet" + t, supply.minus(stock.get(t)).equalTo(demand[t])));
            if (t > 0) {
                plan.addConstraint(
                        "ramp" + t, make.get(t).atMost(make.get(t - 1).plus(20)));
            }
        }
        var holding = LinearExpression.sum(stock);
        Model model =
                plan.minimize(LinearExpression.sum(make).times(5).plus(holding)).build();
        ModelWriter.write(model, folder.resolve("plan.lp"));
        SolutionFile.write(solver.solve(model), folder.resolve("plan.json.gz"));
        assertThat(solver.solve(model).value(holding)).isEqualTo(70);

        Model reopened = ModelReader.create().read(folder.resolve("plan.lp"));
        Solution saved = SolutionFile.read(reopened, folder.resolve("plan.json.gz"));
        Constraint peak = reopened.findConstraint("meet2").orElseThrow();
        assertThat(SolutionCheck.of(reopened).proves(saved)).isTrue();
        assertThat(Sensitivity.of(saved).rhs(peak).up()).isEqualTo(new Response.Side(OptionalDouble.of(7), 150));

        Solution rush = solver.solve(reopened.toBuilder().bounds(peak, 200, 200).build(), WarmStart.basisOf(saved));
        Explanation why = solver.explain(rush);
        ModelBuilder repaired = rush.model().toBuilder();
        why.relaxations().forEach(change -> change.applyTo(repaired));
        assertThat(why.conflict()).extracting(Explanation.Bound::handle).contains(peak);
        assertThat(why.relaxations().stream()
                        .mapToDouble(r -> Math.abs(r.newValue() - r.bound().value()))
                        .sum())
                .isCloseTo(50, within(1e-9));
        assertThat(solver.solve(repaired.build()).status()).isEqualTo(Status.OPTIMAL);
    }

    @Test
    void branchesAreRatedSideBySideAndThenByASecondObjective() {
        double[] staff = {2, 3, 8, 5};
        double[] sales = {1, 3, 4, 2};
        var frontier = Model.builder("frontier");
        var efficiency = frontier.addVariable("efficiency");
        var used = LinearExpression.zero();
        var sold = LinearExpression.zero();
        for (int k = 0; k < staff.length; k++) {
            var weight = frontier.addVariable("weight" + k);
            used = used.plus(staff[k], weight);
            sold = sold.plus(sales[k], weight);
        }
        var input = frontier.addConstraint("input", used.atMost(efficiency));
        var output = frontier.addConstraint("output", sold.atLeast(0));
        Model base = frontier.minimize(efficiency).build();
        List<Model> branches = IntStream.range(0, staff.length)
                .mapToObj(k -> base.toBuilder()
                        .name("branch " + k)
                        .coefficient(input, efficiency, -staff[k])
                        .lower(output, sales[k])
                        .build())
                .toList();

        List<Outcome> outcomes =
                solver.toBuilder().timeLimit(Duration.ofMinutes(1)).build().solveAll(branches);
        for (int k = 0; k < staff.length; k++) {
            Solution rated = outcomes.get(k).solution();
            Model second = rated.model().toBuilder()
                    .upper(efficiency, rated.objective())
                    .maximize(sold)
                    .build();
            assertThat(rated.objective()).isCloseTo(sales[k] / staff[k], within(1e-9));
            assertThat(solver.solve(second, WarmStart.basisOf(rated)).objective())
                    .isCloseTo(sales[k], within(1e-7));
        }
    }

    @Test
    void anOrderingOfOnesOwnIsSetBesideTheOthers() {
        Model model = RandomModels.network(1, 150, 300);
        var orderings = new ArrayList<>(Solver.orderings());
        orderings.add(new Ordering() {
            @Override
            public String name() {
                return "natural";
            }

            @Override
            public int[] order(int[] starts, int[] neighbors, Workers workers) {
                return IntStream.range(0, starts.length - 1).toArray();
            }
        });
        var fill = new HashMap<String, Long>();
        for (Ordering ordering : orderings) {
            var mus = new ArrayList<Double>();
            Solution solution = Solver.builder()
                    .ordering(ordering)
                    .listener(it -> mus.add(it.mu()))
                    .build()
                    .solve(model);
            fill.put(ordering.name(), solution.statistics().factor().nonzeros());
            assertThat(SolutionCheck.of(model).proves(solution)).isTrue();
            assertThat(mus).hasSize(solution.statistics().iterations() + 1);
            assertThat(mus.get(mus.size() - 1)).isLessThan(1e-6 * mus.get(0));
        }
        assertThat(fill.get("minimum-degree")).isLessThan(fill.get("natural"));
    }
}
