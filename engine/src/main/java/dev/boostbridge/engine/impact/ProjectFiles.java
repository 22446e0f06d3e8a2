package dev.boostbridge.engine.impact;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.executable.ExecutableFile;
import dev.boostbridge.engine.model.BuildLayout;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Host;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** All files that any case may read: those of the project's repository that git does not ignore, and what the build makes. */
public final class ProjectFiles {
    /** A small heap lowers it, since the record must not cost the run. Each file takes about a kilobyte. */
    public static final int MOST = (int) Math.min(300_000, Runtime.getRuntime().maxMemory() / 3_000_000 * 1000);

    private final Project project;
    private final BuildLayout build;
    private final int most;
    private final Git git;
    private final FolderWalk walk;
    private final Path target;

    private ProjectFiles(Project project, BuildLayout build, int most, Git git, boolean withProducts) {
        this.git = git;
        this.project = project;
        this.build = build;
        this.most = most;
        this.walk = new FolderWalk(most);
        this.target = Folders.real(project.buildDirectory());
        new SourceSearch(walk, git, build, target).search(project);
        if (withProducts) {
            new ProductSearch(walk, git, build, target).search(project);
        }
        Host.ownStreams().forEach(stream -> walk.found().remove(stream.toString()));
    }

    /** It gives up on a project with more than so many files. */
    public static ProjectFiles of(Project project, BuildLayout build, int most) {
        return new ProjectFiles(project, build, most, new Git(), true);
    }

    /** Without what the build makes. */
    public static ProjectFiles ofSources(Project project, BuildLayout build) {
        return new ProjectFiles(project, build, MOST, new Git(), false);
    }

    /** As they are now, and with any new file that git ignores. That one counts for nothing later, so git is not asked again. */
    ProjectFiles again() {
        return new ProjectFiles(project, build, MOST, git.later(), true);
    }

    /** By their names. The folders are among them, since a case may need an empty one. */
    public Map<String, FoundFile> all() {
        return walk.found();
    }

    /** False for what git, the build or a compiler has written, whenever that was. */
    public boolean mayBeOutput(Path file) {
        FoundFile found = all().get(file.toString());
        return !build.products().contains(file)
                && !file.endsWith(ToolFiles.CACHE)
                && ((found != null && found.isProduct()) || !git.mayTrack(file))
                && !ExecutableFile.isMachineCode(file);
    }

    /** True too if git cannot be asked. */
    public boolean mayBeTracked(Path file) {
        return git.mayTrack(file);
    }

    boolean hasGitMoved() {
        return git.hasMoved();
    }

    /** False if there were too many to list, as there are behind a link to the root. */
    public boolean isComplete() {
        return walk.isComplete();
    }

    /** Why these may not be all. */
    Optional<String> doubt() {
        return walk.linkToRoot()
                .map(link -> "the link " + link + " leads to all files of the machine")
                .or(() -> isComplete() ? Optional.empty() : Optional.of("the project has more than " + most + " files"))
                .or(() -> git.refused().stream()
                        .findFirst()
                        .map(top -> "git cannot be asked about the repository in " + top));
    }

    /** Whether a file in the project's folders is none of these, nor one of the build's, git's or ours. */
    boolean isIgnored(Path file) {
        return !all().containsKey(file.toString())
                && !file.startsWith(target)
                && build.cmakeDirectory().filter(file::startsWith).isEmpty()
                && !file.toString().replace('\\', '/').contains("/.git/");
    }

    /** Whether it lies in none of the project's folders, not even as something that git ignores. */
    public boolean isOutside(Path path) {
        Path above = Folders.real(path);
        while (above != null
                && !walk.entered().contains(above)
                && !build.cmakeDirectory().equals(Optional.of(above))) {
            above = above.getParent();
        }
        return above == null;
    }
}
