package dev.assay.internal.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.assay.internal.model.TruthSampler;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoundariesTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter().importPaths(Workspace.productClasses());

    @ParameterizedTest
    @ValueSource(strings = {"planner", "oracle", "rounding", "cli"})
    void nothingDependsOnAnApplication(String application) {
        String name = "dev.assay.internal." + application + "..";
        noClasses()
                .that()
                .resideOutsideOfPackage(name)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(name)
                .check(PRODUCT);
    }

    @Test
    void theEngineIsPlainJavaWithoutInputOrOutput() {
        classes()
                .that()
                .resideInAnyPackage("..internal.engine..", "dev.assay.api")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "..internal.engine..",
                        "dev.assay.api",
                        "..internal.model..",
                        "..internal.audit..",
                        "java..",
                        "org.jgrapht..",
                        "com.sun.jna..",
                        "it.unimi..",
                        "org.jspecify..",
                        "")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideInAnyPackage("..internal.engine..", "..internal.model..", "..internal.audit..")
                .and()
                .haveSimpleNameNotEndingWith("NativeLoader")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.net..", "java.sql..")
                .check(PRODUCT);
    }

    @Test
    void theCheckOfAPlanSharesNothingWithTheSolvers() {
        classes()
                .that()
                .resideInAnyPackage("..internal.model..", "..internal.audit..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "..internal.model..",
                        "..internal.audit..",
                        "java.lang..",
                        "java.math",
                        "java.util..",
                        "java.nio.charset",
                        "org.jspecify..",
                        "")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideInAnyPackage("..engine.families..", "..engine.lp..")
                .should()
                .callMethodWhere(com.tngtech.archunit.base.DescribedPredicate.describe(
                        "checks a plan",
                        call -> Set.of("violation", "checkedValue").contains(call.getName())))
                .check(PRODUCT);
    }

    @Test
    void strategiesKnowNoFamilyAndFamiliesDoNotKnowEachOther() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..engine.families..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..engine.families.*..")
                .check(PRODUCT);
        slices().matching("..engine.families.(*)..")
                .should()
                .notDependOnEachOther()
                .check(PRODUCT);
    }

    @Test
    void onlyTheBindingTouchesNativeCode() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..engine.highs..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.sun.jna..")
                .check(PRODUCT);
    }

    @Test
    void planningCannotWorkOutTheSimulatedTruth() {
        noClasses()
                .that()
                .resideInAnyPackage("..internal.planner..", "..engine.strategy..")
                .should()
                .callMethodWhere(com.tngtech.archunit.base.DescribedPredicate.describe(
                        "draws the truth",
                        call -> call.getTargetOwner().isEquivalentTo(TruthSampler.class)
                                && !call.getName().equals("draw")))
                .check(PRODUCT);
    }
}
