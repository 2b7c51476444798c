package org.centralpath.internal;

import org.centralpath.spi.Service;

/** A service that is part of Centralpath. Any other service is a plug-in, whose results are checked for faults. */
public interface BuiltInService extends Service {
    static boolean isPlugin(Service service) {
        return !(service instanceof BuiltInService);
    }

    /**
     * Whether a plug-in of the same name is chosen in place of this service. By default it is, so that a release can
     * add a service without breaking a plug-in that had the name first.
     */
    default boolean yieldsToPlugin() {
        return true;
    }
}
