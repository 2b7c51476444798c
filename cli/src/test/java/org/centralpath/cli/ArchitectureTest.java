package org.centralpath.cli;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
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
        "core..,",
        "formats..,core..",
        "kernels..,core..",
        "blas,kernels..",
        "presolve..,core.. kernels.lu",
        "ipm..,core..",
        "simplex..,core.. kernels.lu",
        "crossover,core.. simplex kernels.lu",
        "solver..,core.. presolve ipm.. simplex.. crossover kernels.backend",
        "sensitivity,core.. solver simplex.. ipm kernels.lu",
        "exact..,core.. solver solver.warm simplex..",
        "testkit..,core.."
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
    void aStageIsGivenItsPartsAndNeverTheWholeSolve() {
        noClasses()
                .that()
                .resideInAnyPackage("..presolve..", "..ipm..", "..simplex..", "..crossover..", "..kernels..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.centralpath.core.solve")
                .check(Product.CLASSES);
    }

    @Test
    void theExactCheckUsesOnlyTheNumbersThatItIsGiven() {
        classes()
                .that()
                .haveNameMatching(".*\\.ExactProof.*")
                .should()
                .onlyDependOnClassesThat()
                .haveNameMatching("java.*|\\[.*|.*\\.(ExactProof|DecimalModel|ExactNumbers|Rational"
                        + "|Status|BasisStatus|Nullable)\\b.*")
                .check(Product.CLASSES);
    }

    @Test
    void threadsWaitForEachOtherInOneWay() {
        noClasses()
                .that()
                .doNotHaveSimpleName("SpinWait")
                .should()
                .callMethod(Thread.class, "onSpinWait")
                .orShould()
                .callMethodWhere(target(nameMatching("park.*")))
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
        assertThat(Product.modules()).hasSize(13);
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

    @Test
    void noAnswerDependsOnTheGarbageCollectorOrOnReflection() {
        noClasses()
                .that()
                .resideInAnyPackage("..solver..", "..simplex..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.lang.ref", "java.lang.reflect")
                .check(Product.CLASSES);
    }
}
