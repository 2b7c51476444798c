package org.centralpath.cli.text;

import java.util.LinkedHashMap;
import java.util.Map;
import org.centralpath.NewtonStep;
import org.centralpath.Solution;
import org.centralpath.formats.json.SolutionJson;

/** The linear algebra of each iteration, as the JSON and the report have it. */
public final class StepsJson {
    private StepsJson() {}

    /** The field {@code steps}. */
    public static SolutionJson.Extra of(Solution solution) {
        return json -> {
            json.writeFieldName("steps");
            Json.write(
                    solution.statistics().steps().stream()
                            .map(StepsJson::fields)
                            .toList(),
                    json);
        };
    }

    /** One iteration as a JSON object. */
    public static Map<String, Object> fields(NewtonStep step) {
        var fields = new LinkedHashMap<String, Object>();
        fields.put("iteration", step.number());
        fields.put("primalLength", step.primalLength());
        fields.put("dualLength", step.dualLength());
        fields.put("correctors", step.correctors());
        fields.put("solves", step.solves());
        fields.put("refinementSteps", step.refinementSteps());
        fields.put("residualBefore", step.residualBefore());
        fields.put("residualAfter", step.residualAfter());
        fields.put("replacedPivots", step.replacedPivots());
        fields.put("innerIterations", step.innerIterations());
        fields.put("factorizeSeconds", step.factorizeTime().toNanos() / 1e9);
        fields.put("solveSeconds", step.solveTime().toNanos() / 1e9);
        return fields;
    }
}
