package org.centralpath.ipm.classical;

import org.centralpath.internal.BuiltInService;
import org.centralpath.spi.InteriorMethod;

/** A method that is as old as the interface for plug-ins. No plug-in had its name first, so none replaces it. */
interface ClassicalMethod extends InteriorMethod, BuiltInService {
    @Override
    default boolean yieldsToPlugin() {
        return false;
    }
}
