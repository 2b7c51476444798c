package org.centralpath.commonsmath;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.apache.commons.math3.exception.TooManyIterationsException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.LinearOptimizer;
import org.apache.commons.math3.optim.linear.NoFeasibleSolutionException;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.linear.SolutionCallback;
import org.apache.commons.math3.optim.linear.UnboundedSolutionException;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.centralpath.LinearExpression;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.testkit.internal.ExactSolver;
import org.junit.jupiter.api.Test;

/** Seeded problems go to both optimizers. Where they disagree, exact arithmetic must side with ours. */
class DifferentialTest {
    private static final int PROBLEMS = 3_000;

    private record Problem(
            LinearObjectiveFunction objective, List<LinearConstraint> rows, GoalType goal, boolean nonNegative) {
        static Problem of(long seed) {
            var random = new SplittableRandom(seed);
            int columns = random.nextInt(1, 8);
            var rows = new ArrayList<LinearConstraint>();
            for (int i = random.nextInt(9); i > 0; i--) {
                Relationship relationship =
                        random.nextBoolean() ? Relationship.LEQ : Relationship.values()[random.nextInt(3)];
                rows.add(new LinearConstraint(
                        random.ints(columns, -3, 6).asDoubleStream().toArray(), relationship, random.nextInt(-2, 12)));
            }
            var objective = new LinearObjectiveFunction(
                    random.ints(columns, -5, 6).asDoubleStream().toArray(), random.nextInt(-9, 9));
            return new Problem(objective, rows, GoalType.values()[random.nextInt(2)], random.nextInt(3) > 0);
        }

        Answer solve(LinearOptimizer optimizer, SolutionCallback callback) {
            try {
                PointValuePair best = optimizer.optimize(
                        objective,
                        new LinearConstraintSet(rows),
                        goal,
                        new NonNegativeConstraint(nonNegative),
                        new MaxIter(1_000),
                        callback);
                return new Answer(Status.OPTIMAL, best.getValue(), best.getPoint());
            } catch (NoFeasibleSolutionException infeasible) {
                return new Answer(Status.INFEASIBLE, 0, null);
            } catch (UnboundedSolutionException unbounded) {
                return new Answer(Status.UNBOUNDED, 0, null);
            } catch (TooManyIterationsException cycling) {
                return new Answer(Status.ITERATION_LIMIT, 0, null);
            }
        }

        /** Builds the model anew, so that the judge does not depend on the translation under test. */
        Answer solveExactly() {
            ModelBuilder builder = Model.builder("judge");
            Variable[] x = builder.addVariables(
                    "x",
                    objective.getCoefficients().getDimension(),
                    nonNegative ? 0 : NEGATIVE_INFINITY,
                    POSITIVE_INFINITY);
            for (LinearConstraint row : rows) {
                LinearExpression sum = sum(row.getCoefficients().toArray(), x);
                builder.addConstraint(
                        switch (row.getRelationship()) {
                            case LEQ -> sum.atMost(row.getValue());
                            case GEQ -> sum.atLeast(row.getValue());
                            case EQ -> sum.equalTo(row.getValue());
                        });
            }
            LinearExpression cost =
                    sum(objective.getCoefficients().toArray(), x).plus(objective.getConstantTerm());
            var exact = ExactSolver.solve(
                    (goal == GoalType.MAXIMIZE ? builder.maximize(cost) : builder.minimize(cost)).build());
            return new Answer(
                    exact.status(),
                    exact.status() == Status.OPTIMAL ? exact.objective().toDouble() : 0,
                    null);
        }

        private static LinearExpression sum(double[] coefficients, Variable[] x) {
            LinearExpression sum = LinearExpression.zero();
            for (int j = 0; j < x.length; j++) {
                sum = sum.plus(coefficients[j], x[j]);
            }
            return sum;
        }

        boolean allows(double[] point) {
            return (!nonNegative || Arrays.stream(point).allMatch(value -> value >= -1e-9))
                    && rows.stream().allMatch(row -> {
                        double excess =
                                new LinearObjectiveFunction(row.getCoefficients(), -row.getValue()).value(point);
                        return (row.getRelationship() == Relationship.GEQ || excess <= 1e-9)
                                && (row.getRelationship() == Relationship.LEQ || excess >= -1e-9);
                    });
        }
    }

    private record Answer(Status status, double value, double[] point) {
        boolean agreesWith(Answer other) {
            return status == other.status && Math.abs(value - other.value) <= 1e-9 * (1 + Math.abs(value));
        }
    }

    @Test
    void answersAndExceptionsAreThoseOfSimplexSolver() {
        var counts = new TreeMap<Status, Integer>();
        int disputes = 0;
        var optimizer = new CentralpathOptimizer();
        var callback = new SolutionCallback();
        for (int seed = 0; seed < PROBLEMS; seed++) {
            Problem problem = Problem.of(seed);
            Answer ours = problem.solve(optimizer, callback);
            counts.merge(ours.status(), 1, Integer::sum);
            if (!ours.agreesWith(problem.solve(new SimplexSolver(), new SolutionCallback()))) {
                disputes++;
                assertThat(ours.agreesWith(problem.solveExactly()))
                        .as("seed %d", seed)
                        .isTrue();
            }
            assertThat(callback.isSolutionOptimal()).as("seed %d", seed).isEqualTo(ours.status() == Status.OPTIMAL);
            if (ours.status() == Status.OPTIMAL) {
                assertThat(problem.allows(ours.point())).as("seed %d", seed).isTrue();
                assertThat(problem.objective().value(ours.point())).isCloseTo(ours.value(), within(1e-9));
                assertThat(callback.getSolution().getPoint()).containsExactly(ours.point(), within(1e-9));
            } else {
                assertThat(callback.getSolution()).isNull();
            }
        }
        assertThat(counts).containsOnlyKeys(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED);
        assertThat(counts.values()).allMatch(count -> count > PROBLEMS / 10);
        assertThat(disputes).isLessThan(PROBLEMS / 100);
    }

    @Test
    void theJudgeAgreesWithUsWhereThereIsNoDisputeToo() {
        for (int seed = 0; seed < 200; seed++) {
            Problem problem = Problem.of(seed);
            Answer ours = problem.solve(new CentralpathOptimizer(), null);
            assertThat(ours.agreesWith(problem.solveExactly()))
                    .as("seed %d", seed)
                    .isTrue();
        }
    }
}
