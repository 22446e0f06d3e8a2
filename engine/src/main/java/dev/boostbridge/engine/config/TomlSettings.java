package dev.boostbridge.engine.config;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Likeness;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Host;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads boost-test.toml. Its keys are the plugin's parameters. */
public final class TomlSettings {
    public static final String FILE = "boost-test.toml";
    static final List<String> BINARY_KEYS =
            List.of("path", "args", "options", "workingDirectory", "environment", "wrapper");
    static final List<String> CMAKE_KEYS =
            List.of("sourceDirectory", "buildDirectory", "preset", "generator", "cacheVariables");
    static final List<Setting<?>> FOR_SOME_CASES = Setting.with(Setting.Trait.FOR_SOME_CASES);

    private final Path folder;
    private final Path base;

    private TomlSettings(Path folder, Path base) {
        this.folder = folder;
        this.base = base;
    }

    static List<String> keys(boolean ofProfile) {
        List<String> keys =
                new ArrayList<>(List.of("build", "cmake", "sourceDirectories", "overrides", Configuration.TEST));
        Setting.all().forEach(setting -> keys.add(setting.name()));
        if (ofProfile) {
            keys.remove(Setting.PROFILE.name());
        } else {
            keys.add("profiles");
        }
        return keys;
    }

    /**
     * The command line wins, then the chosen profile, then the pom, then the rest of the file.
     *
     * @param project as its pom has it, or bare
     */
    public static Configuration apply(Configuration project, Map<String, String> commandLine, Wording wording) {
        Path folder = project.baseDirectory();
        // The modules of a Maven build share the file beside their top pom.
        while (!Files.exists(folder.resolve(FILE))
                && project.hasPom()
                && !Files.exists(folder.resolve(".git"))
                && folder.getParent() != null
                && Files.exists(folder.resolveSibling("pom.xml"))) {
            folder = folder.getParent();
        }
        return apply(folder, project, commandLine, wording);
    }

    /** Adds what the file in this folder says, if there is one. */
    public static Configuration apply(
            Path folder, Configuration project, Map<String, String> commandLine, Wording wording) {
        Path file = folder.resolve(FILE);
        if (!Files.exists(file)) {
            Configuration given = project.overriddenBy(commandLine);
            if (!profileOf(given).isEmpty()) {
                throw BridgeException.usage("There is no " + file + ", and so no profile " + profileOf(given)
                        + ". Write that file, or leave out " + wording.name(Setting.PROFILE) + ".");
            }
            return given;
        }
        requireTrusted(file);
        TomlTable top = TomlTable.read(file);
        TomlSettings reader = new TomlSettings(folder, project.baseDirectory());
        Configuration merged = reader.layer(top, false, project).below(project);
        TomlTable profiles = top.table("profiles");
        String chosen = profileOf(merged.overriddenBy(commandLine));
        if (!chosen.isEmpty() && !profiles.has(chosen)) {
            throw top.wrong(
                    "profiles",
                    "there is no profile " + chosen + ". "
                            + (profiles.keys().isEmpty()
                                    ? "Add [profiles." + chosen + "]."
                                    : "The nearest is "
                                            + Likeness.ranked(chosen, profiles.keys(), name -> name)
                                                    .get(0) + "."));
        }
        for (String name : profiles.keys()) {
            Configuration profile = reader.layer(profiles.table(name), true, project);
            merged = name.equals(chosen) ? withProfile(merged, name, profile) : merged;
        }
        merged = merged.overriddenBy(commandLine);
        if (merged.build().isPresent()
                && merged.binaries().isEmpty()
                && !merged.properties().containsKey(Setting.BINARIES.key())) {
            throw top.wrong(
                    "build", "build needs [[binaries]] with the path of what it makes. For CMake, leave build out.");
        }
        return merged;
    }

    /** CMake keeps what it was once given, so a profile that builds differently must not share a directory. */
    private static Configuration withProfile(Configuration project, String name, Configuration profile) {
        Configuration merged = project.below(profile);
        CMakeSpec cmake = merged.cmake();
        // The bridge's own directories are apart for each build type already.
        boolean changesType = profile.properties().containsKey(Setting.BUILD_TYPE.key())
                && (cmake.buildDirectory().isPresent() || cmake.preset().isPresent());
        boolean changesSources = !cmake.sourceDirectory().equals(project.cmake().sourceDirectory());
        boolean needsOwn = (changesType || changesSources || profile.cmake().changesCache())
                && profile.cmake().buildDirectory().isEmpty();
        return needsOwn ? merged.withCMake(cmake.forProfile(name)) : merged;
    }

    private static String profileOf(Configuration project) {
        return project.properties().getOrDefault(Setting.PROFILE.key(), "").strip();
    }

    /** The file names commands to run, and anyone may leave one in a shared folder such as /tmp. */
    private static void requireTrusted(Path file) {
        if (Folders.holding(".git", file).isEmpty() && !Host.isUsersOwn(file)) {
            throw BridgeException.usage(
                    file
                            + " belongs to another user and is in no repository, so it is not read. If you trust it, make it yours with chown.");
        }
    }

    private Configuration layer(TomlTable table, boolean isProfile, Configuration project) {
        table.allowOnly(keys(isProfile));
        Map<String, String> properties = properties(
                table,
                Setting.all().stream()
                        .filter(setting -> !setting.equals(Setting.BINARIES))
                        .toList());
        table.text(Configuration.TEST).ifPresent(test -> properties.put(Configuration.TEST, test));
        List<Configuration.BinarySpec> binaries =
                table.tables("binaries", "path").stream().map(this::binary).toList();
        List<String> build = table.words("build");
        if (table.has("build") && build.isEmpty()) {
            throw table.wrong("build", "build needs a program, such as [\"make\"].");
        }
        CMakeSpec cmake = cmake(table.table("cmake"));
        // The other modules of a Maven build take only the settings.
        boolean isOwn = folder.equals(base) || !project.hasPom();
        return new Configuration(
                base,
                project.buildDirectory(),
                isOwn ? binaries : List.of(),
                isOwn
                        ? cmake
                        : new CMakeSpec(
                                base, Optional.empty(), cmake.preset(), cmake.generator(), cmake.cacheVariables()),
                table.words("sourceDirectories").stream()
                        .map(name -> folder.resolve(table.pathIn("sourceDirectories", name))
                                .normalize())
                        .toList(),
                Map.of(),
                properties,
                Optional.of(new Command(build, folder, Map.of())).filter(command -> isOwn && !build.isEmpty()),
                table.tables("overrides", "cases").stream()
                        .map(TomlSettings::override)
                        .toList(),
                List.of());
    }

    private static Map<String, String> properties(TomlTable table, List<Setting<?>> settings) {
        Map<String, String> properties = new TreeMap<>();
        for (Setting<?> setting : settings) {
            String key = setting.name();
            Optional<String> text = table.hasArray(key) ? ofArray(setting, table) : table.text(key);
            text.ifPresent(value -> properties.put(setting.key(), accepted(setting, value, table)));
        }
        return properties;
    }

    /** A setting that wants a number takes it in any of TOML's spellings, such as 1_000. */
    private static String accepted(Setting<?> setting, String text, TomlTable table) {
        String key = setting.name();
        try {
            Object unused = setting.parse(text, key);
            return text;
        } catch (BridgeException e) {
            if (table.hasArray(key) || text.equals(table.decimal(key))) {
                throw table.wrong(key, e.getMessage());
            }
            return accepted(setting, table.decimal(key), table);
        }
    }

    private static Optional<String> ofArray(Setting<?> setting, TomlTable table) {
        if (List.of(Setting.EXCLUDE_TARGETS, Setting.SANITIZE, Setting.MERGE).contains(setting)) {
            return Optional.of(String.join(",", table.words(setting.name())));
        }
        return List.of(Setting.WRAPPER, Setting.BOOST_OPTIONS).contains(setting)
                ? Optional.of(SettingValues.ofWords(table.words(setting.name())))
                : table.text(setting.name());
    }

    private Configuration.BinarySpec binary(TomlTable table) {
        table.allowOnly(BINARY_KEYS);
        return new Configuration.BinarySpec(
                table.pathIn("path", table.required("path")),
                new Launch(
                        table.words("options"),
                        table.words("args"),
                        path(table, "workingDirectory").orElse(folder),
                        table.texts("environment"),
                        table.words("wrapper")));
    }

    private CMakeSpec cmake(TomlTable table) {
        table.allowOnly(CMAKE_KEYS);
        return new CMakeSpec(
                path(table, "sourceDirectory").orElse(base),
                path(table, "buildDirectory"),
                table.text("preset"),
                table.text("generator"),
                table.texts("cacheVariables"));
    }

    private static Configuration.SomeCases override(TomlTable table) {
        table.allowOnly(
                Stream.concat(Stream.of("cases"), FOR_SOME_CASES.stream().map(Setting::name))
                        .toList());
        String cases = table.required("cases");
        if (cases.matches("(?s)(.*,)?\\s*(!|!?@)\\s*(,.*)?|[\\s,]*")) {
            throw table.wrong(
                    "cases", "cases cannot be \"" + cases + "\". Give patterns, such as \"Suite/case,@label\".");
        }
        return new Configuration.SomeCases(cases, properties(table, FOR_SOME_CASES), table.placeOf("cases"));
    }

    private Optional<Path> path(TomlTable table, String key) {
        return table.text(key)
                .map(text -> folder.resolve(table.pathIn(key, text)).normalize());
    }
}
