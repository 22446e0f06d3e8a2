package dev.boostbridge.it;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.os.Glob;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Real Bazel, without a network. */
@Tag(Tools.MATRIX)
class BazelIT {
    @TempDir
    Path directory;

    /** Returns what it printed, and then its exit code. */
    private String bazelTest(String... words) throws IOException {
        Path home = Tools.home("bazel");
        Stream<String> start = Stream.of(
                "env",
                "JAVA_HOME=" + home.resolve("lib/jvm"),
                "unshare",
                "--net",
                "--map-root-user",
                "sh",
                "-c",
                "PATH=$PATH:/usr/sbin:/sbin ip link set lo up && \"$@\"; echo exit code $?",
                "sh",
                // The script "bazel" would split arguments at spaces. With another root, Bazel's helpers lose their
                // libraries.
                home.resolve("bin/bazel-real").toString(),
                "--output_user_root=" + home.resolve("share/bazel"),
                "--output_base=" + directory.resolve("base"),
                "--batch",
                "test",
                "--noenable_bzlmod",
                "--repository_disable_download",
                "--incompatible_check_sharding_support",
                // The sandbox has a /tmp of its own, and the checkout may lie in the real one.
                "--sandbox_add_mount_pair=" + Programs.CHECKOUT,
                "--run_under=" + InstalledCommand.path() + " --bazel");
        return Programs.succeed(
                directory.resolve("workspace"),
                Stream.concat(start, Stream.of(words)).toArray(String[]::new));
    }

    private List<String> casesOf(String target) throws IOException {
        List<String> cases = new ArrayList<>();
        for (Path report : Glob.expand(directory.resolve("workspace/bazel-testlogs/" + target), "**/test.xml")) {
            NodeList elements = Build.parse(report).getElementsByTagName("testcase");
            for (int i = 0; i < elements.getLength(); i++) {
                Element element = (Element) elements.item(i);
                cases.add(element.getAttribute("name")
                        + Stream.of("failure", "error", "skipped")
                                .filter(tag -> element.getElementsByTagName(tag).getLength() > 0)
                                .map(tag -> " " + tag)
                                .collect(joining()));
            }
        }
        return cases;
    }

    @Test
    void shardsFiltersAndTimeLimitsWorkAndEachCaseIsInTheXml() throws IOException {
        UserProject project = UserProject.empty(directory.resolve("workspace")).with("bin", Programs.generated());
        project.write("WORKSPACE", "");
        project.write("shop", "a\nb\nc fails\nCart/d\nCart/e off\n");
        project.write("slow", "a\nb hangs\nc\n");
        assertThat(project.write("other.sh", "#!/bin/sh\n[ \"$*\" = own ]\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        project.write("ready.bzl", """
                def _link(ctx):
                    link = ctx.actions.declare_file(ctx.label.name + "_tests")
                    ctx.actions.symlink(output = link, target_file = ctx.file.program, is_executable = True)
                    return [DefaultInfo(executable = link, runfiles = ctx.runfiles(ctx.files.data))]

                ready_test = rule(_link, test = True, attrs = {
                    "program": attr.label(allow_single_file = True),
                    "data": attr.label_list(allow_files = True),
                })
                """);
        project.write("BUILD", """
                load(":ready.bzl", "ready_test")
                ready_test(name = "sharded", program = "bin/generated", data = ["shop"], args = ["--", "shop"], shard_count = 3)
                ready_test(name = "plain", program = "bin/generated", data = ["shop"], args = ["--", "shop"])
                ready_test(name = "hung", program = "bin/generated", data = ["slow"], args = ["--", "slow"], timeout = "short")
                ready_test(name = "other", program = "other.sh", args = ["own"])
                """);

        assertThat(bazelTest("--test_timeout=12,300,300,300", "//:sharded", "//:hung", "//:other"))
                .containsPattern("//:sharded +FAILED in 1 out of 3")
                .containsPattern("//:hung +TIMEOUT")
                .containsPattern("//:other +PASSED")
                .contains("exit code 3");
        assertThat(casesOf("sharded")).containsExactlyInAnyOrder("a", "b", "c failure", "Cart/d", "Cart/e skipped");
        assertThat(casesOf("hung")).containsExactly("a", "b error", "c skipped");

        assertThat(bazelTest("--test_filter=a,Cart/d", "//:plain")).contains("exit code 0");
        assertThat(casesOf("plain")).containsExactly("a", "Cart/d");
    }
}
