package org.centralpath.sensitivity;

import java.util.Arrays;
import org.centralpath.Status;
import org.centralpath.crossover.Simplex;
import org.centralpath.crossover.Tableau;
import org.centralpath.internal.Answer;
import org.centralpath.internal.Lp;
import org.centralpath.internal.Run;

/** The set of all optima: the feasible points at which each variable with a nonzero reduced cost keeps its value. */
final class OptimalFace {
    final Tableau tableau;

    private final Lp face;
    private final Run run;

    OptimalFace(Vertex vertex, Run run) {
        this.run = run;
        Tableau optimal = vertex.tableau;
        face = new Lp(
                vertex.lp.matrix(), new double[vertex.lp.columns()], 0, optimal.lower.clone(), optimal.upper.clone());
        for (int j = 0; j < face.variables(); j++) {
            if (Math.abs(optimal.d[j]) > Walk.ZERO) {
                face.lower()[j] = optimal.x[j];
                face.upper()[j] = optimal.x[j];
            }
        }
        tableau = new Tableau(face, run.workers()::checkpoint);
        tableau.copyFrom(optimal);
    }

    /**
     * Minimises a weighted sum of all the variables, from the basis of the last call. The answer is optimal or a ray.
     */
    Answer minimize(double[] weights) {
        double[] rowWeights = Arrays.copyOfRange(weights, face.columns(), weights.length);
        Arrays.setAll(face.cost(), j -> weights[j] + face.matrix().dot(j, rowWeights));
        Answer answer = new Simplex(tableau, run, Walk.ZERO, ray -> ray.status() == Status.UNBOUNDED).optimize();
        run.workers().checkpoint();
        if (!answer.status().isProved()) {
            throw new IllegalStateException("the simplex method does not end on the optimal face: " + answer.status());
        }
        return answer;
    }
}
