package dev.boostbridge.engine.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.text.Json;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TomlSettingsTest {
    @TempDir
    Path directory;

    private Configuration read(String text, Configuration pom, Map<String, String> commandLine) throws IOException {
        Files.writeString(directory.resolve(TomlSettings.FILE), text);
        return TomlSettings.apply(pom, commandLine, Wording.MAVEN);
    }

    private Configuration read(String text) throws IOException {
        return read(text, Configuration.in(directory), Map.of());
    }

    @Test
    void theCommandLineWinsThenTheProfileThenThePomThenTheFile() throws IOException {
        String text = """
                jobs = 1
                timeout = "1s"
                retries = 1
                failFast = true
                overrides = [{ cases = "@slow", timeout = "9m", isolation = "case" }]
                [profiles.ci]
                jobs = 3
                timeout = "3s"
                """;
        Configuration pom = Configuration.in(directory)
                .overriddenBy(Map.of("boost.test.jobs", "2", "boost.test.timeout", "2s", "boost.test.retries", "2"));

        Configuration project = read(text, pom, Map.of("boost.test.jobs", "4", "boost.test.profile", "ci"));

        assertThat(project.properties())
                .containsEntry("boost.test.jobs", "4")
                .containsEntry("boost.test.timeout", "3s")
                .containsEntry("boost.test.retries", "2")
                .containsEntry("boost.test.failFast", "true");
        assertThat(project.overrides().get(0).properties()).isEqualTo(Map.of("boost.test.isolation", "case"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void theFileMayBeSavedAsNotepadDoes(String encoding) throws IOException {
        String text = (encoding.startsWith("UTF") ? "\uFEFF" : "")
                + "[[binaries]]\r\npath = 'build\\t'\r\nargs = [\"größe\"]";
        Files.writeString(directory.resolve(TomlSettings.FILE), text, Charset.forName(encoding));

        Configuration.BinarySpec binary = TomlSettings.apply(Configuration.in(directory), Map.of(), Wording.MAVEN)
                .binaries()
                .get(0);

        assertThat(binary.path()).isEqualTo("build/t");
        assertThat(binary.launch().args()).containsExactly("größe");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "#;timout = '1s' | 2: there is no key timout here. The nearest is timeout.",
                "jobs = 1;timeout = 5 | 2: timeout cannot be \"5\"",
                "jobs = [1] | 1: jobs takes one value",
                "build = 'make all' | 1: build takes a list of words",
                "build = ['make'] | 1: build needs [[binaries]]",
                "[binaries];path = 'a' | 1: binaries takes a list of tables",
                "[[binaries]];path = 'a';args = [];[[binaries]];path = 'b';args = 'x' | 6: args takes a list",
                "[[binaries]];path = 'a';[[binaries]];args = [] | 3: this table needs path",
                "[[binaries]];path = \"build\\tests\" | 2: path has a control character",
                "#;[[binaries]];path = \"build\\unit\" | 3: this is not TOML",
                "[[overrides]];cases = '@' | 2: cases cannot be",
                "[[overrides]];cases = 'a';jobs = 2 | 3: there is no key jobs",
                "retries = 1;[profiles.unused];retries = -1 | 3: retries cannot be",
                "profile = 'cj';[profiles.ci] | 2: there is no profile cj. The nearest is ci."
            })
    void aMistakeGetsOneLineWithItsPlace(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace(';', '\n'))).isInstanceOfSatisfying(BridgeException.class, e -> {
            assertThat(e.isUsage()).isTrue();
            assertThat(e.getMessage()).hasLineCount(1).contains("boost-test.toml:" + message);
        });
    }

    @Property(seed = "18", tries = 500)
    void anyKeysAndValuesAreReadOrRefusedInOneLine(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<String> keys = Stream.of(
                        TomlSettings.keys(false),
                        TomlSettings.BINARY_KEYS,
                        TomlSettings.CMAKE_KEYS,
                        List.of("cases", "x"))
                .flatMap(List::stream)
                .toList();
        List<String> values = List.of(
                "1",
                "1.5",
                "true",
                "''",
                "'a'",
                "[]",
                "['a']",
                "[1, [2]]",
                "{}",
                "{ a = 1 }",
                "{ a = {} }",
                "[{ path = 1 }]",
                "\"\\u0000\"",
                "\"a\\nb\"",
                "1979-05-27",
                "");
        StringBuilder text = new StringBuilder();
        for (int lines = 1 + random.nextInt(4); lines > 0; lines--) {
            String key = keys.get(random.nextInt(keys.size()));
            text.append(
                            random.nextInt(4) > 0
                                    ? key + " = " + values.get(random.nextInt(values.size()))
                                    : random.nextBoolean() ? "[" + key + "]" : "[[" + key + "]]")
                    .append('\n');
        }
        directory = Files.createDirectories(
                Path.of("target/toml-" + ProcessHandle.current().pid()).toAbsolutePath());
        try {
            assertThat(read(text.toString()).baseDirectory()).isEqualTo(directory);
        } catch (BridgeException e) {
            assertThat(e.getMessage()).hasLineCount(1).containsPattern("boost-test.toml:\\d+: ");
        }
    }

    @Test
    void outsideARepositoryAnotherUsersFileIsRefused() throws IOException {
        // Root can give a file away, and anyone else can link to one of root's.
        Path file = directory.resolve(TomlSettings.FILE);
        if (System.getProperty("user.name").equals("root")) {
            Files.setAttribute(Files.createFile(file), "unix:uid", 54321);
        } else {
            Files.createSymbolicLink(file, Path.of("/dev/null"));
        }

        assertThatThrownBy(() -> TomlSettings.apply(Configuration.in(directory), Map.of(), Wording.MAVEN))
                .hasMessageContaining("belongs to another user");
        Files.createDirectory(directory.resolve(".git"));
        assertThat(TomlSettings.apply(Configuration.in(directory), Map.of(), Wording.MAVEN)
                        .properties())
                .isEmpty();
    }

    @Test
    void theSchemaHasTheKeysAndChoicesThatAreDeclared() throws IOException {
        JsonNode schema = Json.read(Path.of("../docs/boost-test.schema.json"));
        Function<String, List<String>> keysAt = pointer -> schema.at(pointer + "/properties").properties().stream()
                .map(Map.Entry::getKey)
                .toList();

        assertThat(keysAt.apply("")).containsExactlyInAnyOrderElementsOf(TomlSettings.keys(false));
        assertThat(keysAt.apply("/properties/profiles/additionalProperties"))
                .containsExactlyInAnyOrderElementsOf(TomlSettings.keys(true));
        assertThat(keysAt.apply("/properties/binaries/items")).isEqualTo(TomlSettings.BINARY_KEYS);
        assertThat(keysAt.apply("/properties/cmake")).isEqualTo(TomlSettings.CMAKE_KEYS);
        assertThat(keysAt.apply("/properties/overrides/items"))
                .isEqualTo(Stream.concat(
                                Stream.of("cases"),
                                TomlSettings.FOR_SOME_CASES.stream().map(Setting::name))
                        .toList());
        for (Setting<?> setting : Setting.all()) {
            JsonNode declared = schema.path("properties").path(setting.name());
            assertThat(declared.path("description").asText()).isEqualToIgnoringCase(setting.help());
            assertThat(Json.texts(declared.path("enum"))).isEqualTo(setting.isFlag() ? List.of() : setting.choices());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0o755",
                "0xFF",
                "0b11",
                "1.10",
                "1_000",
                "+1",
                "-0",
                "1e3",
                "-inf",
                "nan",
                "42",
                "true",
                "12345678901234567890123",
                "1979-05-27",
                "1979-05-27 07:32:00.50Z",
                "07:32:00"
            })
    void anUnquotedValueArrivesAsItIsWritten(String value) throws IOException {
        Configuration project = read("""
                build = ['make', VALUE]
                cmake.cacheVariables.V=VALUE
                [[binaries]]
                path = 't'
                args = [VALUE,VALUE # one more
                  , VALUE
                ]
                options = [ VALUE ]
                environment = {V = VALUE}
                wrapper = ['env', VALUE]""".replace("VALUE", value));

        Launch launch = project.binaries().get(0).launch();
        assertThat(launch.args()).containsExactly(value, value, value);
        assertThat(launch.options()).containsExactly(value);
        assertThat(launch.wrapper()).containsExactly("env", value);
        assertThat(launch.environment()).isEqualTo(Map.of("V", value));
        assertThat(project.build().orElseThrow().words()).containsExactly("make", value);
        assertThat(project.cmake().cacheVariables()).isEqualTo(Map.of("V", value));
    }

    @Test
    void whatOnlyLooksLikeANumberStaysAsItIs() throws IOException {
        Configuration project = read(String.join(
                "\n",
                "[[binaries]] # it's 1.10",
                "path = 't'",
                "args = [\"a\\\" 1,\", 'b\\', 1.10, '''c' 2,'''', \"\"\"d\" 3,\\\n $0\"\"\"\", 1.10]",
                "environment = { 1 = 0x1, 2-b = 0x2 }"));

        Launch launch = project.binaries().get(0).launch();
        assertThat(launch.args()).containsExactly("a\" 1,", "b\\", "1.10", "c' 2,'", "d\" 3,$0\"", "1.10");
        assertThat(launch.environment()).isEqualTo(Map.of("1", "0x1", "2-b", "0x2"));
    }

    @Test
    void aSettingThatWantsANumberTakesAnySpellingOfIt() throws IOException {
        assertThat(read("stress = 1_000\njobs = 0x10\nbuildType = 1.10").properties())
                .containsEntry("boost.test.stress", "1000")
                .containsEntry("boost.test.jobs", "16")
                .containsEntry("boost.test.buildType", "1.10");
    }
}
