package dev.boostbridge.engine.cmake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.os.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** MSVC cannot be run here. These are the answers that CMake's File API and generators are documented to give for it. */
class MsvcBuildTest {
    @TempDir
    Path build;

    private void reply(String name, String json) throws IOException {
        Folders.replace(
                build.resolve(".cmake/api/v1/reply").resolve(name),
                json.replace('\'', '"').getBytes(UTF_8));
    }

    /** Returns its line in the code model. */
    private String target(
            String configuration, String id, String type, String folder, String artifacts, String... needs)
            throws IOException {
        String file = id + "-" + configuration + ".json";
        reply(
                file,
                "{'id': '" + id + "', 'name': '" + id.replaceFirst("@.*", "") + "', 'type': '" + type
                        + "', 'paths': {'build': '" + folder + "', 'source': '" + folder + "'},"
                        + " 'artifacts': [" + artifacts.replace("CONFIG", configuration) + "], 'dependencies': ["
                        + Stream.of(needs).map(need -> "{'id': '" + need + "'}").collect(joining(",")) + "]}");
        return "{'jsonFile': '" + file + "'}";
    }

    private String configuration(String name) throws IOException {
        return "{'name': '" + name + "', 'directories': [{'source': '.', 'build': '.'}], 'targets': ["
                + String.join(
                        ",",
                        target(name, "ALL_BUILD@lib", "UTILITY", "lib", "", "cart"),
                        target(name, "ALL_BUILD@top", "UTILITY", ".", "", "cart", "cart_tests"),
                        target(
                                name,
                                "cart",
                                "SHARED_LIBRARY",
                                "lib",
                                "{'path': 'lib/CONFIG/cart.dll'}, {'path': 'lib/CONFIG/cart.lib'}"),
                        target(
                                name,
                                "cart_tests",
                                "EXECUTABLE",
                                "tests",
                                "{'path': 'tests/CONFIG/cart_tests.exe'}, {'path': 'tests/CONFIG/cart_tests.pdb'}",
                                "cart"),
                        target(name, "on_request", "EXECUTABLE", "tests", "{'path': 'tests/CONFIG/on_request.exe'}"))
                + "]}";
    }

    private CodeModel modelFor(Map<String, String> properties) throws IOException {
        reply("index-1.json", "{'reply': {'client-boost-test': {'codemodel-v2': {'jsonFile': 'model.json'}}}}");
        reply(
                "model.json",
                "{'paths': {'source': '/shop', 'build': '" + build + "'}, 'configurations': ["
                        + configuration("Release") + "," + configuration("Debug") + "]}");
        return new FileApi(build)
                .codeModel(
                        new BuildDirectory(Project.of(Configuration.in(build).overriddenBy(properties)))
                                ::configuration);
    }

    @ParameterizedTest
    @CsvSource({"'', Debug", "release, Release"})
    void executablesAndDllsLieInTheirConfigurationsFolder(String buildType, String folder) throws IOException {
        CodeModel model = modelFor(buildType.isEmpty() ? Map.of() : Map.of(Setting.BUILD_TYPE.key(), buildType));
        Target tests = model.targets().get(3);
        assertThat(tests.executable()).contains(build.resolve("tests/" + folder + "/cart_tests.exe"));
        assertThat(model.sharedLibrariesOf(tests)).containsExactly(build.resolve("lib/" + folder + "/cart.dll"));
    }

    @Test
    void theTopSolutionSaysWhatAPlainBuildMakes() throws IOException {
        assertThat(DefaultTargets.of(modelFor(Map.of())))
                .map(Target::name)
                .containsOnly("ALL_BUILD", "cart", "cart_tests");
    }

    @Test
    void ninjasRulesHaveBackslashes() throws IOException {
        Files.writeString(
                build.resolve("build.ninja"),
                "build all: phony tests\\all\nbuild tests\\all: phony tests\\Debug\\cart_tests.exe\n");
        assertThat(DefaultTargets.of(modelFor(Map.of()))).map(Target::name).containsOnly("cart", "cart_tests");
    }
}
