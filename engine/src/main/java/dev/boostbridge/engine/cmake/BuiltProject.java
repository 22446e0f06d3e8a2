package dev.boostbridge.engine.cmake;

import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.CTestEntry;
import java.nio.file.Path;
import java.util.List;

/**
 * What a build has brought up to date.
 *
 * @param programs the targets that are Boost.Test executables, as they run where no entry starts them
 * @param stubs the other programs that link a library of the project which has Boost.Test
 * @param entries those that bear on the selection
 */
public record BuiltProject(Path directory, List<Binary> programs, List<Binary> stubs, List<CTestEntry> entries) {}
