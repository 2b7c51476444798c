package org.centralpath.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import org.centralpath.Model;
import org.centralpath.internal.Lp;
import org.centralpath.internal.arrays.Vectors;

/** What the tests of this package share. */
final class Models {
    static final String MPS = """
            NAME          SHOP
            ROWS
             N  COST
             L  OVEN
             E  FLOUR
            COLUMNS
                RYE       COST                -3   OVEN                 2
                RYE       FLOUR                1
                BUN       COST               0.5   FLOUR               -1
            RHS
                RHS       OVEN                40   COST                -7
                RHS       FLOUR                4
            RANGES
                RNG       FLOUR               -3
            BOUNDS
             UP BND       RYE                 12
             MI BND       BUN
            ENDATA
            """;

    static final String LP = """
            Minimize
             COST: -3 RYE + 0.5 BUN + 7
            Subject To
             OVEN: 2 RYE <= 40
             FLOUR: 1 <= RYE - BUN <= 4
            Bounds
             RYE <= 12
             BUN free
            End
            """;

    private Models() {}

    static Model read(byte[] bytes) throws IOException {
        return ModelReader.create().withWarningsTo(warning -> {}).read(new ByteArrayInputStream(bytes), "sample");
    }

    static Model read(String text) throws IOException {
        return read(text.getBytes(UTF_8));
    }

    /** Everything but the names. */
    static String numbers(Model model) {
        Lp lp = Lp.of(model);
        return model.sense()
                + Arrays.deepToString(new Object[] {
                    Vectors.times(1, lp.cost()),
                    lp.offset() + 0.0,
                    Vectors.times(1, lp.lower()),
                    Vectors.times(1, lp.upper()),
                    lp.matrix().start(),
                    lp.matrix().index(),
                    lp.matrix().value()
                });
    }
}
