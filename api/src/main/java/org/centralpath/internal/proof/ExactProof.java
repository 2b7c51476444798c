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
 * <p>A certificate may also state what follows from these numbers: activities, reduced costs, a basis. That must be
 * true.
 */
public final class ExactProof {
    /** Fractions over one positive denominator. */
    private record Vector(BigDecimal[] tops, BigDecimal bottom) {
        /** The sign of an entry less a number. */
        int compare(int j, BigDecimal number) {
            return tops[j].subtract(number.multiply(bottom)).signum();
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
            int sign = z.tops[j].signum() * (model.maximizes ? -1 : 1);
            if ((sign != 0 && !isAt(v, j, sign > 0 ? model.lower[j] : model.upper[j]))
                    || (basis != null
                            && !(basis[j] == BasisStatus.BASIC ? sign == 0 : isAt(v, j, place(j, basis[j]))))) {
                return false;
            }
        }
        return isEqual(optimum, cost(v).add(model.offset().multiply(v.bottom)), v.bottom);
    }

    private @Nullable BigDecimal place(int j, BasisStatus nonbasic) {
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
            BigDecimal bound = z.tops[j].signum() == 0
                    ? BigDecimal.ZERO
                    : z.tops[j].signum() > 0 ? model.lower[j] : model.upper[j];
            if (bound == null) {
                return false;
            }
            least = least.add(z.tops[j].multiply(bound));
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
                .mapToObj(j -> model.cost[j].multiply(v.tops[j]))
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
            v.tops[n + a.row()] = v.tops[n + a.row()].add(a.value().multiply(v.tops[a.column()]));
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
            z.tops[j] = model.cost[j].multiply(z.bottom);
        }
        for (DecimalModel.Entry a : model.entries) {
            checkpoint.run();
            z.tops[a.column()] = z.tops[a.column()].subtract(a.value().multiply(z.tops[n + a.row()]));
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
            BigInteger bottom = number.denominator();
            if (factors.put(bottom, BigInteger.ZERO) == null) {
                common = common.multiply(bottom.divide(bottom.gcd(common.mod(bottom))));
            }
        }
        for (Map.Entry<BigInteger, BigInteger> factor : factors.entrySet()) {
            checkpoint.run();
            factor.setValue(common.divide(factor.getKey()));
        }
        BigDecimal[] tops = new BigDecimal[all];
        Arrays.fill(tops, BigDecimal.ZERO);
        for (int j = from; j < to; j++) {
            checkpoint.run();
            Rational number = Objects.requireNonNull(numbers[j]);
            tops[j] = new BigDecimal(number.numerator().multiply(factors.get(number.denominator())));
        }
        return new Vector(tops, new BigDecimal(common));
    }

    private boolean agrees(@Nullable Rational[] stated, Vector computed, int from, int to) {
        return IntStream.range(from, to).allMatch(j -> {
            checkpoint.run();
            Rational number = stated[j];
            return number == null || isEqual(number, computed.tops[j], computed.bottom);
        });
    }

    private static boolean isEqual(Rational number, BigDecimal top, BigDecimal bottom) {
        return new BigDecimal(number.numerator())
                        .multiply(bottom)
                        .subtract(new BigDecimal(number.denominator()).multiply(top))
                        .signum()
                == 0;
    }
}
