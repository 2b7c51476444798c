package org.centralpath.formats.nl;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.centralpath.formats.text.Numeral;

/**
 * The value of a linear expression: a coefficient for each column, and a constant. Arithmetic is in doubles, so only a
 * constant that stands alone keeps its written digits.
 */
final class Affine {
    final Map<Integer, Double> terms = new LinkedHashMap<>();
    Numeral constant;

    Affine(Numeral constant) {
        this.constant = constant;
    }

    boolean isConstant() {
        return terms.isEmpty();
    }

    boolean isFinite() {
        return Double.isFinite(constant.value) && terms.values().stream().allMatch(Double::isFinite);
    }

    /** Adds a multiple of the other to this one, and returns this one. */
    Affine add(double factor, Affine other) {
        other.terms.forEach((column, value) -> terms.merge(column, factor * value, Double::sum));
        if (other.constant.value != 0) {
            constant = Numeral.of(constant.value + factor * other.constant.value);
        }
        return this;
    }

    /** Changes every number, and returns this one. */
    Affine map(DoubleUnaryOperator change) {
        terms.replaceAll((column, value) -> change.applyAsDouble(value));
        constant = Numeral.of(change.applyAsDouble(constant.value) + 0.0);
        return this;
    }
}
