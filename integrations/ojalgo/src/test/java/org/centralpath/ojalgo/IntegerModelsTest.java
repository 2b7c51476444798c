package org.centralpath.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.centralpath.solver.Solver;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation.Result;
import org.ojalgo.optimisation.Optimisation.State;
import org.ojalgo.optimisation.integer.IntegerStrategy;

class IntegerModelsTest {
    /** With its Gomory cuts, ojAlgo alone loses the optimum of seed 6. No value is more than half from an integer. */
    private static final IntegerStrategy WITHOUT_CUTS = IntegerStrategy.DEFAULT.withGMICutConfiguration(
            new IntegerStrategy.GMICutConfiguration().withFractionality(0.5));

    @AfterEach
    void unregister() {
        ExpressionsBasedModel.clearIntegrations();
        ExpressionsBasedModel.resetPresolvers();
    }

    @Test
    void branchAndBoundUsesUsFromSeveralThreadsAndFindsOjAlgosOptimum() {
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        for (int seed = 0; seed < 40; seed++) {
            unregister();
            ExpressionsBasedModel alone = SeededModels.integer(seed, 4, 15);
            alone.options.integer(WITHOUT_CUTS);
            Result theirs = alone.maximise();
            var lines = new AtomicInteger();
            CentralpathIntegration.register(Solver.builder()
                    .log(line -> {
                        lines.incrementAndGet();
                        threads.add(Thread.currentThread());
                    })
                    .build());
            Result ours = SeededModels.integer(seed, 4, 15).maximise();

            assertThat(lines).hasPositiveValue();
            assertThat(ours.getState()).isEqualTo(State.OPTIMAL);
            assertThat(ours.getValue()).as("seed %d", seed).isCloseTo(theirs.getValue(), within(1e-6));
            assertThat(SeededModels.integer(seed, 4, 15).validate(ours)).isTrue();
        }
        assertThat(threads).hasSizeGreaterThan(1);
    }

    @Test
    void aNodeStartsFromTheBasisOfTheOneBeforeEvenInANewSolver() {
        ExpressionsBasedModel model = SeededModels.linear(3, 20, 30);
        List<IntegerSearch> search = List.of(new IntegerSearch(model));
        Solver brief = Solver.builder().iterationLimit(5).build();
        assertThat(new LinearProgramSolver(model, brief, List.of()).solve().getState())
                .isEqualTo(State.APPROXIMATE);

        new LinearProgramSolver(model, Solver.create(), search).solve();
        assertThat(new LinearProgramSolver(model.snapshot(), brief, search)
                        .solve()
                        .getState())
                .isEqualTo(State.OPTIMAL);
    }

    @Test
    void aStoppedNodeIsNotTakenForAnInfeasibleOne() {
        CentralpathIntegration.register(Solver.builder().iterationLimit(0).build());
        assertThat(SeededModels.integer(1, 4, 15).maximise().getState()).isIn(State.FAILED, State.FEASIBLE);

        CentralpathIntegration.register();
        ExpressionsBasedModel timed = SeededModels.integer(1, 4, 15);
        timed.options.time_abort = 0;
        assertThat(timed.maximise().getState()).isIn(State.FAILED, State.FEASIBLE);
    }

    @Test
    void theIterationLimitCountsNodesAndNotTheirPivots() {
        CentralpathIntegration.register();
        ExpressionsBasedModel model = SeededModels.linear(3, 40, 60);
        model.getVariable(1).integer();
        model.options.iterations_abort = 10;
        assertThat(model.minimise().getState()).isEqualTo(State.OPTIMAL);
    }

    @Test
    void anUnboundedRelaxationIsNotCalledInfeasible() {
        CentralpathIntegration.register();
        assertThat(parity(2).maximise().getState()).isIn(State.FAILED, State.FEASIBLE);
    }

    @Test
    void aModelWithoutAnIntegerPointIsInfeasible() {
        CentralpathIntegration.register();
        ExpressionsBasedModel model = parity(1);
        model.getVariables().forEach(variable -> variable.upper(3));
        assertThat(model.maximise().getState()).isEqualTo(State.INFEASIBLE);
    }

    private static ExpressionsBasedModel parity(int level) {
        var model = new ExpressionsBasedModel();
        Expression row = model.addExpression().level(level);
        for (int coefficient : new int[] {2, -4, 6}) {
            row.set(model.addVariable().lower(0).integer().weight(1), coefficient);
        }
        return model;
    }

    @Test
    void narrowRangesAndFixedNodesKeepTheirOptimum() {
        CentralpathIntegration.register();
        var narrow = new ExpressionsBasedModel();
        narrow.addExpression("r")
                .set(narrow.addVariable("x").lower(0).upper(4).integer().weight(1), 7)
                .lower(12)
                .upper(18);
        var fixed = new ExpressionsBasedModel();
        var x = fixed.addVariable("x").lower(1).upper(3).integer().weight(9);
        var y = fixed.addVariable("y").lower(0).upper(2).integer().weight(7);
        fixed.addExpression("a").set(y, 5).lower(5).upper(9);
        fixed.addExpression("b").set(x, 4).set(y, 2).level(10);
        assertThat(narrow.minimise()).hasToString("OPTIMAL 2.0 @ { 2 }");
        assertThat(fixed.minimise()).hasToString("OPTIMAL 25.0 @ { 2, 1 }");
    }
}
