package dev.assay.internal.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.Architectures;
import dev.assay.internal.model.TruthSampler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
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

    @ParameterizedTest
    @ValueSource(strings = {"planner", "oracle"})
    void aServiceIsLayered(String service) {
        String root = "dev.assay.internal." + service;
        Architectures.layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("rules")
                .definedBy(root + ".rules..")
                .layer("store")
                .definedBy(root + ".store..")
                .layer("actions")
                .definedBy(root + ".actions..")
                .layer("edges")
                .definedBy(root + ".http..", root + ".console..", root + ".kafka..", root + ".bridge..")
                .whereLayer("edges")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("actions")
                .mayOnlyBeAccessedByLayers("edges")
                .whereLayer("store")
                .mayOnlyBeAccessedByLayers("actions")
                .ensureAllClassesAreContainedInArchitecture()
                .check(PRODUCT.that(JavaClass.Predicates.resideInAPackage(root + "..")));
        noClasses()
                .that()
                .resideInAPackage(root + "..")
                .and()
                .resideOutsideOfPackage(root + ".store..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.jdbi..", "java.sql..")
                .check(PRODUCT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"planner", "oracle", "rounding", "messaging", "service", "web", "engine", "audit", "reporting"})
    void aModulesPackagesHaveNoCycle(String module) {
        slices().matching("dev.assay.internal.(**)")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT.that(JavaClass.Predicates.resideInAPackage("dev.assay.internal." + module + "..")));
    }

    @Test
    void theEngineIsPlainJavaWithoutInputOrOutput() {
        classes()
                .that()
                .resideInAPackage("..internal.engine..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "..internal.engine..",
                        "..internal.model..",
                        "..internal.audit..",
                        "java..",
                        "org.jgrapht..",
                        "org.apache.commons.math3..",
                        "org.ejml..",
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
                .resideInAnyPackage("java.io..", "java.nio.file..", "java.nio.channels..", "java.net..", "java.sql..")
                .check(PRODUCT);
    }

    @Test
    void theOracleIsPackagedWithNoEngineAndNoSolver() throws IOException {
        try (Stream<Path> jars = Files.list(Workspace.ROOT.resolve("oracle-service/target/quarkus-app/lib/main"))) {
            assertThat(jars.map(jar -> jar.getFileName().toString()))
                    .anyMatch(name -> name.contains("assay-contract"))
                    .noneMatch(name -> name.matches(".*(assay-engine|assay-core|jgrapht).*"));
        }
    }

    @Test
    void theJavaApiShowsNoInternalType() {
        assertThat(PRODUCT.stream()
                        .filter(type -> type.getPackageName().equals("dev.assay.api")
                                && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(member -> member.getAllInvolvedRawTypes().stream()))
                .isNotEmpty()
                .noneMatch(type -> type.getName().contains(".internal."));
    }

    @Test
    void rulesTouchNoDatabaseAndNoClock() {
        noClasses()
                .that()
                .resideInAnyPackage("..planner.rules..", "..oracle.rules..")
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "is impure",
                        access -> access.getName().equals("now")
                                        && access.getTargetOwner()
                                                .getPackageName()
                                                .equals("java.time")
                                || access.getTargetOwner().getName().matches(".*(jdbi|Tables|Store\\b).*")))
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
                        "java.time..",
                        "java.util..",
                        "java.nio.charset",
                        "org.jspecify..",
                        "")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideInAnyPackage("..engine.families..", "..engine.lp..")
                .should()
                .callMethodWhere(DescribedPredicate.describe(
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
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..engine.planning..", "..engine.strategies..", "..engine.lp..", "..engine.estimate..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.simpleNameStartingWith("Kidney")
                        .or(JavaClass.Predicates.resideInAPackage("..model.exchange..")
                                .and(DescribedPredicate.not(JavaClass.Predicates.simpleName("Commitments")))))
                .check(PRODUCT);
        slices().matching("..engine.strategies.(*)..")
                .should()
                .notDependOnEachOther()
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
                .resideInAnyPackage("..internal.planner..", "..engine.planning..", "..engine.strategies..")
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "draws the truth",
                        call -> call.getTargetOwner().isEquivalentTo(TruthSampler.class)
                                && !call.getName().equals("draw")))
                .check(PRODUCT);
    }
}
