package org.centralpath.solver.method;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.centralpath.core.Choices;
import org.centralpath.internal.BuiltInService;
import org.centralpath.spi.PluginException;
import org.centralpath.spi.Service;

/** Finds methods, backends and their pieces by name, with {@link ServiceLoader}. */
public final class Services {
    private Services() {}

    /**
     * All services of a kind, sorted by name. Two plug-ins may not share a name; for a plug-in and a built-in service,
     * see {@link BuiltInService#yieldsToPlugin}.
     */
    public static <S extends Service> List<S> all(Class<S> type) {
        var byName = new TreeMap<String, S>();
        for (S service : inOrderFound(type)) {
            S other = byName.putIfAbsent(service.name(), service);
            if (other != null && rank(other) != rank(service)) {
                byName.put(service.name(), rank(service) < rank(other) ? service : other);
            } else if (other != null) {
                throw new IllegalArgumentException(other.getClass().getName() + " and "
                        + service.getClass().getName() + " are both named '" + service.name() + "'");
            }
        }
        return List.copyOf(byName.values());
    }

    /** Of two services with one name, the one with the lower rank is chosen. */
    static int rank(Service service) {
        if (service instanceof BuiltInService builtIn) {
            return builtIn.yieldsToPlugin() ? 2 : 0;
        }
        return 1;
    }

    static <S extends Service> List<S> inOrderFound(Class<S> type) {
        var found = new LinkedHashMap<List<String>, S>();
        try {
            // The context loader sees an application's plug-ins, but in a container it may not see ours.
            for (var loader :
                    List.of(ServiceLoader.load(type, Services.class.getClassLoader()), ServiceLoader.load(type))) {
                for (S service : loader) {
                    if (service.name() == null) {
                        throw new PluginException(service.getClass().getName() + " returned null from name");
                    }
                    found.putIfAbsent(List.of(service.getClass().getName(), service.name()), service);
                }
            }
        } catch (ServiceConfigurationError broken) {
            throw new IllegalArgumentException(
                    "a plug-in cannot be loaded: " + broken.getMessage()
                            + (broken.getCause() == null ? "" : ": " + broken.getCause()),
                    broken);
        }
        return List.copyOf(found.values());
    }

    public static <S extends Service> S named(Class<S> type, String kind, String name) {
        return named(all(type), kind, name);
    }

    static <S extends Service> S named(List<S> services, String kind, String name) {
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

    /** The service itself, or a refusal that says why it cannot run. */
    public static <S extends Service> S available(String kind, S service) {
        Optional<String> cause = service.whyUnavailable();
        if (cause.isPresent()) {
            throw new IllegalArgumentException(kind + " '" + service.name() + "' cannot run here: " + cause.get());
        }
        return service;
    }
}
