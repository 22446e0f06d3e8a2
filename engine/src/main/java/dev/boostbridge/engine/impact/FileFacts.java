package dev.boostbridge.engine.impact;

import dev.boostbridge.engine.executable.Loader;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.Facts;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.os.Host;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A binary's executable, its libraries, and the files that its launch names. They may lie outside the project. */
public final class FileFacts implements FactSource {
    private final Contents contents;
    private final Function<Binary, Loader.Libraries> libraries;
    private final Map<String, List<FoundFile>> read = new HashMap<>();

    FileFacts(Contents contents, Function<Binary, Loader.Libraries> libraries) {
        this.contents = contents;
        this.libraries = libraries;
    }

    @Override
    public void collect(TestModule module, Facts.Builder facts) {
        if (!module.isCommands()) {
            Binary binary = module.binary();
            Launch launch = binary.launch();
            add(module, facts, "file " + binary.executable(), binary.executable());
            namedByWords(launch).forEach(file -> add(module, facts, "file " + file, file));
            // These paths may come from a variable, whose value is never shown or stored.
            Loader.Libraries loaded = libraries.apply(binary);
            loaded.files().forEach(file -> add(module, facts, "library " + file.getFileName(), file));
            loaded.doubt().ifPresent(facts::doubt);
            launch.environment()
                    .forEach((name, value) -> fileIn(value, launch)
                            .ifPresent(file -> add(module, facts, "file in the variable " + name, file)));
        }
    }

    /** The files that it has read for each binary so far, as they were. */
    Map<String, List<FoundFile>> read() {
        return read;
    }

    private void add(TestModule module, Facts.Builder facts, String name, Path file) {
        Optional<FoundFile> found = FoundFile.at(file, false);
        found.ifPresent(read.computeIfAbsent(module.id(), id -> new ArrayList<>())::add);
        facts.add(name, found.map(contents::of));
    }

    /** The wrapper's programs, and the files that an argument or a variable names. */
    public static List<Path> namedBy(Launch launch) {
        return Stream.concat(
                        namedByWords(launch),
                        launch.environment().values().stream().flatMap(value -> fileIn(value, launch).stream()))
                .toList();
    }

    private static Stream<Path> namedByWords(Launch launch) {
        return Stream.concat(
                        launch.wrapper().stream().map(Host::findProgram),
                        Stream.concat(launch.wrapper().stream(), launch.args().stream())
                                .map(word -> fileIn(word, launch)))
                .flatMap(Optional::stream);
    }

    private static Optional<Path> fileIn(String word, Launch launch) {
        File named = new File(word.substring(word.indexOf('=') + 1));
        return Optional.of(
                        named.isAbsolute()
                                ? named
                                : new File(launch.workingDirectory().toFile(), named.getPath()))
                .filter(File::isFile)
                .map(File::toPath);
    }
}
