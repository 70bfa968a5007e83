package io.clearway;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the code to the tables and the rules of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.clearway");
    private static final Pattern IN_BACKTICKS = Pattern.compile("`([^`]+)`");

    private static final String[] MAY_KNOW_SPRING_AND_SQL =
            packages(Stream.of("*.store", "database", "access", "keeping", "jobs", "web", "cli"));

    /** They use the sub-packages, which use the types that the released Java API keeps in the same package. */
    private static final Set<String> ENTRY_POINTS = Set.of(
            "io.clearway.plan.Planner",
            "io.clearway.plan.RoadFailures",
            "io.clearway.plan.OneWayOut",
            "io.clearway.plan.WhatIf",
            "io.clearway.plan.Improvements",
            "io.clearway.report.Press");

    private static final class EachPackage implements SliceAssignment {
        @Override
        public SliceIdentifier getIdentifierOf(JavaClass type) {
            if (!isIn(type, "io.clearway")) {
                return SliceIdentifier.ignore();
            }
            boolean entryPoint = ENTRY_POINTS.contains(outermost(type).getName());
            return SliceIdentifier.of(type.getPackageName() + (entryPoint ? " (entry points)" : ""));
        }

        @Override
        public String getDescription() {
            return "each package and sub-package";
        }
    }

    /** The names in each cell of a table's row. */
    private record Row(List<String> first, List<String> second, List<String> third) {}

    @Test
    void everyPackageIsInTheTable() throws IOException {
        classes()
                .should()
                .resideInAnyPackage(packages(packageTable().stream().flatMap(row -> row.first.stream())))
                .check(CODE);
    }

    @Test
    void packagesUseOnlyWhatTheTableAllows() throws IOException {
        for (Row row : packageTable()) {
            String[] allowed =
                    packages(Stream.of(row.first, row.third, List.of("input")).flatMap(List::stream));
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(row.first.stream()))
                    .should()
                    .dependOnClassesThat(resideInAPackage("io.clearway..").and(resideOutsideOfPackages(allowed)))
                    .check(CODE);
        }
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("io.clearway.(*)..").should().beFreeOfCycles().check(CODE);
        slices().assignedFrom(new EachPackage()).should().beFreeOfCycles().check(CODE);
    }

    @Test
    void eachStageOfPlanningSaysWhatItDoes() {
        assertThat(CODE.stream()
                        .map(JavaClass::getPackageName)
                        .filter(name -> name.startsWith("io.clearway.plan.") && !name.equals("io.clearway.plan.store"))
                        .distinct()
                        .map(name -> Path.of("src/main/java", name.replace('.', '/'), "package-info.java")))
                .isNotEmpty()
                .allSatisfy(file -> assertThat(file).content().contains("/**"));
    }

    @Test
    void librariesStayWhereTheTablePutsThem() throws IOException {
        for (Row row : table("| Library | Its packages | Used only in |")) {
            for (String library : row.second) {
                assertThat(CODE.stream().filter(type -> uses(type, library)))
                        .as("the users of " + library)
                        .isNotEmpty()
                        .allSatisfy(user -> assertThat(row.third)
                                .as(user.getName() + " uses " + library)
                                .anyMatch(home -> isIn(user, "io.clearway." + home)));
            }
        }
    }

    @Test
    void planningKnowsNeitherSpringNorSqlNorTheStores() {
        noClasses()
                .that()
                .resideOutsideOfPackages(MAY_KNOW_SPRING_AND_SQL)
                .and()
                .haveNameNotMatching(".*\\.GeoPackage[^.]*|.*\\.files\\.crs\\..*")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.springframework..",
                        "java.sql..",
                        "javax.sql..",
                        "org.postgresql..",
                        "io.clearway..store..")
                .check(CODE);
    }

    @Test
    void theSolverKnowsNoMap() {
        forbid("io.clearway.flow..", "org.locationtech..");
    }

    @Test
    void theSimulatorKnowsNoSolver() {
        forbid("io.clearway.plan.traffic..", "io.clearway.plan.optimum..");
        forbid("io.clearway.plan.traffic..", "io.clearway.plan.orders..");
    }

    @Test
    void theAuditSharesNoCodeWithTheSolver() {
        forbid("io.clearway.plan.audit..", "io.clearway.flow..");
    }

    @Test
    void aClassIsPublicOnlyIfAnotherPackageOrAFrameworkNeedsIt() {
        Set<JavaClass> inPublicSignatures = CODE.stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getMembers().stream()
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                        .filter(named -> !outermost(named).equals(outermost(type))))
                .collect(Collectors.toSet());
        Set<JavaClass> usedElsewhere = CODE.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream()
                        .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                        .filter(used -> !used.getPackageName().equals(type.getPackageName())))
                .map(ArchitectureTest::outermost)
                .collect(Collectors.toSet());

        assertThat(CODE.stream()
                        .filter(type ->
                                type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(type -> !usedElsewhere.contains(type) && !inPublicSignatures.contains(type))
                        .filter(type -> !hasUnseenUsers(type))
                        .map(JavaClass::getName))
                .isEmpty();
    }

    /** A framework finds a class by its annotation, its interface or its main method; a constant is copied to its users. */
    private static boolean hasUnseenUsers(JavaClass type) {
        return !type.getAnnotations().isEmpty()
                || type.getAllRawInterfaces().stream().anyMatch(role -> isIn(role, "ch.qos.logback"))
                || type.tryGetMethod("main", String[].class).isPresent()
                || type.getFields().stream()
                        .filter(field -> field.getRawType().isPrimitive()
                                || field.getRawType().isEquivalentTo(String.class))
                        .map(JavaMember::getModifiers)
                        .anyMatch(modifiers -> modifiers.contains(JavaModifier.PUBLIC));
    }

    private static JavaClass outermost(JavaClass type) {
        return type.getEnclosingClass().map(ArchitectureTest::outermost).orElse(type);
    }

    private static boolean uses(JavaClass type, String library) {
        return type.getDirectDependenciesFromSelf().stream()
                .anyMatch(dependency -> isIn(dependency.getTargetClass(), library));
    }

    private static boolean isIn(JavaClass type, String root) {
        return type.getName().startsWith(root + ".");
    }

    private static void forbid(String user, String used) {
        noClasses()
                .that()
                .resideInAPackage(user)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(used)
                .check(CODE);
    }

    private static List<Row> packageTable() throws IOException {
        return table("| Package | Its job | May use |");
    }

    private static List<Row> table(String header) throws IOException {
        List<Row> rows = Files.readAllLines(Path.of("docs/architecture.md")).stream()
                .dropWhile(line -> !line.equals(header))
                .skip(2)
                .takeWhile(line -> line.startsWith("|"))
                .map(line -> line.split("\\|", -1))
                .map(cells -> new Row(names(cells[1]), names(cells[2]), names(cells[3])))
                .toList();
        assertThat(rows).as(header).isNotEmpty();
        return rows;
    }

    private static List<String> names(String cell) {
        return IN_BACKTICKS.matcher(cell).results().map(name -> name.group(1)).toList();
    }

    private static String[] packages(Stream<String> names) {
        return names.map(name -> "io.clearway." + name + "..").toArray(String[]::new);
    }
}
