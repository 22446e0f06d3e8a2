package dev.boostbridge.engine.impact;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.model.BuildLayout;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Host;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the project's own files: those of its repositories that git does not ignore, or else those below its folders. */
final class SourceSearch {
    private static final int BYTES_FOR_EACH_FILE_IN_GITS_INDEX = 200;

    private final FolderWalk walk;
    private final Git git;
    private final BuildLayout build;
    private final Path target;
    private final Set<Path> setAside = ConcurrentHashMap.newKeySet();

    SourceSearch(FolderWalk walk, Git git, BuildLayout build, Path target) {
        this.walk = walk;
        this.git = git;
        this.build = build;
        this.target = target;
    }

    void search(Project project) {
        Stream.concat(
                        Stream.of(project.baseDirectory(), project.cmake().sourceDirectory()),
                        project.sourceDirectories().stream())
                .map(Folders::real)
                .forEach(this::search);
        build.sourceFolders().stream()
                .filter(folder -> !folder.startsWith(build.cmakeDirectory().orElse(target)))
                .forEach(this::search);
        // What git tracks is the project's, whatever it looks like, unless this very build was added by mistake.
        build.cmakeDirectory().ifPresent(setAside::remove);
        setAside.stream()
                .flatMap(path -> git.trackedAt(path).orElse(List.of()).stream())
                .filter(Host::canSpell)
                .forEach(file -> walk.from(Path.of(file), (folder, names) -> Optional.empty(), false));
    }

    private void search(Path root) {
        if (!walk.entered().contains(root)) {
            Optional<Path> repository = Folders.holding(".git", root);
            FolderWalk.Rule rule = (folder, names) -> leftOutIn(folder, names, repository.isPresent());
            repository.ifPresent(top -> {
                // Git would take long to list what the walk then gives up on.
                walk.expect(top.resolve(".git/index").toFile().length() / BYTES_FOR_EACH_FILE_IN_GITS_INDEX);
                walk.from(top, rule, false);
            });
            // The repository may ignore the whole project.
            walk.from(root, rule, false);
        }
    }

    private Optional<Predicate<String>> leftOutIn(Path folder, Set<String> names, boolean hasGit) {
        if (ToolFiles.isBuildDirectory(folder, names, target)) {
            setAside.add(folder);
            return Optional.empty();
        }
        if (names.contains(".git")) {
            git.open(folder);
        }
        boolean mayBeBuiltIn = build.cmakeDirectory().isEmpty() || names.contains("CMakeFiles");
        Predicate<String> isIgnored = git.ignoredIn(folder);
        return Optional.of(name -> {
            if (name.equals(".git") || isIgnored.test(name) || (!hasGit && ToolFiles.OF_OTHER_TOOLS.contains(name))) {
                return true;
            }
            boolean isTools =
                    ToolFiles.isBridges(folder, name) || (mayBeBuiltIn && ToolFiles.isBuilds(folder, name, names));
            if (isTools && Host.canSpell(name)) {
                setAside.add(folder.resolve(name));
            }
            return isTools;
        });
    }
}
