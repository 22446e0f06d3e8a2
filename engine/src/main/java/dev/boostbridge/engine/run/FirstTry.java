package dev.boostbridge.engine.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.Supervisor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Hears the run of the cases that failed last time. A binary's events are passed on from its first failure, and dropped
 * if it has none: a case that passes among few may still fail among all. What the cases print waits in a file.
 */
final class FirstTry implements Consumer<Event> {
    private static final int SHORT_TEXT = 1 << 10;

    private final Consumer<Event> listener;
    private final Supervisor supervisor;
    private final Map<String, List<Supplier<Event>>> held = new HashMap<>();
    private final Set<String> stillFailing = new HashSet<>();

    FirstTry(Consumer<Event> listener, Supervisor supervisor) {
        this.listener = listener;
        this.supervisor = supervisor;
    }

    static boolean isFailure(Event event) {
        return event instanceof Event.CaseFinished finished
                ? finished.result().failed()
                : event instanceof Event.CaseCorrected || event instanceof Event.ProblemFound;
    }

    /** Such a binary needs no further run. */
    boolean stillFails(Plan plan) {
        return stillFailing.contains(plan.module().id());
    }

    @Override
    public void accept(Event event) {
        if (event instanceof Event.OfBinary own) {
            String id = own.binary().id();
            if (isFailure(event) && stillFailing.add(id)) {
                held.getOrDefault(id, List.of()).forEach(earlier -> listener.accept(earlier.get()));
            }
            if (stillFailing.contains(id)) {
                listener.accept(event);
            } else {
                held.computeIfAbsent(id, key -> new ArrayList<>()).add(putAway(event));
            }
        }
    }

    private Supplier<Event> putAway(Event event) {
        if (event instanceof Event.CaseFinished finished) {
            return putAway(finished.result().output(), finished.withOutput("")::withOutput);
        }
        if (event instanceof Event.CasePrinted printed) {
            PlannedBinary binary = printed.binary();
            Unit unit = printed.unit();
            return putAway(printed.text(), text -> new Event.CasePrinted(binary, unit, text));
        }
        return () -> event;
    }

    private Supplier<Event> putAway(String text, Function<String, Event> withText) {
        try {
            if (text.length() > SHORT_TEXT) {
                Path file = Files.write(supervisor.newName(".held"), text.getBytes(UTF_8));
                return () -> withText.apply(textOf(file));
            }
        } catch (IOException e) {
            // On a full disk it stays in memory.
        }
        return () -> withText.apply(text);
    }

    private static String textOf(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            return "[... its output is lost: " + e.getMessage() + " ...]\n";
        }
    }
}
