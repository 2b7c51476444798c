package org.centralpath.internal.proof;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.centralpath.BasisStatus;
import org.centralpath.Rational;
import org.centralpath.Status;
import org.centralpath.internal.DecimalModel;
import org.centralpath.internal.ExactNumbers;
import org.jspecify.annotations.Nullable;

/**
 * Checks a certificate with no tolerance. It only multiplies, adds and compares, with the JDK's numbers, and shares no
 * code with the solving. For a minimisation, with the values {@code v = (x, Ax)} and the multipliers {@code z = (c -
 * A'y, y)}, every point has {@code c'x = z'v}. Hence:
 *
 * <ul>
 *   <li>a feasible point is optimal if each variable with {@code z > 0} is at its lower bound, and each with {@code z <
 *       0} at its upper bound;
 *   <li>no point is feasible if, for {@code c = 0}, the least {@code z'v} within the bounds is positive;
 *   <li>a feasible point and a direction that approaches no bound and lowers the cost show that there is no optimum.
 * </ul>
 *
 * <p>A certificate may also state what follows from these numbers: activities, reduced costs, a basis. Each of those
 * statements is checked too.
 */
public final class ExactProof {
    /** Fractions over one positive denominator. */
    private record Vector(BigDecimal[] numerators, BigDecimal denominator) {
        /** The sign of {@code entry j - number}. */
        int compare(int j, BigDecimal number) {
            return numerators[j].subtract(number.multiply(denominator)).signum();
        }
    }

    private final DecimalModel model;
    private final Runnable checkpoint;
    private final int n;
    private final int all;

    /** The checkpoint is called often, and may end the check by throwing. */
    public ExactProof(DecimalModel model, Runnable checkpoint) {
        this.model = model;
        this.checkpoint = checkpoint;
        n = model.columns;
        all = model.columns + model.rows;
    }

    public boolean holds(Status status, ExactNumbers claim, BasisStatus @Nullable [] basis) {
        return switch (status) {
            case OPTIMAL -> isOptimal(claim, basis);
            case INFEASIBLE -> IntStream.range(0, all).anyMatch(this::hasCrossedBounds) || isFarkasRay(claim.farkas());
            case UNBOUNDED -> isUnbounded(claim);
            default -> false;
        };
    }

    private boolean isOptimal(ExactNumbers claim, BasisStatus @Nullable [] basis) {
        Vector v = values(claim.values());
        Vector z = multipliers(claim.duals(), true);
        Rational optimum = claim.optimum();
        if (v == null || z == null || optimum == null || !isWithinBounds(v, false)) {
            return false;
        }
        for (int j = 0; j < all; j++) {
            int sign = z.numerators[j].signum() * (model.maximizes ? -1 : 1);
            if ((sign != 0 && !isAt(v, j, sign > 0 ? model.lower[j] : model.upper[j]))
                    || (basis != null
                            && !(basis[j] == BasisStatus.BASIC ? sign == 0 : isAt(v, j, nonbasicValue(j, basis[j]))))) {
                return false;
            }
        }
        return isEqual(optimum, cost(v).add(model.offset().multiply(v.denominator)), v.denominator);
    }

    private @Nullable BigDecimal nonbasicValue(int j, BasisStatus nonbasic) {
        return nonbasic == BasisStatus.FREE
                ? BigDecimal.ZERO
                : nonbasic == BasisStatus.LOWER ? model.lower[j] : model.upper[j];
    }

    private static boolean isAt(Vector v, int j, @Nullable BigDecimal bound) {
        return bound != null && v.compare(j, bound) == 0;
    }

    private boolean hasCrossedBounds(int j) {
        BigDecimal lower = model.lower[j];
        BigDecimal upper = model.upper[j];
        return lower != null && upper != null && lower.compareTo(upper) > 0;
    }

    private boolean isFarkasRay(@Nullable Rational[] ray) {
        Vector z = multipliers(ray, false);
        BigDecimal least = BigDecimal.ZERO;
        for (int j = 0; z != null && j < all; j++) {
            BigDecimal bound = z.numerators[j].signum() == 0
                    ? BigDecimal.ZERO
                    : z.numerators[j].signum() > 0 ? model.lower[j] : model.upper[j];
            if (bound == null) {
                return false;
            }
            least = least.add(z.numerators[j].multiply(bound));
        }
        return least.signum() > 0;
    }

    private boolean isUnbounded(ExactNumbers claim) {
        Vector v = values(claim.values());
        Vector ray = values(claim.ray());
        return v != null
                && ray != null
                && isWithinBounds(v, false)
                && isWithinBounds(ray, true)
                && cost(ray).signum() == (model.maximizes ? 1 : -1);
    }

    /** For a direction, each finite bound counts as zero. */
    private boolean isWithinBounds(Vector v, boolean isDirection) {
        for (int j = 0; j < all; j++) {
            BigDecimal lower = model.lower[j];
            BigDecimal upper = model.upper[j];
            if ((lower != null && v.compare(j, isDirection ? BigDecimal.ZERO : lower) < 0)
                    || (upper != null && v.compare(j, isDirection ? BigDecimal.ZERO : upper) > 0)) {
                return false;
            }
        }
        return true;
    }

    /** The numerator of {@code c'x}. */
    private BigDecimal cost(Vector v) {
        return IntStream.range(0, n)
                .mapToObj(j -> model.cost[j].multiply(v.numerators[j]))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** {@code (x, Ax)}; null if a value is missing, or a stated activity is false. */
    private @Nullable Vector values(@Nullable Rational[] stated) {
        Vector v = overCommonDenominator(stated, 0, n);
        if (v == null) {
            return null;
        }
        for (DecimalModel.Entry a : model.entries) {
            checkpoint.run();
            v.numerators[n + a.row()] = v.numerators[n + a.row()].add(a.value().multiply(v.numerators[a.column()]));
        }
        return agrees(stated, v, n, all) ? v : null;
    }

    /** {@code (c - A'y, y)}; null if a dual is missing, or a stated reduced cost is false. */
    private @Nullable Vector multipliers(@Nullable Rational[] stated, boolean withCosts) {
        Vector z = overCommonDenominator(stated, n, all);
        if (z == null) {
            return null;
        }
        for (int j = 0; withCosts && j < n; j++) {
            z.numerators[j] = model.cost[j].multiply(z.denominator);
        }
        for (DecimalModel.Entry a : model.entries) {
            checkpoint.run();
            z.numerators[a.column()] =
                    z.numerators[a.column()].subtract(a.value().multiply(z.numerators[n + a.row()]));
        }
        return agrees(stated, z, 0, n) ? z : null;
    }

    /** The numbers in a range, and zeros elsewhere; null if one is missing. */
    private @Nullable Vector overCommonDenominator(@Nullable Rational[] numbers, int from, int to) {
        var factors = new HashMap<BigInteger, BigInteger>();
        BigInteger common = BigInteger.ONE;
        for (int j = from; j < to; j++) {
            checkpoint.run();
            Rational number = numbers[j];
            if (number == null) {
                return null;
            }
            BigInteger denominator = number.denominator();
            if (factors.put(denominator, BigInteger.ZERO) == null) {
                common = common.multiply(denominator.divide(denominator.gcd(common.mod(denominator))));
            }
        }
        for (Map.Entry<BigInteger, BigInteger> factor : factors.entrySet()) {
            checkpoint.run();
            factor.setValue(common.divide(factor.getKey()));
        }
        BigDecimal[] numerators = new BigDecimal[all];
        Arrays.fill(numerators, BigDecimal.ZERO);
        for (int j = from; j < to; j++) {
            checkpoint.run();
            Rational number = Objects.requireNonNull(numbers[j]);
            numerators[j] = new BigDecimal(number.numerator().multiply(factors.get(number.denominator())));
        }
        return new Vector(numerators, new BigDecimal(common));
    }

    private boolean agrees(@Nullable Rational[] stated, Vector computed, int from, int to) {
        return IntStream.range(from, to).allMatch(j -> {
            checkpoint.run();
            Rational number = stated[j];
            return number == null || isEqual(number, computed.numerators[j], computed.denominator);
        });
    }

    private static boolean isEqual(Rational number, BigDecimal numerator, BigDecimal denominator) {
        return new BigDecimal(number.numerator())
                        .multiply(denominator)
                        .subtract(new BigDecimal(number.denominator()).multiply(numerator))
                        .signum()
                == 0;
    }
}
