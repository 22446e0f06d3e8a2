package dev.boostbridge.engine.cmake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.config.Wording;
import java.util.List;
import org.junit.jupiter.api.Test;

class BuildOutputTest {
    private static BuildOutput of(String text) {
        BuildOutput output = new BuildOutput(Wording.MAVEN);
        text.lines().forEach(output::add);
        return output;
    }

    @Test
    void aBuildThatSucceedsKeepsOnlyItsWarnings() {
        String warning = """
                In file included from cart.cpp:1:
                cart.h: In function 'int f()':
                cart.h:2:7: warning: unused variable 'n' [-Wunused-variable]
                    2 |   int n;
                      |       ^
                """;

        assertThat(of("g++ -c cart.cpp\n" + warning + "[2/2] Linking cart\n").warnings())
                .isEqualTo(warning.lines().toList());
    }

    @Test
    void aFailureBeginsWithWhatLeadsToItsFirstError() {
        assertThat(of("[1/2] Building\ncart.cpp: In function 'int f()':\ncart.cpp:2:1: error: no\nninja: stopped")
                        .failure())
                .startsWith("cart.cpp: In function")
                .endsWith("stopped");
        assertThat(of("make: *** No rule to make target 'all'.  Stop.").failure())
                .contains("No rule");
    }

    @Test
    void aBuildWithNothingToDoHasNotWorked() {
        assertThat(of("ninja: no work to do.\n[100%] Built target cart\n").hasWork())
                .isFalse();
    }

    @Test
    void msvcsErrorsHaveTheirPlaces() {
        String failure = of("""
            MSBuild version 17.9.5+33de0b227 for .NET Framework
              cart.cpp
            C:\\Program Files (x86)\\shop\\cart.cpp(12,5): error C2065: 'totl': undeclared identifier [C:\\b\\cart.vcxproj]
            2>C:\\shop\\cart.h(3): fatal error C1083: Cannot open include file: 'a[1].h'
            cart.obj : error LNK2019: unresolved external symbol total [C:\\b\\cart.vcxproj]
            """).failure();
        assertThat(failure).contains("LNK2019").doesNotContain("MSBuild version");
        assertThat(CompileErrors.in(failure, List.of()))
                .map(fault -> fault.location() + " " + fault.message())
                .containsExactly(
                        "C:\\Program Files (x86)\\shop\\cart.cpp:12 'totl': undeclared identifier",
                        "C:\\shop\\cart.h:3 Cannot open include file: 'a[1].h'");
    }

    @Test
    void aFailureHasNoWordOfOurTrace() {
        assertThat(of("""
                        CMake Error: No such preset: "quik"Running with expanded trace output on.
                        Put cmake in trace mode, but with variables expanded.
                        Trace will be written to /tmp/trace
                        Available configure presets:
                        """).failure()).isEqualTo("CMake Error: No such preset: \"quik\"\nAvailable configure presets:");
    }
}
