package dev.boostbridge.maven;

import dev.boostbridge.engine.config.Setting;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/** Has a build that is to run tests withdraw the pages of earlier ones at once, since it may fail or be killed before its tests. */
final class ExpectedRuns {
    private static final String TESTING_GOALS =
            "test|(prepare-)?package|((pre|post)-)?integration-test|verify|install|deploy|.*surefire.*:test(@.*)?";

    private ExpectedRuns() {}

    static void announce(MavenSession session) {
        if (reachTests(session.getGoals())) {
            session.getProjects().stream()
                    .filter(module -> Modules.isExtended(module) && !skipsTests(module, session))
                    .forEach(module -> BuildListener.of(session)
                            .build()
                            .expect(module.getBasedir().toPath(), outputSettings(module, session)));
        }
    }

    static boolean reachTests(List<String> goals) {
        return goals.stream().anyMatch(goal -> goal.matches(TESTING_GOALS));
    }

    /** Those that say what a run writes, as far as they are known before a goal is configured. */
    static Map<String, String> outputSettings(MavenProject module, MavenSession session) {
        Map<String, String> given = new HashMap<>();
        for (Setting<?> setting : List.of(Setting.HTML, Setting.COVERAGE, Setting.PROFILE)) {
            Modules.valueOf(setting, module, session).ifPresent(value -> given.put(setting.key(), value));
        }
        return given;
    }

    private static boolean skipsTests(MavenProject module, MavenSession session) {
        return Modules.isOn(Setting.SKIP, module, session)
                || Stream.of("skipTests", "maven.test.skip")
                        .anyMatch(key -> Boolean.parseBoolean(
                                Optional.ofNullable(session.getUserProperties().getProperty(key))
                                        .orElse(module.getProperties().getProperty(key))));
    }
}
