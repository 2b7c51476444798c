package org.centralpath.solver;

import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.centralpath.internal.Choices;
import org.centralpath.internal.Method;
import org.centralpath.internal.Spelling;
import org.centralpath.ipm.classical.ClassicalMethods;
import org.centralpath.spi.InteriorMethod;
import org.centralpath.spi.Service;

/** Finds methods, backends and their pieces by name. */
final class Services {
    private Services() {}

    static <S extends Service> List<S> all(Class<S> type) {
        try {
            return load(type);
        } catch (ServiceConfigurationError broken) {
            throw new IllegalArgumentException("a plug-in cannot be loaded: " + broken.getMessage(), broken);
        }
    }

    private static <S extends Service> List<S> load(Class<S> type) {
        var byName = new TreeMap<String, S>();
        // The context loader sees an application's plug-ins, but in a container it may not see ours.
        for (var loader :
                List.of(ServiceLoader.load(type, Services.class.getClassLoader()), ServiceLoader.load(type))) {
            for (S service : loader) {
                S other = byName.putIfAbsent(service.name(), service);
                if (other != null
                        && !other.getClass().getName().equals(service.getClass().getName())) {
                    throw new IllegalArgumentException(other.getClass().getName() + " and "
                            + service.getClass().getName() + " are both named '" + service.name() + "'");
                }
            }
        }
        return List.copyOf(byName.values());
    }

    static <S extends Service> S named(Class<S> type, String kind, String name) {
        List<S> services = all(type);
        for (S service : services) {
            if (service.name().equals(name)) {
                return available(kind, service);
            }
        }
        throw Choices.unknown(
                "there is no " + kind,
                name,
                services.stream().map(Service::name).toList());
    }

    static List<String> methodNames() {
        return Stream.concat(
                        Stream.of(Method.values()).map(Spelling::of),
                        interiorMethods().map(Service::name))
                .toList();
    }

    static InteriorMethod method(String name) {
        return interiorMethods()
                .filter(method -> method.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Choices.unknown("there is no method", name, methodNames()));
    }

    private static Stream<InteriorMethod> interiorMethods() {
        return Stream.concat(ClassicalMethods.all().stream(), all(InteriorMethod.class).stream());
    }

    static <S extends Service> S available(String kind, S service) {
        Optional<String> cause = service.whyUnavailable();
        if (cause.isPresent()) {
            throw new IllegalArgumentException(kind + " '" + service.name() + "' cannot run here: " + cause.get());
        }
        return service;
    }
}
