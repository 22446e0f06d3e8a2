package dev.boostbridge.engine.cmake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.boostbridge.engine.boost.ExecutableMarks;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks CTest for its entries. */
final class CTestListing {
    static final String TEST_FILE = "CTestTestfile.cmake";
    private static final String FAILURE = "CTest could not list its tests";
    private static final Pattern ADD_TEST =
            Pattern.compile("(?m)^\\s*add_test\\((?:\\[=+\\[(.*?)]=+]|\"(.*?)\"|(\\S+)) \"(.*?)\"");

    private final CodeModel model;
    private final BuildDirectory directory;
    private final Optional<TestPreset> preset;
    private final BuildTool tool;
    private final CTestOptions options;
    private final EntryProperties properties;
    private @Nullable Map<String, String> declaredPrograms;

    CTestListing(CodeModel model, BuildDirectory directory, BuildTool tool) throws IOException {
        this.model = model;
        this.directory = directory;
        this.preset = directory.presets().flatMap(Presets::test);
        this.tool = tool;
        this.options = CTestOptions.read(
                model.buildRoot(),
                preset.map(TestPreset::timeout).orElse(""),
                directory.testEnvironment(model),
                CTestOptions.byCMake(tool));
        this.properties = new EntryProperties(model.buildRoot(), options, preset);
    }

    /** Whether CTest has to start programs to learn the entries, so that all must be built first. */
    static boolean discoversTests(CodeModel model) {
        return model.parents().keySet().stream()
                .map(folder -> folder.resolve(TEST_FILE))
                .anyMatch(file -> ExecutableMarks.containsAny(file, List.of("discover_tests(")));
    }

    /** False if it is sure, even before the build, that there is no entry. */
    static boolean mayHaveEntries(CodeModel model) throws IOException {
        return Pattern.compile("(?i)(add_test|include|discover_tests)\\s*\\(")
                .matcher(KeptListing.declarationsIn(model.parents().keySet()))
                .find();
    }

    /**
     * An entry that CTest would leave out is kept as a disabled one, since a binary without any entry would run in
     * full.
     */
    List<CTestEntry> read() throws IOException {
        List<String> words = new ArrayList<>(List.of(directory.ctest(), "--show-only=json-v1"));
        if (!model.configuration().isEmpty()) {
            words.addAll(List.of("-C", model.configuration()));
        }
        List<CTestEntry> entries = new ArrayList<>();
        String declarations = KeptListing.declarationsIn(model.parents().keySet());
        // Testing may be enabled only further down, and then in several places.
        for (Map.Entry<Path, Path> folder : model.parents().entrySet()) {
            boolean isTop = folder.getKey().equals(folder.getValue())
                    || !Files.exists(folder.getValue().resolve(TEST_FILE));
            if (isTop && Files.exists(folder.getKey().resolve(TEST_FILE))) {
                entries.addAll(entriesIn(folder.getKey(), words, declarations));
            }
        }
        return properties.completed(entries);
    }

    private List<CTestEntry> entriesIn(Path folder, List<String> words, String declarations) throws IOException {
        Map<String, String> inherited = options.environment();
        if (!declarations.contains("include(")) {
            JsonNode listing = listing(new Command(words, listedFrom(folder), inherited), declarations);
            return entries(listing, inherited, leftOutIn(folder, words));
        }
        ScriptVariables variables = new ScriptVariables(tool.newFolder());
        Path from = folderWith(variables.around(descentTo(folder)));
        JsonNode listing = listing(new Command(words, from, inherited), declarations);
        return entries(listing, variables.appliedTo(inherited), leftOutIn(folder, words));
    }

    /** What CTestCustom.cmake ignores, and what the test preset's filter does not take. */
    private Predicate<String> leftOutIn(Path folder, List<String> listing) throws IOException {
        List<String> filter = preset.map(TestPreset::filterOptions).orElse(List.of());
        if (filter.isEmpty()) {
            return options.ignored()::contains;
        }
        Path from = listedFrom(folder);
        return leftOutBy(
                Stream.concat(listing.stream(), filter.stream()).toList(), from, !from.equals(folder), options, tool);
    }

    /** @param isScratch whether the folder is ours, and so lacks the project's CTestCustom.cmake */
    static Predicate<String> leftOutBy(
            List<String> words, Path from, boolean isScratch, CTestOptions options, BuildTool tool) throws IOException {
        if (isScratch) {
            // A filter by numbers does not count the ignored entries.
            Files.writeString(
                    from.resolve("CTestCustom.cmake"),
                    "set(CTEST_CUSTOM_TESTS_IGNORE " + Cache.quoted(String.join(";", options.ignored())) + ")\n");
        }
        Set<String> kept = new HashSet<>();
        Json.read(tool.json(FAILURE, new Command(words, from, options.environment())), 0)
                .path("tests")
                .forEach(test -> kept.add(test.path("name").asText()));
        return name -> !kept.contains(name);
    }

    private JsonNode listing(Command command, String declarations) throws IOException {
        KeptListing kept = new KeptListing(command, declarations);
        Optional<JsonNode> known = kept.read();
        return known.isPresent() ? known.get() : kept.keep(tool.json(FAILURE, command));
    }

    /**
     * CTest is asked from another folder if there is a CTestCustom.cmake, since it would hide the ignored entries and
     * run that file's commands.
     */
    private Path listedFrom(Path folder) throws IOException {
        return options.ignored().isEmpty() && options.fixtures().isEmpty() ? folder : folderWith(descentTo(folder));
    }

    private Path folderWith(String testFile) throws IOException {
        Path folder = tool.newFolder();
        Files.writeString(folder.resolve(TEST_FILE), testFile);
        return folder;
    }

    private static String descentTo(Path folder) {
        return "subdirs(" + Cache.quoted(folder) + ")\n";
    }

    /** Each property that has no effect here, with the first entry that has it. */
    Map<String, String> unhonoured() {
        return properties.unhonoured();
    }

    private List<CTestEntry> entries(JsonNode listing, Map<String, String> inherited, Predicate<String> isLeftOut)
            throws IOException {
        List<CTestEntry> entries = new ArrayList<>();
        for (JsonNode test : listing.path("tests")) {
            JsonNode node = listing.path("backtraceGraph")
                    .path("nodes")
                    .path(test.path("backtrace").asInt(-1));
            String file = listing.path("backtraceGraph")
                    .path("files")
                    .path(node.path("file").asInt(-1))
                    .asText();
            entries.add(properties.entryOf(
                    listed(test, new Location(file, node.path("line").asInt())), inherited, isLeftOut));
        }
        return entries;
    }

    private EntryProperties.Listed listed(JsonNode test, Location location) throws IOException {
        String name = test.path("name").asText();
        Map<String, JsonNode> values = new HashMap<>();
        for (JsonNode property : test.path("properties")) {
            values.put(property.path("name").asText(), property.path("value"));
        }
        List<String> command = Json.texts(test.path("command"));
        return new EntryProperties.Listed(
                name, location, command.isEmpty() ? List.of(declaredProgram(name)) : command, values);
    }

    /** CTest lists no command for a program that is not built, so that is read from its own files. */
    private String declaredProgram(String entry) throws IOException {
        if (declaredPrograms == null) {
            declaredPrograms = new HashMap<>();
            for (Path folder : model.parents().keySet()) {
                Path file = folder.resolve(TEST_FILE);
                Matcher test = ADD_TEST.matcher(Files.exists(file) ? new String(Files.readAllBytes(file), UTF_8) : "");
                while (test.find()) {
                    String name = requireNonNullElse(
                            test.group(1), requireNonNullElse(test.group(2), String.valueOf(test.group(3))));
                    // With several configurations, the entry stands once for each.
                    if (!declaredPrograms.containsKey(name)
                            || test.group(4)
                                    .replace(model.buildRoot().toString().replace('\\', '/'), "")
                                    .contains("/" + model.configuration() + "/")) {
                        declaredPrograms.put(name, test.group(4));
                    }
                }
            }
        }
        return declaredPrograms.getOrDefault(entry, entry);
    }
}
