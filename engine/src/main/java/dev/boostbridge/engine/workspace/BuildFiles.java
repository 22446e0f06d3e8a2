package dev.boostbridge.engine.workspace;

import dev.boostbridge.engine.cmake.DependencyData;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.model.BuildInputs;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.source.Sources;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a project's build reads, and what it makes. */
public final class BuildFiles {
    private final Project project;
    private final Optional<Path> cmakeDirectory;
    private final Sources sources;

    BuildFiles(Project project, Optional<Path> cmakeDirectory, Sources sources) {
        this.project = project;
        this.cmakeDirectory = cmakeDirectory;
        this.sources = sources;
    }

    /** Without those that it makes itself. */
    public List<Path> read(Inventory inventory) {
        BuildInputs read = inputs(inventory);
        Predicate<Path> isProduct = products();
        return Stream.concat(read.compiled().stream(), read.others().stream())
                .filter(isProduct.negate())
                .toList();
    }

    public boolean isProduct(Path file) {
        return products().test(Folders.real(file));
    }

    private Predicate<Path> products() {
        Path build = Folders.real(cmakeDirectory.orElse(project.buildDirectory()));
        boolean isAmongSources = Folders.real(project.cmake().sourceDirectory()).startsWith(build);
        return file -> isAmongSources ? file.toString().contains("CMakeFiles") : file.startsWith(build);
    }

    /** Of a build without CMake, only the binaries can tell: by the files of their cases, and what those include. */
    BuildInputs inputs(Inventory inventory) {
        if (cmakeDirectory.isPresent()) {
            return DependencyData.of(cmakeDirectory.get());
        }
        BuildInputs found = new BuildInputs(new HashSet<>(), new HashSet<>(), false);
        Function<String, Stream<Path>> real = file -> new Location(file, 1).path().map(Folders::real).stream();
        for (TestModule module : inventory.modules()) {
            for (String file : module.tree().files().values()) {
                real.apply(file).forEach(found.compiled()::add);
                sources.withHeaders(file, module.sourcePaths()).stream()
                        .flatMap(real)
                        .forEach(found.others()::add);
            }
        }
        return found;
    }
}
