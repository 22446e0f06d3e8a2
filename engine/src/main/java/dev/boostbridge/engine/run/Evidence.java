package dev.boostbridge.engine.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.boostbridge.engine.boost.BoostCommand;
import dev.boostbridge.engine.boost.InlineLog;
import dev.boostbridge.engine.boost.Options;
import dev.boostbridge.engine.boost.PlainConsole;
import dev.boostbridge.engine.boost.PlainLog;
import dev.boostbridge.engine.boost.Report;
import dev.boostbridge.engine.boost.RunFilter;
import dev.boostbridge.engine.boost.XmlLog;
import dev.boostbridge.engine.model.Limits;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Exit;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.OutputFile;
import dev.boostbridge.engine.text.LineReader;
import dev.boostbridge.engine.text.Text;
import dev.boostbridge.engine.verdict.Judge;
import dev.boostbridge.engine.verdict.Outcome;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;

/** The files that one process, or one rank of it, writes, and the judge that reads them. */
final class Evidence implements Closeable {
    private final Path log;
    private final Path report;
    private final Path output;
    private final TestModule module;
    private final InputStream logStream;
    private final LineReader lines;
    private final OutputFile printed;
    private final Judge judge;
    private final Optional<InlineLog> inline;
    private final Path streams;
    private long stepStart = System.nanoTime();
    private long shown;

    /**
     * @param stem the files' path without {@code .log}, {@code .report} and {@code .out}
     * @param filterIsSure see {@link RunFilter#surelyChooses}
     */
    Evidence(
            Path stem,
            TestModule module,
            boolean logsInline,
            List<Unit> cases,
            Predicate<Unit> filterIsSure,
            Judge.Listener listener,
            RunContext context)
            throws IOException {
        this.module = module;
        log = Path.of(stem + ".log");
        report = Path.of(stem + ".report");
        output = Path.of(stem + ".out");
        streams = logsInline ? Path.of(stem + ".mixed") : output;
        for (Path file : List.of(log, output, streams)) {
            new FileOutputStream(file.toFile(), true).close();
        }
        inline =
                logsInline ? Optional.of(new InlineLog(module.tree(), streams, log, output, report)) : Optional.empty();
        logStream = new FileInputStream(log.toFile());
        lines = new LineReader(logStream);
        printed =
                new OutputFile(output, context.workDirectory().resolve("output").resolve(module.id()));
        judge = new Judge(module.tree(), cases, filterIsSure, printed, listener, context.notices());
    }

    Judge judge() {
        return judge;
    }

    Command command(List<String> filter) {
        return inline.isPresent()
                ? BoostCommand.witnessedInline(module.binary(), filter)
                : BoostCommand.witnessed(module.binary(), filter, log, report);
    }

    /** Where the process writes its standard streams. */
    Path streams() {
        return streams;
    }

    boolean logsInline() {
        return inline.isPresent();
    }

    /** Returns whether the log had a new line. */
    boolean read() throws IOException {
        String line = lines.next();
        if (line == null && inline.isPresent() && inline.get().advance()) {
            return true;
        }
        if (line == null) {
            judge.lookAtOutput();
        } else if (judge.read(line)) {
            stepStart = System.nanoTime();
        }
        return line != null;
    }

    /** How long the process has been in its case, or between two cases. */
    Duration timeInStep() {
        return Duration.ofNanos(System.nanoTime() - stepStart);
    }

    long outputSize() {
        return printed.size();
    }

    /** What was printed since the last call and before this position, without a tag that is still being written. */
    String takeLive(long end) {
        byte[] bytes = printed.read(shown, (int) Math.max(0, Math.min(end - shown, Limits.OUTPUT_BYTES)));
        int whole = bytes.length == Limits.OUTPUT_BYTES
                ? bytes.length
                : XmlLog.endOfWholePieces(new String(bytes, ISO_8859_1));
        shown += whole;
        return XmlLog.asText(
                Text.decode(Arrays.copyOf(bytes, whole)),
                entry -> !entry.level().isFailure());
    }

    /** @param exitCode nothing if the process was ended for another's sake */
    Outcome end(OptionalInt exitCode) throws IOException {
        if (inline.isPresent()) {
            inline.get().finish();
        }
        for (String line = lines.next(); line != null; line = lines.next()) {
            judge.read(line);
        }
        String rest = lines.unfinished();
        if (PlainLog.header(rest).isPresent()) {
            judge.read(rest);
        }
        String head = OutputFile.head(report).strip();
        Exit exit = new Exit(exitCode.orElse(Exit.KILLED), head.startsWith("<") ? "" : head);
        return exitCode.isEmpty() ? judge.abandon(exit) : judge.end(report(), exit);
    }

    private Report report() throws IOException {
        return Files.exists(report) ? Report.parse(new FileInputStream(report.toFile()), module.tree()) : Report.NONE;
    }

    String plainConsole(Options options) throws IOException {
        return PlainConsole.of(
                OutputFile.text(output, Limits.MATCHED_BYTES),
                OutputFile.text(log, Limits.MATCHED_BYTES).lines().toList(),
                options,
                report(),
                module.tree().master());
    }

    @Override
    public void close() throws IOException {
        try (logStream;
                printed) {
            if (inline.isPresent()) {
                inline.get().close();
            }
            List.of(log, report, output, streams).forEach(Folders::delete);
        }
    }
}
