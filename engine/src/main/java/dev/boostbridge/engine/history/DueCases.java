package dev.boostbridge.engine.history;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.model.BuildInputs;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.Folders;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Decides what {@code only} leaves of a plan. A case is left out only on proof. */
public final class DueCases {
    private static final int FILES_NAMED = 3;

    private final History history;
    private final Inputs inputs;
    private final Supplier<BuildInputs> build;
    private final Map<String, List<String>> binariesByReason = new LinkedHashMap<>();
    private @Nullable SharedChanges changes;
    private long filesChecksum;

    public DueCases(History history, Inputs inputs, Supplier<BuildInputs> build) {
        this.history = history;
        this.inputs = inputs;
        this.build = build;
    }

    public Plan failedOf(Plan plan) {
        return plan.narrowedTo(failed(plan));
    }

    /** A case may fail only after others, so a binary runs as a whole or not at all, unless a failure is still there. */
    public Plan changedOf(Plan plan) {
        if (plan.runnable().isEmpty()) {
            return plan.narrowedTo(List.of());
        }
        BinaryHistory.Outcome last =
                history.of(plan.module().id()).outcomeIn(plan.caseSet()).orElse(null);
        if (last == null) {
            return plan;
        }
        Optional<String> change = changeSince(last, plan.module());
        if (change.isPresent()) {
            binariesByReason
                    .computeIfAbsent(change.get(), reason -> new ArrayList<>())
                    .add(plan.module().id());
            return plan;
        }
        List<Unit> failed = failed(plan);
        if (last.passed()) {
            return failed.isEmpty() ? plan.narrowedTo(failed) : plan;
        }
        return failed.size() < plan.runnable().size() ? plan.tryingFirst(failed) : plan;
    }

    /** Says why binaries run again, and what was not counted. */
    public void explain(Notices notices, Path base) {
        UnaryOperator<String> shortened = text -> text.replace(Folders.real(base) + File.separator, "");
        binariesByReason.forEach(
                (reason, binaries) -> notices.info(shortened.apply("Running " + some(binaries) + ": " + reason + ".")));
        if (changes != null && !changes.takenForOutput().isEmpty()) {
            notices.info(shortened.apply(
                    "Taken for the cases' own output, and so for no change: " + some(changes.takenForOutput()) + "."));
        }
    }

    private static String some(Collection<String> names) {
        return names.stream().limit(FILES_NAMED).collect(joining(", "))
                + (names.size() > FILES_NAMED ? " and " + (names.size() - FILES_NAMED) + " more" : "");
    }

    private List<Unit> failed(Plan plan) {
        return plan.runnable().stream()
                .filter(unit -> history.mayHaveFailed(plan.module().id(), unit))
                .toList();
    }

    private Optional<String> changeSince(BinaryHistory.Outcome last, TestModule module) {
        if (!inputs.checksumOf(module).equals(Optional.of(last.inputs()))) {
            return Optional.of("the executable, a library, a setting or the environment has changed");
        }
        if (changes == null) {
            Optional<ProjectFiles> files = inputs.files(Duration.ofDays(1));
            if (files.isEmpty()) {
                return Optional.of("the project has too many files to compare");
            }
            long earliest = history.binaries.values().stream()
                    .flatMap(binary -> binary.outcomes.stream())
                    .mapToLong(BinaryHistory.Outcome::since)
                    .min()
                    .orElse(0);
            filesChecksum = files.get().checksum();
            changes = new SharedChanges(inputs, files.get(), history, build, earliest);
        }
        return changes.firstAgainst(module.binary(), last.since())
                .map(file -> file + " has changed")
                .or(() -> filesChecksum == last.files() ? Optional.empty() : Optional.of("a file has come or gone"));
    }
}
