package org.centralpath.spark;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.centralpath.Constraint;
import org.centralpath.Model;
import org.centralpath.ModelBuilder;
import org.centralpath.Variable;
import org.centralpath.sensitivity.Parameter;
import org.centralpath.solver.Solver;

/** An example: the scenarios and the prices of a small plant, on the session that an application has. */
final class PlantStudy {
    private PlantStudy() {}

    static List<Row> run(SparkSession spark, String changesFile) {
        ModelBuilder builder = Model.builder("plant");
        Variable doors = builder.addVariable("doors", 0, 4);
        Variable windows = builder.addVariable("windows", 0, 6);
        Constraint line =
                builder.addConstraint("line", doors.times(3).plus(2, windows).atMost(18));
        Model plant = builder.maximize(doors.times(3).plus(5, windows)).build();

        SparkStudy study = SparkStudy.of(spark, Solver.create().solve(plant));
        Dataset<Row> changes = spark.read().option("header", true).csv(changesFile);
        Dataset<Row> outcomes = study.scenarios(changes, List.of(doors), List.of(line));
        Dataset<Row> prices = study.sensitivity(Parameter.allOf(plant));

        var rows = new ArrayList<>(outcomes.collectAsList());
        rows.add(prices.where("kind = 'rhs'").first());
        return rows;
    }
}
