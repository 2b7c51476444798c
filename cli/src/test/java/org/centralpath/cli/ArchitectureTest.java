package org.centralpath.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.util.ArrayList;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Here, since this is the one module that sees all the others. */
class ArchitectureTest {
    private static final String API =
            "org.centralpath org.centralpath.check org.centralpath.spi org.centralpath.internal..";

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(Product.CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "formats..,",
        "kernels..,",
        "blas,kernels..",
        "presolve,kernels.lu",
        "ipm..,",
        "crossover,kernels.lu",
        "solver,presolve ipm.. crossover kernels.backend",
        "sensitivity,solver crossover ipm kernels.lu",
        "testkit..,"
    })
    void eachModuleUsesTheApiAndOnlyThese(String module, String others) {
        Stream<String> allowed = Stream.of((module + " " + Objects.toString(others, "")).split(" "))
                .map(name -> "org.centralpath." + name);
        String[] packages = Stream.concat(allowed, Stream.of(API.split(" "))).toArray(String[]::new);
        var ours = resideInAPackage("org.centralpath..");
        noClasses()
                .that()
                .resideInAPackage("org.centralpath." + module)
                .should()
                .dependOnClassesThat(ours.and(resideOutsideOfPackages(packages)))
                .check(Product.CLASSES);
    }

    @Test
    void librariesNeverPrint() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..cli", "..testkit.internal")
                .should(ACCESS_STANDARD_STREAMS)
                .check(Product.CLASSES);
    }

    @Test
    void onlyTheDenseWindowTouchesNativeCode() {
        classes()
                .that()
                .resideOutsideOfPackage("..blas")
                .should()
                .onlyDependOnClassesThat()
                .resideOutsideOfPackages("dev.ludovic..", "org.jblas..")
                .check(Product.CLASSES);
    }

    @Test
    void everyLibraryIsANamedModuleWithTheSameServicesOnTheClassPath() throws IOException {
        assertThat(Product.modules()).hasSize(10);
        for (ModuleDescriptor module : Product.modules()) {
            for (ModuleDescriptor.Provides provides : module.provides()) {
                var listed = new ArrayList<String>();
                for (byte[] file : Product.resources("META-INF/services/" + provides.service())) {
                    listed.addAll(new String(file, UTF_8).lines().toList());
                }
                assertThat(listed).containsAll(provides.providers());
            }
        }
    }
}
