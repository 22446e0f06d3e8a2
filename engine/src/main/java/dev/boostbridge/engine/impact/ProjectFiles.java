package dev.boostbridge.engine.impact;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.executable.ExecutableFile;
import dev.boostbridge.engine.model.BuildLayout;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Host;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** All files that any case may read: those of the project's repository that git does not ignore, and what the build makes. */
public final class ProjectFiles {
    public static final int MOST = 300_000;

    // Without git, nothing else says that these hold the state of other tools.
    private static final Set<String> OTHER_TOOLS =
            Set.of(".hg", ".svn", ".idea", ".vs", ".vscode", ".cache", ".gradle");
    private static final int LEAST_BYTES_IN_GITS_INDEX = 200;

    private final Project project;
    private final BuildLayout build;
    private final int most;
    private final Path target;
    private final Git git = new Git();
    private final FolderWalk walk;
    private final Set<Path> setAside = ConcurrentHashMap.newKeySet();
    private boolean isTooLarge;

    private ProjectFiles(Project project, BuildLayout build, int most) {
        this.project = project;
        this.build = build;
        this.most = most;
        this.target = Folders.real(project.buildDirectory());
        this.walk = new FolderWalk(most);
    }

    /** @param most it gives up on a project with more files */
    public static ProjectFiles of(Project project, BuildLayout build, int most) {
        ProjectFiles files = ofSources(project, build, most);
        files.addProducts();
        return files.withoutOwnOutput();
    }

    /** Without what the build makes. */
    public static ProjectFiles ofSources(Project project, BuildLayout build, int most) {
        ProjectFiles files = new ProjectFiles(project, build, most);
        files.addSources();
        return files.withoutOwnOutput();
    }

    private ProjectFiles withoutOwnOutput() {
        Host.ownStreams().forEach(stream -> all().remove(stream.toString()));
        return this;
    }

    /** As they are now. */
    ProjectFiles again() {
        return of(project, build, Math.max(most, MOST));
    }

    /** By their names. The folders are among them, since a case may need an empty one. */
    public Map<String, FoundFile> all() {
        return walk.found();
    }

    /** False for what git, the build or a compiler has written, whenever that was. */
    public boolean mayBeOutput(Path file) {
        FoundFile found = all().get(file.toString());
        return !build.products().contains(file)
                && ((found != null && found.isProduct()) || !git.mayTrack(file))
                && !ExecutableFile.isMachineCode(file);
    }

    /** False if there were too many to list. */
    public boolean isComplete() {
        return !isTooLarge && walk.isComplete();
    }

    /** Why these may not be all. */
    Optional<String> doubt() {
        return !isComplete()
                ? Optional.of("the project has more than " + most + " files")
                : git.refused().stream().findFirst().map(top -> "git cannot be asked about the repository in " + top);
    }

    private void addSources() {
        List<Path> roots = Stream.of(
                        List.of(project.baseDirectory(), project.cmake().sourceDirectory()),
                        project.sourceDirectories())
                .flatMap(List::stream)
                .map(Folders::real)
                .collect(toCollection(ArrayList::new));
        // Those within the build directory are products.
        build.sourceFolders().stream()
                .filter(folder -> !folder.startsWith(build.cmakeDirectory().orElse(target)))
                .forEach(roots::add);
        for (Path root : roots) {
            if (!walk.entered().contains(root)) {
                Optional<Path> repository = Folders.holding(".git", root);
                // Git would take long to list what the walk then gives up on.
                isTooLarge |= repository.isPresent()
                        && repository.get().resolve(".git/index").toFile().length() / LEAST_BYTES_IN_GITS_INDEX > most;
                if (isTooLarge) {
                    return;
                }
                FolderWalk.Rule rule = (folder, names) -> amongSources(folder, names, repository.isPresent());
                repository.ifPresent(top -> walk.from(top, rule, false));
                // The repository may ignore the whole project.
                walk.from(root, rule, false);
            }
        }
        // What git tracks is the project's, whatever it looks like, unless this very build was added by mistake.
        build.cmakeDirectory().ifPresent(setAside::remove);
        setAside.stream()
                .flatMap(path -> git.trackedAt(path).orElse(List.of()).stream())
                .filter(Host::canSpell)
                .forEach(file -> walk.from(Path.of(file), (folder, names) -> Optional.empty(), false));
    }

    private Optional<Predicate<String>> amongSources(Path folder, Set<String> names, boolean hasGit) {
        if (isBuildDirectory(folder, names)) {
            setAside.add(folder);
            return Optional.empty();
        }
        if (names.contains(".git")) {
            git.open(folder);
        }
        boolean mayBeBuiltIn = build.cmakeDirectory().isEmpty() || names.contains("CMakeFiles");
        String start = folder + File.separator;
        return Optional.of(name -> {
            if (name.equals(".git")
                    || git.ignored().contains(start + name)
                    || (!hasGit && OTHER_TOOLS.contains(name))) {
                return true;
            }
            boolean isTools =
                    ToolFiles.isBridges(folder, name) || (mayBeBuiltIn && ToolFiles.isBuilds(folder, name, names));
            if (isTools) {
                setAside.add(folder.resolve(name));
            }
            return isTools;
        });
    }

    private boolean isBuildDirectory(Path folder, Set<String> names) {
        return !names.contains("CMakeLists.txt")
                && (names.contains(ToolFiles.CACHE)
                        || folder.equals(target)
                        || (names.contains("boost-test") && ToolFiles.isBridges(folder, "boost-test"))
                        || (folder.endsWith("target") && Files.exists(folder.resolveSibling("pom.xml"))));
    }

    private void addProducts() {
        Predicate<Path> isApart = folder -> !walk.entered().contains(folder);
        Optional<Path> cmake = build.cmakeDirectory().filter(isApart);
        Set<Path> places = new TreeSet<>();
        for (Path product : build.products()) {
            if (cmake.filter(product::startsWith).isEmpty()) {
                places.add(Folders.holding(ToolFiles.CACHE, product)
                        .filter(isApart)
                        .orElseGet(() -> placeOf(product)));
            }
        }
        cmake.ifPresent(folder -> walk.from(folder, new Made(), true));
        walkUnlessTools(places.stream(), new Made());
        if (cmake.isEmpty()) {
            walkUnlessTools(git.ignored().stream().filter(Host::canSpell).map(Path::of), new IgnoredCode());
        }
    }

    private void walkUnlessTools(Stream<Path> starts, FolderWalk.Rule rule) {
        starts.collect(groupingBy(start -> requireNonNullElse(start.getParent(), start)))
                .forEach((folder, inFolder) -> {
                    Set<String> names = Set.copyOf(
                            List.of(requireNonNullElse(folder.toFile().list(), new String[0])));
                    inFolder.stream()
                            .filter(start -> !Made.isTools(folder, String.valueOf(start.getFileName()), names))
                            .forEach(start -> walk.from(start, rule, true));
                });
    }

    /** The highest folder of the project that holds this product and none of the project's own files; or else the product. */
    private Path placeOf(Path product) {
        Path place = product;
        for (Path above = product.getParent(); above != null; above = above.getParent()) {
            // Maven's target holds much that no case depends on.
            if (walk.entered().contains(above) || (above.equals(target) && !place.equals(product))) {
                return place;
            }
            place = above;
        }
        return product;
    }

    /** All in a folder that the build writes to. */
    private static final class Made implements FolderWalk.Rule {
        @Override
        public Optional<Predicate<String>> in(Path folder, Set<String> names) {
            return Optional.of(name -> isTools(folder, name, names));
        }

        static boolean isTools(Path folder, String name, Set<String> names) {
            return name.equals(".git") || ToolFiles.isBridges(folder, name) || ToolFiles.isBuilds(folder, name, names);
        }

        @Override
        public boolean keeps(FoundFile file) {
            return !file.isFolder() || !file.link().isEmpty();
        }
    }

    /** Another build does not say what it makes, so each program and library that git ignores may be its work. */
    private final class IgnoredCode implements FolderWalk.Rule {
        @Override
        public Optional<Predicate<String>> in(Path folder, Set<String> names) {
            String name = String.valueOf(folder.getFileName());
            return isBuildDirectory(folder, names)
                            || OTHER_TOOLS.contains(name)
                            || name.matches("node_modules|\\.?venv")
                    ? Optional.empty()
                    : new Made().in(folder, names);
        }

        @Override
        public boolean keeps(FoundFile file) {
            return file.looksLikeCode();
        }
    }
}
