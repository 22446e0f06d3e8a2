package dev.boostbridge.engine.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.boostbridge.engine.os.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Looks for a setting in the text of files that may be too broken to read. It is a guess, so no verdict may rest on it. */
public final class Mentions {
    private static final Pattern TABLE = Pattern.compile("\\s*\\[+([^\\]]*)].*");
    private static final Pattern BLOCK = Pattern.compile("(?s)" + Poms.PLUGIN + ".*?</plugin>");

    private final Map<String, String> given;
    private final List<String> toml;
    private final Optional<Path> base;
    private final String pom;

    /** What is given, by the settings' keys, wins over the files at and above the folder. */
    public Mentions(Path folder, Map<String, String> given) {
        this.given = given;
        toml = textOf(homeOf(TomlSettings.FILE, folder), TomlSettings.FILE)
                .lines()
                .toList();
        base = homeOf("pom.xml", folder);
        pom = textOf(base, "pom.xml").replaceAll("(?s)<!--.*?-->|<profiles>.*?</profiles>", "");
    }

    public Optional<String> of(Setting<?> setting) {
        Optional<String> profile = setting.equals(Setting.PROFILE) ? Optional.empty() : of(Setting.PROFILE);
        return Optional.ofNullable(given.get(setting.key()))
                .or(() -> profile.flatMap(name -> inToml("profiles." + name, setting)))
                .or(() -> inPom(setting))
                .or(() -> inToml("", setting))
                .filter(value -> !value.isBlank());
    }

    private Optional<String> inToml(String table, Setting<?> setting) {
        Pattern entry = Pattern.compile("\\s*" + setting.name() + "\\s*=\\s*(?:\"([^\"]*)\"|'([^']*)'|(\\w+)).*");
        String current = "";
        for (String line : toml) {
            Matcher header = TABLE.matcher(line);
            Matcher value = entry.matcher(line);
            if (header.matches()) {
                current = header.group(1).replaceAll("[\\s\"']", "");
            } else if (current.equals(table) && value.matches()) {
                return Optional.of(value.replaceFirst("$1$2$3").replace("\\\\", "\\"));
            }
        }
        return Optional.empty();
    }

    private Optional<String> inPom(Setting<?> setting) {
        Matcher block = BLOCK.matcher(pom);
        return Optional.of(block)
                .filter(Matcher::find)
                .flatMap(found -> element(setting.name(), found.group()))
                .or(() -> element(setting.key(), pom))
                .map(value -> value.replace("${project.build.directory}", "${basedir}/target")
                        .replace("${project.basedir}", "${basedir}")
                        .replace("${basedir}", base.orElseThrow().toString()));
    }

    /** A file above the repository's top is another project's. */
    private static Optional<Path> homeOf(String name, Path folder) {
        Optional<Path> top = Folders.holding(".git", folder);
        return Folders.holding(name, folder).filter(home -> top.isEmpty() || home.startsWith(top.get()));
    }

    private static Optional<String> element(String name, String xml) {
        return Pattern.compile("<" + Pattern.quote(name) + ">([^<]*)<")
                .matcher(xml)
                .results()
                .map(found -> found.group(1).strip())
                .findFirst();
    }

    private static String textOf(Optional<Path> home, String name) {
        try {
            return home.isEmpty()
                    ? ""
                    : new String(Files.readAllBytes(home.get().resolve(name)), UTF_8).replace("\uFEFF", "");
        } catch (IOException e) {
            return "";
        }
    }
}
