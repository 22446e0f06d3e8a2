package dev.boostbridge.engine.cmake;

import static java.util.stream.Collectors.toSet;

import dev.boostbridge.engine.boost.ExecutableMarks;
import dev.boostbridge.engine.os.Folders;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Decides which test executables need not be linked again for a run of some names.
 *
 * <p>A changed file may give any executable one of the names, with two exceptions. A source of executables concerns only
 * those. A source of a library concerns none, if the library has nothing of Boost.Test once it is built.
 */
final class Sparing {
    // Boost.Test's namespace, as GCC and MSVC spell it in a symbol; and an archive that only points to its objects.
    private static final List<String> SIGNS_OF_CASES = List.of("5boost9unit_test", "@unit_test@boost@@", "!<thin>\n");
    private static final Set<String> ONE_FILE =
            Set.of("EXECUTABLE", "STATIC_LIBRARY", "SHARED_LIBRARY", "MODULE_LIBRARY");

    private final CodeModel model;
    private final Holdings holdings;
    private final List<Path> changed;

    Sparing(CodeModel model, Holdings holdings, List<Path> changed) {
        this.model = model;
        this.holdings = holdings;
        this.changed = changed;
    }

    /**
     * Only those that a build would have to link: listing the others costs little, and leaves no doubt.
     *
     * @param names the words of each
     */
    List<Target> spared(List<List<String>> names) {
        boolean isUpToDate =
                changed.isEmpty() && holdings.executables().values().stream().noneMatch(Holdings.Held::isBehind);
        if (names.isEmpty()
                || isUpToDate
                || holdings.inputs().isEmpty()
                || !changed.stream().allMatch(this::isSourceOfProducts)) {
            return List.of();
        }
        Set<String> edited = edited().map(Target::id).collect(toSet());
        return model.targets().stream()
                .filter(target -> mayWait(target, edited, names))
                .toList();
    }

    /** These have to be built, and cleared by {@link #mayHoldCases}, for anything to stay spared. */
    List<Target> editedLibraries() {
        return edited().filter(target -> target.executable().isEmpty()).toList();
    }

    static boolean mayHoldCases(Target library) {
        return library.artifact()
                .filter(file -> ExecutableMarks.containsAny(file, SIGNS_OF_CASES))
                .isPresent();
    }

    private boolean isSourceOfProducts(Path file) {
        List<Target> compiling = model.targets().stream()
                .filter(target -> compiles(target, file))
                .toList();
        return !compiling.isEmpty() && compiling.stream().map(Target::type).allMatch(ONE_FILE::contains);
    }

    private Stream<Target> edited() {
        return model.targets().stream().filter(target -> changed.stream().anyMatch(file -> compiles(target, file)));
    }

    private boolean mayWait(Target test, Set<String> edited, List<List<String>> names) {
        Holdings.Held held = holdings.executables().get(test.name());
        if (held == null || (!held.isBehind() && edited.isEmpty())) {
            return false;
        }
        Set<Target> needed = model.withDependencies(List.of(test));
        // A program that it needs may write its sources.
        Set<Target> authors = model.withDependencies(needed.stream()
                .filter(other -> !other.equals(test) && other.executable().isPresent())
                .toList());
        return (held.isBehind() || needed.stream().map(Target::id).anyMatch(edited::contains))
                && Stream.concat(Stream.of(test), authors.stream())
                        .map(Target::id)
                        .noneMatch(edited::contains)
                && changed.stream().map(Path::toString).noneMatch(held.files()::contains)
                && names.stream().noneMatch(held.names()::mayHaveAll);
    }

    private static boolean compiles(Target target, Path real) {
        return target.compiledSources().stream()
                .anyMatch(source -> source.endsWith(real.getFileName())
                        && Folders.real(source).equals(real));
    }
}
