package dev.boostbridge.engine.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Checksum;
import dev.boostbridge.engine.os.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** The settings of all modules below a pom, with what it takes to notice that they are stale. */
public final class PomSettings {
    private static final Pattern VARIABLE = Pattern.compile("\\benv\\.(\\w+)");

    private PomSettings() {}

    /**
     * Replaces what was saved before.
     *
     * @param poms all that the settings come from
     * @param switches the files whose presence or absence activates a profile, or gives a module tests
     */
    public static void save(
            Path directory, Collection<Path> poms, Collection<Path> switches, Map<String, Configuration> modules) {
        PropertiesFile fields = new PropertiesFile();
        fields.putList("present", switches.stream().filter(Files::exists).toList());
        fields.putList("absent", switches.stream().filter(Files::notExists).toList());
        fields.putList("poms", poms);
        fields.put("fingerprint", fingerprint(directory, List.copyOf(poms)));
        fields.putEach("modules", modules.entrySet(), (entry, module) -> {
            entry.put("name", module.getKey());
            ProjectFile.encode(entry, module.getValue());
        });
        fields.write(fileOf(directory, ""));
    }

    /** Moves what the plugin has just saved to the file of these options of Maven, such as profiles, so that no run without them takes it. */
    public static void keepFor(Path directory, String options) {
        try {
            if (!options.isEmpty() && Files.exists(fileOf(directory, ""))) {
                Files.move(fileOf(directory, ""), fileOf(directory, options), StandardCopyOption.REPLACE_EXISTING);
            }
        } catch (IOException e) {
            throw new BridgeException("Cannot write " + fileOf(directory, options), e);
        }
    }

    /** For what Maven may have saved before its call was refused. */
    public static void discard(Path directory) {
        Folders.delete(fileOf(directory, ""));
    }

    private static Path fileOf(Path directory, String options) {
        return directory.resolve("target/boost-test/modules"
                + (options.isEmpty() ? "" : "-" + Long.toHexString(Checksum.of(List.of(options)))) + ".properties");
    }

    /** By the modules' names. Nothing if they are missing, damaged or stale. */
    public static Optional<Map<String, Configuration>> load(Path directory, String options) {
        return PropertiesFile.read(fileOf(directory, options), fields -> {
            if (!fields.text("fingerprint").equals(fingerprint(directory, fields.paths("poms")))
                    || fields.pathsIfAny("present").stream().anyMatch(Files::notExists)
                    || fields.pathsIfAny("absent").stream().anyMatch(Files::exists)) {
                throw new IllegalArgumentException("stale");
            }
            Map<String, Configuration> modules = new LinkedHashMap<>();
            fields.each("modules", entry -> Map.entry(entry.text("name"), ProjectFile.decode(entry)))
                    .forEach(module -> modules.put(module.getKey(), module.getValue()));
            return modules;
        });
    }

    /** Of the poms, of Maven's own settings, and of the variables that any of them names. */
    private static String fingerprint(Path directory, List<Path> poms) {
        List<Path> files = new ArrayList<>(poms);
        files.add(Path.of(System.getProperty("user.home"), ".m2", "settings.xml"));
        poms.forEach(pom -> files.add(pom.resolveSibling(".mvn/maven.config")));
        CRC32 hash = new CRC32();
        hash.update((Folders.real(directory) + "\0" + System.getenv("MAVEN_ARGS")).getBytes(UTF_8));
        for (Path file : files) {
            try {
                byte[] bytes = Files.readAllBytes(file);
                hash.update(bytes);
                for (Matcher variable = VARIABLE.matcher(new String(bytes, ISO_8859_1)); variable.find(); ) {
                    hash.update(("\0" + System.getenv(variable.group(1))).getBytes(UTF_8));
                }
            } catch (IOException e) {
                hash.update(0);
            }
        }
        return Long.toHexString(hash.getValue());
    }
}
