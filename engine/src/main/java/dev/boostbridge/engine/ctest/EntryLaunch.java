package dev.boostbridge.engine.ctest;

import dev.boostbridge.engine.boost.BoostCommand;
import dev.boostbridge.engine.boost.Options;
import dev.boostbridge.engine.boost.Ranks;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Host;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * How an entry starts a Boost.Test executable.
 *
 * @param binary without filters and log level, so that entries which differ only in those have equal ones
 */
public record EntryLaunch(CTestEntry entry, Binary binary, Options options) {
    private static final Set<String> CMAKE_WRAPPERS = Set.of("env", "chdir", "time");
    private static final Set<String> SHELLS = Set.of("sh", "bash", "dash", "zsh");

    // These programs read an executable and do not start it. Any other is tried as a wrapper, by asking for the listing
    // through it.
    private static final Set<String> NO_WRAPPERS = Set.of(
            "cp",
            "mv",
            "ln",
            "rm",
            "install",
            "ls",
            "stat",
            "test",
            "[",
            "cat",
            "cmp",
            "diff",
            "grep",
            "echo",
            "file",
            "ldd",
            "nm",
            "objdump",
            "objcopy",
            "readelf",
            "otool",
            "size",
            "strings",
            "strip",
            "chmod",
            "touch",
            "tar",
            "zip",
            "md5sum",
            "sha256sum",
            "ctest",
            "make",
            "ninja");

    /** @param programAt the Boost.Test executable that a file is, if any */
    static Optional<EntryLaunch> of(CTestEntry entry, Function<Path, Optional<Binary>> programAt) {
        Map<String, String> environment = Host.variables(entry.environment());
        List<String> command = withoutEnv(withoutShell(entry.command()), environment);
        Path directory = entry.directory();
        if (isCMakeTool(command, "chdir") && command.size() > 4) {
            directory = directory.resolve(command.get(3));
            command = withoutEnv(command.subList(4, command.size()), environment);
        }
        if (command.isEmpty() || !mayLaunch(command)) {
            return Optional.empty();
        }
        for (int at = 0; at < command.size(); at++) {
            Optional<Path> file = fileNamed(command.get(at), directory);
            Optional<Binary> program = file.flatMap(programAt);
            if (program.isPresent()) {
                List<String> words = command.subList(at + 1, command.size());
                int separator = words.contains("--") ? words.indexOf("--") : words.size();
                Options options = Options.of(words.subList(0, separator), environment);
                List<String> kept = new ArrayList<>(options.passedOn());
                options.random().ifPresent(seed -> kept.add(seed.isEmpty() ? "--random" : "--random=" + seed));
                environment.keySet().removeIf(BoostCommand.UNSET_VARIABLES::contains);
                Launch launch = new Launch(
                        kept,
                        words.subList(Math.min(separator + 1, words.size()), words.size()),
                        directory,
                        environment,
                        command.subList(0, at));
                return !options.runNoCase()
                        ? Optional.of(
                                new EntryLaunch(entry, program.get().startedAs(file.orElseThrow(), launch), options))
                        : Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** Whether it has the form {@code mpiexec a : b}, in which the words of one program cannot be changed alone. */
    boolean startsSeveralPrograms() {
        return Ranks.areStartedBy(binary.launch().wrapper()) && entry.command().contains(":");
    }

    /** The options of an entry that is known to start this binary. */
    public static Options optionsOf(CTestEntry entry, Binary binary) {
        return of(entry, file -> Optional.of(binary).filter(found -> file.equals(found.executable())))
                .map(start -> start.optionsFor(binary))
                .orElse(new Options(List.of()));
    }

    /** The options that reach Boost. Only the listing has shown whether a wrapper passes arguments on. */
    Options optionsFor(Binary listed) {
        return listed.takesArguments() ? options : options.ofVariables();
    }

    /** Takes the command out of {@code sh -c} if it is only plain words, since the shell then changes nothing. */
    private static List<String> withoutShell(List<String> command) {
        boolean isPlain = command.size() == 3
                && command.get(1).equals("-c")
                && SHELLS.contains(program(command))
                && command.get(2).matches("[\\w@%+=:,./ -]+");
        return isPlain
                ? List.of(("env " + command.get(2).strip().replaceFirst("^exec ", "")).split(" +", -1))
                : command;
    }

    /** Moves the assignments of {@code env} and {@code cmake -E env} into the environment, where a filter is looked for. */
    private static List<String> withoutEnv(List<String> command, Map<String, String> environment) {
        int first = program(command).equals("env") ? 1 : isCMakeTool(command, "env") ? 3 : 0;
        int next = first;
        while (first > 0 && next < command.size() && command.get(next).matches("(?s)\\w+=.*")) {
            next++;
        }
        if (first == 0 || next == command.size() || command.get(next).startsWith("-")) {
            return command;
        }
        command.subList(first, next)
                .forEach(word ->
                        environment.put(word.substring(0, word.indexOf('=')), word.substring(word.indexOf('=') + 1)));
        return command.subList(next, command.size());
    }

    private static boolean mayLaunch(List<String> command) {
        return program(command).equals("cmake")
                ? CMAKE_WRAPPERS.stream().anyMatch(tool -> isCMakeTool(command, tool))
                : !NO_WRAPPERS.contains(program(command)) || !isInstalled(command.get(0));
    }

    /** Tells the system's program from one of the project that has the same name, such as {@code test}. */
    private static boolean isInstalled(String program) {
        File file = new File(program);
        return Host.findProgram(file.getName())
                .filter(found -> !file.isAbsolute() || Folders.real(found).equals(Folders.real(file.toPath())))
                .isPresent();
    }

    private static boolean isCMakeTool(List<String> command, String tool) {
        return command.size() > 2
                && command.get(1).equals("-E")
                && command.get(2).equals(tool)
                && program(command).equals("cmake");
    }

    private static String program(List<String> command) {
        return Binary.withoutExe(new File(command.get(0)).getName());
    }

    private static Optional<Path> fileNamed(String word, Path directory) {
        try {
            return word.startsWith("-") || word.isEmpty()
                    ? Optional.empty()
                    : Optional.of(directory.resolve(word).normalize());
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
