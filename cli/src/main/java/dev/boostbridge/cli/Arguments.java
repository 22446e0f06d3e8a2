package dev.boostbridge.cli;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.console.Console;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Likeness;
import dev.boostbridge.engine.project.CommandLine;
import dev.boostbridge.engine.project.Projects;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What the user typed. The options derive from {@link Setting}; a library for them would take as long to load as the
 * rest of a short run does.
 *
 * @param properties by their {@code boost.test.*} keys
 * @param own the options that are no settings, by their names
 * @param moduleArgs the words after {@code --}; or after {@code --bazel}, where they are a whole command
 */
record Arguments(
        String verb,
        List<String> patterns,
        Map<String, String> properties,
        Map<String, String> own,
        Map<String, String> cacheVariables,
        List<String> moduleArgs) {
    static final List<String> VERBS = List.of("run", "list", "debug", "bisect", "watch", "completion");
    static final String JSON = "--json";
    static final String REPORTS = "--reports";
    static final String REPLAY = "--replay";
    static final String BAZEL = "--bazel";
    static final String PRESET = "--preset";
    static final String MAVEN_PROFILE = "--maven-profile";
    static final String SOURCES = "-S";
    static final String BUILD = "-B";
    static final String COLOR = "--color";
    static final String VERBOSE = "--verbose";
    static final String VERSION = "--version";
    static final String HELP = "--help";
    static final List<String> COLORS = List.of("auto", "always", "never");
    private static final List<String> OWN_FLAGS = List.of(JSON, REPLAY, BAZEL, VERBOSE, VERSION, HELP);
    private static final List<String> OWN_WITH_VALUES = List.of(REPORTS, PRESET, MAVEN_PROFILE, COLOR, SOURCES, BUILD);

    /** The words that are for the command, and not for a module. */
    static List<String> ownOf(List<String> words) {
        return words.stream()
                .takeWhile(word -> !word.equals("--") && !word.equals(BAZEL))
                .toList();
    }

    static Arguments parse(List<String> words) {
        Arguments parsed = new Arguments(
                "", new ArrayList<>(), new TreeMap<>(), new TreeMap<>(), new TreeMap<>(), new ArrayList<>());
        Deque<String> unread = new ArrayDeque<>(words);
        String verb = "";
        while (!unread.isEmpty()) {
            String word = unread.remove();
            if (word.equals("--")) {
                // Version 0.1.0 of the extension for VS Code puts unique ids here, and no module takes those.
                unread.forEach(
                        last -> (last.matches("(?s)!?\\[engine:boost-test].*") ? parsed.patterns : parsed.moduleArgs)
                                .add(last));
                unread.clear();
            } else if (word.equals(BAZEL)) {
                parsed.own.put(BAZEL, "");
                parsed.moduleArgs.addAll(unread);
                unread.clear();
            } else if (word.startsWith("-") && word.length() > 1) {
                parsed.readOption(word, unread);
            } else if (verb.isEmpty() && parsed.patterns.isEmpty() && VERBS.contains(word)) {
                verb = word;
            } else {
                parsed.patterns.add(word);
            }
        }
        if (!COLORS.contains(parsed.value(COLOR).orElse("auto"))) {
            throw BridgeException.usage(
                    COLOR + " cannot be \"" + parsed.own.get(COLOR) + "\". Give " + String.join(" or ", COLORS) + ".");
        }
        return new Arguments(
                verb.isEmpty() ? "run" : verb,
                parsed.patterns,
                parsed.properties,
                parsed.own,
                parsed.cacheVariables,
                parsed.moduleArgs);
    }

    private void readOption(String word, Deque<String> unread) {
        String spelt = longForm(word.equals("-D") ? word + requireNonNullElse(unread.poll(), "") : word);
        int equals = spelt.indexOf('=');
        String name = equals < 0 ? spelt : spelt.substring(0, equals);
        Optional<String> attached = equals < 0 ? Optional.empty() : Optional.of(spelt.substring(equals + 1));
        Optional<Setting<?>> setting = settingOf(name);
        if (setting.isPresent()) {
            String value = setting.get().isFlag() ? attached.orElse("true") : valueOf(name, attached, unread);
            String earlier = properties.getOrDefault(setting.get().key(), "none");
            // These add up, as a compiler's sanitizers do.
            if (List.of(Setting.SANITIZE, Setting.MERGE).contains(setting.get())
                    && !earlier.equals("none")
                    && !value.equals("none")) {
                value = earlier + "," + value;
            }
            Object unused = setting.get().parse(value, name);
            properties.put(setting.get().key(), value);
        } else if (OWN_WITH_VALUES.contains(name)) {
            own.merge(
                    name,
                    valueOf(name, attached, unread),
                    (earlier, later) -> name.equals(MAVEN_PROFILE) ? earlier + "," + later : later);
        } else if (OWN_FLAGS.contains(spelt)) {
            own.put(name, "");
        } else if (name.startsWith("-D")
                && name.length() > 2
                && attached.isPresent()
                && !name.equals("-Dtest")
                && !name.startsWith("-D" + Setting.PREFIX)) {
            cacheVariables.put(name.substring(2), attached.get());
        } else if (OWN_FLAGS.contains(name)) {
            throw BridgeException.usage(name + " takes no value.");
        } else {
            String meant = name.replace("-D" + Setting.PREFIX, "--");
            throw BridgeException.usage("There is no option " + name + ". "
                    + (name.equals("-Dtest")
                            ? "Give the pattern alone."
                            : "The nearest is "
                                    + Likeness.ranked(meant, optionNames(), option -> option)
                                            .get(0) + "."));
        }
    }

    /** A short option may have its value joined to it. */
    private static String longForm(String word) {
        String letter = word.substring(0, 2);
        if (!List.of("-j", "-P", SOURCES, BUILD).contains(letter)) {
            return word.equals("-h") ? HELP : word;
        }
        return Map.of("-j", "--jobs", "-P", MAVEN_PROFILE).getOrDefault(letter, letter)
                + (word.length() == 2 ? "" : "=" + word.substring(word.charAt(2) == '=' ? 3 : 2));
    }

    private static String valueOf(String name, Optional<String> attached, Deque<String> unread) {
        String value = attached.isPresent() ? attached.get() : requireNonNullElse(unread.poll(), "");
        if (value.isEmpty()) {
            throw BridgeException.usage(name + " needs a value"
                    + settingOf(name).map(setting -> ": " + setting.forms()).orElse("") + ".");
        }
        return value;
    }

    static Optional<Setting<?>> settingOf(String option) {
        for (Setting<?> setting : Setting.all()) {
            if (setting.option().equals(option)) {
                return Optional.of(setting);
            }
        }
        return Optional.empty();
    }

    static List<String> optionNames() {
        return Stream.of(Setting.all().stream().map(Setting::option), OWN_WITH_VALUES.stream(), OWN_FLAGS.stream())
                .flatMap(names -> names)
                .toList();
    }

    boolean has(String option) {
        return own.containsKey(option);
    }

    Optional<String> value(String option) {
        return Optional.ofNullable(own.get(option));
    }

    <T> Optional<T> given(Setting<T> setting) {
        return Optional.ofNullable(properties.get(setting.key())).map(setting.parser());
    }

    Projects projects(Path here) {
        Function<String, Optional<Path>> folder =
                option -> value(option).map(name -> here.resolve(name).normalize());
        return new Projects(
                new CommandLine(
                        here,
                        properties,
                        folder.apply(SOURCES),
                        folder.apply(BUILD),
                        value(PRESET),
                        cacheVariables,
                        moduleArgs,
                        value(MAVEN_PROFILE).orElse("")),
                (directory, words, profiles) -> MavenCall.run(directory, words, profiles));
    }

    /** See {@link Console#call}. */
    List<String> call() {
        if (has(BAZEL) && !moduleArgs.isEmpty()) {
            String target = requireNonNullElse(System.getenv("TEST_TARGET"), "");
            String binary = Setting.BINARIES.option() + "=" + moduleArgs.get(0);
            return target.isEmpty() ? List.of(Console.COMMAND, binary) : List.of(Console.BAZEL, target, binary);
        }
        List<String> words = new ArrayList<>(List.of(Console.COMMAND));
        Setting.with(Setting.Trait.CHOOSES_BINARIES).stream()
                .filter(setting -> properties.containsKey(setting.key()))
                .forEach(setting -> words.add(setting.option()
                        + (setting.isFlag() && "true".equals(properties.get(setting.key()))
                                ? ""
                                : "=" + properties.get(setting.key()))));
        Stream.of(PRESET, MAVEN_PROFILE)
                .forEach(option -> value(option).ifPresent(name -> words.add(option + "=" + name)));
        Stream.of(SOURCES, BUILD)
                .forEach(option -> value(option).ifPresent(folder -> words.addAll(List.of(option, folder))));
        cacheVariables.forEach((name, value) -> words.add("-D" + name + "=" + value));
        words.addAll(moduleArgs.isEmpty() ? List.of() : List.of("--"));
        words.addAll(moduleArgs);
        return words;
    }
}
