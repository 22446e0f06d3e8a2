package dev.boostbridge.cli;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.project.Projects;
import dev.boostbridge.engine.session.Goals;
import dev.boostbridge.engine.watch.Watch;
import java.nio.file.Files;
import java.util.List;

/** Does what the arguments ask for. Each method returns the exit code. */
final class Verbs {
    private final Arguments arguments;

    private final Terminal terminal;
    private final Projects projects;

    Verbs(Arguments arguments, Terminal terminal) {
        this.arguments = arguments;

        this.terminal = terminal;
        this.projects = arguments.projects(terminal.here());
    }

    int perform() {
        if (arguments.has(Arguments.HELP)) {
            terminal.console().out().accept(Help.text());
        } else if (arguments.has(Arguments.VERSION)) {
            terminal.json()
                    .ifPresentOrElse(
                            view -> view.version(Main.version()),
                            () -> terminal.console().line("boost-test " + Main.version()));
        } else if (arguments.verb().equals("completion")) {
            terminal.console().out().accept(Completion.script(String.join(" ", arguments.patterns())));
        } else {
            return performInProject();
        }
        return Totals.PASSED;
    }

    private int performInProject() {
        for (String option : List.of(Arguments.REPORTS, Arguments.REPLAY)) {
            if (arguments.has(option) && !arguments.verb().equals("run")) {
                throw BridgeException.usage(option + " is only for run, not for " + arguments.verb() + ".");
            }
        }
        if (arguments.given(Setting.MERGE).isPresent()) {
            return merge();
        }
        Goals.preload();
        if (arguments.has(Arguments.BAZEL)) {
            return runForBazel();
        }
        return switch (arguments.verb()) {
            case "list" -> goals().list();
            case "debug" -> goals().debug() == 0 ? Totals.PASSED : Totals.FAILED;
            case "bisect" -> goals().bisect() ? Totals.PASSED : Totals.FAILED;
            case "watch" ->
                new Watch(
                                projects,
                                arguments.patterns(),
                                arguments.given(Setting.ONLY).orElse(Setting.Only.CHANGED),
                                terminal)
                        .run();
            default -> arguments.has(Arguments.REPLAY) ? replay() : run();
        };
    }

    private Goals goals() {
        return new Goals(projects.find(terminal), arguments.patterns(), terminal);
    }

    private int run() {
        if (arguments.given(Setting.SKIP).orElse(false)) {
            terminal.info("Boost.Test cases are skipped.");
            return Totals.PASSED;
        }
        List<Project> found = projects.find(terminal);
        if (found.get(0).isForMerging() && arguments.patterns().isEmpty()) {
            return merge();
        }
        return new Goals(found, arguments.patterns(), terminal).run().exitCode();
    }

    /** A shell that expands a glob leaves all but the first file in the place of patterns. */
    private int merge() {
        if (!arguments.verb().equals("run")
                || arguments.has(Arguments.REPLAY)
                || arguments.has(Arguments.BAZEL)
                || arguments.given(Setting.SHARD).isPresent()) {
            throw BridgeException.usage(Setting.MERGE.option() + " shows parts that have run, so it goes with no verb, "
                    + Arguments.REPLAY + ", " + Arguments.BAZEL + " or " + Setting.SHARD.option() + ".");
        }
        arguments.patterns().stream()
                .filter(word -> !word.matches(".*[*?].*")
                        && !Files.exists(terminal.here().resolve(word)))
                .findFirst()
                .ifPresent(word -> {
                    throw BridgeException.usage(Setting.MERGE.option()
                            + " shows the whole of its records and takes no pattern, and there is no file " + word
                            + ".");
                });
        return Goals.merge(projects.forMerging(), arguments.patterns(), terminal)
                .exitCode();
    }

    private int runForBazel() {
        if (arguments.moduleArgs().isEmpty()
                || !arguments.verb().equals("run")
                || !arguments.patterns().isEmpty()
                || arguments.has(Arguments.REPLAY)) {
            throw BridgeException.usage(Arguments.BAZEL
                    + " comes after all other options, with no verb or pattern, and before"
                    + " an executable. Call it as: bazel test --run_under='boost-test " + Arguments.BAZEL + "'");
        }
        return Goals.runForBazel(arguments.moduleArgs(), System.getenv(), arguments.properties(), terminal);
    }

    private int replay() {
        if (!arguments.patterns().isEmpty()) {
            throw BridgeException.usage(Arguments.REPLAY + " shows the whole of the last run, and takes no pattern.");
        }
        if (arguments.given(Setting.RECORD).isPresent()) {
            throw BridgeException.usage(Arguments.REPLAY + " cannot write a record. Give " + Setting.RECORD.option()
                    + " to the run itself.");
        }
        return Goals.replay(projects, terminal).exitCode();
    }
}
