package dev.boostbridge.engine.impact;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.model.Checksum;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Host;
import dev.boostbridge.engine.os.Question;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The names of all files that any case may read: the project's, as git knows them, and what the build has made.
 * They are texts, since there may be very many, and a JVM in the POSIX locale cannot make a path of each.
 */
public final class ProjectFiles {
    private static final int MOST = 300_000;
    private static final String CACHE = "CMakeCache.txt";
    private static final Set<String> GENERATORS_OWN = Set.of(
            CACHE,
            "CMakeFiles",
            "Testing",
            "Makefile",
            "CTestTestfile.cmake",
            "DartConfiguration.tcl",
            "cmake_install.cmake",
            "compile_commands.json");

    private final Project project;
    private final int most;
    private final Collection<Path> executables;
    private final Set<String> sources = new HashSet<>();
    private final Set<String> products = new HashSet<>();
    private final Set<String> folders = new HashSet<>();
    private final Set<String> ownStreams = new HashSet<>();

    private ProjectFiles(Project project, Collection<Path> executables, int most) {
        this.most = most;
        this.executables = executables;
        this.project = project;
        Host.ownStreams().forEach(stream -> ownStreams.add(stream.toString()));
    }

    /** The executables show where the build's products are. */
    public static ProjectFiles of(Project project, Collection<Path> executables) {
        return of(project, executables, MOST);
    }

    static ProjectFiles of(Project project, Collection<Path> executables, int most) {
        ProjectFiles files = new ProjectFiles(project, executables, most);
        Set<Path> repositories = new HashSet<>();
        List<Path> roots = Stream.concat(
                        Stream.of(project.baseDirectory(), project.cmake().sourceDirectory()),
                        project.sourceDirectories().stream())
                .map(Folders::real)
                .distinct()
                .toList();
        for (Path root : roots) {
            Folders.holding(".git", root).filter(repositories::add).ifPresent(files::askGit);
            if (!files.folders.contains(root.toString())) {
                files.walk(root.toFile(), files.sources, files::mayHoldSources);
            }
        }
        files.addProducts(roots.get(0), !repositories.isEmpty());
        return files;
    }

    /** As they are now. */
    ProjectFiles again() {
        return of(project, executables);
    }

    public Set<String> sources() {
        return sources;
    }

    public Set<String> products() {
        return products;
    }

    public Set<String> all() {
        Set<String> all = new HashSet<>(sources);
        all.addAll(products);
        return all;
    }

    /** Those that hold the files. */
    public Set<String> folders() {
        return folders;
    }

    /** False if there were too many to list. */
    public boolean isComplete() {
        return sources.size() + products.size() < most;
    }

    long checksum() {
        long sum = 0;
        for (String name : all()) {
            sum += Checksum.of(List.of(name));
        }
        return sum;
    }

    /** The files within a linked folder or a nested repository, which git lists as one entry. */
    public List<String> within(String folder) {
        ProjectFiles inner = new ProjectFiles(project, executables, most);
        Path real = Folders.real(Path.of(folder));
        if (Files.exists(real.resolve(".git")) && !folders.contains(real.toString())) {
            inner.askGit(real);
        }
        if (inner.sources.isEmpty() && !folders.contains(real.toString()) && inner.mayHoldSources(real.toFile())) {
            inner.walk(real.toFile(), inner.sources, inner::mayHoldSources);
        }
        folders.addAll(inner.folders);
        return Stream.concat(inner.sources.stream(), inner.folders.stream()).toList();
    }

    private void askGit(Path repository) {
        String listed = Question.ask(new Command(
                        List.of("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"),
                        repository,
                        Map.of()))
                .orElse("");
        Map<String, Boolean> isKept = new HashMap<>(Map.of(repository.toString(), true));
        for (String name : listed.split("\0", -1)) {
            File file = new File(repository.toFile(), name);
            if (!name.isEmpty() && isKept(requireNonNull(file.getParentFile()), isKept)) {
                add(file, sources);
            }
        }
        isKept.forEach((folder, kept) -> {
            if (kept && !listed.isEmpty()) {
                folders.add(folder);
            }
        });
    }

    private boolean isKept(File folder, Map<String, Boolean> known) {
        Boolean kept = known.get(folder.getPath());
        if (kept == null) {
            kept = isKept(requireNonNull(folder.getParentFile()), known) && !isBuildDirectory(folder);
            known.put(folder.getPath(), kept);
        }
        return kept;
    }

    private boolean isBuildDirectory(File folder) {
        return (new File(folder, CACHE).exists() && !new File(folder, "CMakeLists.txt").exists())
                || folder.getName().equals("CMakeFiles")
                || new File(folder, "boost-test/journals").exists()
                || folder.equals(project.buildDirectory().toFile())
                || (folder.getName().equals("target") && new File(folder.getParentFile(), "pom.xml").exists());
    }

    private boolean mayHoldSources(File folder) {
        return !folder.getName().startsWith(".")
                && !folder.getName().equals("node_modules")
                && !isBuildDirectory(folder);
    }

    private void addProducts(Path base, boolean hasIgnoredFiles) {
        Set<Path> builds = new HashSet<>();
        boolean hasOtherBuild = false;
        for (Path folder : executables.stream()
                .map(file -> Folders.real(file).getParent())
                .distinct()
                .toList()) {
            Optional<Path> cmake = Folders.holding(CACHE, folder);
            hasOtherBuild |= cmake.isEmpty();
            cmake.or(() -> topUnlisted(base, folder)).ifPresent(builds::add);
        }
        builds.forEach(build -> walk(build.toFile(), products, folder -> !isBookkeeping(folder.getName())));
        products.removeIf(file -> isBookkeeping(new File(file).getName()));
        // A build among the sources leaves its programs and libraries there, where git ignores them.
        for (String folder : hasOtherBuild && hasIgnoredFiles ? List.copyOf(folders) : List.<String>of()) {
            for (File file : requireNonNullElse(new File(folder).listFiles(), new File[0])) {
                if (!sources.contains(file.getPath()) && file.canExecute() && file.isFile()) {
                    add(file, products);
                }
            }
        }
    }

    /** The highest folder of the project that holds this one, and none of the project's own files. */
    private Optional<Path> topUnlisted(Path base, Path folder) {
        Path top = null;
        for (Path above = folder;
                above != null && above.startsWith(base) && !folders.contains(above.toString());
                above = above.getParent()) {
            top = top != null && above.equals(Folders.real(project.buildDirectory())) ? top : above;
        }
        return Optional.ofNullable(top);
    }

    private static boolean isBookkeeping(String name) {
        return name.startsWith(".")
                || name.startsWith("boost-test")
                || name.endsWith(".ninja")
                || GENERATORS_OWN.contains(name);
    }

    private void walk(File folder, Set<String> files, Predicate<File> isEntered) {
        folders.add(folder.getPath());
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder.toPath())) {
            for (Path entry : entries) {
                if (!Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    add(entry.toFile(), files);
                } else if (isComplete() && isEntered.test(entry.toFile())) {
                    walk(entry.toFile(), files, isEntered);
                }
            }
        } catch (IOException | InvalidPathException e) {
            // Its time still shows what comes and goes in it.
            files.add(folder.getPath());
        }
    }

    private void add(File file, Set<String> files) {
        if (!isEditorsScratch(file.getName()) && !ownStreams.contains(file.getPath())) {
            files.add(file.getPath());
        }
    }

    private static boolean isEditorsScratch(String name) {
        return name.endsWith("~")
                || name.startsWith(".#")
                || (name.startsWith("#") && name.endsWith("#"))
                || (name.startsWith(".") && name.matches(".*\\.sw[a-p]"));
    }
}
