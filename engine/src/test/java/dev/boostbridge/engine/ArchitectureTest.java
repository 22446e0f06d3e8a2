package dev.boostbridge.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.os.Glob;
import dev.boostbridge.engine.session.Session;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

    @Test
    void eachPackageUsesOnlyWhatTheManualAllows() throws IOException {
        Map<String, List<String>> allowed = Manual.table("architecture.md", "Package");
        assertThat(new File("src/main/java/dev/boostbridge/engine").list())
                .containsExactlyInAnyOrderElementsOf(allowed.keySet());
        allowed.forEach((name, row) -> {
            String[] forbidden = allowed.keySet().stream()
                    .filter(other -> !other.equals(name)
                            && !List.of(row.get(2).split(", ", -1)).contains(other)
                            && !row.get(2).equals("all"))
                    .map(other -> "dev.boostbridge.engine." + other + "..")
                    .toArray(String[]::new);
            if (forbidden.length > 0) {
                ArchRuleDefinition.noClasses()
                        .that()
                        .resideInAPackage("dev.boostbridge.engine." + name + "..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(forbidden)
                        .check(CLASSES);
            }
        });
    }

    @Test
    void onlyTheAdapterKnowsJUnitAndNothingKnowsMaven() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackages("dev.boostbridge", "..engine.junit..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.junit..", "org.opentest4j..")
                .check(CLASSES);
        ArchRuleDefinition.noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.maven..")
                .check(CLASSES);
    }

    @Test
    void onlyTheSessionBeginsAndEndsARunAndOnlyAReplayOrAMergeTellsOfOneAgain() {
        ArchRuleDefinition.noClasses()
                .that()
                .doNotBelongToAnyOf(Session.class, Totals.class, Event.RunStarted.class)
                .and()
                .resideOutsideOfPackages("..engine.journal", "..engine.merge")
                .should()
                .callConstructorWhere(DescribedPredicate.describe(
                        "a run's start or end",
                        call -> call.getTargetOwner().getName().matches(".*Event.Run(Started|Ended)")))
                .check(CLASSES);
    }

    @Test
    void onlyOnePackageAsksWhichSystemThisIs() throws IOException {
        List<Path> asking = new ArrayList<>();
        for (Path source : Glob.expand(Path.of(".."), "*/src/main/java/**/*.java")) {
            if (Pattern.compile("\"os\\.(name|arch)\"|\"/proc/|\"/bin/sh\"")
                    .matcher(Files.readString(source))
                    .find()) {
                asking.add(source.getParent().getFileName());
            }
        }
        assertThat(asking).containsOnly(Path.of("os"));
    }
}
