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

    public List<Path> executables() {
        return binaries().stream().map(Binary::executable).toList();
    }
}
