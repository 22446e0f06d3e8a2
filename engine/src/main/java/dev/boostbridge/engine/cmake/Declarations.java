package dev.boostbridge.engine.cmake;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Relocation;
import dev.boostbridge.engine.os.Host;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes of CTest's commands the tests that CTest would list. */
final class Declarations {
    static final String ADD = "add_test";
    static final String OF_TESTS = "set_tests_properties";
    static final String OF_FOLDER = "set_directory_properties";

    private static final Set<String> SWITCHES = Set.of("DISABLED", "RUN_SERIAL", "WILL_FAIL");
    private static final Pattern LIST = Pattern.compile(
            "DEPENDS|ENVIRONMENT\\w*|FIXTURES_\\w+|LABELS|REQUIRED_FILES|RESOURCE_LOCK|\\w+_REGULAR_EXPRESSION");
    private static final String DIRECTORY = "WORKING_DIRECTORY";
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private final List<Test> tests = new ArrayList<>();
    private final Map<String, List<Test>> byName = new HashMap<>();

    private record Test(String name, List<String> command, Path folder, Map<String, JsonNode> properties) {}

    Declarations(List<TestScripts.Declaration> declarations) {
        for (TestScripts.Declaration declaration : declarations) {
            List<String> words = declaration.words();
            int first = words.indexOf("PROPERTIES");
            if (declaration.command().equals(ADD) ? words.size() < 2 : first < 0) {
                throw new BridgeException("CTest's entries in " + declaration.folder() + " have a wrong call: "
                        + declaration.command() + "(" + String.join(" ", words) + ").");
            }
            List<String> pairs = words.subList(first + 1, words.size());
            switch (declaration.command()) {
                case ADD -> add(words, declaration.folder());
                case OF_TESTS ->
                    words.subList(0, first).stream()
                            .flatMap(name -> byName.getOrDefault(name, List.of()).stream())
                            .forEach(test -> set(test, pairs, property -> true));
                default ->
                    tests.stream()
                            .filter(test -> test.folder().equals(declaration.folder()))
                            .forEach(test -> set(test, pairs, "LABELS"::equals));
            }
        }
    }

    private void add(List<String> words, Path folder) {
        Test test = new Test(words.get(0), words.subList(1, words.size()), folder, new HashMap<>());
        test.properties().put(DIRECTORY, NODES.textNode(folder.toString()));
        tests.add(test);
        byName.computeIfAbsent(test.name(), name -> new ArrayList<>(1)).add(test);
    }

    /** A list grows with each call; any other value is replaced. */
    private static void set(Test test, List<String> pairs, Predicate<String> isHeeded) {
        for (int i = 0; i + 1 < pairs.size(); i += 2) {
            String name = pairs.get(i);
            String value = pairs.get(i + 1);
            if (isHeeded.test(name) && LIST.matcher(name).matches()) {
                ArrayNode items = (ArrayNode) test.properties().computeIfAbsent(name, key -> NODES.arrayNode());
                ScriptParser.itemsOf(value).forEach(items::add);
            } else if (isHeeded.test(name)) {
                test.properties()
                        .put(name, SWITCHES.contains(name) ? NODES.booleanNode(isOn(value)) : NODES.textNode(value));
            }
        }
    }

    /** Unlike a condition, a property takes no other text for true. */
    private static boolean isOn(String value) {
        return value.matches("(?i)1|on|yes|y|true");
    }

    List<EntryProperties.Listed> listed(Path top, String configuration) {
        return tests.stream()
                .map(test -> {
                    Path directory = top.resolve(
                            requireNonNull(test.properties().get(DIRECTORY)).asText());
                    List<String> command = new ArrayList<>(test.command());
                    command.set(0, programOf(command.get(0), directory, configuration));
                    return new EntryProperties.Listed(test.name(), placeOf(test), command, test.properties());
                })
                .toList();
    }

    /** As CTest finds it: from the test's directory, also in the folder of a configuration, and then on the PATH. */
    private static String programOf(String word, Path directory, String configuration) {
        if (!Host.canSpell(word)) {
            return word;
        }
        Path file = directory.resolve(word).normalize();
        Path ofConfiguration = file.resolveSibling(configuration).resolve(String.valueOf(file.getFileName()));
        return Stream.of(file, ofConfiguration)
                .flatMap(found -> Stream.of(found, Path.of(found + ".exe")))
                .filter(Files::isRegularFile)
                .findFirst()
                .or(() -> word.contains("/") ? Optional.of(file) : Host.findProgram(word))
                .map(Relocation::spell)
                .orElse(word);
    }

    private static Location placeOf(Test test) {
        String[] calls = test.properties()
                .getOrDefault("_BACKTRACE_TRIPLES", NODES.textNode(""))
                .asText()
                .split(";", -1);
        return calls.length > 1 && calls[1].matches("\\d{1,9}")
                ? new Location(calls[0], Integer.parseInt(calls[1]))
                : Location.UNKNOWN;
    }
}
