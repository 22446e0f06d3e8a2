package dev.boostbridge.it;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds a build with the plugin's block to the same build without it, in which a Java test stands in each case's place. */
@Tag(Tools.THOROUGH)
class GeneratedBuildsIT {
    private static final Pattern GOAL = Pattern.compile("--- (?!boost-test)(.*) @ (m\\d) ---");

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path directory;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("generated.builds", 6))
                .map(index -> index + Long.getLong("generated.first", 1));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void eachCaseIsAccountedForAndNothingElseChanges(long seed) throws Exception {
        GeneratedBuild build = new GeneratedBuild(seed);
        UserProject plain = build.write(directory.resolve("plain"), false);
        UserProject bridged = build.write(directory.resolve("bridged"), true);
        String[] arguments = build.withBlock.toArray(String[]::new);
        Build without = plain.mvn(build.withoutBlock.toArray(String[]::new));
        Build with = bridged.mvn(arguments);
        String story = "seed " + seed + " in " + directory + "\n" + build + "\n" + with.console();

        if (!without.passed()) {
            assertThat(without.console())
                    .as("only a pattern may fail the plain build of seed %d", seed)
                    .containsPattern("No tests (were executed|matching)");
            assertThat(with.passed()).as(story).isFalse();
            return;
        }
        if (with.console().contains("No Boost.Test case is left by -Dtest")) {
            assertThat(without.cases()).as(story).isEmpty();
            return;
        }
        if (with.console().contains("No tests were executed")) {
            // Surefire 2 says so of Java tests too, if their tags leave none of them to an execution.
            build.withoutBlock.remove(GeneratedBuild.MAY_MISS);
            plain.mvn(build.withoutBlock.toArray(String[]::new)).failedSaying("No tests were executed");
            assertThat(build.toString()).as(story).containsPattern("[gG]roups[=>]");
            return;
        }
        if (!with.passed()) {
            assertThat(build.mayLoseCases()).as(story).isTrue();
            assertThat(with.console()).as(story).contains("no verdict", "#Suite/");
            return;
        }
        assertThat(ran(bridged, build, "java.ran")).as(story).isEqualTo(ran(plain, build, "java.ran"));
        assertThat(goalsOf(with)).as(story).isEqualTo(goalsOf(without));
        List<String> twins = ran(plain, build, "twins.ran");
        List<String> cases = ran(bridged, build, "tree.ran");
        assertThat(twins).as(story).isSubsetOf(cases);
        for (String name : cases) {
            assertThat(Collections.frequency(cases, name))
                    .as("runs of %s, %s", name, story)
                    .isLessThanOrEqualTo(Math.max(1, Collections.frequency(twins, name)));
        }
        if (!twins.isEmpty()) {
            String failing = twins.get(new Random(seed).nextInt(twins.size()));
            for (GeneratedModule module : build.modules) {
                module.writeTree(bridged, module.name() + "/", failing);
            }
            bridged.mvn(arguments).failedSaying(failing);
        }
    }

    private static List<String> ran(UserProject project, GeneratedBuild build, String file) throws IOException {
        List<String> names = new ArrayList<>();
        for (GeneratedModule module : build.modules) {
            Path notes = project.directory.resolve(module.name()).resolve(file);
            (Files.exists(notes) ? Files.readAllLines(notes) : List.<String>of())
                    .forEach(line -> names.add(line.replaceFirst(".*/", "")));
        }
        return names.stream().sorted().toList();
    }

    /** For each module, since modules may be built at once. */
    private static Map<String, List<String>> goalsOf(Build build) {
        return GOAL.matcher(build.console())
                .results()
                .collect(groupingBy(
                        goal -> goal.group(2), Collectors.mapping(goal -> goal.group(1), Collectors.toList())));
    }
}
