package dev.boostbridge.engine.workspace;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.boost.ExecutableMarks;
import dev.boostbridge.engine.boost.Options;
import dev.boostbridge.engine.boost.Parameter;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.finding.Instruments;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Likeness;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.os.Host;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The settings that bear on how every binary is started: {@code wrapper}, {@code boostOptions} and {@code sanitize}. */
final class LaunchSettings {
    private static final String LOG_LEVELS =
            "all|success|test_suite|unit_scope|message|warning|error|cpp_exception|system_error|fatal_error|nothing";

    private final Project project;
    private final Settings settings;
    private final List<String> options;

    LaunchSettings(Project project) {
        this.project = project;
        this.settings = project.settings();
        this.options = settings.given(Setting.BOOST_OPTIONS).orElse(List.of());
    }

    /** Refuses what cannot work, before anything is built. */
    void check(Notices notices) {
        if (wrapper().stream().anyMatch(word -> new File(word).getName().equals("valgrind"))
                && settings.sanitizers().stream().anyMatch(sanitizer -> !sanitizer.equals("undefined"))) {
            throw BridgeException.usage("valgrind cannot run a program with these sanitizers. Give "
                    + settings.wording().set(Setting.SANITIZE, "none") + ", or leave out the wrapper.");
        }
        Options given = new Options(options);
        String name = settings.wording().name(Setting.BOOST_OPTIONS);
        if (!given.filters().isEmpty()) {
            throw BridgeException.usage(name + " takes no --run_test. Give that filter to "
                    + settings.wording().name(Setting.FILTER) + ".");
        }
        if (!given.owned().isEmpty()) {
            throw BridgeException.usage("The bridge needs "
                    + given.owned().stream().map(Parameter::longForm).collect(joining(" and "))
                    + " for itself. Take that out of " + name + ".");
        }
        given.unknown().stream().findFirst().ifPresent(word -> {
            List<String> known =
                    Stream.of(Parameter.values()).map(Parameter::longForm).toList();
            throw BridgeException.usage(name + " has " + word + ", which is no parameter of Boost. The nearest is "
                    + Likeness.ranked(word.split("=", 2)[0], known, option -> option)
                            .get(0) + ".");
        });
        if (!given.logLevel().orElse("all").matches(LOG_LEVELS)) {
            throw BridgeException.usage(
                    "The --log_level in " + name + " must be one of " + LOG_LEVELS.replace("|", ", ") + ".");
        }
        project.configuration().args().stream()
                .filter(Parameter::isNamedInFullBy)
                .findFirst()
                .ifPresent(word -> notices.warn("The words after -- are for the module's own code, so Boost ignores "
                        + word + " there. Give " + settings.wording().set(Setting.BOOST_OPTIONS, word) + "."));
    }

    /** The wrapper stands next to the executable, so within the {@code mpiexec} of an entry. */
    Binary wrapped(Binary binary) {
        Launch launch = binary.launch();
        return settings.given(Setting.WRAPPER).isEmpty()
                ? binary
                : binary.withLaunch(launch.withWrapper(Stream.concat(launch.wrapper().stream(), wrapper().stream())
                        .toList()));
    }

    /** A relative path starts where the user stands, or in the project, and not in each test's directory. */
    private List<String> wrapper() {
        List<String> words = new ArrayList<>(settings.given(Setting.WRAPPER).orElse(List.of()));
        if (!words.isEmpty()) {
            String program = words.get(0);
            Path found = project.pathStarts().stream()
                    .map(folder -> Host.findProgram(program, folder, Map.of()))
                    .flatMap(Optional::stream)
                    .findFirst()
                    .orElseThrow(() -> BridgeException.usage("There is no program " + program
                            + ". Install it, or correct " + settings.wording().name(Setting.WRAPPER) + "."));
            words.set(0, program.matches(".*[/\\\\].*") ? found.normalize().toString() : program);
        }
        return words;
    }

    /** Gives the listed modules Boost's parameters, and says which of them a setting does not reach. */
    Inventory applyTo(Inventory inventory, Notices notices) {
        inventory.modules().replaceAll(module -> options.isEmpty() ? module : withOptions(module));
        for (TestModule module : inventory.modules()) {
            if (!module.isCommands()) {
                requireSanitizers(module.binary(), notices);
            } else if (settings.given(Setting.WRAPPER).isPresent()
                    && !module.claims().byDefault().isEmpty()) {
                notices.warn("The CTest entries in " + module.id() + " run as plain commands, without "
                        + settings.wording().name(Setting.WRAPPER) + ".");
            }
        }
        return inventory;
    }

    private TestModule withOptions(TestModule module) {
        Launch launch = module.binary().launch();
        return module.withBinary(
                module.binary().withLaunch(launch.withOptions(new Options(launch.options()).overriddenBy(options))));
    }

    /** A run that passes without them would say that there is nothing to find. */
    private void requireSanitizers(Binary binary, Notices notices) {
        String lacking = settings.sanitizers().stream()
                .filter(sanitizer -> !Instruments.has(binary, sanitizer))
                .collect(joining(","));
        if (lacking.isEmpty()) {
            return;
        }
        String message =
                binary.executable() + " is not built with -fsanitize=" + lacking + ", so that finds nothing there.";
        if ((project.usesCMake() && project.builds()) || !ExecutableMarks.isBoostTest(binary.executable())) {
            notices.warn(message);
        } else {
            throw BridgeException.usage(message + " " + settings.wording().name(Setting.SANITIZE)
                    + " adds the flag only where it builds a CMake project. Add it to your own build.");
        }
    }
}
