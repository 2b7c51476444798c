package org.centralpath.sensitivity;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Vectors;

/** The rates at which some variables' costs, or else their bounds, change in the scaled minimisation. */
record Direction(int[] variables, double[] cost, double[] lower, double[] upper) {
    static Direction of(Vertex vertex, Map<Parameter, Double> rates, double factor) {
        var byVariable = new TreeMap<Integer, double[]>();
        rates.forEach((parameter, rate) -> {
            if (!Double.isFinite(parameter.valueIn(vertex.model) + rate)) {
                throw new IllegalArgumentException("the " + parameter + " and its rate must be finite");
            }
            int j = Lp.position(vertex.model, parameter.handle());
            double unit = vertex.scaling.unit(j);
            double[] sums = byVariable.computeIfAbsent(j, unused -> new double[3]);
            sums[0] += parameter.kind() == Parameter.Kind.COST ? factor * rate * vertex.sign * unit : 0;
            sums[1] += parameter.movesLower(vertex.lp.lower()[j]) ? factor * rate / unit : 0;
            sums[2] += parameter.movesUpper(vertex.lp.upper()[j]) ? factor * rate / unit : 0;
        });
        IntFunction<double[]> part =
                k -> byVariable.values().stream().mapToDouble(sums -> sums[k]).toArray();
        var direction = new Direction(
                byVariable.keySet().stream().mapToInt(j -> j).toArray(), part.apply(0), part.apply(1), part.apply(2));
        if (direction.movesCosts() && Vectors.maxNorm(direction.lower) + Vectors.maxNorm(direction.upper) > 0) {
            throw new IllegalArgumentException(
                    "a direction moves costs or bounds, not both: the optimal value would not be piecewise linear");
        }
        return direction;
    }

    boolean movesCosts() {
        return Vectors.maxNorm(cost) > 0;
    }

    double size() {
        return Math.max(Vectors.maxNorm(cost), Math.max(Vectors.maxNorm(lower), Vectors.maxNorm(upper)));
    }
}
