package dev.boostbridge.engine.session;

import dev.boostbridge.engine.config.Mentions;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.TomlSettings;
import dev.boostbridge.engine.coverage.Coverage;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Host;
import dev.boostbridge.engine.page.PageFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The page and the coverage report that a run is to replace. If it never comes so far, they must not pass for its own. */
public record EarlierOutputs(Optional<PageFile> page, Optional<Path> coverage) {
    /** A relative path to the page starts from {@code here}. */
    public static EarlierOutputs of(Project project, Optional<Path> here) {
        return new EarlierOutputs(
                here.flatMap(folder -> PageFile.of(project.settings(), folder)),
                Optional.of(Coverage.siteIn(project.buildDirectory()))
                        .filter(site -> project.settings().get(Setting.COVERAGE)));
    }

    /** For a run whose settings have not been read, or cannot be. Some are given, by their keys. */
    public static EarlierOutputs guess(Path here, Map<String, String> given) {
        Mentions mentions = new Mentions(here, given);
        return new EarlierOutputs(
                mentions.of(Setting.HTML)
                        .filter(Host::canSpell)
                        .map(name -> new PageFile(here.resolve(name).normalize())),
                mentions.of(Setting.COVERAGE).filter(Boolean::parseBoolean).map(any -> siteAround(here)));
    }

    private static Path siteAround(Path folder) {
        Path site = Coverage.siteIn(folder.resolve("target"));
        Path parent = folder.getParent();
        boolean isTop =
                Stream.of("pom.xml", TomlSettings.FILE, ".git").anyMatch(name -> Files.exists(folder.resolve(name)));
        return parent == null || isTop || Files.exists(site) ? site : siteAround(parent);
    }

    /** Maven's lifecycle leaves a page in each module, but this run has one for all, whose path starts from {@code here}. */
    static void withdrawAll(List<Project> projects, Optional<Path> here) {
        Optional<PageFile> written = of(projects.get(0), here).page();
        for (Project project : projects) {
            EarlierOutputs own =
                    of(project, Optional.of(project.baseDirectory()).filter(any -> projects.size() > 1));
            own.withdraw();
            own.page()
                    .filter(page -> !written.equals(Optional.of(page)))
                    .ifPresent(page -> page.abandon("A later run of several modules has written "
                            + written.map(file -> file.path().toString()).orElse("no page") + "."));
        }
    }

    public void withdraw() {
        page.ifPresent(PageFile::await);
        coverage.ifPresent(Folders::delete);
    }

    /** The run cannot begin. */
    public void withdraw(String why) {
        withdraw();
        page.ifPresent(file -> file.abandon(why));
    }
}
