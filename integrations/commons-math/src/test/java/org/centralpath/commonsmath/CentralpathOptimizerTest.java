package org.centralpath.commonsmath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.DimensionMismatchException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.exception.TooManyIterationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.LinearOptimizer;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.linear.SolutionCallback;
import org.apache.commons.math3.optim.linear.UnboundedSolutionException;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CentralpathOptimizerTest {
    private static final Logger LOGGER = Logger.getLogger("org.centralpath.commonsmath");
    private static final LinearObjectiveFunction PROFIT = new LinearObjectiveFunction(new double[] {3, 5}, 1);
    private static final LinearConstraintSet PLANT =
            new LinearConstraintSet(atMost(4, 1), atMost(6, 0, 1), atMost(18, 3, 2));

    private final List<String> warnings = new ArrayList<>();
    private final CentralpathOptimizer optimizer = new CentralpathOptimizer();

    @BeforeEach
    void collectWarnings() {
        LOGGER.setFilter(entry -> !warnings.add(entry.getMessage()));
    }

    @AfterEach
    void restoreTheLogger() {
        LOGGER.setFilter(null);
    }

    private static LinearConstraint atMost(double limit, double... coefficients) {
        return new LinearConstraint(coefficients, Relationship.LEQ, limit);
    }

    @Test
    void defaultsAndRememberedDataAreThoseOfSimplexSolver() {
        for (LinearOptimizer either : List.of(new SimplexSolver(), optimizer)) {
            assertThatThrownBy(() -> either.optimize(PLANT)).isInstanceOf(NullPointerException.class);
            assertThatThrownBy(() -> either.optimize(PROFIT)).isInstanceOf(UnboundedSolutionException.class);
            assertThat(either.optimize(new NonNegativeConstraint(true)).getValue())
                    .isEqualTo(1);
            assertThat(either.optimize(GoalType.MAXIMIZE).getPoint())
                    .containsExactly(new double[] {2, 6}, within(1e-12));
            assertThat(either.optimize().getValue()).isCloseTo(37, within(1e-12));
        }
        assertThat(optimizer.getSolution().orElseThrow().duals())
                .containsExactly(new double[] {0, 3, 1}, within(1e-12));
        assertThat(warnings).isEmpty();
    }

    @Test
    void maxIterEndsTheSolveAndTheCallbackDoesNotKeepAnOldPoint() {
        var random = new SplittableRandom(1);
        var rows = new LinearConstraintSet(
                Stream.generate(() -> atMost(10, random.doubles(30).toArray()))
                        .limit(30)
                        .toList());
        var objective = new LinearObjectiveFunction(random.doubles(30, -2, -1).toArray(), 0);
        var callback = new SolutionCallback();
        for (LinearOptimizer either : List.of(new SimplexSolver(), optimizer)) {
            either.optimize(objective, rows, new NonNegativeConstraint(true), callback);
            assertThat(either.getIterations()).isGreaterThan(2);
            assertThat(callback.isSolutionOptimal()).isTrue();
            assertThatThrownBy(() -> either.optimize(new MaxIter(2), callback))
                    .isInstanceOfSatisfying(
                            TooManyIterationsException.class,
                            thrown -> assertThat(thrown.getMax()).isEqualTo(2));
            assertThat(callback.isSolutionOptimal()).isFalse();
        }
        assertThat(optimizer.getSolution().orElseThrow().values()).hasSize(30);
        assertThat(warnings).singleElement().asString().contains("SolutionCallback");
    }

    @Test
    void simpleBoundsBindTogetherWithNonNegativity() {
        var bounds = new SimpleBounds(new double[] {-1, 1}, new double[] {3, 2});
        assertThat(optimizer.optimize(PROFIT, PLANT, bounds).getPoint()).containsExactly(-1, 1);
        assertThat(optimizer.optimize(new NonNegativeConstraint(true)).getPoint())
                .containsExactly(0, 1);
        assertThat(optimizer.optimize(GoalType.MAXIMIZE).getPoint()).containsExactly(3, 2);
    }

    @Test
    void whatHasNoEffectIsNamedOnce() {
        var tuned = new CentralpathOptimizer(0.5, 3, 1e-12);
        for (int round = 0; round < 2; round++) {
            tuned.optimize(PROFIT, PLANT, GoalType.MAXIMIZE, PivotSelectionRule.BLAND, new InitialGuess(new double[2]));
        }
        assertThat(warnings)
                .zipSatisfy(
                        List.of("epsilon", "maxUlps", "cutOff", "PivotSelectionRule", "InitialGuess"),
                        (warning, name) -> assertThat(warning).contains(name));
    }

    @Test
    void aLooseEpsilonDoesNotExcuseAProvedConflict() {
        var loose = new CentralpathOptimizer(1e-2);
        var nearly = new LinearConstraintSet(atMost(1, 1, 1), atMost(-1.00001, -1, -1));
        assertThatThrownBy(() -> loose.optimize(PROFIT, nearly)).isInstanceOf(NoFeasibleSolutionException.class);
    }

    @Test
    void aCallbackTooLargeToFillStaysEmptyWithAWarning() {
        var callback = new SolutionCallback();
        optimizer.optimize(new LinearObjectiveFunction(new double[1_001], 0), PLANT, callback);
        assertThat(callback.getSolution()).isNull();
        assertThat(warnings).singleElement().asString().contains("SolutionCallback");
    }

    @Test
    void anInterruptionIsNotTakenForAnAnswer() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> optimizer.optimize(PROFIT, PLANT, GoalType.MAXIMIZE))
                    .isExactlyInstanceOf(MathIllegalStateException.class)
                    .hasMessageContaining("CANCELLED");
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void badInputIsRefusedWithItsCause() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new CentralpathOptimizer(Double.NaN))
                .withMessageContaining("tolerance");
        assertThatThrownBy(() -> optimizer.optimize(PROFIT)).hasMessageContaining("LinearConstraintSet");
        assertThatThrownBy(() -> optimizer.optimize(new LinearConstraintSet(atMost(1, 1, 2, 3))))
                .isInstanceOf(DimensionMismatchException.class);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> optimizer.optimize(new LinearConstraintSet(atMost(1, Double.NaN))))
                .withMessageContaining("NaN");
        assertThatThrownBy(() -> optimizer.optimize(PLANT, SimpleBounds.unbounded(3)))
                .isInstanceOf(DimensionMismatchException.class);
        assertThat(optimizer.getSolution()).isEmpty();
    }
}
