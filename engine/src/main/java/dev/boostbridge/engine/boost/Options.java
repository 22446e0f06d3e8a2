package dev.boostbridge.engine.boost;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.model.Launch;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The Boost.Test parameters that a user gave, sorted by what the bridge does with them. */
public final class Options {
    private static final Set<String> NO = Set.of("n", "no", "0", "false");
    private static final Set<String> YES = Set.of("y", "yes", "1", "true");

    private final List<Option> options = new ArrayList<>();

    private record Option(@Nullable Parameter parameter, String value, List<String> words) {
        boolean is(Parameter.Use use) {
            return use == (parameter == null ? Parameter.Use.PASSED_ON : parameter.use());
        }
    }

    public Options(List<String> words) {
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            String[] parts = word.split("[= ]", 2);
            Parameter parameter = Parameter.spelled(parts[0]).orElse(null);
            if (parameter != null && parts.length == 1 && i + 1 < words.size() && takes(parameter, words.get(i + 1))) {
                String value = words.get(++i);
                options.add(new Option(parameter, value, List.of(word, value)));
            } else {
                String implied = word.startsWith("--no_") ? "no" : "";
                options.add(new Option(parameter, parts.length == 2 ? parts[1] : implied, List.of(word)));
            }
        }
    }

    private static boolean takes(Parameter parameter, String next) {
        return parameter.needsValue() || NO.contains(next) || YES.contains(next);
    }

    /** The words that reach the binary as they are. */
    public List<String> passedOn() {
        return without(null);
    }

    List<String> without(@Nullable Parameter unwanted) {
        List<String> words = new ArrayList<>();
        for (Option option : options) {
            if (option.is(Parameter.Use.PASSED_ON) && (unwanted == null || option.parameter() != unwanted)) {
                words.addAll(option.words());
            }
        }
        return words;
    }

    /** These words and the later ones, which win: Boost refuses a parameter that it gets twice. */
    public List<String> overriddenBy(List<String> later) {
        Options winning = new Options(later);
        return Stream.concat(
                        options.stream()
                                .filter(option -> option.parameter() == null
                                        || winning.values(option.parameter()).isEmpty())
                                .flatMap(option -> option.words().stream()),
                        later.stream())
                .toList();
    }

    /** The parameters that were given, of those that the bridge needs for itself. */
    public Set<Parameter> owned() {
        Set<Parameter> owned = EnumSet.noneOf(Parameter.class);
        for (Option option : options) {
            if (option.parameter() != null && option.is(Parameter.Use.OWNED)) {
                owned.add(option.parameter());
            }
        }
        return owned;
    }

    /** Whether they ask for a help text or a listing instead. */
    public boolean runNoCase() {
        return Stream.of(
                        Parameter.HELP,
                        Parameter.USAGE,
                        Parameter.VERSION,
                        Parameter.LIST_CONTENT,
                        Parameter.LIST_LABELS)
                .anyMatch(owned()::contains);
    }

    /** The words that name no parameter which the bridge knows of. */
    public List<String> unknown() {
        return options.stream()
                .filter(option -> option.parameter() == null)
                .flatMap(option -> option.words().stream())
                .toList();
    }

    /** The values of {@code --run_test}. */
    public List<String> filters() {
        return values(Parameter.RUN_TEST);
    }

    /** The value of {@code --random}: empty text if it has none. */
    public Optional<String> random() {
        return values(Parameter.RANDOM).stream().reduce((first, last) -> last);
    }

    public Optional<String> logLevel() {
        return values(Parameter.LOG_LEVEL).stream().reduce((first, last) -> last);
    }

    public boolean logsPassedChecks() {
        return values(Parameter.LOG_LEVEL).contains("all")
                || values(Parameter.LOG_LEVEL).contains("success");
    }

    /** The words, after the options that the variables stand for. As in Boost, a word wins over a variable. */
    public static Options of(List<String> words, Map<String, String> variables) {
        Options given = new Options(words);
        for (Parameter parameter : variables.isEmpty() ? new Parameter[0] : Parameter.values()) {
            String value = variables.getOrDefault(parameter.variable(), Launch.UNSET);
            if (BoostCommand.UNSET_VARIABLES.contains(parameter.variable())
                    && !value.equals(Launch.UNSET)
                    && given.values(parameter).isEmpty()) {
                given.options.add(new Option(parameter, value, List.of()));
            }
        }
        return given;
    }

    /** Whether Boost turns signals into log entries, as it does by default. */
    public static boolean catchesSignals(Launch launch) {
        List<String> values = new Options(launch.options()).values(Parameter.CATCH_SYSTEM_ERRORS);
        String value = values.isEmpty() ? variable(launch, Parameter.CATCH_SYSTEM_ERRORS) : values.get(0);
        return !NO.contains(value.toLowerCase(Locale.ROOT));
    }

    /**
     * The seed that shuffles the cases, if any. Where Boost would draw one in each process, this takes
     * {@code BOOST_TEST_RANDOM}'s, or draws one for all.
     */
    public static Optional<String> seed(Launch launch, Supplier<String> draw) {
        String inherited = variable(launch, Parameter.RANDOM);
        return new Options(launch.options())
                .random()
                .map(given -> given.isEmpty() || given.equals("1") ? inherited.matches("0?") ? "1" : inherited : given)
                .or(() -> Optional.of(inherited))
                .filter(seed -> !seed.matches("0?"))
                .map(seed -> seed.equals("1") ? draw.get() : seed);
    }

    public static String newSeed() {
        return Integer.toString(ThreadLocalRandom.current().nextInt(2, Integer.MAX_VALUE));
    }

    /** The option for the order of any seed. To Boost, 0 means no shuffling, and 1 a seed of its own. */
    public static String shuffledBy(String seed) {
        return "--random=" + (seed.matches("[01]") ? "100000000" + seed : seed);
    }

    private static String variable(Launch launch, Parameter parameter) {
        String inherited = requireNonNullElse(System.getenv(parameter.variable()), "");
        return launch.environment()
                .getOrDefault(parameter.variable(), inherited)
                .replace(Launch.UNSET, "");
    }

    private List<String> values(Parameter parameter) {
        List<String> values = new ArrayList<>();
        for (Option option : options) {
            if (option.parameter() == parameter) {
                values.add(option.value());
            }
        }
        return values;
    }

    /** Only the options that came from variables, since those reach Boost even if a wrapper drops the arguments. */
    public Options ofVariables() {
        Options left = new Options(List.of());
        options.stream().filter(option -> option.words().isEmpty()).forEach(left.options::add);
        return left;
    }
}
