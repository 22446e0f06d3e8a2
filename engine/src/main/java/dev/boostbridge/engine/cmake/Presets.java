package dev.boostbridge.engine.cmake;

import static java.util.stream.Collectors.toCollection;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Checksum;
import dev.boostbridge.engine.os.Host;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The presets that one name stands for: a configure preset, and the build and test presets of that name which belong to
 * it. CMake applies the first itself, but will not say what it holds.
 */
final class Presets {
    private static final List<String> KEYS_WITH_MACROS = List.of("binaryDir", "toolchainFile", "filter", "execution");

    private final PresetFiles files;
    private final Preset configure;
    private final List<Preset> namesakes;

    /** What is wrong with them is said by {@link #requireUsable}, so that a broken file can still be watched. */
    Presets(PresetFiles files, String name) {
        this.files = files;
        namesakes = Stream.of(Preset.Kind.TEST, Preset.Kind.BUILD)
                .flatMap(kind -> files.find(kind, name).stream())
                .toList();
        String configureName =
                namesakes.isEmpty() || files.find(Preset.Kind.CONFIGURE, name).isPresent()
                        ? name
                        : namesakes.get(0).configurePreset();
        // Of a preset that does not exist CMake complains best, since it lists the others.
        configure = files.find(Preset.Kind.CONFIGURE, configureName)
                .orElseGet(() -> new Preset(
                        Preset.Kind.CONFIGURE,
                        JsonNodeFactory.instance.objectNode().put("name", configureName),
                        files.sourceDirectory()));
    }

    PresetFiles files() {
        return files;
    }

    String configurePreset() {
        return configure.name();
    }

    /** Differs once the configure preset, or one that it inherits from, asks for something else. */
    long checksumOfConfigure() {
        JsonNode asked =
                configure.json().deepCopy().remove(List.of("displayName", "description", "vendor", "$comment"));
        return Checksum.of(List.of(asked));
    }

    /** For a build that is not configured again, so that CMake cannot complain. */
    void requireDeclared(Wording wording) {
        if (files.find(Preset.Kind.CONFIGURE, configure.name()).isEmpty()) {
            throw BridgeException.usage(
                    files.problem().map(problem -> problem + " ").orElse("")
                            + "There is no preset " + configure.name() + " in " + files.sourceDirectory()
                            + ", so its settings for the tests are not known. With " + wording.name(Setting.NO_BUILD)
                            + ", hand over CMakePresets.json too, or name no preset.");
        }
    }

    /** Refuses what we cannot read, and what CMake and CTest would refuse to use. */
    void requireUsable() {
        files.problem().ifPresent(problem -> {
            throw new BridgeException(problem + " Correct that, or name no preset.");
        });
        for (Preset preset : named().toList()) {
            if (!files.isOffered(preset)) {
                throw BridgeException.usage("The " + preset + " is disabled here by its condition. \""
                        + preset.kind().listing + "\" shows the others.");
            }
        }
        Stream.concat(Stream.of(configure), named()).forEach(this::requireKnownMacros);
    }

    private void requireKnownMacros(Preset preset) {
        macrosOf(preset)
                .unknownIn(preset.json().deepCopy().retain(KEYS_WITH_MACROS))
                .ifPresent(macro -> {
                    throw new BridgeException("The " + preset + " in " + preset.file() + " uses the macro " + macro
                            + ", which the bridge cannot expand. Spell out its value, or name another preset.");
                });
    }

    /** A line on what the name stands for, but has no effect. */
    Optional<String> unheeded(Settings settings) {
        List<String> parts = namesakes.stream()
                .flatMap(preset -> belongsHere(preset)
                        ? UnheededKeys.of(preset, settings).stream()
                        : Stream.of("the " + preset + ", which belongs to the configure preset "
                                + preset.configurePreset()))
                .collect(toCollection(ArrayList::new));
        if (named(Preset.Kind.TEST).isEmpty()) {
            files.all(Preset.Kind.TEST).stream()
                    .filter(test -> belongsHere(test)
                            && Stream.of("configuration", "filter", "execution").anyMatch(test.json()::has))
                    .findFirst()
                    .ifPresent(test -> parts.add("the " + test + ", but for its environment (try "
                            + settings.wording().preset(test.name()) + ")"));
        }
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of("Without effect here: " + String.join("; ", parts) + ".");
    }

    Optional<Path> binaryDirectory() {
        return Optional.of(text("/binaryDir"))
                .filter(folder -> !folder.isEmpty() && Host.canSpell(folder))
                .map(folder -> files.sourceDirectory().resolve(folder).normalize());
    }

    /** Empty if the configure preset does not set it. */
    String cacheVariable(String variable) {
        return text("/cacheVariables/" + variable);
    }

    /**
     * The preset's toolchain file, if its path is relative. CMake looks for that from the build directory, and that may
     * be another one than the preset's.
     */
    Optional<Path> relativeToolchainFile() {
        String file = text("/toolchainFile").isEmpty() ? cacheVariable("CMAKE_TOOLCHAIN_FILE") : text("/toolchainFile");
        if (file.isEmpty() || new File(file).isAbsolute()) {
            return Optional.empty();
        }
        return Optional.of(binaryDirectory()
                        .orElse(files.sourceDirectory())
                        .resolve(file)
                        .normalize())
                .filter(Files::isRegularFile);
    }

    /** The configuration that the test or build preset gives. */
    Optional<String> configuration() {
        return named().map(preset -> preset.json().path("configuration").asText())
                .filter(found -> !found.isEmpty())
                .findFirst();
    }

    /** How many compilers the build preset starts at once. */
    Optional<Integer> buildJobs() {
        return named(Preset.Kind.BUILD)
                .map(build -> build.json().path("jobs").asInt())
                .filter(jobs -> jobs > 0);
    }

    Map<String, String> buildEnvironment() {
        return macrosOf(named(Preset.Kind.BUILD).orElse(configure)).environment();
    }

    Optional<TestPreset> test() {
        return named(Preset.Kind.TEST).map(test -> new TestPreset(test.name(), test.json(), macrosOf(test)));
    }

    /** That of the test preset, or else of the first one that belongs to the configure preset and that CTest offers. */
    Map<String, String> testEnvironment() {
        return named(Preset.Kind.TEST)
                .or(() -> files.all(Preset.Kind.TEST).stream()
                        .filter(test -> belongsHere(test)
                                && macrosOf(test)
                                        .unknownIn(MissingNode.getInstance())
                                        .isEmpty()
                                && files.isOffered(test))
                        .findFirst())
                .map(test -> macrosOf(test).environment())
                .orElse(Map.of());
    }

    private Stream<Preset> named() {
        return namesakes.stream().filter(this::belongsHere);
    }

    private Optional<Preset> named(Preset.Kind kind) {
        return named().filter(preset -> preset.kind() == kind).findFirst();
    }

    private boolean belongsHere(Preset preset) {
        return preset.configurePreset().equals(configure.name());
    }

    private PresetMacros macrosOf(Preset preset) {
        return PresetMacros.of(files.sourceDirectory(), preset, configure);
    }

    private String text(String pointer) {
        JsonNode value = configure.json().at(pointer);
        return macrosOf(configure).expand(value.isObject() ? value.path("value").asText() : value.asText(""));
    }
}
