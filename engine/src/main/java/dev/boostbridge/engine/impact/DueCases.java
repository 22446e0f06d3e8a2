package dev.boostbridge.engine.impact;

import dev.boostbridge.engine.history.History;
import dev.boostbridge.engine.history.WholeRun;
import dev.boostbridge.engine.model.BuildInputs;
import dev.boostbridge.engine.model.Facts;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.Folders;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Narrows plans to what {@code only} leaves of them. */
public final class DueCases {
    private static final String FILE_LIST = "list of the project's files";

    private final History history;
    private final Inputs inputs;
    private final Supplier<BuildInputs> build;
    private final Map<String, List<String>> binariesByReason = new LinkedHashMap<>();
    private @Nullable TouchedFiles touched;
    private long fileList;

    public DueCases(History history, Inputs inputs, Supplier<BuildInputs> build) {
        this.history = history;
        this.inputs = inputs;
        this.build = build;
    }

    public Plan failedOf(Plan plan) {
        return plan.narrowedTo(failed(plan));
    }

    public Plan changedOf(Plan plan) {
        if (plan.runnable().isEmpty()) {
            return plan.narrowedTo(List.of());
        }
        WholeRun last = history.of(plan.module().id()).lastRunOf(plan.caseSet()).orElse(null);
        if (last == null) {
            return plan;
        }
        List<Unit> failed = failed(plan);
        Function<Facts, Due.Before> before = facts -> new Due.Before(
                facts, last.passed(), failed.size(), plan.runnable().size());
        Due due = Due.decide(before.apply(last.facts()), inputs.factsOf(plan.module()));
        // The project's files are many, so they are looked at only if the binary's own facts leave something out.
        if (due.extent() != Due.Extent.ALL) {
            due = Due.decide(
                    before.apply(last.facts().toBuilder()
                            .add(FILE_LIST, last.files())
                            .build()),
                    withProjectFiles(plan.module(), last.since()));
        }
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
                notices.info(shortened.apply("Running " + Due.some(binaries) + ": " + reason + ".")));
        if (touched != null && !touched.takenForOutput().isEmpty()) {
            notices.info(shortened.apply("Taken for the cases' own output, and so for no change: "
                    + Due.some(touched.takenForOutput()) + "."));
        }
    }

    private List<Unit> failed(Plan plan) {
        return plan.runnable().stream()
                .filter(unit -> history.mayHaveFailed(plan.module().id(), unit))
                .toList();
    }

    /** No run records a fact for each of those files. So one that was written since is a fact that has come. */
    private Facts withProjectFiles(TestModule module, long since) {
        Facts.Builder facts = inputs.factsOf(module).toBuilder();
        if (touched == null) {
            Optional<ProjectFiles> files = inputs.files();
            if (files.isEmpty()) {
                return facts.doubt("the project has too many files to compare").build();
            }
            fileList = files.get().checksum();
            touched = new TouchedFiles(inputs, files.get(), history, build);
        }
        touched.firstAgainst(module.binary(), since).ifPresent(file -> facts.add("file " + file, "written"));
        return facts.add(FILE_LIST, fileList).build();
    }
}
