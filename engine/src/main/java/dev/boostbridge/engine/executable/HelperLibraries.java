package dev.boostbridge.engine.executable;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.os.Folders;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Asks the loader about a build's other programs and plugins too, since any case may start or load them. */
public final class HelperLibraries {
    public static final Loader.Libraries TOO_MANY =
            new Loader.Libraries(List.of(), Optional.of("the build makes too many programs to ask about"));

    private final List<Path> helpers;
    private final int most;
    private final Map<Inquiry, Loader.Libraries> known = new ConcurrentHashMap<>();

    /** All that bears on the loader's answer. Most binaries of a project agree in it. */
    private record Inquiry(Path helper, Optional<String> binarysLoader, Launch launch) {
        Loader.Libraries answer() {
            return Elf.interpreterOf(helper)
                    .or(() -> binarysLoader)
                    .flatMap(loader -> Loader.ask(loader, helper, launch))
                    .map(files -> new Loader.Libraries(files, Optional.empty()))
                    .orElseGet(() -> new Loader.Libraries(
                            List.of(), Optional.of("the loader cannot tell which libraries " + helper + " uses")));
        }
    }

    /**
     * Takes the helpers' paths without links.
     *
     * @param most each takes a process, so it gives up on more
     */
    public HelperLibraries(Collection<Path> helpers, int most) {
        this.helpers = helpers.stream().filter(Elf::isDynamic).sorted().toList();
        this.most = most;
    }

    /**
     * The binary's own libraries, and those that the helpers would get with its variables.
     *
     * @param found further programs and libraries. They may be for another machine, so the loader may refuse them.
     */
    public Loader.Libraries reachedBy(Binary binary, List<Path> found) {
        Loader.Libraries own = Loader.librariesOf(binary);
        if ((helpers.isEmpty() && found.isEmpty()) || own.doubt().isPresent()) {
            return own;
        }
        Set<Path> linked = own.files().stream().map(Folders::real).collect(toSet());
        List<Path> others = Stream.concat(helpers.stream(), found.stream())
                .filter(helper -> !linked.contains(helper))
                .toList();
        if (others.size() > most) {
            return new Loader.Libraries(own.files(), TOO_MANY.doubt());
        }
        Optional<String> loader = Elf.interpreterOf(binary.executable());
        Launch launch = forLoader(binary.launch());
        List<Loader.Libraries> answers = others.parallelStream()
                .flatMap(
                        helper -> Stream.of(known.computeIfAbsent(new Inquiry(helper, loader, launch), Inquiry::answer))
                                .filter(answer -> answer.doubt().isEmpty() || helpers.contains(helper)))
                .toList();
        return new Loader.Libraries(
                Stream.concat(Stream.of(own), answers.stream())
                        .flatMap(answer -> answer.files().stream())
                        .distinct()
                        .toList(),
                answers.stream().flatMap(answer -> answer.doubt().stream()).findFirst());
    }

    private static Launch forLoader(Launch launch) {
        Map<String, String> variables = launch.environment().entrySet().stream()
                .filter(variable -> variable.getKey().startsWith("LD_"))
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
        // The directory matters only since a search path may be relative.
        boolean hasSearchPath = !variables.isEmpty() || System.getenv("LD_LIBRARY_PATH") != null;
        return Launch.in(hasSearchPath ? launch.workingDirectory() : Path.of("/"))
                .inheriting(variables);
    }
}
