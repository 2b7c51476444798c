package org.centralpath.core.algebra;

import java.util.Optional;
import org.centralpath.core.control.Audit;
import org.centralpath.internal.BuiltInService;
import org.centralpath.spi.DenseKernel;
import org.centralpath.spi.Ordering;
import org.centralpath.spi.Preconditioner;

/**
 * Gives a backend the pieces that the user chose, and records which of them it uses. A piece from a plug-in is checked
 * for faults. A dense kernel from a plug-in counts as used only once it has been called.
 */
public record ChosenPieces(
        Optional<Ordering> chosenOrdering,
        Optional<DenseKernel> chosenKernel,
        Optional<Preconditioner> chosenPreconditioner,
        Audit audit) {

    Optional<Ordering> ordering() {
        audit.noteUse(Audit.Part.ORDERING);
        return chosenOrdering;
    }

    Optional<DenseKernel> denseKernel() {
        if (chosenKernel.filter(BuiltInService::isPlugin).isPresent()) {
            return Optional.of(new WatchedKernel(chosenKernel.get(), audit));
        }
        audit.noteUse(Audit.Part.DENSE_KERNEL);
        return chosenKernel;
    }

    Optional<Preconditioner> preconditioner() {
        audit.noteUse(Audit.Part.PRECONDITIONER);
        return chosenPreconditioner.map(
                chosen -> BuiltInService.isPlugin(chosen) ? new WatchedPreconditioner(chosen, audit) : chosen);
    }
}
