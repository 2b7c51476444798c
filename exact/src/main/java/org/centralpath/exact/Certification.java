package org.centralpath.exact;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.centralpath.BasisStatus;
import org.centralpath.Model;
import org.centralpath.Rational;
import org.centralpath.Residuals;
import org.centralpath.Status;
import org.centralpath.core.parallel.WorkerPool;
import org.centralpath.core.result.SolutionRecord;
import org.centralpath.exact.algebra.Ratio;
import org.centralpath.internal.BasisStatuses;
import org.centralpath.internal.DecimalModel;
import org.centralpath.internal.ExactNumbers;
import org.centralpath.internal.proof.ExactProof;
import org.centralpath.spi.Workers;
import org.jspecify.annotations.Nullable;

/** Turns an exact answer into a solution: fractions in lowest terms, checked, and the doubles nearest to them. */
final class Certification {
    /** With fewer bits in all denominators together, starting a second thread costs more than it saves. */
    private static final long PARALLEL_BITS = 500_000;

    private final Model model;
    private final DecimalModel decimals;
    private final Answer answer;
    private final Workers workers;

    Certification(Model model, DecimalModel decimals, Answer answer, Workers workers) {
        this.model = model;
        this.decimals = decimals;
        this.answer = answer;
        this.workers = workers;
    }

    /** The certificate, if it passes the check. */
    Optional<ExactNumbers> certificate() {
        int n = model.columnCount();
        ExactNumbers exact = ExactNumbers.blank(model, answer.status() == Status.OPTIMAL ? objective() : null);
        reduce(answer.values(), Ratio.ONE, exact.values());
        reduce(answer.ray(), largest(answer.ray(), 0, n), exact.ray());
        if (answer.status() == Status.INFEASIBLE) {
            reduce(answer.multipliers(), largest(answer.multipliers(), n, n + model.rowCount()), exact.farkas());
        } else {
            reduce(answer.multipliers(), decimals.maximizes ? Ratio.ONE.negate() : Ratio.ONE, exact.duals());
        }
        BasisStatus[] basis = answer.status() == Status.OPTIMAL ? answer.basis() : null;
        return Optional.of(exact)
                .filter(claim -> new ExactProof(decimals, workers::checkpoint).holds(answer.status(), claim, basis));
    }

    private Rational objective() {
        Ratio sum = Ratio.of(decimals.offset());
        for (int j = 0; j < model.columnCount(); j++) {
            workers.checkpoint();
            sum = sum.plus(answer.values()[j].times(Ratio.of(decimals.cost[j])));
        }
        return sum.toRational();
    }

    /** The largest magnitude in a range, by which a ray is divided; one if there is none. */
    private static Ratio largest(Ratio[] numbers, int from, int to) {
        return Arrays.stream(numbers)
                .limit(to)
                .skip(from)
                .filter(number -> number.signum() != 0)
                .map(Ratio::abs)
                .max(Ratio::compareTo)
                .orElse(Ratio.ONE);
    }

    private void reduce(Ratio[] numbers, Ratio divisor, @Nullable Rational[] result) {
        boolean large = Arrays.stream(numbers).mapToLong(Ratio::size).sum() >= PARALLEL_BITS;
        (large ? workers : WorkerPool.alone(workers::checkpoint)).run(numbers.length, (j, worker) -> {
            workers.checkpoint();
            result[j] = numbers[j].over(divisor).toRational();
        });
    }

    /** The certificate's numbers as doubles. */
    SolutionRecord.Content rounded(ExactNumbers exact, OptionalDouble condition, List<String> warnings) {
        int n = model.columnCount();
        boolean optimal = answer.status() == Status.OPTIMAL;
        double[] values = rounded(exact.values());
        double[] multipliers = rounded(exact.duals());
        return new SolutionRecord.Content(
                answer.status(),
                optimal ? exact.objective().doubleValue() : 0,
                values,
                multipliers,
                answer.status() == Status.INFEASIBLE
                        ? Arrays.copyOfRange(rounded(exact.farkas()), n, values.length)
                        : Arrays.copyOf(rounded(exact.ray()), optimal ? 0 : n),
                () -> new Residuals(0, 0, 0),
                optimal ? BasisStatuses.toBasis(answer.basis(), n) : null,
                condition,
                warnings);
    }

    private static double[] rounded(@Nullable Rational[] numbers) {
        double[] doubles = new double[numbers.length];
        for (int j = 0; j < doubles.length; j++) {
            Rational number = numbers[j];
            doubles[j] = number == null ? 0 : number.doubleValue();
        }
        return doubles;
    }
}
