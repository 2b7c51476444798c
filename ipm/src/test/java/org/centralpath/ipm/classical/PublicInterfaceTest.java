package org.centralpath.ipm.classical;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.centralpath.internal.BuiltInService;
import org.junit.jupiter.api.Test;

/** The classical methods show that a plug-in can do all that they do. */
class PublicInterfaceTest {
    @Test
    void theClassicalMethodsUseOnlyThePublicInterface() {
        String own = getClass().getPackageName();
        classes()
                .should()
                // The marker says only who wrote a method, and gives it no access to anything.
                .onlyDependOnClassesThat(
                        resideInAnyPackage(own, "org.centralpath", "org.centralpath.spi", "java..", "org.jspecify..")
                                .or(equivalentTo(BuiltInService.class)))
                .check(new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages(own));
    }
}
