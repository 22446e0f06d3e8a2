package dev.boostbridge.engine.cmake;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.model.Checksum;
import dev.boostbridge.engine.os.Host;
import dev.boostbridge.engine.text.Json;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Notices that a file has come or gone which a {@code file(GLOB)} may find. CMake looks only when it configures. */
final class GlobbedFiles {
    private static final KeptFile FILE = new KeptFile("boost-test-globs.json", 1);
    // A folder that has changed this recently may change again and keep its time.
    private static final long UNSETTLED_MILLIS = 2000;
    private static final long UNKNOWN = -1;

    private final Project project;
    private final Path buildDirectory;
    private final FileApi api;
    private final String answer;
    private final GlobScope scope;
    private final Map<String, Listed> then;
    private final Map<String, Listed> now;
    private boolean hasReadAFolder;

    /** @param files a checksum of the names that the scope takes; zero for none */
    private record Listed(long modified, long files, List<String> folders) {}

    /** Looks at once, so that a file which comes while CMake runs counts as new afterwards. */
    GlobbedFiles(Project project, Path buildDirectory) {
        this.project = project;
        this.buildDirectory = buildDirectory;
        api = new FileApi(buildDirectory);
        JsonNode kept = FILE.read(buildDirectory);
        answer = kept.path("answer").asText();
        scope = new GlobScope(
                Set.copyOf(Json.texts(kept.path("endings"))), Set.copyOf(Json.texts(kept.path("sources"))));
        then = Json.map(
                kept.path("folders"),
                folder -> folder,
                listed -> new Listed(
                        listed.path("modified").asLong(),
                        listed.path("files").asLong(),
                        Json.texts(listed.path("folders"))));
        now = look(scope, then);
    }

    /** Whether the globs are sure to find what they found when the directory was last configured. */
    boolean areUnchanged() throws IOException {
        if (!answer.equals(api.answerName())) {
            // Someone else has configured it, and we do not know which files there were then.
            boolean hasGlobs = !currentScope().equals(GlobScope.NONE);
            if (!hasGlobs) {
                keep(api.answerName(), GlobScope.NONE, Map.of());
            }
            return !hasGlobs;
        }
        if (!hasReadAFolder) {
            return true;
        }
        boolean areSame = filesOf(now).equals(filesOf(then));
        if (areSame) {
            keep(answer, scope, now);
        }
        return areSame;
    }

    void noteConfigured() throws IOException {
        GlobScope current = currentScope();
        keep(api.answerName(), current, current.equals(scope) ? now : look(current, Map.of()));
    }

    private GlobScope currentScope() throws IOException {
        return GlobScope.of(api.projectScripts(), api.codeModel(offered -> offered.get(0)));
    }

    private static Map<String, Long> filesOf(Map<String, Listed> folders) {
        return folders.entrySet().stream()
                .filter(folder -> folder.getValue().files() != 0)
                .collect(toMap(Map.Entry::getKey, folder -> folder.getValue().files()));
    }

    private Map<String, Listed> look(GlobScope wanted, Map<String, Listed> earlier) {
        Map<String, Listed> found = new TreeMap<>();
        if (!wanted.endings().isEmpty()) {
            descend(project.cmake().sourceDirectory().toFile(), wanted, earlier, found);
            wanted.folders()
                    .forEach(folder -> found.computeIfAbsent(folder, key -> list(new File(folder), wanted, earlier)));
        }
        return found;
    }

    private void descend(File folder, GlobScope wanted, Map<String, Listed> earlier, Map<String, Listed> found) {
        Listed listed = list(folder, wanted, earlier);
        found.put(folder.getPath(), listed);
        listed.folders().forEach(name -> descend(new File(folder, name), wanted, earlier, found));
    }

    /** A folder is read again only if its time has changed. */
    private Listed list(File folder, GlobScope wanted, Map<String, Listed> earlier) {
        long modified = folder.lastModified();
        Listed known = earlier.get(folder.getPath());
        if (known != null && known.modified() == modified) {
            return known;
        }
        hasReadAFolder = true;
        String[] names = requireNonNullElse(folder.list((parent, name) -> !name.startsWith(".")), new String[0]);
        Arrays.sort(names);
        List<String> files = new ArrayList<>();
        List<String> folders = new ArrayList<>();
        for (String name : isProduct(folder, names) ? new String[0] : names) {
            File entry = new File(folder, name);
            if (!entry.isDirectory()) {
                files.addAll(wanted.takes(name) ? List.of(name) : List.of());
            } else if (Host.canSpell(entry.getPath()) && !Files.isSymbolicLink(entry.toPath())) {
                folders.add(name);
            }
        }
        boolean isSettled = System.currentTimeMillis() - modified > UNSETTLED_MILLIS;
        return new Listed(isSettled ? modified : UNKNOWN, Checksum.of(files), folders);
    }

    private boolean isProduct(File folder, String[] names) {
        return !folder.equals(project.cmake().sourceDirectory().toFile())
                && (folder.equals(project.buildDirectory().toFile())
                        || folder.equals(buildDirectory.toFile())
                        || folder.getName().equals("CMakeFiles")
                        || Arrays.binarySearch(names, "CMakeCache.txt") >= 0);
    }

    private void keep(String ofAnswer, GlobScope kept, Map<String, Listed> folders) {
        FILE.write(buildDirectory, json -> {
            json.writeStringField("answer", ofAnswer);
            KeptFile.writeTexts(json, "endings", kept.endings());
            KeptFile.writeTexts(json, "sources", kept.folders());
            json.writeObjectFieldStart("folders");
            for (Map.Entry<String, Listed> folder : folders.entrySet()) {
                json.writeObjectFieldStart(folder.getKey());
                json.writeNumberField("modified", folder.getValue().modified());
                json.writeNumberField("files", folder.getValue().files());
                KeptFile.writeTexts(json, "folders", folder.getValue().folders());
                json.writeEndObject();
            }
            json.writeEndObject();
        });
    }
}
