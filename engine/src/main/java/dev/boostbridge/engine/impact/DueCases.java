package dev.boostbridge.engine.impact;

import dev.boostbridge.engine.history.History;
import dev.boostbridge.engine.history.WholeRun;
import dev.boostbridge.engine.model.BuildInputs;
import dev.boostbridge.engine.model.Names;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.Folders;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Narrows plans to what {@code only=changed} leaves of them. */
public final class DueCases {
    private final History history;
    private final Inputs inputs;
    private final ChangedFiles files;
    private final Map<String, List<String>> binariesByReason = new LinkedHashMap<>();

    public DueCases(History history, Inputs inputs, Supplier<BuildInputs> build) {
        this.history = history;
        this.inputs = inputs;
        this.files = new ChangedFiles(inputs, history, build);
    }

    public Plan changedOf(Plan plan) {
        if (plan.runnable().isEmpty()) {
            return plan.narrowedTo(List.of());
        }
        WholeRun last = history.of(plan.module().id()).lastRunOf(plan.caseSet()).orElse(null);
        if (last == null) {
            return plan;
        }
        List<Unit> failed = history.failedOf(plan);
        Due due = Due.decide(
                new Due.Before(
                        last.facts(),
                        last.passed(),
                        failed.size(),
                        plan.runnable().size()),
                inputs.factsOf(plan.module()),
                () -> files.against(plan.module(), last.files()));
        if (!due.reason().isEmpty()) {
            binariesByReason
                    .computeIfAbsent(due.reason(), reason -> new ArrayList<>())
                    .add(plan.module().id());
        }
        return switch (due.extent()) {
            case NOTHING -> plan.narrowedTo(List.of());
            case FAILED_FIRST -> plan.tryingFirst(failed);
            case ALL -> plan;
        };
    }

    /** Says why binaries run again, and what was not counted. */
    public void explain(Notices notices, Path base) {
        UnaryOperator<String> shortened = text -> text.replace(Folders.real(base) + File.separator, "");
        binariesByReason.forEach((reason, binaries) ->
                notices.info(shortened.apply("Running " + Names.some(binaries) + ": " + reason + ".")));
        List<String> outputs = files.takenForOutput().stream()
                .filter(file -> !file.isProduct() && !file.isFolder())
                .map(FoundFile::name)
                .toList();
        if (!outputs.isEmpty()) {
            notices.info(shortened.apply(
                    "Taken for the cases' own output, and so for no change: " + Names.some(outputs) + "."));
        }
    }

    /** For the plans that are left. If there are none, the run may still write its page or its reports again. */
    public Optional<NotedInputs> note(List<Plan> plans) {
        return plans.isEmpty() ? Optional.of(inputs.noteOnly(files.takenForOutput())) : inputs.note(plans);
    }
}
