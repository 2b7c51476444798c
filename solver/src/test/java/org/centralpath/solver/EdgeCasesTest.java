package org.centralpath.solver;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.centralpath.Handle;
import org.centralpath.LinearExpression;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

@ParameterizedClass
@CsvSource({
    "auto,true,true",
    "auto,false,true",
    "auto,true,false",
    "auto,false,false",
    "homogeneous,false,false",
    "simplex,false,true"
})
class EdgeCasesTest {
    private static final double INF = POSITIVE_INFINITY;

    private final ModelBuilder model = Model.builder("edge");

    @Parameter(0)
    String method;

    @Parameter(1)
    boolean presolve;

    @Parameter(2)
    boolean crossover;

    private Solution solve() {
        return Verdicts.assertProved(Solver.builder()
                .method(method)
                .presolve(presolve)
                .crossover(crossover)
                .build()
                .solve(model.build()));
    }

    private Solution assertOptimum(double expected) {
        Solution solution = solve();
        assertThat(solution.objective()).isCloseTo(expected, within(1e-7 * (1 + Math.abs(expected))));
        return solution;
    }

    @Test
    void dualsAreInTheModelsOwnSense() {
        var doors = model.addVariable("doors", 0, 4);
        var windows = model.addVariable("windows", 0, 6);
        var line = model.addConstraint("line", doors.times(3).plus(2, windows).atMost(18));
        model.maximize(doors.times(3).plus(5, windows));
        Solution solution = assertOptimum(36);
        assertThat(solution.value(doors)).isCloseTo(2, within(1e-6));
        assertThat(solution.dual(line)).isCloseTo(1, within(1e-6));
        assertThat(solution.reducedCost(windows)).isCloseTo(3, within(1e-6));
    }

    @Test
    void nothingAtAll() {
        assertOptimum(0);
    }

    @Test
    void noRows() {
        model.maximize(model.addVariable("x", -1, 4).times(2).plus(-1, model.addVariable("y", 3, INF)));
        assertOptimum(5);
    }

    @Test
    void noColumns() {
        model.addConstraint("met", LinearExpression.zero().atMost(1));
        assertOptimum(0);
        model.addConstraint("unmet", LinearExpression.zero().atLeast(1));
        assertThat(solve().status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void anEmptyRowAndAnEmptyColumn() {
        var x = model.addVariable("x");
        model.addConstraint("empty", LinearExpression.zero().equalTo(0));
        model.addConstraint("floor", x.times(2).atLeast(3));
        model.minimize(x.plus(1, model.addVariable("unused", 2, 5)));
        assertOptimum(3.5);
    }

    @Test
    void crossedBoundsAreNamed() {
        model.addVariable("x", 2, 1);
        assertThat(solve().crossedBounds().map(Handle::name)).contains("x");
    }

    @Test
    void allVariablesFixed() {
        var sum = model.addVariable("x", 2, 2).times(1).plus(1, model.addVariable("y", -1, -1));
        model.addConstraint("sum", sum.equalTo(1));
        model.minimize(sum.times(4));
        assertOptimum(4);
    }

    @Test
    void allVariablesFree() {
        var x = model.addVariable("x", -INF, INF);
        var y = model.addVariable("y", -INF, INF);
        model.addConstraint("sum", x.plus(1, y).equalTo(3));
        model.addConstraint("difference", x.plus(-1, y).equalTo(-7));
        model.minimize(x.times(2).plus(1, y));
        assertOptimum(1);
    }

    @Test
    void dependentEquations() {
        var x = model.addVariable("x");
        var y = model.addVariable("y");
        var z = model.addVariable("z");
        model.addConstraint("a", x.plus(1, y).equalTo(2));
        model.addConstraint("b", y.plus(1, z).equalTo(3));
        model.addConstraint("a+b", x.plus(2, y).plus(1, z).equalTo(5));
        model.minimize(x.plus(1, y).plus(1, z));
        assertOptimum(3);
        model.addConstraint("not a-b", x.plus(-1, z).equalTo(0));
        assertThat(solve().status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void unboundedAndThenInfeasibleInPrimalAndDual() {
        var x = model.addVariable("x");
        var y = model.addVariable("y");
        model.addConstraint("ahead", x.plus(-1, y).atLeast(1));
        model.maximize(x.plus(1, y));
        assertThat(solve().status()).isEqualTo(Status.UNBOUNDED);
        model.addConstraint("behind", y.plus(-1, x).atLeast(1));
        assertThat(solve().status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void coefficientsOverEighteenDecades() {
        var x = model.addVariable("x");
        var y = model.addVariable("y");
        model.addConstraint("small", x.times(1e-9).plus(1, y).atLeast(2));
        model.addConstraint("large", x.plus(3e9, y).atMost(4e9));
        model.minimize(x.times(2e-9).plus(1, y));
        assertOptimum(3);
    }
}
