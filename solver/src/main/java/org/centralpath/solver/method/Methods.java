package org.centralpath.solver.method;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.centralpath.spi.InteriorMethod;
import org.centralpath.spi.Service;

/**
 * The one list of methods. The classical ones are services, found exactly as plug-ins are. Those listed here work on
 * bounded variables and find rays, for which the public interface has no place.
 */
public final class Methods {
    public static final Method AUTO = new MethodSelector(NamedChoices.NONE);
    public static final Method HOMOGENEOUS = PrimalDualMethod.HOMOGENEOUS;

    private static final List<Method> ON_BOUNDED_FORM =
            List.of(AUTO, PrimalDualMethod.MEHROTRA, HOMOGENEOUS, new SimplexMethod("simplex"));

    private Methods() {}

    public static Method of(InteriorMethod method) {
        return Services.available("method", new TextbookMethod(method));
    }

    public static List<String> names() {
        return all().stream().map(Service::name).toList();
    }

    public static Method named(String name) {
        // Looking for services takes longer than a small solve.
        boolean listed =
                ON_BOUNDED_FORM.stream().anyMatch(method -> method.name().equals(name));
        return Services.named(listed ? ON_BOUNDED_FORM : all(), "method", name);
    }

    /** Of two methods with one name, the first in this list is chosen. */
    private static List<Method> all() {
        Stream<InteriorMethod> found =
                Services.inOrderFound(InteriorMethod.class).stream().sorted(Comparator.comparingInt(Services::rank));
        return Stream.concat(ON_BOUNDED_FORM.stream(), found.map(TextbookMethod::new))
                .toList();
    }
}
