package org.centralpath.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.centralpath.BasisStatus.BASIC;
import static org.centralpath.BasisStatus.FREE;
import static org.centralpath.BasisStatus.LOWER;
import static org.centralpath.BasisStatus.UPPER;
import static org.centralpath.Status.INFEASIBLE;
import static org.centralpath.Status.OPTIMAL;
import static org.centralpath.Status.UNBOUNDED;
import static org.centralpath.internal.proof.DenseProblems.INF;

import java.math.BigInteger;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.centralpath.BasisStatus;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Rational;
import org.centralpath.Sense;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.internal.DecimalModel;
import org.centralpath.internal.ExactNumbers;
import org.junit.jupiter.api.Test;

/** A vector is written as fractions for the columns and then the rows, with "?" for a number that is not stated. */
class ExactProofTest {
    private static final String UNSTATED = "? ? ? ?";

    /** Minimise 2x + 3y + 5, or maximise its negative, with 3x + 3y >= 4 and 2x - 2y <= 1. */
    private static Model plan(Sense sense) {
        ModelBuilder plan = Model.builder("plan");
        Variable x = plan.addVariable("x");
        Variable y = plan.addVariable("y");
        plan.addConstraint("demand", x.times(3).plus(3, y).atLeast(4));
        plan.addConstraint("balance", x.times(2).plus(-2, y).atMost(1));
        var cost = x.times(2).plus(3, y).plus(5);
        return (sense == Sense.MINIMIZE ? plan.minimize(cost) : plan.maximize(cost.times(-1))).build();
    }

    /** Maximise x with x - y >= least and x - y <= 1, where x >= 0 and y has the given bounds. */
    private static Model strip(double least, double lower, double upper) {
        ModelBuilder strip = Model.builder("strip");
        Variable x = strip.addVariable("x");
        Variable y = strip.addVariable("y", lower, upper);
        strip.addConstraint("above", x.minus(y).atLeast(least));
        strip.addConstraint("below", x.minus(y).atMost(1));
        return strip.maximize(x.times(1)).build();
    }

    private static Rational[] fractions(String text) {
        return Stream.of(text.split(" "))
                .map(word -> (word + "/1").split("/"))
                .map(parts ->
                        parts[0].equals("?") ? null : Rational.of(new BigInteger(parts[0]), new BigInteger(parts[1])))
                .toArray(Rational[]::new);
    }

    private static ExactProof proof(Model model) {
        return new ExactProof(new DecimalModel(model, () -> {}), () -> {});
    }

    private static boolean isOptimal(Model model, String optimum, String values, String duals, BasisStatus... basis) {
        Rational[] none = fractions(UNSTATED);
        var claim = new ExactNumbers(model, fractions(optimum)[0], fractions(values), fractions(duals), none, none);
        return proof(model).holds(OPTIMAL, claim, basis.length == 0 ? null : basis);
    }

    private static boolean isRay(Model model, Status status, String values, String ray) {
        var claim =
                new ExactNumbers(model, null, fractions(values), fractions(UNSTATED), fractions(ray), fractions(ray));
        return proof(model).holds(status, claim, null);
    }

    @Test
    void theOptimumHoldsInEitherSense() {
        assertThat(isOptimal(plan(Sense.MINIMIZE), "97/12", "11/12 5/12 4 1", "0 0 5/6 -1/4"))
                .isTrue();
        assertThat(isOptimal(plan(Sense.MAXIMIZE), "-97/12", "11/12 5/12 ? ?", "? ? -5/6 1/4"))
                .isTrue();
    }

    @Test
    void aFalseOrMissingNumberSpoilsTheOptimum() {
        String[][] claims = {
            {"8", "11/12 5/12 ? ?", "? ? 5/6 -1/4"},
            {"?", "11/12 5/12 ? ?", "? ? 5/6 -1/4"},
            {"97/12", "11/12 5/12 5 ?", "? ? 5/6 -1/4"},
            {"97/12", "11/12 ? ? ?", "? ? 5/6 -1/4"},
            {"97/12", "11/12 5/12 ? ?", "1 ? 5/6 -1/4"},
            {"97/12", "11/12 5/12 ? ?", "? ? 5/6 ?"},
            {"97/12", "11/12 5/12 ? ?", "? ? 1 0"},
            {"10", "1 1 ? ?", "? ? 5/6 -1/4"},
            {"5", "0 0 ? ?", "? ? 0 0"}
        };
        assertThat(Stream.of(claims)).noneMatch(claim -> isOptimal(plan(Sense.MINIMIZE), claim[0], claim[1], claim[2]));
    }

    @Test
    void aStatedBasisMustBeTrue() {
        BasisStatus[][] bases = {
            {BASIC, BASIC, LOWER, UPPER},
            {BASIC, BASIC, UPPER, UPPER},
            {LOWER, BASIC, LOWER, UPPER},
            {FREE, BASIC, LOWER, UPPER},
            {BASIC, BASIC, BASIC, UPPER}
        };
        assertThat(Stream.of(bases)
                        .map(basis ->
                                isOptimal(plan(Sense.MINIMIZE), "97/12", "11/12 5/12 ? ?", "? ? 5/6 -1/4", basis)))
                .containsExactly(true, false, false, false, false);
    }

    @Test
    void aFarkasRayNeedsFiniteBoundsAndAPositiveGain() {
        assertThat(isRay(strip(2, -INF, INF), INFEASIBLE, UNSTATED, "? ? 1/3 -1/3"))
                .isTrue();
        assertThat(isRay(strip(1, -INF, INF), INFEASIBLE, UNSTATED, "? ? 1/3 -1/3"))
                .isFalse();
        assertThat(isRay(strip(2, -INF, INF), INFEASIBLE, UNSTATED, "? ? 1 -1/3"))
                .isFalse();
        assertThat(isRay(strip(2, -INF, INF), Status.TIME_LIMIT, UNSTATED, "? ? 1/3 -1/3"))
                .isFalse();
    }

    @Test
    void crossedBoundsNeedNoRay() {
        assertThat(isRay(strip(0, 2, 1), INFEASIBLE, UNSTATED, UNSTATED)).isTrue();
        assertThat(isRay(strip(0, 1, 1), INFEASIBLE, UNSTATED, UNSTATED)).isFalse();
    }

    @Test
    void unboundedNeedsAFeasiblePointAndAnImprovingDirection() {
        Model open = strip(0.5, 2, INF);
        assertThat(isRay(open, UNBOUNDED, "3 2 ? ?", "1/2 1/2 ? ?")).isTrue();
        assertThat(isRay(open, UNBOUNDED, "4 2 ? ?", "1/2 1/2 ? ?")).isFalse();
        assertThat(isRay(open, UNBOUNDED, "3 2 ? ?", "1 1/2 ? ?")).isFalse();
        assertThat(isRay(open, UNBOUNDED, "3 2 ? ?", "0 0 ? ?")).isFalse();
        assertThat(isRay(open, UNBOUNDED, "3 2 ? ?", UNSTATED)).isFalse();
        assertThat(isRay(open, UNBOUNDED, UNSTATED, "1 1 ? ?")).isFalse();
    }

    @Test
    void theCheckpointCanEndTheCheck() {
        Model model = plan(Sense.MINIMIZE);
        var stopped = new ExactProof(new DecimalModel(model, () -> {}), () -> {
            throw new CancellationException();
        });
        assertThatThrownBy(() -> stopped.holds(OPTIMAL, ExactNumbers.blank(model, null), null))
                .isInstanceOf(CancellationException.class);
    }
}
