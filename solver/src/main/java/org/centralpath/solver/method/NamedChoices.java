package org.centralpath.solver.method;

import java.util.Optional;
import org.centralpath.spi.Service;

/**
 * What the user has asked for in so many words, and so expects to have an effect.
 *
 * @param method unless it is {@code auto} or {@code simplex}
 * @param backend also the default, if it has been given options
 * @param linearAlgebra whether a backend, a piece of one or the number of correctors was chosen
 * @param presolve whether it, or one of its rules, was switched on
 */
public record NamedChoices(
        Optional<Service> method, Optional<Service> backend, boolean linearAlgebra, boolean presolve) {
    static final NamedChoices NONE = new NamedChoices(Optional.empty(), Optional.empty(), false, false);
}
