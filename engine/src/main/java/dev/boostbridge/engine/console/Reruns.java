package dev.boostbridge.engine.console;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.event.Tries;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.select.UniqueIds;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Spells the commands that bring a failure about again, as the run that it hears was called. */
public final class Reruns implements Consumer<Event> {
    private final Set<String> binaries = new HashSet<>();
    private List<String> call;

    /** A command for a person to paste. Its purpose is {@code again} or {@code bisect}. */
    public record Rerun(String purpose, String command) {}

    /** Takes a {@link Console#call}, for a run that has not recorded its own. */
    public Reruns(List<String> call) {
        this.call = call;
    }

    @Override
    public void accept(Event event) {
        if (event instanceof Event.RunStarted started && !started.call().isEmpty()) {
            call = started.call();
        } else if (event instanceof Event.Planned planned) {
            binaries.add(planned.binary().id());
        }
    }

    /** None for a case that has not failed. */
    public List<Rerun> of(Event.CaseFinished event) {
        Tries tries = event.tries();
        String pattern = patternOf(event.binary(), event.result().unit());
        Rerun bisect = new Rerun("bisect", command("bisect", pattern, tries.seed()));
        if (!event.result().failed()) {
            return event.isFlaky() && tries.failedAfterOthers() ? List.of(bisect) : List.of();
        }
        // An order is that of the whole binary.
        return tries.seed().isEmpty() || !tries.failedAfterOthers()
                ? List.of(again(pattern, tries.seed()))
                : List.of(again(event.binary().id() + "#", tries.seed()), bisect);
    }

    /** Runs just this case, whatever has become of it. */
    public Rerun of(PlannedBinary binary, Unit unit) {
        return again(patternOf(binary, unit), "");
    }

    /** For a problem outside its cases. */
    public List<Rerun> of(PlannedBinary binary) {
        return switch (binary.cases().size()) {
            case 0 -> List.of();
            case 1 -> List.of(of(binary, binary.cases().get(0)));
            default -> List.of(again(binary.id() + "#", ""));
        };
    }

    private Rerun again(String pattern, String seed) {
        return new Rerun("again", command("run", pattern, seed));
    }

    private String patternOf(PlannedBinary binary, Unit unit) {
        String path = unit.path();
        // A comma or an exclamation mark would be read as part of a list.
        if (path.isBlank() || path.contains(",") || path.startsWith("!")) {
            return UniqueIds.of(binary.id(), unit);
        }
        return binaries.size() > 1 || !path.matches("\\w.*") || path.matches("run|list|debug|bisect|watch|completion")
                ? binary.id() + "#" + path
                : path;
    }

    private String command(String verb, String pattern, String seed) {
        return words(call, verb, pattern, seed).stream().map(Command::quoted).collect(joining(" "));
    }

    static List<String> words(List<String> call, String verb, String pattern, String seed) {
        List<String> options = call.subList(1, call.size());
        if (call.get(0).equals(Console.MAVEN)) {
            return concat(
                    List.of(Console.MAVEN, "boost-test:" + verb, "-Dtest=" + pattern),
                    options,
                    shuffle(Wording.MAVEN, seed));
        }
        List<String> shuffle = shuffle(Wording.COMMAND, seed);
        if (call.get(0).equals(Console.BAZEL) && !options.isEmpty()) {
            String runner = String.join(" ", concat(List.of(Console.COMMAND), shuffle, List.of("--bazel")));
            // Bazel has no way to bisect, but leaves the executable where the command finds it.
            return verb.equals("run")
                    ? List.of(
                            Console.BAZEL, "test", options.get(0), "--run_under=" + runner, "--test_filter=" + pattern)
                    : concat(List.of(Console.COMMAND, verb, pattern), options.subList(1, options.size()), shuffle);
        }
        List<String> own = new ArrayList<>(options);
        own.addAll(options.contains("--") ? options.indexOf("--") : options.size(), shuffle);
        return concat(List.of(Console.COMMAND), verb.equals("run") ? List.of(pattern) : List.of(verb, pattern), own);
    }

    private static List<String> shuffle(Wording wording, String seed) {
        return seed.isEmpty() ? List.of() : List.of(wording.set(Setting.SHUFFLE, seed));
    }

    private static List<String> concat(List<String> first, List<String> second, List<String> third) {
        return Stream.of(first, second, third).flatMap(List::stream).toList();
    }
}
