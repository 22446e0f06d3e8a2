package dev.boostbridge.engine.impact;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.model.BuildLayout;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Host;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds what the build makes, beyond the project's own files. Those have to be found first. */
final class ProductSearch {
    private static final Pattern OTHER_LANGUAGES = Pattern.compile("node_modules|\\.?venv");
    private static final Pattern OBJECT = Pattern.compile("\\.(o|obj)$");

    private final FolderWalk walk;
    private final Git git;
    private final BuildLayout build;
    private final Path target;

    ProductSearch(FolderWalk walk, Git git, BuildLayout build, Path target) {
        this.walk = walk;
        this.git = git;
        this.build = build;
        this.target = target;
    }

    void search(Project project) {
        Predicate<Path> isApart = folder -> !walk.entered().contains(folder);
        Optional<Path> cmake = build.cmakeDirectory().filter(isApart);
        Set<Path> places = new TreeSet<>(build.externals());
        for (Path product : build.products()) {
            if (cmake.filter(product::startsWith).isEmpty()) {
                places.add(Folders.holding(ToolFiles.CACHE, product)
                        .filter(isApart)
                        .orElseGet(() -> placeOf(product, project)));
            }
        }
        cmake.ifPresent(folder -> walk.from(folder, new AllFiles(), true));
        // It has the user's settings, from which CMake may write files anywhere without saying so.
        build.cmakeDirectory().ifPresent(folder -> walk.from(folder.resolve(ToolFiles.CACHE), new AllFiles(), true));
        walkUnlessTools(places, new AllFiles());
        // The object of a custom command may be linked into nothing, and loaded by a case.
        build.products().stream()
                .filter(product -> OBJECT.matcher(product.toString()).find())
                .forEach(object -> walk.from(object, new AllFiles(), true));
        if (project.hasPom()) {
            // Its classes come from sources that count anyway, and some are the bridge's own.
            Stream.of("classes", "test-classes")
                    .forEach(name -> walk.from(target.resolve(name), new MavensResources(), true));
        }
        if (cmake.isEmpty()) {
            walkUnlessTools(git.ignored(), new OnlyCode(project));
        }
    }

    /** The highest folder of the project that holds this product and none of the project's own files. */
    private Path placeOf(Path product, Project project) {
        Path place = product;
        for (Path above = product.getParent(); above != null; above = above.getParent()) {
            // Maven's target holds much that no case depends on.
            if (walk.entered().contains(above) || (above.equals(target) && !place.equals(product))) {
                return place;
            }
            place = above;
        }
        // Outside the project, a folder is the build's only if the project's own command builds into it.
        return project.configuration().build().isPresent() ? requireNonNullElse(product.getParent(), product) : product;
    }

    private void walkUnlessTools(Collection<Path> starts, FolderWalk.Rule rule) {
        Map<Path, Set<String>> namesByFolder = new HashMap<>();
        for (Path start : starts) {
            Path folder = requireNonNullElse(start.getParent(), start);
            Set<String> names = namesByFolder.computeIfAbsent(
                    folder,
                    key -> Set.copyOf(List.of(requireNonNullElse(key.toFile().list(), new String[0]))));
            if (!isTools(folder, String.valueOf(start.getFileName()), names)) {
                walk.from(start, rule, true);
            }
        }
    }

    private static boolean isTools(Path folder, String name, Set<String> names) {
        return name.equals(".git") || ToolFiles.isBridges(folder, name) || ToolFiles.isBuilds(folder, name, names);
    }

    /** For a folder that the build writes to. */
    private static class AllFiles implements FolderWalk.Rule {
        @Override
        public Optional<Predicate<String>> in(Path folder, Set<String> names) {
            return Optional.of(name -> isTools(folder, name, names));
        }

        @Override
        public boolean keeps(FoundFile file) {
            return !file.isFolder() || !file.link().isEmpty();
        }
    }

    private static final class MavensResources extends AllFiles {
        @Override
        public boolean keeps(FoundFile file) {
            return super.keeps(file) && !file.name().endsWith(".class");
        }
    }

    /** A build without a directory of CMake's may have made any program or library that git ignores. */
    private final class OnlyCode implements FolderWalk.Rule {
        private final List<Path> projectAndHome;

        OnlyCode(Project project) {
            projectAndHome = Stream.of(project.baseDirectory().toString(), System.getProperty("user.home"))
                    .filter(Host::canSpell)
                    .map(Path::of)
                    .map(Folders::real)
                    .toList();
        }

        /** A link to the home or to above the project, as in a prefix of Wine's, does not tell where a build writes. */
        @Override
        public boolean followsLinkTo(Path folder) {
            return projectAndHome.stream().noneMatch(place -> place.startsWith(folder));
        }

        @Override
        public Optional<Predicate<String>> in(Path folder, Set<String> names) {
            String name = String.valueOf(folder.getFileName());
            return ToolFiles.isBuildDirectory(folder, names, target)
                            || ToolFiles.OF_OTHER_TOOLS.contains(name)
                            || OTHER_LANGUAGES.matcher(name).matches()
                    ? Optional.empty()
                    : new AllFiles().in(folder, names);
        }

        @Override
        public boolean keeps(FoundFile file) {
            return file.looksLikeCode();
        }
    }
}
