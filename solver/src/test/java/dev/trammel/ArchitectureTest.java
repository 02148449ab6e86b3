package dev.trammel;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.trammel");

    @Test
    void geometryAndEquationsMeetOnlyOnTheBlackboard() {
        noClasses()
                .that()
                .resideInAPackage("..internal.geometry..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..internal.equations..")
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAPackage("..internal.equations..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..internal.geometry..")
                .check(CLASSES);
    }

    @Test
    void onlyTheEquationsTouchSymja() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..internal.equations..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.matheclipse..")
                .check(CLASSES);
    }
}
