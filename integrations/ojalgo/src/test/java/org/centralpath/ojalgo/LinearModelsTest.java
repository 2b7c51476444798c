package org.centralpath.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.centralpath.solver.Solver;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ojalgo.netio.BasicLogger;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Optimisation.Result;
import org.ojalgo.optimisation.Optimisation.State;
import org.ojalgo.optimisation.UpdatableSolver;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.linear.LinearSolver;

class LinearModelsTest {
    private final List<String> log = new ArrayList<>();
    private final Solver logged = Solver.builder().log(log::add).build();

    @AfterEach
    void unregister() {
        ExpressionsBasedModel.clearIntegrations();
        ExpressionsBasedModel.resetPresolvers();
    }

    @ParameterizedTest
    @EnumSource(Optimisation.Sense.class)
    void valuesAndMultipliersAreThoseOfOjAlgosOwnSolver(Optimisation.Sense sense) {
        for (int seed = 0; seed < 50; seed++) {
            unregister();
            Result theirs = sense.solve(SeededModels.linear(seed, 8, 10));
            CentralpathIntegration.register(logged);
            log.clear();
            Result ours = sense.solve(SeededModels.linear(seed, 8, 10));

            assertThat(log).isNotEmpty();
            assertThat(ours.getState()).isEqualTo(State.OPTIMAL);
            assertThat(ours.getValue()).isCloseTo(theirs.getValue(), within(1e-7));
            assertThat(ours.toRawCopy1D()).containsExactly(theirs.toRawCopy1D(), within(1e-7));
            assertThat(limits(ours)).hasSize(10).isEqualTo(limits(theirs));
            assertThat(multipliers(ours)).containsExactly(multipliers(theirs), within(1e-6));
        }
    }

    private static List<String> limits(Result result) {
        return result.getMatchedMultipliers().stream()
                .map(entry ->
                        entry.getKey().left().getName() + " " + entry.getKey().right())
                .toList();
    }

    private static double[] multipliers(Result result) {
        return result.getMatchedMultipliers().stream()
                .mapToDouble(entry -> entry.doubleValue())
                .toArray();
    }

    @Test
    void infeasibleAndUnboundedModelsGetTheirStates() {
        CentralpathIntegration.register(logged);
        assertThat(slab(3, 2).minimise().getState()).isEqualTo(State.INFEASIBLE);
        assertThat(log).isNotEmpty();
        log.clear();
        assertThat(slab(2, 3).minimise().getState()).isEqualTo(State.UNBOUNDED);
        assertThat(log).isNotEmpty();
    }

    private static ExpressionsBasedModel slab(double lower, double upper) {
        var model = new ExpressionsBasedModel();
        Expression above = model.addExpression("").lower(lower);
        Expression below = model.addExpression("a name\twith blanks").upper(2 * upper);
        for (int j = 0; j < 3; j++) {
            Variable variable = model.addVariable("the same name").weight(j);
            above.set(variable, 1);
            below.set(variable, 2);
        }
        return model;
    }

    @Test
    void limitsAndInterruptionStopTheSolve() {
        CentralpathIntegration.register();
        ExpressionsBasedModel counted = SeededModels.linear(1, 40, 60);
        counted.options.iterations_abort = 1;
        assertThat(counted.minimise().getState()).isEqualTo(State.APPROXIMATE);

        ExpressionsBasedModel timed = SeededModels.linear(1, 40, 60);
        timed.options.time_abort = 0;
        assertThat(timed.minimise().getState()).isEqualTo(State.APPROXIMATE);
        timed.options.time_abort = Long.MAX_VALUE;
        assertThat(timed.minimise().getState()).isEqualTo(State.OPTIMAL);

        Thread.currentThread().interrupt();
        State interrupted = SeededModels.linear(1, 40, 60).minimise().getState();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(interrupted).isEqualTo(State.APPROXIMATE);
    }

    @Test
    void aSecondRegistrationReplacesTheFirstAndItsLimitsHold() {
        CentralpathIntegration.register();
        CentralpathIntegration.register(
                Solver.builder().timeLimit(Duration.ZERO).build());
        assertThat(SeededModels.linear(1, 40, 60).minimise().getState()).isEqualTo(State.APPROXIMATE);
    }

    @Test
    void ojAlgosLoggerReceivesTheLog() {
        ExpressionsBasedModel model = SeededModels.linear(1, 8, 10);
        var text = new StringWriter();
        model.options.progress(LinearSolver.class);
        model.options.logger_appender = new BasicLogger.BasicWriter(new PrintWriter(text));
        model.minimise(new CentralpathIntegration());
        assertThat(text.toString()).contains("8 rows, 10 columns");
    }

    @Test
    void quadraticModelsAreLeftToOjAlgo() {
        CentralpathIntegration integration = CentralpathIntegration.register(logged);
        var model = new ExpressionsBasedModel();
        Variable x = model.addVariable().lower(0).upper(5).weight(-4);
        model.addExpression().weight(1).set(x, x, 1);

        assertThat(model.minimise().getValue()).isCloseTo(-4, within(1e-7));
        assertThat(log).isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> model.minimise(integration))
                .withMessageContaining("quadratic");
    }

    @Test
    void anUpdateFindsItsVariableAndKeepsTheBasis() {
        ExpressionsBasedModel model = SeededModels.linear(3, 20, 30);
        var solver = (UpdatableSolver) new CentralpathIntegration().build(model);
        double moved = solver.solve().doubleValue(4) * 0.999;
        assertThat(solver.fixVariable(model.indexOfFreeVariable(4), moved)).isTrue();
        assertThat(solver.fixVariable(model.indexOfFreeVariable(0), 2)).isFalse();
        model.options.iterations_abort = 5;

        Result warm = solver.solve();
        model.getVariable(4).level(moved);
        assertThat(warm.getState()).isEqualTo(State.OPTIMAL);
        assertThat(new CentralpathIntegration().build(model).solve().getState().isOptimal())
                .isFalse();
        model.options.iterations_abort = Integer.MAX_VALUE;
        assertThat(warm.getValue()).isCloseTo(model.minimise().getValue(), within(1e-7));
    }

    @Test
    void aDualIsNotSharedWithABoundThatPresolveDerives() {
        CentralpathIntegration.register();
        var model = new ExpressionsBasedModel();
        model.addExpression("hours")
                .set(model.addVariable("x").lower(0).weight(3), 3)
                .set(model.addVariable("y").lower(0).weight(5), 2)
                .upper(18);
        assertThat(model.maximise().getMatchedMultipliers().get(0).doubleValue())
                .isEqualTo(2.5);
    }
}
