package dev.boostbridge.engine.impact;

import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.Facts;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.os.FileStamp;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Host;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** A binary's executable, its libraries, and the files that its launch names. They may lie outside the project. */
public final class FileFacts implements FactSource {
    private final Function<Binary, List<Path>> libraries;

    FileFacts(Function<Binary, List<Path>> libraries) {
        this.libraries = libraries;
    }

    @Override
    public void collect(TestModule module, Facts.Builder facts) {
        if (!module.isCommands()) {
            Binary binary = module.binary();
            Set<Path> files = new HashSet<>(libraries.apply(binary));
            files.add(binary.executable());
            files.addAll(namedBy(binary.launch()));
            // A link may come to point to a file that is just as old.
            files.forEach(
                    file -> facts.add("file " + file, List.of(Folders.real(file), FileStamp.of(file.toString()))));
        }
    }

    /** The wrapper's programs, and the files that an argument or a variable names. */
    public static List<Path> namedBy(Launch launch) {
        List<Path> files = new ArrayList<>();
        launch.wrapper().forEach(word -> Host.findProgram(word).ifPresent(files::add));
        for (Collection<String> words :
                List.of(launch.wrapper(), launch.args(), launch.environment().values())) {
            for (String word : words) {
                File file = new File(word.substring(word.indexOf('=') + 1));
                file = file.isAbsolute()
                        ? file
                        : new File(launch.workingDirectory().toFile(), file.getPath());
                if (file.isFile()) {
                    files.add(file.toPath());
                }
            }
        }
        return files;
    }
}
