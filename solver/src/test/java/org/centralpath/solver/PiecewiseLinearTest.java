package org.centralpath.solver;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.centralpath.PiecewiseLinear.abs;
import static org.centralpath.PiecewiseLinear.max;
import static org.centralpath.PiecewiseLinear.min;
import static org.centralpath.PiecewiseLinear.through;

import java.util.List;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.PiecewiseLinear;
import org.centralpath.Solution;
import org.centralpath.Variable;
import org.junit.jupiter.api.Test;

class PiecewiseLinearTest {
    private final ModelBuilder builder = Model.builder("m");
    private final Variable x = builder.addVariable("x", NEGATIVE_INFINITY, POSITIVE_INFINITY);
    private final Variable y = builder.addVariable("y", 0, 10);

    private Solution solve() {
        return Solver.create().solve(builder.build());
    }

    @Test
    void theLeastSumOfDistancesIsAtTheMedian() {
        PiecewiseLinear distances = PiecewiseLinear.sum(List.of(-4, 1, 2, 7, 90), point -> abs(x.minus(point)));
        builder.minimize(distances);

        assertThat(solve().value(x)).isEqualTo(2);
        assertThat(solve().objective()).isEqualTo(100).isEqualTo(solve().value(distances));
    }

    @Test
    void aMinimumIsMaximizedAndAMaximumIsBounded() {
        builder.addConstraint("peak", max(x, y.times(2)).plus(abs(y.minus(1))).atMost(8));
        builder.maximize(min(x, y.times(3)));

        assertThat(solve().objective()).isEqualTo(6.75);
    }

    @Test
    void aCurveIsFollowedPastItsEnds() {
        PiecewiseLinear tariff = through(y, new double[] {0, 1, 2, 4}, new double[] {0, 1, 2, 8});
        builder.minimize(tariff.plus(y.times(-4)));

        assertThat(solve().value(tariff)).isEqualTo(26);
        assertThat(builder.build().rowCount()).isEqualTo(2);
    }

    @Test
    void whatIsNotLinearIsRefusedByNameAndChangesNothing() {
        Variable foreign = Model.builder("other").addVariable("z");

        assertThatThrownBy(() -> builder.maximize(abs(x.minus(3)).times(2)))
                .hasMessageStartingWith("the term 2 |x - 3| is convex, so it cannot be maximised");
        assertThatThrownBy(() -> max(x, y).atLeast(1)).hasMessageContaining("max(x, y)");
        assertThatThrownBy(() -> through(x, new double[] {0, 1, 2, 3}, new double[] {0, 1, 3, 4}))
                .hasMessageContaining("the other way at 2");
        assertThatThrownBy(() -> builder.addConstraint("c", max(x, foreign).atMost(1)))
                .hasMessageContaining("'z'");
        assertThat(builder.build().rowCount() + builder.build().columnCount()).isEqualTo(2);
    }

    @Test
    void roundingIsNoBendAndAMinimumPrintsAsOne() {
        double[] at = {0, 1, 2, 3, 4, 5};
        builder.minimize(through(y, at, new double[] {5000, 5000.1, 5000.2, 5000.3, 5000.4, 5001}));
        assertThat(builder.build().rowCount()).isEqualTo(2);
        assertThat(min(x, y).times(2)).hasToString("2 min(x, y)");
    }

    @Test
    void aRelaxationLeavesTheDefinitionsAlone() {
        builder.addConstraint("near", abs(x.minus(5)).times(3).atMost(3));
        builder.lower(x, 10);
        assertThat(Solver.create().explain(solve()).relaxations().stream()
                        .map(change -> change.bound().handle() + " " + change.newValue()))
                .containsExactly("near 15.0");
    }
}
