package dev.boostbridge.engine.run;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.boost.BoostCommand;
import dev.boostbridge.engine.boost.Ranks;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Exit;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.OutputFile;
import dev.boostbridge.engine.verdict.Judge;
import dev.boostbridge.engine.verdict.Outcome;
import dev.boostbridge.engine.verdict.RankVerdicts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The evidence of each MPI rank, as the ranks turn up in the folder that {@link Ranks} describes. */
final class RankEvidence implements Evidence {
    private static final Pattern LOG = Pattern.compile("((\\d{1,10})-of-(\\d{1,9}))\\.log");

    private final Subject subject;
    private final RunContext context;
    private final Path folder;
    private final FileEvidence starter;
    private final RankVerdicts verdicts;
    private final Map<Long, FileEvidence> ranks = new TreeMap<>();
    private int size;

    RankEvidence(Path stem, Subject subject, Judge.Listener listener, RunContext context) throws IOException {
        this.subject = subject;
        this.context = context;
        folder = Files.createDirectory(context.supervisor().newName(".ranks"));
        starter = new FileEvidence(stem, subject, listener, context);
        verdicts = new RankVerdicts(listener);
    }

    @Override
    public Command command(List<String> filter) {
        return BoostCommand.witnessedRanks(subject.module().binary(), filter, folder);
    }

    @Override
    public Path streams() {
        return starter.streams();
    }

    /** Those of the MPI starter, whose log stays empty. */
    @Override
    public FileEvidence own() {
        return starter;
    }

    /** Until a rank turns up, the starter stands for it, so that one which hangs or fails is judged too. */
    @Override
    public List<FileEvidence> followed() {
        return ranks.isEmpty() ? List.of(starter) : List.copyOf(ranks.values());
    }

    @Override
    public boolean read() throws IOException {
        findNewRanks();
        boolean hadLine = false;
        for (FileEvidence files : followed()) {
            hadLine |= files.read();
        }
        return hadLine;
    }

    private void findNewRanks() throws IOException {
        if (size > 0 && ranks.size() == size) {
            return;
        }
        for (String name : requireNonNullElse(folder.toFile().list(), new String[0])) {
            Matcher log = LOG.matcher(name);
            if (log.matches() && !ranks.containsKey(Long.valueOf(log.group(2)))) {
                long rank = Long.parseLong(log.group(2));
                size = Integer.parseInt(log.group(3));
                ranks.put(
                        rank,
                        new FileEvidence(
                                folder.resolve(log.group(1)), subject, verdicts.listenerFor(rank, size), context));
            }
        }
    }

    /** Once one rank has failed, the starter ends the others wherever they are. That is no fault of their cases. */
    @Override
    public Outcome end(OptionalInt exitCode) throws IOException {
        findNewRanks();
        if (ranks.isEmpty()) {
            return starter.end(exitCode);
        }
        Map<Long, OptionalInt> codes = new HashMap<>();
        for (long rank : ranks.keySet()) {
            String code = OutputFile.head(folder.resolve(rank + "-of-" + size + ".exit"))
                    .strip();
            codes.put(rank, code.matches("\\d{1,3}") ? OptionalInt.of(Integer.parseInt(code)) : OptionalInt.empty());
        }
        boolean anyTimedOut =
                ranks.values().stream().anyMatch(rank -> rank.judge().hasTimedOut());
        boolean hasCulprit = anyTimedOut || codes.values().stream().anyMatch(OptionalInt::isPresent);
        Map<Long, Outcome> outcomes = new TreeMap<>();
        for (Map.Entry<Long, FileEvidence> rank : ranks.entrySet()) {
            FileEvidence files = rank.getValue();
            OptionalInt code = codes.getOrDefault(rank.getKey(), OptionalInt.empty());
            boolean endedWithStarter =
                    code.isEmpty() && (!hasCulprit || files.judge().hasTimedOut());
            outcomes.put(rank.getKey(), files.end(endedWithStarter ? exitCode : code));
        }
        return verdicts.end(outcomes, size, new Exit(exitCode.orElse(0), ""), OutputFile.tail(streams()));
    }

    @Override
    public void close() throws IOException {
        try (starter) {
            for (FileEvidence rank : ranks.values()) {
                rank.close();
            }
            Folders.delete(folder);
        }
    }
}
