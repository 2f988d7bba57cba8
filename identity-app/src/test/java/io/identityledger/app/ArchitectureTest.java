package io.identityledger.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.identityledger");

    @Test
    void theDomainKnowsNoSpringSqlHttpOrJson() {
        classes()
                .that()
                .resideInAPackage("io.identityledger.domain..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "io.identityledger.domain..",
                        "org.axonframework..",
                        "org.jspecify..",
                        "com.ibm.icu..",
                        "com.fasterxml.uuid..",
                        "com.nulabinc.zxcvbn..",
                        "java.lang..",
                        "java.util..",
                        "java.time..")
                .check(CODE);
    }

    @Test
    void projectionsKnowOnlyTheDomainAndJdbc() {
        classes()
                .that()
                .resideInAPackage("io.identityledger.projections..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "io.identityledger.projections..",
                        "io.identityledger.domain..",
                        "org.springframework.jdbc..",
                        "org.jspecify..",
                        "java..")
                .check(CODE);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("io.identityledger.(**)").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void packagesAreNamedForFeatures() {
        noClasses()
                .should()
                .resideInAnyPackage("..util..", "..common..", "..dto..", "..impl..", "..manager..")
                .check(CODE);
    }

    @Test
    void everyPackageSaysThatItIsNullMarked() {
        assertThat(CODE)
                .allSatisfy(
                        type -> assertThat(type.getPackage().isAnnotatedWith(org.jspecify.annotations.NullMarked.class))
                                .as(type.getPackageName())
                                .isTrue());
    }

    @Test
    void timeComesFromTheInjectedClock() {
        noClasses()
                .should()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(LocalDate.class, "now")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(CODE);
    }

    @Test
    void onlyTheCommandPackageSpeaksToAxon() {
        noClasses()
                .that()
                .resideOutsideOfPackages("io.identityledger.domain..", "io.identityledger.app.command")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.axonframework..")
                .check(CODE);
    }
}
