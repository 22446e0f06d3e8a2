package dev.boostbridge.engine.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.boost.ExecutableMarks;
import dev.boostbridge.engine.config.CMakeSpec;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.ProjectFile;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.select.Query;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkspaceTest {
    @TempDir
    Path directory;

    private Inventory inventory(String binaries) {
        return new Workspace(
                        Project.of(Configuration.in(directory).overriddenBy(Map.of("boost.test.binaries", binaries))),
                        Notices.NONE)
                .inventory(Query.EVERYTHING);
    }

    private void copy(Path executable, String to) throws IOException {
        Files.createDirectories(directory.resolve(to).getParent());
        Files.copy(executable, directory.resolve(to), StandardCopyOption.COPY_ATTRIBUTES);
    }

    @Test
    void aGlobFindsOnlyBoostTestProgramsAndKeepsNamesakesApart() throws IOException {
        Path orchard = NativeModule.shared("orchard").executable();
        copy(orchard, "out [1]/debug/my-tests");
        copy(orchard, "out [1]/release/my-tests");
        copy(Path.of("/bin/false"), "out [1]/debug/tool");
        copy(NativeModule.shared("orchard", "-c").executable(), "out [1]/debug/orchard.o");
        Files.createSymbolicLink(directory.resolve("out [1]/zlink"), directory.resolve("out [1]/debug/my-tests"));
        Inventory inventory = inventory("out [1]/**");
        assertThat(inventory.broken()).isEmpty();
        assertThat(inventory.modules())
                .extracting(TestModule::id)
                .containsExactly("debug_my_tests", "release_my_tests");
        assertThat(inventory("*/r?lease/*-tests").modules())
                .extracting(TestModule::id)
                .containsExactly("my_tests");
        assertThatThrownBy(() -> inventory("**/tool")).hasMessageContaining("no Boost.Test executable");
        assertThatThrownBy(() -> inventory("nowhere/*")).hasMessageContaining("matches no file");
    }

    @Test
    void aMachOProgramIsRecognisedAndALibraryIsNot() throws IOException {
        for (int type : new int[] {2, 6}) {
            ByteBuffer file = ByteBuffer.allocate(200)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putInt(0xFEEDFACF)
                    .putInt(0x0100000C)
                    .putInt(0)
                    .putInt(type)
                    .put("__ZN5boost9unit_test14unit_test_main".getBytes(UTF_8));
            assertThat(ExecutableMarks.isBoostTest(Files.write(directory.resolve("mac"), file.array())))
                    .isEqualTo(type == 2);
        }
    }

    @Test
    void aGlobTakesALibtoolWrapperAndNamesWhatItPassesOver() throws IOException {
        copy(NativeModule.shared("orchard").executable(), "tests/.libs/fruit");
        copy(Path.of("/bin/false"), "tests/tool");
        Files.writeString(
                        directory.resolve("tests/fruit"),
                        "#! /bin/sh\n# fruit - temporary wrapper script for .libs/fruit\necho wrapped; exec \"${0%/*}/.libs/fruit\" \"$@\"\n")
                .toFile()
                .setExecutable(true);

        Trial trial = new Trial(directory.resolve("tests/**"), directory).run("blossom");

        assertThat(trial.verdicts()).isEqualTo("P");
        assertThat(trial.outsideOutput).isEqualTo("wrapped\n");
        assertThat(trial.notices).singleElement().asString().contains("passes over", "tests/tool");
    }

    @Test
    void aBinaryOlderThanItsSourceGetsAWarning() throws IOException {
        copy(NativeModule.shared("orchard").executable(), "old");
        Files.setLastModifiedTime(directory.resolve("old"), FileTime.fromMillis(0));

        assertThat(new Trial(directory.resolve("old"), directory).run("blossom").notices)
                .singleElement()
                .asString()
                .contains("old is older than its source", "orchard.cpp");
    }

    @Test
    void oneBrokenBinaryDoesNotStopTheOthers() {
        Inventory inventory =
                inventory("absent, " + NativeModule.shared("orchard").executable());
        assertThat(inventory.broken()).hasSize(1);
        assertThat(inventory.modules()).hasSize(1);
    }

    @Test
    void theProjectFileKeepsAnyTextAndSaysWhenItIsDamaged() throws IOException {
        Launch launch = new Launch(
                List.of("--random"), List.of(" a=b\n\\u0041 ", ""), directory, Map.of("A B", "größe"), List.of("env"));
        Configuration project = new Configuration(
                directory,
                directory.resolve("target"),
                List.of(new Configuration.BinarySpec("a*", launch)),
                CMakeSpec.in(directory),
                List.of(directory),
                Map.of(),
                Map.of("boost.test.jobs", "2"));
        ProjectFile.save(project);
        assertThat(ProjectFile.find(List.of(directory.resolve("target/test-classes")), Notices.NONE))
                .contains(project);

        Files.writeString(project.workDirectory().resolve("project.properties"), "version=0");
        assertThatThrownBy(() -> ProjectFile.find(List.of(directory), Notices.NONE))
                .hasMessageContaining("mvn process-test-classes");
    }
}
