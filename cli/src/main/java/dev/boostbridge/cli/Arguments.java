package dev.boostbridge.cli;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Setting;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.select.Suggestions;
import dev.boostbridge.engine.select.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What the user typed. The options derive from {@link Setting}; a library for them would take as long to load as the
 * rest of a short run does.
 *
 * @param properties by their {@code boost.test.*} keys
 * @param own the options that are no settings, by their names
 */
record Arguments(
        String verb,
        List<String> patterns,
        Map<String, String> properties,
        Map<String, String> own,
        Map<String, String> cacheVariables) {
    static final List<String> VERBS = List.of("run", "list", "debug", "bisect", "watch", "completion");
    static final String JSON = "--json";
    static final String REPORTS = "--reports";
    static final String PRESET = "--preset";
    static final String VERBOSE = "--verbose";
    static final String VERSION = "--version";
    static final String HELP = "--help";

    private static final List<String> OWN_FLAGS = List.of(JSON, VERBOSE, VERSION, HELP);
    private static final List<String> OWN_WITH_VALUES = List.of(REPORTS, PRESET);

    static Arguments parse(List<String> words) {
        Arguments parsed = new Arguments("", new ArrayList<>(), new TreeMap<>(), new HashMap<>(), new TreeMap<>());
        Deque<String> unread = new ArrayDeque<>(words);
        String verb = "";
        while (!unread.isEmpty()) {
            String word = unread.remove();
            if (word.equals("--")) {
                parsed.patterns.addAll(unread);
                unread.clear();
            } else if (word.startsWith("-") && word.length() > 1) {
                parsed.readOption(word, unread);
            } else if (verb.isEmpty() && parsed.patterns.isEmpty() && VERBS.contains(word)) {
                verb = word;
            } else {
                parsed.patterns.add(word);
            }
        }
        return new Arguments(
                verb.isEmpty() ? "run" : verb, parsed.patterns, parsed.properties, parsed.own, parsed.cacheVariables);
    }

    private void readOption(String word, Deque<String> unread) {
        String spelt = word.equals("-h")
                ? HELP
                : word.equals("-j") ? "--jobs" : word.startsWith("-j") ? "--jobs=" + word.substring(2) : word;
        int equals = spelt.indexOf('=');
        String name = equals < 0 ? spelt : spelt.substring(0, equals);
        Optional<String> attached = equals < 0 ? Optional.empty() : Optional.of(spelt.substring(equals + 1));
        Optional<Setting<?>> setting = settingOf(name);
        if (setting.isPresent()) {
            String value = setting.get().isFlag() ? attached.orElse("true") : valueOf(name, attached, unread);
            Object unused = setting.get().parse(value, name);
            properties.put(setting.get().key(), value);
        } else if (OWN_WITH_VALUES.contains(name)) {
            own.put(name, valueOf(name, attached, unread));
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
                                    + Suggestions.byLikeness(meant, optionNames(), option -> option)
                                            .get(0) + "."));
        }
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
            if (optionOf(setting).equals(option)) {
                return Optional.of(setting);
            }
        }
        return Optional.empty();
    }

    static String optionOf(Setting<?> setting) {
        StringBuilder option = new StringBuilder("--");
        for (int i = 0; i < setting.name().length(); i++) {
            char letter = setting.name().charAt(i);
            option.append(Character.isUpperCase(letter) ? "-" : "").append(Character.toLowerCase(letter));
        }
        return option.toString();
    }

    static List<String> optionNames() {
        return Stream.of(Setting.all().stream().map(Arguments::optionOf), OWN_WITH_VALUES.stream(), OWN_FLAGS.stream())
                .flatMap(names -> names)
                .toList();
    }

    boolean has(String option) {
        return own.containsKey(option);
    }

    Query query() {
        List<Term> terms = new ArrayList<>();
        for (String pattern : patterns) {
            terms.addAll(Term.parse(pattern));
        }
        return Query.of(terms);
    }
}
