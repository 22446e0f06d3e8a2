package dev.boostbridge.engine.cmake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.model.BuildLayout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What real builds say that they read and make. */
class BuildFilesTest {
    private Folder sources;

    @BeforeEach
    void writeProject(@TempDir Path directory) throws IOException {
        sources = new Folder(directory.toRealPath());
        sources.write(
                "CMakeLists.txt", "cmake_minimum_required(VERSION 3.20)\nproject(shop C)\nadd_subdirectory(tax)\n");
        sources.write("tax/CMakeLists.txt", """
                add_library(tax MODULE tax.c)
                set_target_properties(tax PROPERTIES LIBRARY_OUTPUT_DIRECTORY $<1:${CMAKE_SOURCE_DIR}/lib>)
                add_executable(tests EXCLUDE_FROM_ALL tests.c)
                add_custom_command(OUTPUT "${CMAKE_SOURCE_DIR}/made/the rates" COMMAND true BYPRODUCTS zones)
                add_custom_target(rates DEPENDS "${CMAKE_SOURCE_DIR}/made/the rates")
                """);
        sources.write("tax/tax.c", "#include \"tax.h\"\n");
        sources.write("tax/tax.h", "");
        sources.write("tax/tests.c", "#include <boost/test/unit_test.hpp>");
    }

    private Path build(String generator, String... options) {
        new FileApi(sources.resolve("out")).ask();
        List<String> configure = new ArrayList<>(List.of("cmake", "-G", generator, "-B", "out"));
        configure.addAll(List.of(options));
        for (List<String> words : List.of(configure, List.of("cmake", "--build", "out"))) {
            ProcessBuilder command = new ProcessBuilder(words)
                    .directory(sources.path().toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD);
            command.environment()
                    .putAll(Map.of(
                            "CCACHE_BASEDIR",
                            sources.path().toString(),
                            "CCACHE_DIR",
                            sources.resolve("cache").toString()));
            assertThat(NativeModule.execute(command)).isZero();
        }
        return sources.resolve("out");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ninja", "Ninja Multi-Config", "Unix Makefiles"})
    void theProductsAreKnownWhereverTheyLieAndAHeaderThoughCcacheMakesItsPathRelative(String generator) {
        // CMake knows the short folders since 4.2.
        Path out = build(generator, "-DCMAKE_C_COMPILER_LAUNCHER=ccache", "-DCMAKE_INTERMEDIATE_DIR_STRATEGY=SHORT");

        assertThat(Products.of(out).products())
                .contains(sources.resolve("lib/libtax.so"), sources.resolve("made/the rates"), out.resolve("tax/zones"))
                .noneMatch(file -> file.toString().matches(".*\\.[cho]"));
        assertThat(Products.of(out).helpers()).containsExactly(sources.resolve("lib/libtax.so"));
        assertThat(Products.of(out).sourceFolders()).containsExactly(sources.path(), sources.resolve("tax"));
        assertThat(DependencyData.of(out).compiled())
                .filteredOn(file -> file.startsWith(sources.path()))
                .containsExactlyInAnyOrder(
                        sources.resolve("tax/tax.c"), sources.resolve("tax/tax.h"), sources.resolve("tax/tests.c"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ninja", "Ninja Multi-Config", "Unix Makefiles"})
    void aSourceIsBuiltOnlyIfAllThatIsMadeFromItIsNewer(String generator) throws IOException {
        Path out = build(generator);
        assertThat(DependencyData.of(out).built())
                .filteredOn(file -> file.startsWith(sources.path()))
                .containsExactlyInAnyOrder(sources.resolve("tax/tax.c"), sources.resolve("tax/tax.h"));

        Files.setLastModifiedTime(
                sources.resolve("tax/tax.h"), FileTime.from(Instant.now().plusSeconds(5)));
        assertThat(DependencyData.of(out).built()).doesNotContain(sources.resolve("tax/tax.h"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ninja", "Unix Makefiles"})
    void ofTheObjectsOnlyThoseOfACustomCommandAreProducts(String generator) {
        sources.write("tax/CMakeLists.txt", """
                add_library(tax OBJECT tax.c)
                add_custom_command(OUTPUT probe.o COMMAND touch probe.o)
                add_custom_target(probe ALL DEPENDS probe.o)
                """);
        Path out = build(generator, "-DCMAKE_INTERMEDIATE_DIR_STRATEGY=SHORT");

        assertThat(Products.of(out).products())
                .filteredOn(file -> file.toString().matches(".*\\.o(\\.d)?"))
                .containsExactly(out.resolve("tax/probe.o"));
    }

    @Test
    void dataThatCMakeReadsOutsideTheProjectIsKnown(@TempDir Path elsewhere) {
        Path rates = new Folder(elsewhere).write("rates.in", "19");
        sources.write("tax/CMakeLists.txt", "configure_file(\"" + rates + "\" ${CMAKE_SOURCE_DIR}/made/rates)");

        assertThat(Products.of(build("Ninja")).externals()).containsExactly(rates);
    }

    @Test
    void theProductsAreKeptUntilCMakeConfiguresAgainOrTheirFileIsDamaged() throws IOException {
        Path out = build("Ninja");
        BuildLayout first = Products.of(out);
        Path kept = out.resolve("boost-test-products.json");
        Files.writeString(kept, "{");
        assertThat(Products.of(out)).isEqualTo(first);

        Files.writeString(kept, Files.readString(kept).replace("libtax", "libkept"));
        assertThat(Products.of(out).products()).contains(sources.resolve("lib/libkept.so"));
        assertThat(Products.of(build("Ninja"))).isEqualTo(first);
    }
}
