package org.centralpath.kernels.backend;

import java.util.function.IntPredicate;
import org.centralpath.internal.arrays.IntList;

/**
 * The part of the augmented system that is factorised, after the other vertices have been eliminated.
 *
 * @param kept the vertices of the {@link KktGraph} that are factorised, ascending
 * @param products the sum of the squared lengths of the eliminated vertices: twice the products that form the
 *     reduced matrix
 * @param maxEdges a bound on the entries of the reduced matrix
 */
record Formulation(SystemForm form, int[] kept, double products, double maxEdges) {
    /** The normal equations: the rows, with the dense columns as a border if asked. */
    static Formulation normal(KktGraph kkt, boolean withBorder) {
        return of(SystemForm.NORMAL_EQUATIONS, kkt, v -> v < kkt.rows || (withBorder && kkt.isDense(v)));
    }

    /** The normal equations of the dual model: the columns, with the equations and the dense rows as a border. */
    static Formulation dual(KktGraph kkt) {
        return of(
                SystemForm.DUAL_NORMAL_EQUATIONS, kkt, v -> v >= kkt.rows || kkt.hasZeroDiagonal(v) || kkt.isDense(v));
    }

    static Formulation augmented(KktGraph kkt) {
        return of(SystemForm.AUGMENTED, kkt, v -> true);
    }

    static Formulation of(SystemForm form, KktGraph kkt, IntPredicate isKept) {
        var kept = new IntList();
        double products = 0;
        double keptMinusOthers = 0;
        for (int v = 0; v < kkt.size(); v++) {
            double length = kkt.edges.length(v);
            if (isKept.test(v)) {
                kept.add(v);
                keptMinusOthers += length;
            } else {
                products += length * length;
                keptMinusOthers -= length;
            }
        }
        return new Formulation(form, kept.toArray(), products, products + keptMinusOthers);
    }
}
