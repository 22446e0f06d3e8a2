package dev.boostbridge.engine.select;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.workspace.Workspace;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real suite, registered by hand. Its cases' names spell their functions, which gives the right answers. */
@Tag("matrix")
class QuantLibTest {
    private static final Path BINARY = Path.of("/usr/bin/quantlib-test-suite");
    private static final Path SOURCES = Path.of("/usr/share/doc/libquantlib0-dev/examples/test-suite");
    private static final Pattern FUNCTION = Pattern.compile("(\\w+Tests?)__ ?(\\w+)");

    @TempDir
    Path directory;

    @Test
    void aCursorInAnyRegisteredFunctionFindsItsCases() throws IOException {
        unpackSources();
        Trial trial = new Trial(BINARY, directory);
        Workspace workspace = trial.workspace();
        Inventory inventory = workspace.inventory(Query.EVERYTHING);
        Map<String, List<Unit>> casesByFunction = new TreeMap<>();
        for (Unit unit : inventory.modules().get(0).tree().cases()) {
            Matcher name = FUNCTION.matcher(unit.name());
            if (name.find()) {
                casesByFunction
                        .computeIfAbsent(name.group(1) + "::\\s*" + name.group(2), key -> new ArrayList<>())
                        .add(unit);
            }
        }

        assertThat(casesByFunction).hasSizeGreaterThan(900);

        assertSoftly(softly -> casesByFunction.forEach((function, cases) -> {
            String cursor = cursorIn(function, cases.get(0).location().path().orElseThrow());
            softly.assertThat(Trial.paths(workspace.select(inventory, Query.parse(cursor))))
                    .as(cursor)
                    .isEqualTo(cases.stream().map(Unit::path).toList());
        }));
    }

    @Test
    void everyNamePastedIntoTestSelectsItsCase() {
        Workspace workspace = new Trial(BINARY, directory).workspace();
        Inventory inventory = workspace.inventory(Query.EVERYTHING);
        List<Unit> cases = inventory.modules().get(0).tree().cases();
        assertThat(cases)
                .anyMatch(unit -> unit.name().contains("["))
                .allSatisfy(unit -> assertThat(Trial.paths(workspace.select(inventory, Query.parse(unit.path()))))
                        .containsExactly(unit.path()));
    }

    /** The line after the one that opens the function's body. */
    private static String cursorIn(String function, Path file) {
        String text = contentOf(file.toFile(), ISO_8859_1);
        Matcher header =
                Pattern.compile("void\\s+" + function + "\\s*\\([^{;]*\\{").matcher(text);
        assertThat(header.find()).as("%s is in %s", function, file).isTrue();
        return file.getFileName() + ":"
                + (text.substring(0, header.end()).lines().count() + 1);
    }

    private void unpackSources() throws IOException {
        try (Stream<Path> files = Files.list(SOURCES)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = file.getFileName().toString();
                try (InputStream in = Files.newInputStream(file)) {
                    Files.copy(
                            name.endsWith(".gz") ? new GZIPInputStream(in) : in,
                            directory.resolve(name.replaceFirst("\\.gz$", "")));
                }
            }
        }
    }
}
