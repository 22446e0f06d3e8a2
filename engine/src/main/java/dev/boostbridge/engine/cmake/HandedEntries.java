package dev.boostbridge.engine.cmake;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Relocation;
import dev.boostbridge.engine.os.Host;
import dev.boostbridge.engine.text.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the CTest entries of a build that is tested as it is. Their paths lead to where it lies now. */
final class HandedEntries {
    private final CodeModel model;
    private final BuildDirectory directory;
    private final Optional<TestPreset> preset;
    private final BuildTool tool;
    private final TestScripts scripts;
    private final CTestOptions options;
    private final EntryProperties properties;

    HandedEntries(CodeModel model, BuildDirectory directory, Relocation relocation, BuildTool tool) throws IOException {
        this.model = model;
        this.directory = directory;
        this.preset = directory.presets().flatMap(Presets::test);
        this.tool = tool;
        this.scripts = new TestScripts(relocation, tool);
        this.options = CTestOptions.read(
                model.buildRoot(),
                preset.map(TestPreset::timeout).orElse(""),
                directory.testEnvironment(model),
                (script, environment) -> {
                    ScriptScope scope = scopeWith(environment);
                    scripts.read(script, model.buildRoot(), scope);
                    return scope;
                });
        this.properties = new EntryProperties(model.buildRoot(), options, preset);
    }

    /** @param tops the folders that CTest would be started in */
    List<CTestEntry> read(List<Path> tops) throws IOException {
        List<CTestEntry> entries = new ArrayList<>();
        for (Path top : tops) {
            ScriptScope scope = scopeWith(options.environment());
            List<TestScripts.Declaration> declarations = scripts.read(top.resolve(CTestListing.TEST_FILE), top, scope);
            Predicate<String> isLeftOut = leftOutOf(declarations);
            new Declarations(declarations)
                    .listed(top, model.configuration())
                    .forEach(test -> entries.add(properties.entryOf(test, scope.environment(), isLeftOut)));
        }
        return properties.completed(entries);
    }

    /** Of what has been read. */
    void warnOfGaps(BuildScan scan, CodeModel found, Notices notices) throws IOException {
        EntryProperties.warnOf(properties.unhonoured(), notices);
        boolean hasLostItsTop = !Origin.hasEntries(model.buildRoot())
                && !Collections.disjoint(scan.targetNames(), List.of("test", "RUN_TESTS"));
        Programs programs = new Programs(found);
        for (Path folder : hasLostItsTop ? List.of(model.buildRoot()) : scripts.withoutEntries()) {
            if (found.targets().stream()
                    .anyMatch(
                            target -> target.directories().get(1).startsWith(folder) && programs.isBoostTest(target))) {
                notices.warn(folder.resolve(CTestListing.TEST_FILE)
                        + " is missing or empty. If it had entries, their tests now run without those settings.");
            }
        }
    }

    private ScriptScope scopeWith(Map<String, String> environment) {
        return new ScriptScope(
                new HashMap<>(Map.of("CTEST_CONFIGURATION_TYPE", model.configuration())), Host.variables(environment));
    }

    /** Only CTest can apply a test preset's filter, so it gets the entries in a folder of ours. */
    private Predicate<String> leftOutOf(List<TestScripts.Declaration> declarations) throws IOException {
        List<String> filter = preset.map(TestPreset::filterOptions).orElse(List.of());
        if (filter.isEmpty()) {
            return options.ignored()::contains;
        }
        if (Host.findProgram(directory.ctest(), model.buildRoot(), options.environment())
                .isEmpty()) {
            throw new BridgeException("The test preset " + preset.orElseThrow().name()
                    + " has a filter, which only CTest can apply, and ctest is not on the PATH."
                    + " Install CMake, or take a preset without a filter and select the cases by patterns.");
        }
        List<String> calls = new ArrayList<>();
        for (EntryProperties.Listed test : new Declarations(declarations).listed(model.buildRoot(), "")) {
            calls.add(Declarations.ADD + "(" + Cache.quoted(test.name()) + " none)");
            test.properties()
                    .forEach((name, value) -> calls.add(Declarations.OF_TESTS + "(" + Cache.quoted(test.name())
                            + " PROPERTIES " + Cache.quoted(name) + " "
                            + Cache.quoted(value.isArray() ? String.join(";", Json.texts(value)) : value.asText())
                            + ")"));
        }
        Path folder = tool.newFolder();
        Files.write(folder.resolve(CTestListing.TEST_FILE), calls);
        return CTestListing.leftOutBy(
                Stream.concat(Stream.of(directory.ctest(), "--show-only=json-v1"), filter.stream())
                        .toList(),
                folder,
                true,
                options,
                tool);
    }
}
