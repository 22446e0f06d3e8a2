package dev.boostbridge.engine.cmake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GlobScopeTest {
    private static GlobScope of(String script) {
        return new GlobScope(GlobScope.endingsIn(script), Set.of());
    }

    @Provide
    Arbitrary<String> patterns() {
        return Combinators.combine(
                        Arbitraries.of("*", "t_*", "*_test", "case?", "*.in", "*-[0-9]"),
                        Arbitraries.of(".json", ".SQL", ".c++", ".cpp"))
                .as(String::concat);
    }

    @Property(seed = "27", tries = 100)
    void whatAPatternFindsIsTakenAndALogIsNot(
            @ForAll("patterns") String pattern, @ForAll boolean isQuoted, @ForAll boolean isRecursive) {
        String quote = isQuoted ? "\"" : "";
        GlobScope scope = of((isRecursive ? "FILE (\n  GLOB_RECURSE" : "file(GLOB") + " found " + quote
                + "${HERE}/v1.0/*/" + pattern + quote + ")");

        assertThat(scope.takes(pattern.replaceAll("\\*|\\?|\\[.*]", "1"))).isTrue();
        assertThat(scope.takes("run.log")).isFalse();
    }

    @Test
    void aPatternWithoutAnEndingTakesAnyFileAndOneInAVariableTakesSources() {
        assertThat(of("file(GLOB cases data/*)").takes("anything")).isTrue();
        assertThat(of("file(GLOB found ${patterns})").takes("cart.cpp")).isTrue();
        assertThat(of("aux_source_directory(tests found)").takes("cart.cpp")).isTrue();
        assertThat(of("# file(GLOB found *.cpp)").takes("cart.cpp")).isFalse();
    }

    @Test
    void theGlobOfAnInstalledPackageDoesNotCount(@TempDir Path directory) throws IOException {
        Folder folder = new Folder(directory);
        CodeModel model = Models.of(directory.resolve("shop"));
        String glob = "file(GLOB found *.cmake)";

        assertThat(GlobScope.of(List.of(folder.write("lib/BoostConfig.cmake", glob)), model))
                .isEqualTo(GlobScope.NONE);
        assertThat(GlobScope.of(List.of(folder.write("common/tests.cmake", glob)), model)
                        .endings())
                .contains(".cmake");
    }
}
