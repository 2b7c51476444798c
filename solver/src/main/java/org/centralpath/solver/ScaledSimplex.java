package org.centralpath.solver;

import static java.lang.Double.POSITIVE_INFINITY;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.centralpath.BasisStatus;
import org.centralpath.Handle;
import org.centralpath.Model;
import org.centralpath.Phase;
import org.centralpath.Solution;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.core.control.Limits;
import org.centralpath.core.control.Stopped;
import org.centralpath.core.parallel.WorkerPool;
import org.centralpath.core.solve.Settings;
import org.centralpath.core.solve.SolveResources;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.internal.proof.RayRepair;
import org.centralpath.internal.units.NaturalUnits;
import org.centralpath.simplex.Bases;
import org.centralpath.simplex.ConstraintMatrix;
import org.centralpath.simplex.IterationBudget;
import org.centralpath.simplex.SimplexStatus;
import org.centralpath.simplex.StoppingRule;
import org.centralpath.simplex.incremental.IncrementalSimplex;
import org.centralpath.solver.warm.LastBasis;
import org.centralpath.solver.warm.Matching;
import org.jspecify.annotations.Nullable;

/** An {@link IncrementalSimplex} in a model's own terms: its handles, its sense and its units. */
final class ScaledSimplex {
    /**
     * A number that is this much smaller than one natural unit, and than any of its kind before it, could be lost in
     * the tolerance. It calls for new units.
     */
    private static final double OUT_OF_SCALE = 1e-4;

    /** So does a matrix whose entries have grown by this factor. */
    private static final int GROWTH = 2;

    private final Settings settings;
    private final double sign;
    private final int firstNonzeros;
    private final double smallestNumber;
    private final double smallestEntry;
    private final IncrementalSimplex simplex;

    /** The handles that were removed since the model was taken. A new one with the same name is another. */
    private final Set<Handle> removed = new HashSet<>();

    /** Gives the handles their numbers. Its bounds and costs may be out of date. */
    private Model model;

    private NaturalUnits units;
    private Lp scaled;
    /** That of the solve that is running. */
    private Runnable checkpoint = () -> {};

    private @Nullable Candidate ray;
    private long iterations;

    /** The basis to factorise when it is first needed. */
    private BasisStatus @Nullable [] unloaded;

    /** Goes on from the basis at which an ordinary solve has ended. */
    ScaledSimplex(Solution solution, Settings settings) {
        this.settings = settings;
        model = solution.model();
        sign = Lp.sign(model);
        Lp lp = Lp.of(model);
        units = new NaturalUnits(settings.read(lp).without());
        scaled = units.convert(lp);
        firstNonzeros = lp.matrix().nonzeros();
        smallestNumber = smallest(scaled.cost(), scaled.lower(), scaled.upper());
        smallestEntry = smallest(scaled.matrix().value());
        simplex = new IncrementalSimplex(
                scaled, new ConstraintMatrix(scaled), settings.tolerance(), WorkerPool.alone(() -> checkpoint.run()));
        unloaded = LastBasis.of(solution).orElseThrow().matchedTo(model);
    }

    /** The smallest magnitude that is not zero, and at most one. */
    private static double smallest(double[]... arrays) {
        double smallest = 1;
        for (double[] numbers : arrays) {
            for (double number : numbers) {
                smallest = number != 0 && Math.abs(number) < smallest ? Math.abs(number) : smallest;
            }
        }
        return smallest;
    }

    private boolean isInScale(double number) {
        return number == 0 || Math.abs(number) >= OUT_OF_SCALE * smallestNumber;
    }

    /** No limit applies to the factorisation that the first use needs. */
    private IncrementalSimplex simplex() {
        if (unloaded != null) {
            simplex.load(unloaded);
            unloaded = null;
        }
        return simplex;
    }

    /** Returns false, and changes nothing, if the bounds cross or are out of scale. */
    boolean setBounds(Handle handle, double lower, double upper) {
        int j = Lp.position(model, handle);
        double least = inUnits(j, lower);
        double most = inUnits(j, upper);
        boolean fits = least <= most && isInScale(least) && isInScale(most);
        if (fits) {
            simplex().setBounds(j, least, most);
        }
        return fits;
    }

    private double inUnits(int j, double bound) {
        return Math.abs(bound) >= Model.INFINITE_BOUND
                ? Math.copySign(POSITIVE_INFINITY, bound)
                : bound / units.ofVariable(j);
    }

    /** Returns false, and changes nothing, if the cost is out of scale. */
    boolean setCost(Variable variable, double cost) {
        int j = model.indexOf(variable);
        double natural = units.convertCost(j, sign * cost);
        if (isInScale(natural)) {
            simplex().setCost(j, natural);
        }
        return isInScale(natural);
    }

    void forget(Handle handle) {
        removed.add(handle);
    }

    private int[] sources(Model changed) {
        int[] source = Matching.sources(changed, model);
        for (int j = 0; j < source.length && !removed.isEmpty(); j++) {
            source[j] = removed.contains(Lp.handle(changed, j)) ? -1 : source[j];
        }
        return source;
    }

    /** Takes a model with any changes. Returns false, and changes nothing, if it needs an ordinary solve. */
    boolean follow(Model changed) {
        Lp lp = Lp.of(changed);
        if (Lp.crossedHandle(changed).isPresent() || lp.matrix().nonzeros() > (long) GROWTH * firstNonzeros) {
            return false;
        }
        int[] source = sources(changed);
        NaturalUnits carried = units.carriedTo(lp.matrix(), source);
        Lp natural = carried.convert(lp);
        if (!isInScale(smallest(natural.cost(), natural.lower(), natural.upper()))
                || smallest(natural.matrix().value()) < OUT_OF_SCALE * smallestEntry) {
            return false;
        }
        simplex().changeStructure(natural, source);
        model = changed;
        units = carried;
        scaled = natural;
        removed.clear();
        return true;
    }

    /** The present basis, for a model with any changes. */
    BasisStatus[] basisFor(Model changed) {
        return Bases.carried(unloaded == null ? simplex.statuses() : unloaded, sources(changed), changed.columnCount());
    }

    /** Empty if it is cut off. NaN stands for no cutoff. */
    Optional<Status> solve(double cutoff) {
        IncrementalSimplex loaded = simplex();
        try (var resources = new SolveResources(settings)) {
            resources.phases.enter(Phase.SIMPLEX);
            var allowed = new IterationBudget(scaled, resources.pivotReporter(sign * units.ofObjective()));

            double most = Double.isNaN(cutoff) ? POSITIVE_INFINITY : sign * cutoff / units.ofObjective();
            SimplexStatus outcome = run(loaded, StoppingRule.of(allowed).withCutoff(most), resources.limits);
            iterations += resources.statistics.simplexIterations;
            return switch (outcome) {
                case OPTIMAL -> Optional.of(Status.OPTIMAL);
                case INFEASIBLE, UNBOUNDED -> Optional.of(proveRay(loaded.answer(allowed)));
                case CUT_OFF -> Optional.empty();
                case STOPPED -> resources.limits.reached();
                case PAUSED, FAILED -> Optional.of(Status.NUMERICAL_TROUBLE);
            };
        }
    }

    /** Entries that the simplex method takes for zero can make a ray wrong, and not just inaccurate. */
    private Status proveRay(Candidate claim) {
        ray = RayRepair.proved(simplex.problem(), claim).orElse(null);
        return ray == null ? Status.NUMERICAL_TROUBLE : claim.status();
    }

    private SimplexStatus run(IncrementalSimplex loaded, StoppingRule rule, Limits limits) {
        checkpoint = limits::checkpoint;
        try {
            return loaded.solve(rule);
        } catch (Stopped stopped) {
            return SimplexStatus.STOPPED;
        } finally {
            checkpoint = () -> {};
        }
    }

    /** The simplex iterations since the last call. */
    long takeIterations() {
        long made = iterations;
        iterations = 0;
        return made;
    }

    boolean isWorse(double objective, double cutoff) {
        return sign * objective > sign * cutoff;
    }

    double objective() {
        return sign * units.ofObjective() * simplex.objective() + 0.0;
    }

    double value(Handle handle) {
        int j = Lp.position(model, handle);
        return simplex.value(j) * units.ofVariable(j) + 0.0;
    }

    double dual(Handle handle) {
        int j = Lp.position(model, handle);
        return sign * units.restoreMultiplier(j, simplex.reducedCost(j)) + 0.0;
    }

    boolean isBasic(Handle handle) {
        return simplex().isBasic(Lp.position(model, handle));
    }

    Map<Handle, Double> tableauRow(Handle basic) {
        int own = Lp.position(model, basic);
        var sorted = new TreeMap<Integer, Double>();
        simplex().tableauRow(own, (j, entry) -> sorted.put(j, -entry * units.ofVariable(own) / units.ofVariable(j)));
        var entries = new LinkedHashMap<Handle, Double>();
        sorted.forEach((j, entry) -> entries.put(Lp.handle(model, j), entry));
        return Collections.unmodifiableMap(entries);
    }

    /** The Farkas ray or the improving ray that the last solve ended with. */
    double[] ray() {
        Candidate own = units.restore(Objects.requireNonNull(ray)).withLargestEntryOne();
        return own.status() == Status.INFEASIBLE ? own.y() : own.x();
    }

    /** The nonzero entries of a vector by row, or else by column. */
    Map<Handle, Double> byHandle(boolean byRow, double[] vector) {
        var entries = new LinkedHashMap<Handle, Double>();
        for (int k : Vectors.indicesWhere(vector.length, at -> vector[at] != 0)) {
            entries.put(Lp.handle(model, byRow ? model.columnCount() + k : k), vector[k]);
        }
        return Collections.unmodifiableMap(entries);
    }
}
