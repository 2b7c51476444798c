package org.centralpath.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A program written against a release must keep working: a line here may be added, but never changed. */
class SignaturesTest {
    @Test
    void thePublicSignaturesAreThosePromised() throws Exception {
        var offered = new ArrayList<String>();
        try (Stream<Path> files = Files.list(Path.of("target/classes/org/centralpath/spark"))) {
            for (Path file : files.toList()) {
                Class<?> type = Class.forName(
                        "org.centralpath.spark." + file.getFileName().toString().replace(".class", ""));
                if (Modifier.isPublic(type.getModifiers())) {
                    offered.add(type.toGenericString());
                    Stream.of(type.getInterfaces())
                            .forEach(parent -> offered.add(type.getName() + " is " + parent.getName()));
                    Stream.of(type.getFields()).forEach(field -> offered.add(field.toGenericString()));
                    Stream.<Executable>concat(Stream.of(type.getConstructors()), Stream.of(type.getDeclaredMethods()))
                            .filter(member -> Modifier.isPublic(member.getModifiers()))
                            .forEach(member -> offered.add(member.toGenericString()));
                }
            }
        }
        assertThat(offered.stream().map(line -> line.replaceAll("\\b([a-z]+\\.)+|public ", "")))
                .containsExactlyInAnyOrder(
                        "abstract interface SolverFactory",
                        "SolverFactory is Serializable",
                        "abstract Solver SolverFactory.create()",
                        "final class SparkStudy",
                        "static SparkStudy SparkStudy.of(SparkSession,Solution)",
                        "static SparkStudy SparkStudy.of(SparkSession,Solution,SolverFactory)",
                        "Dataset<Row> SparkStudy.scenarios(Dataset<?>,List<Variable>,List<Constraint>)",
                        "Dataset<Row> SparkStudy.sensitivity(List<Parameter>)");
    }
}
