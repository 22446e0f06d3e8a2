package dev.boostbridge.engine.config;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.os.Host;
import dev.boostbridge.engine.text.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The texts of a pom and its parents, as far as they are on this machine.
 *
 * @param missing the coordinates of a parent that is neither beside its child nor in the local repository
 */
record PomChain(List<String> texts, Optional<String> missing) {
    private static final Pattern PARENT = Pattern.compile("(?s)<parent\\s*(?:/>|>(.*?)(?:</parent>|\\z))");
    private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?-->");

    static PomChain of(Path folder) {
        return of(folder, PomChain::localRepository);
    }

    static PomChain of(Path folder, Supplier<Path> repository) {
        List<String> texts = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        Path pom = folder.resolve("pom.xml");
        while (seen.add(pom)) {
            texts.add(textOf(pom));
            Matcher parent = PARENT.matcher(texts.get(texts.size() - 1));
            if (parent.find()) {
                String reference = requireNonNullElse(parent.group(1), "");
                Optional<Path> found = beside(pom, reference).or(() -> stored(reference, repository.get()));
                if (found.isEmpty()) {
                    return new PomChain(
                            texts, Optional.of(element("groupId", reference) + ":" + element("artifactId", reference)));
                }
                pom = found.get();
            }
        }
        return new PomChain(texts, Optional.empty());
    }

    /** Maven takes the pom at the relative path only if it is the one that is asked for. */
    private static Optional<Path> beside(Path pom, String reference) {
        String path = reference.contains("<relativePath") ? element("relativePath", reference) : "..";
        if (path.isEmpty() || !Host.canSpell(path)) {
            return Optional.empty();
        }
        Path place = pom.resolveSibling(path.replace('\\', '/')).normalize();
        return Optional.of(Files.isDirectory(place) ? place.resolve("pom.xml") : place)
                .filter(file -> Files.isRegularFile(file) && textOf(file).contains(element("artifactId", reference)));
    }

    private static Optional<Path> stored(String reference, Path repository) {
        String artifact = element("artifactId", reference);
        String version = element("version", reference);
        return Optional.of(String.join(
                        "/",
                        element("groupId", reference).replace('.', '/'),
                        artifact,
                        version,
                        artifact + "-" + version + ".pom"))
                .filter(path -> path.matches("\\w[\\w./+-]*"))
                .map(repository::resolve)
                .filter(Files::isRegularFile);
    }

    private static Path localRepository() {
        String home = System.getProperty("user.home");
        String chosen = element("localRepository", textOf(Path.of(home, ".m2", "settings.xml")));
        return chosen.isEmpty() ? Path.of(home, ".m2", "repository") : Path.of(chosen.replace("${user.home}", home));
    }

    private static String element(String name, String text) {
        Matcher element = Pattern.compile("<" + name + "\\s*>([^<]*)<").matcher(text);
        return element.find() ? element.group(1).strip() : "";
    }

    /** Without its comments, and empty if there is no such file. */
    static String textOf(Path pom) {
        try {
            return Files.isRegularFile(pom)
                    ? COMMENT.matcher(SourceText.decode(Files.readAllBytes(pom)))
                            .replaceAll("")
                    : "";
        } catch (IOException e) {
            throw new BridgeException("Cannot read " + pom, e);
        }
    }
}
