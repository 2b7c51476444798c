package org.centralpath.internal.proof;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntPredicate;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.Vectors;

/**
 * Decides exactly whether columns of {@code [A -I]} are linearly independent, by sparse Gaussian elimination modulo a
 * prime. Columns that are independent modulo the prime are independent; the converse fails by a chance of about one in
 * two billion.
 */
public final class IndependentColumns {
    /** A Mersenne prime, so that a power of two is reduced by reducing its exponent. */
    private static final int PRIME_BITS = 31;

    private static final long PRIME = (1L << PRIME_BITS) - 1;
    private static final int MANTISSA_BITS = 52;

    /** The elimination gives up after this many updates beyond ten for each entry: about a second. */
    private static final long MOST_UPDATES = 5_000_000;

    /** A column that waits for its pivot. The record is out of date once the column's length has changed. */
    private record Waiting(int length, int column) {}

    /** The entries of each column that has no pivot yet, by row. */
    private final Map<Integer, Map<Integer, Long>> columns = new HashMap<>();

    /** The columns that have an entry in each row. */
    private final Map<Integer, Set<Integer>> rows = new HashMap<>();

    private final PriorityQueue<Waiting> shortestFirst =
            new PriorityQueue<>(Comparator.comparingInt(Waiting::length).thenComparingInt(Waiting::column));

    private long updatesLeft;

    private IndependentColumns(Lp lp) {
        updatesLeft = MOST_UPDATES + 10L * lp.matrix().nonzeros();
    }

    /** Whether the chosen ones of the n + m variables have independent columns, or the elimination is too costly. */
    public static boolean test(Lp lp, IntPredicate isChosen) {
        return decide(lp, isChosen).orElse(true);
    }

    /** Whether they have; empty if the elimination is too costly. */
    public static Optional<Boolean> decide(Lp lp, IntPredicate isChosen) {
        var matrix = new IndependentColumns(lp);
        Csc a = lp.matrix();
        for (int j : Vectors.indicesWhere(lp.columns(), isChosen)) {
            var column = new HashMap<Integer, Long>();
            for (int k = a.start()[j]; k < a.start()[j + 1]; k++) {
                // The column of a chosen activity eliminates its row.
                if (!isChosen.test(lp.columns() + a.index()[k])) {
                    matrix.add(j, column, a.index()[k], residue(a.value()[k]));
                }
            }
            matrix.columns.put(j, column);
            matrix.shortestFirst.add(new Waiting(column.size(), j));
        }
        return matrix.eliminateAll();
    }

    private static long residue(double entry) {
        int exponent = Math.getExponent(entry) - MANTISSA_BITS;
        long mantissa = Math.floorMod((long) Math.scalb(entry, -exponent), PRIME);
        return (mantissa << Math.floorMod(exponent, PRIME_BITS)) % PRIME;
    }

    private Optional<Boolean> eliminateAll() {
        while (!shortestFirst.isEmpty()) {
            if (updatesLeft < 0) {
                return Optional.empty();
            }
            Waiting next = shortestFirst.remove();
            Map<Integer, Long> column = columns.get(next.column);
            if (column != null && column.size() == next.length) {
                if (column.isEmpty()) {
                    return Optional.of(false);
                }
                eliminate(next.column, column);
            }
        }
        return Optional.of(true);
    }

    private void eliminate(int pivotColumn, Map<Integer, Long> column) {
        columns.remove(pivotColumn);
        column.keySet().forEach(i -> row(i).remove(pivotColumn));
        Map.Entry<Integer, Long> pivot = Collections.min(
                column.entrySet(),
                Comparator.comparingInt(entry -> row(entry.getKey()).size()));
        long inverse = BigInteger.valueOf(pivot.getValue())
                .modInverse(BigInteger.valueOf(PRIME))
                .longValue();
        for (int j : List.copyOf(row(pivot.getKey()))) {
            Map<Integer, Long> other = Objects.requireNonNull(columns.get(j));
            long factor = PRIME - other.getOrDefault(pivot.getKey(), 0L) * inverse % PRIME;
            column.forEach((i, entry) -> add(j, other, i, factor * entry));
            shortestFirst.add(new Waiting(other.size(), j));
        }
    }

    private void add(int j, Map<Integer, Long> column, int i, long addend) {
        updatesLeft--;
        long sum = (column.getOrDefault(i, 0L) + addend) % PRIME;
        if (sum == 0) {
            column.remove(i);
            row(i).remove(j);
        } else {
            column.put(i, sum);
            row(i).add(j);
        }
    }

    private Set<Integer> row(int i) {
        return rows.computeIfAbsent(i, absent -> new HashSet<>());
    }
}
