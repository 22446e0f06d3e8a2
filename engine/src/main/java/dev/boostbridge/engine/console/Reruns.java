package dev.boostbridge.engine.console;

import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.event.Tries;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.select.UniqueIds;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Spells the commands that bring a failure about again, as the run that it hears was called. */
public final class Reruns implements Consumer<Event> {
    private final Set<String> binaries = new HashSet<>();
    private List<String> call;
    private Optional<String> timeout = Optional.empty();

    /** A command for a person to paste. Its purpose is {@code again} or {@code bisect}. */
    public record Rerun(String purpose, String command) {}

    /** Takes a {@link Console#call}, for a run that has not recorded its own. */
    public Reruns(List<String> call) {
        this.call = call;
    }

    @Override
    public void accept(Event event) {
        if (event instanceof Event.RunStarted started) {
            String opening = Setting.TIMEOUT.name() + "=";
            call = started.call().isEmpty() ? call : started.call();
            timeout = started.arguments().stream()
                    .filter(argument -> argument.startsWith(opening))
                    .map(argument -> argument.substring(opening.length()))
                    .findFirst();
        } else if (event instanceof Event.Planned planned) {
            binaries.add(planned.binary().id());
        }
    }

    /** None for a case that has not failed. */
    public List<Rerun> of(Event.CaseFinished event) {
        Tries tries = event.tries();
        String pattern = patternOf(event.binary(), event.result().unit());
        Map<Setting<?>, String> settings = new LinkedHashMap<>();
        if (!tries.seed().isEmpty()) {
            settings.put(Setting.SHUFFLE, tries.seed());
        }
        // Without its limit, the case would hang for ever, or pass.
        timeout.filter(any -> event.result().has(Fault.Cause.TIMEOUT))
                .ifPresent(limit -> settings.put(Setting.TIMEOUT, limit));
        if (!event.result().failed()) {
            return event.isFlaky() && tries.failedAfterOthers() ? List.of(bisect(pattern, settings)) : List.of();
        }
        // An order is that of the whole binary.
        return tries.seed().isEmpty() || !tries.failedAfterOthers()
                ? List.of(again(pattern, settings))
                : List.of(again(event.binary().id() + "#", settings), bisect(pattern, settings));
    }

    /** Runs just this case, whatever has become of it. */
    public Rerun of(PlannedBinary binary, Unit unit) {
        return again(patternOf(binary, unit), Map.of());
    }

    /** For a problem outside its cases. */
    public List<Rerun> of(PlannedBinary binary) {
        return switch (binary.cases().size()) {
            case 0 -> List.of();
            case 1 -> List.of(of(binary, binary.cases().get(0)));
            default -> List.of(again(binary.id() + "#", Map.of()));
        };
    }

    private Rerun again(String pattern, Map<Setting<?>, String> settings) {
        return new Rerun("again", command("run", pattern, settings));
    }

    private Rerun bisect(String pattern, Map<Setting<?>, String> settings) {
        return new Rerun("bisect", command("bisect", pattern, settings));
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

    private String command(String verb, String pattern, Map<Setting<?>, String> settings) {
        return Command.quoted(words(call, verb, pattern, settings));
    }

    static List<String> words(List<String> call, String verb, String pattern, Map<Setting<?>, String> settings) {
        List<String> options = call.subList(1, call.size());
        if (call.get(0).equals(Console.MAVEN)) {
            return concat(
                    List.of(Console.MAVEN, "boost-test:" + verb, "-Dtest=" + pattern),
                    options,
                    spelt(settings, Wording.MAVEN));
        }
        List<String> further = spelt(settings, Wording.COMMAND);
        if (call.get(0).equals(Console.BAZEL) && !options.isEmpty()) {
            String runner = String.join(" ", concat(List.of(Console.COMMAND), further, List.of("--bazel")));
            // Bazel has no way to bisect, but leaves the executable where the command finds it.
            return verb.equals("run")
                    ? List.of(
                            Console.BAZEL, "test", options.get(0), "--run_under=" + runner, "--test_filter=" + pattern)
                    : concat(List.of(Console.COMMAND, verb, pattern), options.subList(1, options.size()), further);
        }
        List<String> own = new ArrayList<>(options);
        own.addAll(options.contains("--") ? options.indexOf("--") : options.size(), further);
        return concat(List.of(Console.COMMAND), verb.equals("run") ? List.of(pattern) : List.of(verb, pattern), own);
    }

    private static List<String> spelt(Map<Setting<?>, String> settings, Wording wording) {
        return settings.entrySet().stream()
                .map(setting -> wording.set(setting.getKey(), setting.getValue()))
                .toList();
    }

    private static List<String> concat(List<String> first, List<String> second, List<String> third) {
        return Stream.of(first, second, third).flatMap(List::stream).toList();
    }
}
