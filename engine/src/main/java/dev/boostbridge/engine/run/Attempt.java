package dev.boostbridge.engine.run;

import dev.boostbridge.engine.boost.Command;
import dev.boostbridge.engine.boost.LineReader;
import dev.boostbridge.engine.boost.Options;
import dev.boostbridge.engine.boost.PlainLog;
import dev.boostbridge.engine.boost.Report;
import dev.boostbridge.engine.model.Folders;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.process.Child;
import dev.boostbridge.engine.source.Sources;
import dev.boostbridge.engine.verdict.Ending;
import dev.boostbridge.engine.verdict.Exit;
import dev.boostbridge.engine.verdict.Findings;
import dev.boostbridge.engine.verdict.Judge;
import dev.boostbridge.engine.verdict.Suspicions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** One process of a binary: starts it, feeds its witnesses to a {@link Judge}, and watches the clock. */
final class Attempt {
    private static final long SHORTEST_PAUSE_NANOS = 200_000;
    private static final long LONGEST_PAUSE_NANOS = 4_000_000;

    private final RunContext context;
    private final TestModule module;
    private final Path log;
    private final Path report;
    private final Path output;

    Attempt(RunContext context, TestModule module) throws IOException {
        this.context = context;
        this.module = module;
        log = context.supervisor().newFile(".log");
        report = context.supervisor().newFile(".report");
        output = context.supervisor().newFile(".out");
    }

    /** @param cases all that the filter runs, prerequisites included */
    Ending run(List<String> filter, List<Unit> cases, Findings findings) throws IOException {
        Path kept = context.workDirectory().resolve("output").resolve(module.id());
        try (InputStream plainLog = Files.newInputStream(log);
                OutputFile printed = new OutputFile(output, kept);
                Child child =
                        context.supervisor().start(Command.witnessed(module.binary(), filter, log, report), output)) {
            Sources sources = context.sources();
            Suspicions suspicions = new Suspicions(
                    sources::reconfiguresLog, sources.forks()::mayLetChildRunOn, sources.threads()::mayRace);
            Judge judge = new Judge(module.tree(), cases, suspicions, printed, findings);
            follow(child, new LineReader(plainLog), judge);
            context.supervisor().requireOpen();
            String head = Lister.head(report).strip();
            return judge.end(new Exit(child.exitCode(), head.startsWith("<") ? "" : head));
        } finally {
            List.of(log, report, output).forEach(Folders::delete);
        }
    }

    private void follow(Child child, LineReader lines, Judge judge) throws IOException {
        Watchdog watchdog = new Watchdog(context.timeout(module.binary()));
        long pause = SHORTEST_PAUSE_NANOS;
        while (child.isAlive()) {
            String line = lines.next();
            if (line != null) {
                pause = SHORTEST_PAUSE_NANOS;
                if (judge.read(line)) {
                    watchdog.restart();
                }
            } else {
                judge.lookAtOutput();
                child.waitFor(Duration.ofNanos(pause));
                pause = Math.min(2 * pause, LONGEST_PAUSE_NANOS);
            }
            watchdog.expired(judge.runningCase().isPresent(), line == null)
                    .filter(message -> child.isAlive())
                    .ifPresent(message -> {
                        judge.timeOut(message);
                        stop(child);
                    });
        }
        child.close();
        try (InputStream xml = Files.newInputStream(report)) {
            judge.consult(Files.size(report) == 0 ? Report.NONE : Report.parse(xml, module.tree()));
        }
        for (String line = lines.next(); line != null; line = lines.next()) {
            judge.read(line);
        }
        String rest = lines.unfinished();
        if (PlainLog.header(rest).isPresent()) {
            judge.read(rest);
        }
    }

    private void stop(Child child) {
        Launch launch = module.binary().launch();
        if (launch.wrapper().isEmpty() && Options.catchesSignals(launch)) {
            child.stopAfterLastWords();
        }
        child.close();
        child.exitCode();
    }
}
