package org.centralpath.solver;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import org.centralpath.BasisStatus;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Status;
import org.centralpath.Variable;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.Lp;
import org.junit.jupiter.api.Test;

class OptimalValueTest {
    @Test
    void theObjectiveComesFromTheDualsWhereHugeValuesCancel() {
        ModelBuilder builder = Model.builder("far");
        Variable x = builder.addVariable("x");
        Variable y = builder.addVariable("y", 1e15, POSITIVE_INFINITY);
        builder.addConstraint("step", x.minus(y).atLeast(0.3));
        Lp far = Lp.of(builder.minimize(x.minus(y).times(2)).build());
        BasisStatus[] basis = {BasisStatus.BASIC, BasisStatus.LOWER, BasisStatus.LOWER};
        // In doubles, x - y is 0.25.
        var vertex = new Candidate(Status.OPTIMAL, new double[] {1e15 + 0.3, 1e15}, new double[] {2}, basis);
        var disagreeing = new Candidate(Status.OPTIMAL, new double[] {1e15 + 1000, 1e15}, new double[] {2}, basis);

        assertThat(OptimalValue.of(far, vertex)).isEqualTo(0.6);
        assertThat(OptimalValue.of(far, vertex.withBasis(null))).isEqualTo(0.5);
        assertThat(OptimalValue.of(far, vertex.withStatus(Status.TIME_LIMIT))).isEqualTo(0.5);
        assertThat(OptimalValue.of(far, disagreeing)).isEqualTo(2000);
    }
}
