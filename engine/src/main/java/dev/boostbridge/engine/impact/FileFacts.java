package dev.boostbridge.engine.impact;

import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.Facts;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.os.FileStamp;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Host;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A binary's executable, its libraries, and the files that its launch names. They may lie outside the project. */
public final class FileFacts implements FactSource {
    private final Function<Binary, List<Path>> libraries;

    FileFacts(Function<Binary, List<Path>> libraries) {
        this.libraries = libraries;
    }

    @Override
    public void collect(TestModule module, Facts.Builder facts) {
        if (!module.isCommands()) {
            Binary binary = module.binary();
            Launch launch = binary.launch();
            add(facts, "file " + binary.executable(), binary.executable());
            namedByWords(launch).forEach(file -> add(facts, "file " + file, file));
            // These paths may come from a variable, whose value is never shown or stored.
            libraries.apply(binary).forEach(file -> add(facts, "library " + file.getFileName(), file));
            launch.environment()
                    .forEach((name, value) ->
                            fileIn(value, launch).ifPresent(file -> add(facts, "file in the variable " + name, file)));
        }
    }

    /** A link may come to point to a file that is just as old. */
    private static void add(Facts.Builder facts, String name, Path file) {
        facts.add(name, List.of(Folders.real(file), FileStamp.of(file.toString())));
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
