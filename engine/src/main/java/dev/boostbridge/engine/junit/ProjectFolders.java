package dev.boostbridge.engine.junit;

import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.project.SavedProject;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.platform.engine.TestSource;

/** Finds the folder of the project whose tests a launcher runs. It may have started anywhere. */
final class ProjectFolders {

    private ProjectFolders() {}

    /** The folder of the first of these classes, the class path's first folder, and the working directory. */
    static List<Path> toSearchFrom(List<Class<?>> classes) {
        return Stream.concat(ofClasses(classes), Stream.of(Path.of("").toAbsolutePath()))
                .toList();
    }

    /** The project of the class path's first folder. */
    static Path current() {
        return SavedProject.folderAround(toSearchFrom(List.of()).get(0));
    }

    /** Where a node opens that has no line of C++. */
    static Optional<TestSource> buildFile() {
        return SavedProject.buildFileIn(current())
                .flatMap(file -> new FileSources().at(new Location(file.toString(), 1)));
    }

    private static Stream<Path> ofClasses(List<Class<?>> classes) {
        Stream<URL> own = classes.stream()
                .limit(1)
                .flatMap(type -> Stream.ofNullable(type.getProtectionDomain().getCodeSource()))
                .map(CodeSource::getLocation);
        // A multi-release jar answers too, and IntelliJ puts JUnit's first.
        Stream<URL> roots = Thread.currentThread().getContextClassLoader().resources("");
        return Stream.concat(
                own.flatMap(ProjectFolders::path),
                roots.flatMap(ProjectFolders::path).limit(1));
    }

    private static Stream<Path> path(URL url) {
        try {
            return url.getProtocol().equals("file") ? Stream.of(Path.of(url.toURI())) : Stream.empty();
        } catch (URISyntaxException | IllegalArgumentException e) {
            return Stream.of(Path.of(url.getPath()));
        }
    }
}
