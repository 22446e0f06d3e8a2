package dev.boostbridge.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.config.CMakeSpec;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.TomlSettings;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.select.Selection;
import dev.boostbridge.engine.workspace.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A CMake project that compiles nothing: its entries start copies of registered.cpp, as {@code ${t}} and {@code ${u}}. */
public final class CMakeProject implements Consumer<Event>, Notices {
    public final Map<String, CaseResult> results = Collections.synchronizedMap(new TreeMap<>());
    public final Set<String> unclaimed = ConcurrentHashMap.newKeySet();
    public final List<Fault> problems = new CopyOnWriteArrayList<>();
    public final List<String> notices = new CopyOnWriteArrayList<>();
    public final List<String> decisions = new CopyOnWriteArrayList<>();

    private final Map<String, TestModule> modules = new HashMap<>();
    private final Path directory;
    private final Map<String, String> properties = new HashMap<>();

    public CMakeProject(Path directory, String entries) throws IOException {
        this.directory = Files.createDirectories(directory);
        for (String name : List.of("t", "u")) {
            Files.copy(
                    NativeModule.shared("registered").executable(),
                    directory.resolve(name),
                    StandardCopyOption.COPY_ATTRIBUTES,
                    StandardCopyOption.REPLACE_EXISTING);
        }
        Files.writeString(directory.resolve("forward.sh"), "exec \"$@\"\n");
        Files.writeString(directory.resolve("fixed.sh"), "exec \"$1\" -- fixed\n");
        Files.writeString(directory.resolve("CMakeLists.txt"), """
                cmake_minimum_required(VERSION 3.16)
                project(entries NONE)
                enable_testing()
                set(t ${CMAKE_SOURCE_DIR}/t)
                set(u ${CMAKE_SOURCE_DIR}/u)
                """ + entries);
    }

    public static Configuration withGenerator(Path directory, String generator, Map<String, String> properties) {
        return new Configuration(
                directory,
                directory.resolve("target"),
                List.of(),
                new CMakeSpec(directory, Optional.empty(), Optional.empty(), Optional.of(generator), Map.of()),
                List.of(),
                Map.of(),
                properties);
    }

    public CMakeProject set(Setting<?> setting, String value) {
        properties.put(setting.key(), value);
        return this;
    }

    public CMakeProject run(String test) {
        Workspace workspace = new Workspace(
                Project.of(TomlSettings.apply(Configuration.in(directory), properties, Wording.MAVEN)), this);
        Query query = Query.parse(test);
        Selection selection = workspace.select(workspace.inventory(query), query);
        selection.broken().forEach(broken -> problems.add(broken.fault()));
        selection.plans().forEach(plan -> modules.put(plan.module().id(), plan.module()));
        workspace.run(selection.inventory(), selection.plans(), this, new Cancellation());
        assertThat(results).hasSize(Trial.paths(selection).size());
        return this;
    }

    /** Each as {@code binary#path} and the verdict's first letter. */
    public List<String> verdicts() {
        return results.entrySet().stream()
                .map(entry ->
                        entry.getKey() + " " + entry.getValue().verdict().name().charAt(0))
                .toList();
    }

    /** Real CTest, in the directory that the bridge has configured. */
    public boolean passesUnderCTest(int jobs) {
        return NativeModule.execute(new ProcessBuilder(
                                "env", "--default-signal", "ctest", "-j" + jobs, "--output-on-failure")
                        .directory(directory.resolve("target/cmake/Debug").toFile())
                        .redirectErrorStream(true)
                        .redirectOutput(directory.resolve("ctest.log").toFile()))
                == 0;
    }

    @Override
    public void accept(Event event) {
        if (event instanceof Event.CaseFinished finished) {
            String name = finished.binary().id() + "#" + finished.result().unit();
            assertThat(results.put(name, finished.result()))
                    .as("%s is reported once", name)
                    .isNull();
            if (modules.get(finished.binary().id())
                    .claims()
                    .of(finished.result().unit())
                    .isEmpty()) {
                unclaimed.add(name);
            }
        } else if (event instanceof Event.CaseCorrected corrected) {
            results.put(corrected.binary().id() + "#" + corrected.result().unit(), corrected.result());
        } else if (event instanceof Event.BinaryFinished finished) {
            problems.addAll(finished.problems());
        }
    }

    @Override
    public void info(String message) {
        notices.add(message);
    }

    @Override
    public void warn(String message) {
        notices.add(message);
    }

    @Override
    public void debug(Supplier<String> message) {
        decisions.add(message.get());
    }
}
