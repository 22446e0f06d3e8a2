package dev.boostbridge.maven;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.ProjectFile;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.session.Goals;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that works on what {@code -Dtest} selects. */
abstract class SelectingMojo extends ListingMojo {
    /** The cases to select: names, paths, wildcards, labels and cursors, separated by commas. */
    @Parameter(property = "test")
    @Nullable
    String test;

    /** A filter in Boost's own --run_test grammar. */
    @Parameter(property = "boost.test.filter")
    @Nullable
    String filter;

    /** failed, or changed: runs only the cases that last failed, or also those that have not passed since a change. */
    @Parameter(property = "boost.test.only")
    @Nullable
    String only;

    /** This machine's part of the run, as i/n; or auto, to take it from the variables of the CI system. */
    @Parameter(property = "boost.test.shard")
    @Nullable
    String shard;

    /** The record of an earlier run, by whose times the parts are divided. */
    @Parameter(property = "boost.test.durations")
    @Nullable
    String durations;

    /** The patterns of the plugin's block or of boost-test.toml, which count where the command line has none. */
    final String configuredPatterns() {
        String inBlock = new Config(execution.getConfiguration()).text("test");
        return test == null
                        || inBlock.equals("${test}")
                        || test.equals(session.getUserProperties().getProperty("test"))
                ? project().patterns()
                : test;
    }

    /** For all modules that it covers; nothing if each is skipped. */
    final Optional<Goals> goals(Predicate<Project> isSkipped) {
        List<ListingMojo> mojos = inEachModule();
        if (mojos.isEmpty() && isCalledByName()) {
            throw new BridgeException(
                    "No module of this build has Boost.Test binaries. Add <binaries> to the plugin's configuration.");
        }
        Map<String, Project> projects = new LinkedHashMap<>();
        for (ListingMojo mojo : mojos) {
            Project project = mojo.project();
            if (mojo.module.getBasedir() != null && project.isConfigured()) {
                saveForOtherLaunchers(mojo);
            }
            if (isSkipped.test(project)) {
                getLog().info("Boost.Test cases are skipped.");
            } else {
                // Two groups may have the same artifact id.
                String name = projects.containsKey(project.name()) ? mojo.module.getId() : project.name();
                projects.put(name, project.named(name));
            }
        }
        // The command line wins over the pom, and its text is taken as it is, even with a dollar sign in it.
        String patterns = session.getUserProperties().containsKey("test")
                ? session.getUserProperties().getProperty("test")
                : test == null ? project().patterns() : test;
        return projects.isEmpty()
                ? Optional.empty()
                : Optional.of(new Goals(List.copyOf(projects.values()), List.of(patterns), display()));
    }

    final Optional<Goals> goals() {
        return goals(project -> false);
    }

    final boolean isCalledByName() {
        return execution.getSource() == MojoExecution.Source.CLI;
    }

    /** The cases of this run do not need it. */
    private void saveForOtherLaunchers(ListingMojo mojo) {
        try {
            ProjectFile.save(mojo.configuredProject());
        } catch (BridgeException e) {
            getLog().warn(e.getMessage());
        }
    }
}
