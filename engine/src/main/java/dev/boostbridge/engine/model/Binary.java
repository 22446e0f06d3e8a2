package dev.boostbridge.engine.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * One Boost.Test executable with its settings.
 *
 * @param id stands for it in reports and unique ids; an ASCII identifier, unique in the project
 * @param sourceDirectories where the build system says that its sources are
 * @param libraries the project's shared libraries that the build system links it with
 * @param takesArguments false if Boost hears only its variables, since a wrapper or {@code main} drops the arguments
 */
public record Binary(
        String id,
        Path executable,
        Launch launch,
        List<Path> sourceDirectories,
        List<Path> libraries,
        boolean takesArguments) {
    public static Binary of(String id, Path executable, Launch launch) {
        return new Binary(id, executable, launch, List.of(), List.of(), true);
    }

    public Binary withId(String newId) {
        return new Binary(newId, executable, launch, sourceDirectories, libraries, takesArguments);
    }

    public Binary withLaunch(Launch newLaunch) {
        return startedAs(executable, newLaunch);
    }

    /** The same program, started under another name of its file. */
    public Binary startedAs(Path link, Launch newLaunch) {
        return new Binary(id, link, newLaunch, sourceDirectories, libraries, takesArguments);
    }

    public Binary takingArguments(boolean takes) {
        return new Binary(id, executable, launch, sourceDirectories, libraries, takes);
    }

    /** The executable and its libraries. */
    public List<Path> files() {
        return Stream.concat(Stream.of(executable), libraries.stream()).toList();
    }

    /** The executable's name, without {@code .exe}. */
    public String fileName() {
        return nameOf(executable);
    }

    public static String nameOf(Path executable) {
        return withoutExe(String.valueOf(executable.getFileName()));
    }

    public static String withoutExe(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".exe") ? name.substring(0, name.length() - 4) : name;
    }
}
