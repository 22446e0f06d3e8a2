package dev.boostbridge.it;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class FrontDoorIT {
    private static final String ENGINE = "dev.boostbridge.engine.";

    @Test
    void theCommandAndThePluginUseJustTheTypesThatTheManualLists() throws IOException {
        String section = Files.readString(Path.of("../docs/architecture.md"))
                .replaceFirst("(?s).*\n## The front door\n(.*?)\n## .*", "$1");
        List<String> listed = Pattern.compile("`([A-Z]\\w+)`")
                .matcher(section.substring(section.indexOf('|')))
                .results()
                .map(name -> name.group(1))
                .toList();

        Set<String> used = new ClassFileImporter()
                .importPaths("../cli/target/classes", "../maven-plugin/target/classes").stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                        .map(JavaClass::getName)
                        .filter(name -> name.startsWith(ENGINE))
                        .map(name -> name.replaceFirst(".*\\.(\\w+).*", "$1"))
                        .collect(toSet());

        assertThat(used).containsExactlyInAnyOrderElementsOf(listed).hasSizeBetween(10, 26);
    }
}
