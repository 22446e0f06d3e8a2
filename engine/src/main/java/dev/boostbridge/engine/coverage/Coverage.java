package dev.boostbridge.engine.coverage;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.boost.ExecutableMarks;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.os.Child;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Host;
import dev.boostbridge.engine.os.OutputFile;
import dev.boostbridge.engine.os.Question;
import dev.boostbridge.engine.os.Supervisor;
import dev.boostbridge.engine.text.Excerpt;
import dev.boostbridge.engine.text.XmlTags;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures the coverage of a project's own C++, with gcov's counters and gcovr. */
public final class Coverage {
    private static final Pattern LINES = Pattern.compile("(?m)^lines: .*");
    private static final Pattern MISSED_THRESHOLD = Pattern.compile("(?i)failed minimum \\w+ coverage.*");
    // Before version 6, gcovr gives up on a function that two variants of a source define on different lines.
    private static final String WITHOUT_FUNCTIONS = """
            said=$("$@") || exit
            printf '%s\\n' "$said"
            printf '%s\\n' "$said" | sed -n "s/^Creating '\\(.*\\)'$/\\1/p" | while read -r file; do
              grep -av '^function ' "./$file" >"./$file.new" && mv "./$file.new" "./$file"
            done
            """;

    private final Project project;
    private final Notices notices;
    private final Wording wording;
    private final Set<Path> counters = new TreeSet<>();
    private final List<String> gcov;

    private Coverage(Project project, List<Plan> plans, Notices notices) {
        this.project = project;
        this.notices = notices;
        this.wording = project.settings().wording();
        boolean isClang = false;
        for (Plan plan :
                plans.stream().filter(plan -> !plan.module().isCommands()).toList()) {
            Binary binary = plan.binary();
            List<Path> own = new ArrayList<>();
            for (Path file : Stream.concat(binary.libraries().stream(), Stream.of(binary.executable()))
                    .toList()) {
                own.addAll(CounterFiles.of(file));
                isClang |= ExecutableMarks.containsAny(
                        file, List.of("llvm_gcda_", "profiling: %s: cannot merge previous"));
            }
            if (own.isEmpty()) {
                throw new BridgeException(binary.executable()
                        + " is not built for coverage. Compile and link it with --coverage, or leave out "
                        + wording.name(Setting.COVERAGE) + ".");
            }
            counters.addAll(own);
        }
        gcov = isClang
                ? List.of(
                        versioned("llvm-cov", "Install LLVM, which reads Clang's counters")
                                .toString(),
                        "gcov")
                : List.of(gcovOfGcc().toString());
    }

    public static void requireGcovr(Wording wording) {
        if (Host.findProgram("gcovr").isEmpty()) {
            throw new BridgeException(
                    wording.name(Setting.COVERAGE)
                            + " needs gcovr, which is not on the PATH. Install it, for instance with \"apt install gcovr\" or \"pip install gcovr\".");
        }
    }

    /**
     * Checks that coverage can be measured, and clears the counters of earlier runs and of the listing.
     *
     * @param earlier of cases that this same run has run before, whose counts are added to
     */
    public static Coverage begin(Project project, List<Plan> plans, Optional<Coverage> earlier, Notices notices) {
        requireGcovr(project.settings().wording());
        Coverage coverage = new Coverage(project, plans, notices);
        Set<Path> kept = earlier.map(measured -> measured.counters).orElse(Set.of());
        coverage.folders().forEach(folder -> Folders.deleteAllBut(folder, ".gcda", kept));
        coverage.counters.addAll(kept);
        return coverage;
    }

    public String projectName() {
        return project.name();
    }

    /**
     * Writes the reports, prints the total, and tells how often each line ran. Throws if they cannot be made, or after
     * all that if they miss a threshold.
     *
     * @param lostIn where processes have ended without writing their counters, if any has
     */
    public void report(Optional<String> lostIn, Consumer<Event> listener) {
        Path site = siteIn(project.buildDirectory());
        try (Supervisor supervisor = new Supervisor(project.buildDirectory(), notices)) {
            Folders.delete(site);
            Files.createDirectories(site);
            Path output = supervisor.newFile(".out");
            List<String> tolerances = tolerances(site);
            boolean isMade = gcovr(supervisor, site, gcov, tolerances, output);
            if (!isMade && OutputFile.tail(output).contains("in merge_function")) {
                Path script = Files.writeString(supervisor.newFile(".sh"), WITHOUT_FUNCTIONS);
                output = supervisor.newFile(".out");
                isMade = gcovr(
                        supervisor,
                        site,
                        Stream.concat(Stream.of("sh", script.toString()), gcov.stream())
                                .toList(),
                        tolerances,
                        output);
            }
            String said = OutputFile.tail(output);
            Matcher total = LINES.matcher(said);
            List<String> misses = MISSED_THRESHOLD
                    .matcher(said)
                    .results()
                    .map(MatchResult::group)
                    .toList();
            if ((!isMade && misses.isEmpty()) || !total.find()) {
                throw new BridgeException("gcovr could not report the coverage." + Excerpt.appended(said));
            }
            lostIn.ifPresent(names -> notices.warn("The coverage may be too low. A process that is cut short writes no"
                    + " counters, not even for the cases that had passed in it, and one has ended in " + names
                    + ". With "
                    + wording.set(Setting.ISOLATION, "case") + ", only such a case itself is lost."));
            listener.accept(announce(project.name(), total.group(), lostIn.isPresent(), site, notices));
            hitsIn(site.resolve("cobertura.xml"))
                    .forEach((file, hits) -> listener.accept(new Event.Covered(file, hits)));
            if (!misses.isEmpty()) {
                throw new BridgeException(
                        "The coverage misses a threshold of gcovr's configuration: " + String.join("; ", misses) + ".");
            }
        } catch (IOException e) {
            throw new BridgeException("Cannot report the coverage", e);
        }
    }

    /** Takes Maven's {@code target}, or what stands for it. */
    public static Path siteIn(Path buildDirectory) {
        return buildDirectory.resolve("site").resolve("boost-test-coverage");
    }

    /** Prints the line that CI systems look for, and returns the same for the page. */
    public static Event.Noted announce(String project, String total, boolean mayBeTooLow, Path site, Notices notices) {
        Path index = site.resolve("index.html");
        notices.info("Coverage of C++ " + total + ". The report is " + index);
        String text = total + (mayBeTooLow ? "; it may be too low, since a process was cut short" : "");
        return new Event.Noted(project, "Coverage", text, index.toString());
    }

    private boolean gcovr(Supervisor supervisor, Path site, List<String> reader, List<String> tolerances, Path output)
            throws IOException {
        try (Child gcovr = supervisor.start(
                new Command(words(site, reader, tolerances), site, Map.of("LC_ALL", "C.UTF-8")), output)) {
            return gcovr.exitCode() == 0;
        }
    }

    private Map<String, Map<Integer, Long>> hitsIn(Path cobertura) throws IOException {
        Map<String, Map<Integer, Long>> hits = new TreeMap<>();
        try (InputStream in = Files.newInputStream(cobertura)) {
            XmlTags tags = new XmlTags(in);
            Map<Integer, Long> lines = new TreeMap<>();
            for (String tag = tags.next(Writer.nullWriter()); tag != null; tag = tags.next(Writer.nullWriter())) {
                if (tag.startsWith("<class ")) {
                    lines = hits.computeIfAbsent(
                            root().resolve(XmlTags.value(tag, "filename"))
                                    .normalize()
                                    .toString(),
                            file -> new TreeMap<>());
                } else if (tag.startsWith("<line ")) {
                    lines.put(Integer.valueOf(XmlTags.value(tag, "number")), Long.valueOf(XmlTags.value(tag, "hits")));
                }
            }
        }
        return hits;
    }

    private Path root() {
        Path sources = project.cmake().sourceDirectory();
        return project.baseDirectory().startsWith(sources) ? sources : project.baseDirectory();
    }

    private List<String> words(Path site, List<String> reader, List<String> tolerances) {
        Path sources = project.cmake().sourceDirectory();
        Path root = root();
        List<String> words = new ArrayList<>(
                List.of("gcovr", "--root", root.toString(), "--print-summary", "--exclude-throw-branches"));
        Stream.concat(Stream.of(root, sources), project.sourceDirectories().stream())
                .distinct()
                .forEach(folder -> words.addAll(List.of("--filter", below(folder))));
        words.addAll(List.of("--exclude", below(project.buildDirectory()), "--exclude", ".*/boost/test/"));
        words.addAll(List.of(
                "--gcov-executable",
                reader.stream()
                        .map(word -> word.contains(" ") ? '"' + word + '"' : word)
                        .collect(joining(" "))));
        words.addAll(List.of(
                "--html-details",
                site.resolve("index.html").toString(),
                "--xml",
                site.resolve("cobertura.xml").toString()));
        // gcov writes its files into the first folder that gcovr tries, and that would be the project's.
        words.addAll(List.of("--object-directory", site.toString()));
        words.addAll(tolerances);
        folders().forEach(folder -> words.add(folder.toString()));
        return words;
    }

    /** The options against harmless errors, as far as the installed gcovr knows them. */
    private static List<String> tolerances(Path site) {
        List<String> words = new ArrayList<>();
        String help = Question.ask(new Command(List.of("gcovr", "--help"), site, Map.of()))
                .orElse("");
        if (help.contains("--merge-mode-functions")) {
            // One source may be built in two variants, and a binary that was built elsewhere may count without atomics.
            words.addAll(List.of("--merge-mode-functions=separate", "--gcov-ignore-parse-errors=negative_hits.warn"));
        }
        if (help.contains("suspicious_hits")) {
            words.add("--gcov-ignore-parse-errors=suspicious_hits.warn");
        }
        return words;
    }

    /** gcovr's filters are Python's regular expressions. */
    private static String below(Path folder) {
        return Folders.real(folder).toString().replace('\\', '/').replaceAll("[\\p{Punct}&&[^/_:]]", "\\\\$0") + "/";
    }

    /** A whole build directory where there is one, so that code which no test links counts too. */
    private Set<Path> folders() {
        Set<Path> folders = new TreeSet<>();
        for (Path counter : counters) {
            Path folder = counter.getParent();
            while (folder != null && !Files.exists(folder.resolve("CMakeCache.txt"))) {
                folder = folder.getParent();
            }
            folders.add(requireNonNullElse(folder, counter.getParent()));
        }
        return folders;
    }

    /** gcov reads only what its own GCC wrote, and the notes beside a counter file name that version. */
    private Path gcovOfGcc() {
        for (Path counter : counters) {
            try (InputStream notes = new FileInputStream(CounterFiles.notesOf(counter))) {
                byte[] head = notes.readNBytes(8);
                Optional<Path> own = head.length < 8
                        ? Optional.empty()
                        : Host.findProgram("gcov-" + ((head[7] - 'A') * 10 + head[6] - '0'));
                return own.orElseGet(() -> versioned("gcov", "Install GCC's gcov"));
            } catch (IOException e) {
                throw new BridgeException(
                        "The compiler's notes for " + counter
                                + " are gone, so coverage cannot be measured. Build the binaries again, and keep their object folders.");
            }
        }
        return Path.of("gcov");
    }

    private Path versioned(String program, String advice) {
        return Host.findProgram(program)
                .or(() -> IntStream.iterate(30, version -> version > 9, version -> version - 1)
                        .mapToObj(version -> Host.findProgram(program + "-" + version))
                        .flatMap(Optional::stream)
                        .findFirst())
                .orElseThrow(() -> new BridgeException(wording.name(Setting.COVERAGE) + " needs " + program
                        + ", which is not on the PATH. " + advice + "."));
    }
}
