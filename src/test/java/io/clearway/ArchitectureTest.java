package io.clearway;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the code to the table and the rules of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.clearway");

    /** Besides these, each package may use itself and {@code input}. */
    private static final Map<String, List<String>> MAY_USE = Map.ofEntries(
            uses("input"),
            uses("flow"),
            uses("roads"),
            uses("database"),
            uses("scenario", "roads"),
            uses("files", "scenario"),
            uses("demo", "roads", "scenario"),
            uses("plan", "flow", "roads", "scenario"),
            uses("report", "plan", "roads", "scenario"),
            uses("simulation", "plan", "flow", "roads", "scenario"),
            uses("access", "scenario"),
            uses("keeping", "access", "report", "plan", "roads", "scenario"),
            uses("jobs", "simulation", "keeping", "access", "report", "plan", "roads", "scenario"),
            uses("web", "simulation", "files", "jobs", "keeping", "access", "report", "plan", "roads", "scenario"),
            uses(
                    "cli",
                    "web",
                    "simulation",
                    "database",
                    "files",
                    "jobs",
                    "keeping",
                    "access",
                    "report",
                    "plan",
                    "flow",
                    "roads",
                    "scenario"));

    private static final String[] MAY_KNOW_SPRING_AND_SQL = {
        "io.clearway..store..",
        "io.clearway.database..",
        "io.clearway.access..",
        "io.clearway.keeping..",
        "io.clearway.jobs..",
        "io.clearway.web..",
        "io.clearway.cli.."
    };

    @Test
    void everyPackageIsInTheTable() {
        classes()
                .should()
                .resideInAnyPackage(packages(MAY_USE.keySet().stream()))
                .check(CODE);
    }

    @Test
    void packagesUseOnlyWhatTheTableAllows() {
        MAY_USE.forEach((name, allowed) -> noClasses()
                .that()
                .resideInAPackage("io.clearway." + name + "..")
                .should()
                .dependOnClassesThat(resideInAPackage("io.clearway..")
                        .and(resideOutsideOfPackages(
                                packages(Stream.concat(allowed.stream(), Stream.of(name, "input"))))))
                .allowEmptyShould(true)
                .check(CODE));
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("io.clearway.(*)..").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void planningKnowsNeitherSpringNorSqlNorTheStores() {
        noClasses()
                .that()
                .resideOutsideOfPackages(MAY_KNOW_SPRING_AND_SQL)
                .and()
                .haveNameNotMatching(".*\\.GeoPackage[^.]*")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.springframework..",
                        "java.sql..",
                        "javax.sql..",
                        "org.postgresql..",
                        "net.postgis..",
                        "org.flywaydb..",
                        "io.clearway..store..")
                .check(CODE);
    }

    @Test
    void librariesStayWithThePackageThatNeedsThem() {
        Map.of("com.vaadin..", "web", "picocli..", "cli", "com.graphhopper..", "roads", "org.ojalgo..", "flow")
                .forEach((library, owner) -> noClasses()
                        .that()
                        .resideOutsideOfPackage("io.clearway." + owner + "..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAPackage(library)
                        .check(CODE));
    }

    @Test
    void theSolverKnowsNoMap() {
        forbid("io.clearway.flow..", "org.locationtech..");
    }

    @Test
    void theAuditSharesNoCodeWithTheSolver() {
        forbid("io.clearway.plan.audit..", "io.clearway.flow..");
    }

    private static void forbid(String user, String used) {
        noClasses()
                .that()
                .resideInAPackage(user)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(used)
                .allowEmptyShould(true)
                .check(CODE);
    }

    private static Map.Entry<String, List<String>> uses(String name, String... others) {
        return Map.entry(name, List.of(others));
    }

    private static String[] packages(Stream<String> names) {
        return names.map(name -> "io.clearway." + name + "..").toArray(String[]::new);
    }
}
