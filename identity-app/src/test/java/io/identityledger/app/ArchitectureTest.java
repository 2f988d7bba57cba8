package io.identityledger.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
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
                .allSatisfy(type -> assertThat(type.getPackage().isAnnotatedWith(NullMarked.class))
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

    /** The two exceptions are named in the jar's manifest and settings. */
    @Test
    void aClassIsPublicOnlyIfAnotherPackageUsesIt() {
        JavaClasses withTests = new ClassFileImporter().importPackages("io.identityledger");
        Stream<String> needless = CODE.stream()
                .filter(type -> type.isTopLevelClass()
                        && !type.isAnnotation()
                        && type.getModifiers().contains(JavaModifier.PUBLIC)
                        && type.getPackageName().startsWith("io.identityledger.app"))
                // A constant is copied into its users, and leaves no trace of them.
                .filter(type -> type.getFields().stream()
                        .noneMatch(field -> field.getRawType().isEquivalentTo(String.class)
                                && field.getModifiers().contains(JavaModifier.PUBLIC)))
                .filter(type -> withTests.get(type.getName()).getDirectDependenciesToSelf().stream()
                        .allMatch(use -> use.getOriginClass().getPackageName().equals(type.getPackageName())
                                && !isExposedBy(use)))
                .map(type -> type.getSimpleName());

        assertThat(needless).containsExactlyInAnyOrder("Identity", "QuietStackTraces");
    }

    private static boolean isExposedBy(Dependency use) {
        return use.getOriginClass().getModifiers().contains(JavaModifier.PUBLIC)
                && use.getOriginClass().getMethods().stream()
                        .anyMatch(method -> method.getModifiers().contains(JavaModifier.PUBLIC)
                                && method.getAllInvolvedRawTypes().contains(use.getTargetClass()));
    }
}
