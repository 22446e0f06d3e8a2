package dev.boostbridge.engine.cmake;

import dev.boostbridge.engine.boost.ExecutableMarks;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Notices;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;

/** Tells which targets have come out as Boost.Test executables. */
final class Programs {
    private final CodeModel model;
    private final Map<Path, Boolean> hasBoostTest = new HashMap<>();

    Programs(CodeModel model) {
        this.model = model;
    }

    boolean isBoostTest(Target target) {
        return target.executable().filter(ExecutableMarks::isBoostTest).isPresent();
    }

    /** Whether it links a library of the project that has Boost.Test. */
    boolean isStub(Target target) {
        return target.executable().isPresent()
                && model.sharedLibrariesOf(target).stream()
                        .anyMatch(library -> hasBoostTest.computeIfAbsent(library, ExecutableMarks::isIn));
    }

    /**
     * @param unregistered how a program runs where no entry starts it
     * @param notices hears of the tests that the build should have left, and has not
     */
    BuiltProject describe(Path directory, TestBuild.Result result, Launch unregistered, Notices notices) {
        BuiltProject project = new BuiltProject(
                directory,
                new ArrayList<>(),
                new ArrayList<>(),
                result.entries(),
                result.spared().stream().map(Target::name).toList(),
                result.mayLackFolders(),
                (listed, namesOf) ->
                        result.memory().ifPresent(memory -> memory.update(listed, result.spared(), namesOf)));
        for (Target target : model.targets()) {
            if (result.built().contains(target) && target.executable().isPresent()) {
                Path file = target.executable().get();
                Binary binary = new Binary(
                        target.name(), file, unregistered, target.directories(), model.sharedLibrariesOf(target), true);
                if (isBoostTest(target)) {
                    project.programs().add(binary);
                } else if (isStub(target)) {
                    project.stubs().add(binary);
                } else if ((!Files.exists(file) || TargetBuilder.isHalfLinked(file)) && target.looksLikeTests()) {
                    notices.warn("The build has left no program in " + file + ", so the cases of " + target.name()
                            + " do not run. If a command moves that file, copy it instead.");
                }
            }
        }
        return project;
    }
}
