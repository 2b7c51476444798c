package org.centralpath;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ModelTest {
    private final ModelBuilder builder = Model.builder("plant");
    private final Variable doors = builder.addVariable("doors", 0, 4);

    @Test
    void repeatedTermsAddUpAndConstantsMoveToTheBounds() {
        builder.addConstraint("line", doors.plus(2, doors).plus(5).atMost(18));
        Model model = builder.build();
        assertThat(model.matrix().get(0, 0)).isEqualTo(3);
        assertThat(model.rowUpper(0)).isEqualTo(13);
    }

    @Test
    void hugeBoundsAreInfinite() {
        builder.addVariable("wide", -1e20, 1e30);
        assertThat(builder.build().columnLower(1)).isEqualTo(NEGATIVE_INFINITY);
        assertThat(builder.build().columnUpper(1)).isEqualTo(POSITIVE_INFINITY);
    }

    @Test
    void badInputIsRefusedByName() {
        Variable stranger = Model.builder("other").addVariable("stranger");
        assertThatThrownBy(() -> builder.addVariable("doors")).hasMessageContaining("'doors'");
        assertThatThrownBy(() -> builder.addVariable("odd", Double.NaN, 1)).hasMessageContaining("'odd'");
        assertThatThrownBy(() -> doors.times(POSITIVE_INFINITY)).hasMessageContaining("'doors'");
        assertThatThrownBy(() -> builder.minimize(stranger)).hasMessageContaining("'stranger'");
        assertThat(builder.build().columnCount()).isEqualTo(1);
    }

    @Test
    void theBulkBuilderCopiesAndChecksItsArrays() {
        var matrix = SparseMatrix.ofTriplets(1, 2, new int[] {0, 0}, new int[] {1, 0}, new double[] {2, 3});
        double[] costs = {3, 5};
        Model model = Model.bulkBuilder("bulk", matrix)
                .objective(Sense.MAXIMIZE, costs, 0)
                .build();
        costs[1] = Double.NaN;
        assertThat(model.cost(1)).isEqualTo(5);
        assertThat(model.matrix().get(0, 0)).isEqualTo(3);
        assertThatThrownBy(() -> Model.bulkBuilder("bulk", matrix).objective(Sense.MAXIMIZE, costs, 0))
                .hasMessageContaining("'C1'");
        assertThatThrownBy(() -> SparseMatrix.ofTriplets(1, 1, new int[] {1}, new int[] {0}, new double[] {1}))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
