package org.centralpath.core.algebra;

import org.centralpath.core.control.Audit;
import org.centralpath.core.text.Spelling;
import org.centralpath.internal.arrays.Vectors;
import org.centralpath.spi.PluginException;
import org.centralpath.spi.Service;
import org.jspecify.annotations.Nullable;

/** The checks of what a plug-in returns, with messages that name it. */
public final class Faults {
    private Faults() {}

    /** The result, unless it is null. */
    public static <T> T present(@Nullable T result, Audit.Part part, Service service, String method) {
        if (result == null) {
            throw new PluginException(part.naming(service) + " returned null from " + method);
        }
        return result;
    }

    /** The result, if it has this length. */
    public static double[] ofLength(
            int length, double @Nullable [] result, Audit.Part part, Service service, String method) {
        double[] numbers = present(result, part, service, method);
        if (numbers.length != length) {
            throw new PluginException(part.naming(service) + " returned " + Spelling.count(numbers.length, "number")
                    + " from " + method
                    + ", in place of " + length);
        }
        return numbers;
    }

    public static String notFinite(Audit.Part part, Service service, String method) {
        return part.naming(service) + " returned NaN or infinity from " + method;
    }

    static boolean isFinite(double[] numbers) {
        return Double.isFinite(Vectors.maxNorm(numbers));
    }
}
