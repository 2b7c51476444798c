package org.centralpath.commonsmath;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is listed here is promised for good: a line may be added, but never changed or removed. */
class PublicSignaturesTest {
    @Test
    void theSignaturesAreThosePromised() {
        Class<?> type = CentralpathOptimizer.class;
        Stream<String> members = Stream.<Executable[]>of(type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .map(Executable::toGenericString);
        Stream<String> header = Stream.of(
                type.toGenericString(), "extends " + type.getGenericSuperclass().getTypeName());

        assertThat(type.getPackageName()).isEqualTo("org.centralpath.commonsmath");
        assertThat(type.getFields()).isEmpty();
        assertThat(Stream.concat(header, members)
                        .map(line -> line.replaceAll("\\b([a-z][a-z0-9]*\\.)+(?=[A-Z])|synchronized ", "")))
                .containsExactlyInAnyOrder(
                        "public final class CentralpathOptimizer",
                        "extends LinearOptimizer",
                        "public CentralpathOptimizer()",
                        "public CentralpathOptimizer(Solver)",
                        "public CentralpathOptimizer(double)",
                        "public CentralpathOptimizer(double,int)",
                        "public CentralpathOptimizer(double,int,double)",
                        "public PointValuePair CentralpathOptimizer.optimize(OptimizationData...)",
                        "public PointValuePair CentralpathOptimizer.doOptimize()",
                        "public Optional<Solution> CentralpathOptimizer.getSolution()");
    }
}
