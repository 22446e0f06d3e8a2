package dev.boostbridge.engine.run;

import dev.boostbridge.engine.boost.BoostCommand;
import dev.boostbridge.engine.boost.InlineLog;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.verdict.Judge;
import dev.boostbridge.engine.verdict.Outcome;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;

/** The evidence of a process that logs to its output. {@link InlineLog} divides that into the usual files. */
final class InlineEvidence implements Evidence {
    private final Binary binary;
    private final Path mixed;
    private final FileEvidence divided;
    private final InlineLog inline;

    InlineEvidence(Path stem, Subject subject, Judge.Listener listener, RunContext context) throws IOException {
        binary = subject.module().binary();
        mixed = Path.of(stem + ".mixed");
        new FileOutputStream(mixed.toFile(), true).close();
        divided = new FileEvidence(stem, subject, listener, context);
        inline = new InlineLog(subject.module().tree(), mixed, divided.log(), divided.streams(), divided.reportFile());
    }

    @Override
    public Command command(List<String> filter) {
        return BoostCommand.witnessedInline(binary, filter);
    }

    @Override
    public Path streams() {
        return mixed;
    }

    @Override
    public FileEvidence own() {
        return divided;
    }

    @Override
    public boolean read() throws IOException {
        return divided.readLine() || inline.advance() || divided.read();
    }

    @Override
    public Outcome end(OptionalInt exitCode) throws IOException {
        inline.finish();
        return divided.end(exitCode);
    }

    @Override
    public void close() throws IOException {
        try (divided) {
            inline.close();
            Folders.delete(mixed);
        }
    }
}
