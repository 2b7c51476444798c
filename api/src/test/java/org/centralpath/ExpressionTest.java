package org.centralpath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ExpressionTest {
    private final ModelBuilder builder = Model.builder("m");

    @Test
    void aBalanceThatEarnsInterestOnItselfStaysSmall() {
        Variable[] deposits = builder.addVariables("deposit", 360, 0, 1);
        LinearExpression balance = LinearExpression.zero();
        for (Variable deposit : deposits) {
            balance = balance.plus(0.01, balance).plus(deposit);
        }
        Model model = builder.maximize(balance).build();

        assertThat(model.cost(deposits[0])).isCloseTo(Math.pow(1.01, 359), withinPercentage(1e-10));
        assertThat(model.cost(deposits[359])).isEqualTo(1);
    }

    @Test
    void aLongSumMayGrowAtItsFront() {
        LinearExpression sum = LinearExpression.zero();
        for (Variable x : builder.addVariables("x", 200_000, 0, 1)) {
            sum = x.plus(sum);
        }
        builder.addConstraint(sum.atMost(1));

        assertThat(builder.build().matrix().values()).hasSize(200_000).containsOnly(1);
    }

    @Property(tries = 200, seed = "23")
    void anyReuseOfPartsGivesTheCoefficientsOfPlainArithmetic(@ForAll long seed) {
        var random = new SplittableRandom(seed);
        ModelBuilder own = Model.builder("m");
        var expressions = new ArrayList<LinearExpression>(List.of(own.addVariables("x", 3, 0, 1)));
        var numbers = new ArrayList<>(
                List.of(new double[] {1, 0, 0, 0}, new double[] {0, 1, 0, 0}, new double[] {0, 0, 1, 0}));
        for (int step = 0; step < 20; step++) {
            int left = random.nextInt(numbers.size());
            int right = random.nextInt(numbers.size());
            int factor = random.nextInt(-2, 3);
            int constant = random.nextInt(2);
            expressions.add(
                    expressions.get(left).plus(factor, expressions.get(right)).plus(constant));
            numbers.add(IntStream.range(0, 4)
                    .mapToDouble(k -> numbers.get(left)[k] + factor * numbers.get(right)[k] + (k == 3 ? constant : 0))
                    .toArray());
        }
        Model model = own.minimize(expressions.get(expressions.size() - 1)).build();

        assertThat(new double[] {model.cost(0), model.cost(1), model.cost(2), model.offset()})
                .containsExactly(numbers.get(numbers.size() - 1), within(0.0));
    }

    @Test
    void printsAlgebraAsAPersonWritesIt() {
        Variable x = builder.addVariable("x");
        Variable y = builder.addVariable("y");

        assertThat(y.times(-1).plus(2, x.plus(y).plus(1.25)).minus(y.times(2))).hasToString("-y + 2 x + 2.5");
        assertThat(x.minus(x)).hasToString("0");
        assertThat(x.plus(1e-7, y).atMost(18)).hasToString("x + 1e-7 y <= 18");
        assertThat(x.atLeast(y)).hasToString("x - y >= 0");
        assertThat(x.equalTo(-0.5)).hasToString("x = -0.5");
        assertThat(x.between(1, 2)).hasToString("1 <= x <= 2");
    }

    @Test
    void aCoefficientThatOverflowsIsRefusedAtOnce() {
        LinearExpression large = builder.addVariable("x").plus(1e200, builder.addVariable("y"));

        assertThatThrownBy(() -> large.times(1e200)).hasMessageContaining("variable 'y'");
    }

    @Test
    void familiesAreNamedByTheirKeysAndARefusalAddsNone() {
        Map<String, Variable> stock = builder.addVariables("stock", List.of("north", "south"), 0, 9);
        assertThatThrownBy(() -> builder.addVariables("stock", List.of("west", "south"), 0, 9))
                .hasMessageContaining("stock[south]");

        assertThat(LinearExpression.sum(stock.keySet(), stock::get)).hasToString("stock[north] + stock[south]");
        assertThat(LinearExpression.weightedSum(builder.addVariables("t", 2, 0, 1), new double[] {2, -3}))
                .hasToString("2 t[0] - 3 t[1]");
        assertThat(builder.build().columnCount()).isEqualTo(4);
    }

    @Test
    void madeUpNamesPassOverThoseInUse() {
        builder.addVariable("x1");

        assertThat(builder.addVariable(0, 1).name()).isEqualTo("x2");
    }

    @Test
    void aLongHistoryOfFewVariablesStaysShort() {
        Variable deposit = Model.builder("history").addVariable("deposit");
        LinearExpression balance = LinearExpression.zero();
        for (int month = 0; month < 10_000; month++) {
            balance = balance.plus(-0.5, balance).plus(deposit).plus(1);
        }
        assertThat(Sum.of(balance).terms()).hasSizeLessThan(100);
        assertThat(balance).hasToString("2 deposit + 2");
    }
}
