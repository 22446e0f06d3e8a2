package dev.boostbridge.engine.cmake;

import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.NameHashes;
import dev.boostbridge.engine.model.TestModule;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * What a build has brought up to date.
 *
 * @param programs the targets that are Boost.Test executables, as they run where no entry starts them
 * @param stubs the other programs that link a library of the project which has Boost.Test
 * @param entries those that bear on the selection
 * @param spared the names of the test executables that were not linked again, since they lack the selected names
 * @param mayLackFolders whether more has to be built, should a name turn out to mean its folder
 * @param memory has to be told what the programs list
 * @param obstacle says why a binary must not run, if there is a reason
 */
public record BuiltProject(
        Path directory,
        List<Binary> programs,
        List<Binary> stubs,
        List<CTestEntry> entries,
        List<String> spared,
        boolean mayLackFolders,
        Memory memory,
        Function<Binary, Optional<String>> obstacle) {
    BuiltProject(
            Path directory,
            List<Binary> programs,
            List<Binary> stubs,
            List<CTestEntry> entries,
            List<String> spared,
            boolean mayLackFolders,
            Memory memory) {
        this(directory, programs, stubs, entries, spared, mayLackFolders, memory, binary -> Optional.empty());
    }

    BuiltProject refusing(Function<Binary, Optional<String>> why) {
        return new BuiltProject(directory, programs, stubs, entries, spared, mayLackFolders, memory, why);
    }

    /** What the next build knows of the names in each executable. */
    public interface Memory {
        /** Keeps what is listed. The function reduces the launches of one executable to their names. */
        void keep(Inventory listed, Function<List<TestModule>, NameHashes> namesOf);
    }

    static BuiltProject withoutTests(Path directory) {
        return new BuiltProject(directory, List.of(), List.of(), List.of(), List.of(), false, (listed, namesOf) -> {});
    }
}
