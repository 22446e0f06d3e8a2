package dev.boostbridge.engine.cmake;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.os.Folders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a project's presets mean to a run that names none. */
final class PresetChoice {
    private static final int NAMES_SHOWN = 10;

    private final PresetFiles files;

    /** A configure preset whose binaryDir exists. */
    record Prepared(String name, Path directory) {}

    PresetChoice(Path sourceDirectory) {
        files = new PresetFiles(sourceDirectory);
    }

    Optional<String> problem() {
        return files.problem();
    }

    /** The only one, as after {@code conan install}. */
    Optional<Prepared> only() {
        List<Prepared> all = prepared().limit(2).toList();
        return all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty();
    }

    /**
     * The preset from which the bridge has created this build, and whose environment it therefore needs. One that the user
     * has created is theirs to change, so its test presets are only named.
     */
    Optional<Prepared> creatorOf(Path build, Notices notices) {
        if (files.paths().isEmpty()) {
            return Optional.empty();
        }
        List<Prepared> here = prepared()
                .filter(preset -> Folders.real(preset.directory()).equals(Folders.real(build)))
                .toList();
        String creator = Stamp.read(build).creator();
        Optional<Prepared> found =
                here.stream().filter(preset -> preset.name().equals(creator)).findFirst();
        files.all(Preset.Kind.TEST).stream()
                .filter(test ->
                        found.isEmpty() && here.stream().map(Prepared::name).anyMatch(test.configurePreset()::equals))
                .findFirst()
                .ifPresent(test -> notices.warn("Your build is tested as it is, without its " + test
                        + ". To apply that, give --preset=" + test.name() + "."));
        return found;
    }

    /** A line that names the presets, if there are any. */
    Optional<String> offer(Wording wording) {
        List<Preset> offered = files.all(Preset.Kind.CONFIGURE).stream()
                .filter(files::isOffered)
                .toList();
        if (offered.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("This build uses none of the project's presets: "
                + offered.stream().limit(NAMES_SHOWN).map(Preset::name).collect(joining(", "))
                + (offered.size() > NAMES_SHOWN ? " and " + (offered.size() - NAMES_SHOWN) + " more" : "")
                + ". To use one, give " + wording.preset("NAME") + ".");
    }

    private Stream<Prepared> prepared() {
        List<Preset> presets = files.problem().isPresent() ? List.of() : files.all(Preset.Kind.CONFIGURE);
        return presets.stream()
                .flatMap(preset -> new Presets(files, preset.name())
                                .binaryDirectory()
                                // That the sources' own folder exists shows nothing.
                                .filter(folder -> Files.isDirectory(folder)
                                        && !files.sourceDirectory().startsWith(folder)
                                        && files.isOffered(preset))
                                .map(folder -> new Prepared(preset.name(), folder))
                                .stream());
    }
}
