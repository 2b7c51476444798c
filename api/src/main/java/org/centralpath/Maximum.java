package org.centralpath;

import java.util.List;
import java.util.Optional;

/** The largest of some expressions. Within a {@link Sum}, a variable of no model stands for it. */
final class Maximum {
    final List<Sum> pieces;

    /** Minus one if the name is that of the minimum whose negative this is. */
    private final int signOfName;

    private Maximum(List<Sum> pieces, int signOfName) {
        this.signOfName = signOfName;
        this.pieces = pieces;
    }

    static Variable standIn(String description, int signOfName, List<Sum> pieces) {
        return new Variable(new Maximum(pieces, signOfName), 0, description);
    }

    static Optional<Maximum> behind(Variable variable) {
        return variable.family instanceof Maximum maximum ? Optional.of(maximum) : Optional.empty();
    }

    static int signOfName(Variable variable) {
        return variable.family instanceof Maximum maximum ? maximum.signOfName : 1;
    }
}
