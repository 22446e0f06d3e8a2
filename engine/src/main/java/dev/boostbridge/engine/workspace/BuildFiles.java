package dev.boostbridge.engine.workspace;

import dev.boostbridge.engine.cmake.DependencyData;
import dev.boostbridge.engine.cmake.Products;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.model.BuildInputs;
import dev.boostbridge.engine.model.BuildLayout;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.source.Sources;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a project's build reads, and what it makes. */
public final class BuildFiles {
    private static final Pattern AMONG_SOURCES = Pattern.compile("[/\\\\](CMakeFiles|\\.o)[/\\\\]");
    private static final Pattern SOURCE = Pattern.compile("(?i).*\\.([ch](pp|xx|c|h|\\+\\+)?|[it]pp|inl|mm|cu)");

    private final Project project;
    private final Inventory inventory;
    private final List<Path> cmakeDirectories;
    private final Sources sources;

    BuildFiles(Project project, Inventory inventory, List<Path> cmakeDirectories, Sources sources) {
        this.project = project;
        this.inventory = inventory;
        this.cmakeDirectories = cmakeDirectories;
        this.sources = sources;
    }

    /** Without those that it makes itself. */
    public List<Path> read() {
        BuildInputs read = inputs();
        List<Path> presets = project.cmake().preset().isEmpty()
                ? List.of()
                : DependencyData.presetFilesOf(project.cmake().sourceDirectory());
        return Stream.of(read.compiled(), read.others(), presets)
                .flatMap(Collection::stream)
                .filter(products().negate())
                .toList();
    }

    /** The files that CMake's globs would find now, without the build's own. */
    public List<Path> globbed() {
        Path target = Folders.real(project.buildDirectory());
        return cmakeDirectories.stream()
                .flatMap(directory -> DependencyData.globbedFilesOf(directory).stream())
                .filter(products().negate())
                .filter(file -> !file.startsWith(target))
                .toList();
    }

    public boolean isProduct(Path file) {
        return products().test(Folders.real(file));
    }

    private Predicate<Path> products() {
        Predicate<Path> isProduct = file -> false;
        for (Path directory : cmakeDirectories.isEmpty() ? List.of(project.buildDirectory()) : cmakeDirectories) {
            Path build = Folders.real(directory);
            boolean isAmongSources =
                    Folders.real(project.cmake().sourceDirectory()).startsWith(build);
            isProduct = isProduct.or(file ->
                    isAmongSources ? AMONG_SOURCES.matcher(file.toString()).find() : file.startsWith(build));
        }
        return isProduct;
    }

    /** Of a build without CMake, only the test executables are known. */
    public BuildLayout layout() {
        return inventory
                .cmakeDirectory()
                .map(Products::of)
                .orElse(BuildLayout.NONE)
                .with(inventory.executables().stream().map(Folders::real).toList());
    }

    public BuildInputs inputs() {
        return cmakeDirectories.stream()
                .map(DependencyData::of)
                .reduce(BuildInputs::and)
                .orElseGet(this::inputsOfBinaries);
    }

    /** Of a build without CMake, only the binaries can tell: by the files of their cases, and what those include. */
    private BuildInputs inputsOfBinaries() {
        Set<Path> compiled = new HashSet<>();
        for (TestModule module : inventory.modules()) {
            for (String file : module.tree().files().values()) {
                // A case that is registered by hand may give a data file as its place.
                if (SOURCE.matcher(file).matches()) {
                    Stream.concat(Stream.of(file), sources.withHeaders(file, module.sourcePaths()).stream())
                            .flatMap(name -> new Location(name, 1).path().stream())
                            .forEach(source -> compiled.add(Folders.real(source)));
                }
            }
        }
        // Where the executables lie elsewhere, so may a helper that is made from the same files, and we would not find
        // it.
        Path base = Folders.real(project.baseDirectory());
        Path top = Folders.holding(".git", base).orElse(base);
        boolean areProductsFound =
                inventory.executables().stream().map(Folders::real).allMatch(file -> file.startsWith(top));
        return new BuildInputs(compiled, areProductsFound ? compiled : Set.of(), Set.of());
    }
}
