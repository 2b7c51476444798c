package org.centralpath.core.result;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.centralpath.Basis;
import org.centralpath.BasisStatus;
import org.centralpath.Model;
import org.centralpath.Residuals;
import org.centralpath.Status;
import org.centralpath.internal.BasisStatuses;
import org.centralpath.internal.Candidate;
import org.centralpath.internal.ExactNumbers;
import org.centralpath.internal.arrays.CompactInput;
import org.centralpath.internal.arrays.CompactOutput;

/** Stands for a solution in a serialised stream. Its name, its package and what it writes are a stored format. */
final class SerialSolution implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int VERSION = 1;

    /** A status is stored as its place here. */
    private static final List<BasisStatus> STATUSES =
            List.of(BasisStatus.BASIC, BasisStatus.LOWER, BasisStatus.UPPER, BasisStatus.FREE);

    private transient SolutionRecord solution;

    SerialSolution(SolutionRecord solution) {
        this.solution = solution;
    }

    private void writeObject(ObjectOutputStream stream) throws IOException {
        stream.defaultWriteObject();
        var out = new CompactOutput(stream);
        out.count(VERSION);
        // As an object, so that the solutions of one model share it.
        stream.writeObject(solution.model());
        SolutionRecord.Content content = solution.content();
        Residuals residuals = content.residuals().get();
        out.text(content.status().name());
        out.number(content.objective());
        out.numbers(content.values());
        out.numbers(content.multipliers());
        out.numbers(content.ray());
        out.number(residuals.primal());
        out.number(residuals.dual());
        out.number(residuals.gap());
        out.count(solution.hasBasis() ? 1 : 0);
        for (BasisStatus status : solution.hasBasis() ? BasisStatuses.of(solution.basis()) : new BasisStatus[0]) {
            out.count(STATUSES.indexOf(status));
        }
        out.numbers(content.condition().stream().toArray());
        out.texts(content.warnings());
        SerialStatistics.write(solution.statistics(), out);
        SerialCertificate.write(ExactNumbers.of(solution).orElse(null), out);
    }

    private void readObject(ObjectInputStream stream) throws IOException, ClassNotFoundException {
        stream.defaultReadObject();
        var in = new CompactInput(stream);
        in.requireVersion(VERSION, "solution");
        if (!(stream.readObject() instanceof Model model)) {
            throw new InvalidObjectException("the serialised solution has no model");
        }
        try {
            solution = new SolutionRecord(
                    model, readContent(in, model), SerialStatistics.read(in), null, SerialCertificate.read(in, model));
        } catch (IllegalArgumentException | IndexOutOfBoundsException | ArithmeticException e) {
            throw CompactInput.damaged("solution", e);
        }
    }

    private static SolutionRecord.Content readContent(CompactInput in, Model model) throws IOException {
        int all = model.columnCount() + model.rowCount();
        Status status = Status.valueOf(in.text());
        double objective = in.number();
        double[] values = in.numbers();
        double[] multipliers = in.numbers();
        double[] ray = in.numbers();
        Candidate.requireLength(model, values, all, "values and activities");
        Candidate.requireLength(model, multipliers, all, "reduced costs and duals");
        var residuals = new Residuals(in.number(), in.number(), in.number());
        Basis basis = null;
        if (in.count() != 0) {
            BasisStatus[] statuses = new BasisStatus[all];
            for (int j = 0; j < all; j++) {
                statuses[j] = STATUSES.get(in.smallCount());
            }
            basis = BasisStatuses.toBasis(statuses, model.columnCount());
        }
        return new SolutionRecord.Content(
                status,
                objective,
                values,
                multipliers,
                ray,
                () -> residuals,
                basis,
                Arrays.stream(in.numbers()).findAny(),
                in.texts());
    }

    private Object readResolve() {
        return solution;
    }
}
