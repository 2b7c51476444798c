package org.centralpath.ipm.classical;

import java.util.List;
import java.util.stream.Stream;
import org.centralpath.spi.InteriorMethod;

/** The methods of the papers. */
public final class ClassicalMethods {
    private ClassicalMethods() {}

    public static List<InteriorMethod> all() {
        return Stream.concat(
                        Stream.of(
                                new ProjectedBarrier(),
                                new Karmarkar(),
                                new AffineScaling(),
                                new DualAffineScaling(),
                                new IriImai(),
                                new Simplified()),
                        Stream.of(PathFollowing.values()).map(PathFollowing::method))
                .toList();
    }
}
