package org.centralpath.presolve;

/** A row or a column as it was when a rule fired. */
record Line(int[] index, double[] value) {
    int size() {
        return index.length;
    }

    double dot(double[] vector) {
        double sum = 0;
        for (int k = 0; k < index.length; k++) {
            sum += value[k] * vector[index[k]];
        }
        return sum;
    }

    void addTo(double[] vector, double factor) {
        for (int k = 0; k < index.length; k++) {
            vector[index[k]] += factor * value[k];
        }
    }
}
