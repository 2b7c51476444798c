package org.centralpath;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.centralpath.internal.arrays.CompactInput;
import org.centralpath.internal.arrays.CompactOutput;
import org.centralpath.internal.arrays.Csc;
import org.centralpath.internal.arrays.DoubleList;
import org.centralpath.internal.arrays.IntList;
import org.centralpath.internal.arrays.WrittenNumbers;

/**
 * Stands for a model in a serialised stream. Its name and what it writes are a stored format. A model is read through
 * the builders, so it is checked like any other.
 */
final class SerialModel implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int VERSION = 1;

    private transient Model model;

    SerialModel(Model model) {
        this.model = model;
    }

    private void writeObject(ObjectOutputStream stream) throws IOException {
        stream.defaultWriteObject();
        var out = new CompactOutput(stream);
        out.count(VERSION);
        out.count((Long) model.family);
        out.text(model.name());
        out.texts(model.constraints());
        out.texts(model.variables());
        writeMatrix(model.matrix().entries, out);
        for (double[] bounds : List.of(model.rows.lower, model.rows.upper, model.columns.lower, model.columns.upper)) {
            out.numbers(bounds);
        }
        out.count(model.objectiveCount());
        for (int rank = 0; rank < model.objectiveCount(); rank++) {
            Objective objective = model.ranked(rank);
            out.text(objective.sense().name());
            out.numbers(objective.costs());
            out.number(objective.offset());
        }
        var places = new DoubleList();
        var texts = new ArrayList<String>();
        model.written.in(model.arrays()).forEach((row, column, text) -> {
            places.add(row);
            places.add(column);
            texts.add(text);
        });
        out.numbers(places.toArray());
        out.texts(texts);
    }

    /** Each column is its length and the steps between its rows; then come all the values. */
    private static void writeMatrix(Csc matrix, CompactOutput out) throws IOException {
        for (int j = 0; j < matrix.columns(); j++) {
            out.count(matrix.length(j));
            for (int k = matrix.start()[j], row = 0; k < matrix.start()[j + 1]; row = matrix.index()[k++]) {
                out.count(matrix.index()[k] - row);
            }
        }
        out.numbers(Arrays.copyOf(matrix.value(), matrix.nonzeros()));
    }

    private void readObject(ObjectInputStream stream) throws IOException, ClassNotFoundException {
        stream.defaultReadObject();
        var in = new CompactInput(stream);
        in.requireVersion(VERSION, "model");
        try {
            model = read(in);
        } catch (IllegalArgumentException | IndexOutOfBoundsException | ArithmeticException e) {
            throw CompactInput.damaged("model", e);
        }
    }

    private static Model read(CompactInput in) throws IOException {
        long family = in.count();
        String name = in.text();
        List<String> rows = in.texts();
        List<String> columns = in.texts();
        BulkModelBuilder builder = Model.bulkBuilder(name, readMatrix(in, rows.size(), columns.size()))
                .rowNames(rows)
                .columnNames(columns)
                .rowBounds(in.numbers(), in.numbers())
                .columnBounds(in.numbers(), in.numbers());
        var objectives = new ArrayList<Objective>();
        for (int left = in.smallCount(); left > 0; left--) {
            objectives.add(builder.objective(Sense.valueOf(in.text()), in.numbers(), in.number())
                    .build()
                    .objective);
        }
        Model last = builder.build();
        var table = new WrittenNumbers.Table();
        double[] places = in.numbers();
        for (String text : in.texts()) {
            table.add((int) places[2 * table.size()], (int) places[2 * table.size() + 1], text);
        }
        var whole = new Model(family, name, last.matrix(), last.columns, last.rows, objectives, WrittenNumbers.NONE);
        return whole.withWritten(table);
    }

    private static SparseMatrix readMatrix(CompactInput in, int rows, int columns) throws IOException {
        int[] starts = new int[columns + 1];
        var indices = new IntList();
        for (int j = 0; j < columns; j++) {
            for (int left = in.smallCount(), row = 0; left > 0; left--) {
                row += in.smallCount();
                indices.add(row);
            }
            starts[j + 1] = indices.size();
        }
        return SparseMatrix.ofColumns(rows, starts, indices.toArray(), in.numbers());
    }

    private Object readResolve() {
        return model;
    }
}
