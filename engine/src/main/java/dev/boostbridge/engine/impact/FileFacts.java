package dev.boostbridge.engine.impact;

import dev.boostbridge.engine.executable.Loader;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.Facts;
import dev.boostbridge.engine.model.TestModule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A binary's executable, its libraries, and what its launch names. They may lie outside the project. */
final class FileFacts implements FactSource {
    private final ProjectFiles project;
    private final Contents contents;
    private final Function<Binary, Loader.Libraries> libraries;
    private final Map<String, List<Read>> read = new HashMap<>();

    /** A file as it was, and the name of the fact that it went into. */
    record Read(String name, FoundFile file) {
        boolean wasWritten() {
            return FoundFile.at(file.path(), false)
                    .filter(now -> now.stamp().mark() == file.stamp().mark())
                    .isEmpty();
        }
    }

    FileFacts(ProjectFiles project, Contents contents, Function<Binary, Loader.Libraries> libraries) {
        this.project = project;
        this.contents = contents;
        this.libraries = libraries;
    }

    @Override
    public void collect(TestModule module, Facts.Builder facts) {
        NamedFiles.requiredBy(module).forEach(file -> add(module, facts, "file " + file.path(), file));
        if (module.isCommands()) {
            // They bear on the entries that need them.
            module.claims()
                    .entries()
                    .forEach(entry -> NamedFiles.outsideOf(project, entry)
                            .forEach((name, path) -> add(module, facts, name, path)));
        } else {
            Binary binary = module.binary();
            add(module, facts, "file " + binary.executable(), NamedPath.of(binary.executable()));
            Loader.Libraries loaded = libraries.apply(binary);
            loaded.doubt().ifPresent(facts::doubt);
            // A library's folder may come from a variable, whose value is never shown or stored.
            loaded.files().forEach(file -> add(module, facts, "library " + file.getFileName(), NamedPath.of(file)));
            NamedFiles.of(binary.launch()).forEach((name, path) -> add(module, facts, name, path));
        }
    }

    /** The files that it has read for each binary so far. */
    Map<String, List<Read>> read() {
        return read;
    }

    private void add(TestModule module, Facts.Builder facts, String name, NamedPath named) {
        Optional<Collection<FoundFile>> files = named.files(project);
        if (files.isEmpty()) {
            facts.doubt("the " + name + (project.isOutside(named.path()) ? " lies outside the project and" : "")
                    + " has more than " + NamedPath.MOST_FILES + " files");
        }
        for (FoundFile file : files.orElse(List.of())) {
            read.computeIfAbsent(module.id(), id -> new ArrayList<>()).add(new Read(name, file));
            facts.add(name, List.of(file.name(), contents.of(file)));
        }
    }
}
