package dev.boostbridge.engine.model;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The binaries of a project, listed, in the order in which they run. */
public record Inventory(List<TestModule> modules, List<BrokenBinary> broken) {
    public static final Inventory EMPTY = new Inventory(List.of(), List.of());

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
