package dev.boostbridge.engine.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The binaries of a project, listed, in the order in which they run.
 *
 * @param cmakeDirectory where CMake has just built them
 */
public record Inventory(List<TestModule> modules, List<BrokenBinary> broken, Optional<Path> cmakeDirectory) {
    public static final Inventory EMPTY = new Inventory(List.of(), List.of());

    public Inventory(List<TestModule> modules, List<BrokenBinary> broken) {
        this(modules, broken, Optional.empty());
    }

    /** Without the plain commands. */
    public List<Binary> binaries() {
        return Stream.concat(
                        modules.stream().filter(module -> !module.isCommands()).map(TestModule::binary),
                        broken.stream().map(BrokenBinary::binary))
                .toList();
    }

    /** The entries that are not Boost.Test and have to run with these modules, if only for another one. */
    public List<CTestEntry> commandsNeededBy(List<TestModule> some) {
        List<CTestEntry> needed = CTestEntry.withNeeded(entriesOf(some), entriesOf(modules), entry -> true);
        return entriesOf(modules.stream().filter(TestModule::isCommands).toList()).stream()
                .filter(needed::contains)
                .toList();
    }

    private static List<CTestEntry> entriesOf(List<TestModule> some) {
        return some.stream().flatMap(module -> module.claims().entries()).toList();
    }

    public List<Path> executables() {
        return binaries().stream().map(Binary::executable).toList();
    }
}
