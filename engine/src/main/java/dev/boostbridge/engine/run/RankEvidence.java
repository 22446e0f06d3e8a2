package dev.boostbridge.engine.run;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.boost.BoostCommand;
import dev.boostbridge.engine.boost.Ranks;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Exit;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.OutputFile;
import dev.boostbridge.engine.verdict.Judge;
import dev.boostbridge.engine.verdict.Outcome;
import dev.boostbridge.engine.verdict.RankVerdicts;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The evidence of each MPI rank, as the ranks turn up in the folder that {@link Ranks} describes. */
final class RankEvidence implements Closeable {
    private static final Pattern LOG = Pattern.compile("((\\d{1,10})-of-(\\d{1,9}))\\.log");

    private final TestModule module;
    private final List<Unit> cases;
    private final Predicate<Unit> filterIsSure;
    private final RunContext context;
    private final Path folder;
    private final RankVerdicts verdicts;
    private final Map<Long, Evidence> ranks = new TreeMap<>();
    private int size;

    RankEvidence(
            TestModule module,
            List<Unit> cases,
            Predicate<Unit> filterIsSure,
            Judge.Listener listener,
            RunContext context)
            throws IOException {
        this.filterIsSure = filterIsSure;
        this.module = module;
        this.cases = cases;
        this.context = context;
        folder = Files.createDirectory(context.supervisor().newName(".ranks"));
        verdicts = new RankVerdicts(listener);
    }

    Command command(List<String> filter) {
        return BoostCommand.witnessedRanks(module.binary(), filter, folder);
    }

    List<Evidence> all() throws IOException {
        for (String name : size > 0 && ranks.size() == size
                ? new String[0]
                : requireNonNullElse(folder.toFile().list(), new String[0])) {
            Matcher log = LOG.matcher(name);
            if (log.matches() && !ranks.containsKey(Long.valueOf(log.group(2)))) {
                long rank = Long.parseLong(log.group(2));
                size = Integer.parseInt(log.group(3));
                ranks.put(
                        rank,
                        new Evidence(
                                folder.resolve(log.group(1)),
                                module,
                                false,
                                cases,
                                filterIsSure,
                                verdicts.listenerFor(rank, size),
                                context));
            }
        }
        return List.copyOf(ranks.values());
    }

    /** Once one rank has failed, the launcher ends the others wherever they are. That is no fault of their cases. */
    Outcome end(OptionalInt launcher, String launcherOutput) throws IOException {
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
        for (Map.Entry<Long, Evidence> rank : ranks.entrySet()) {
            OptionalInt code = codes.getOrDefault(rank.getKey(), OptionalInt.empty());
            outcomes.put(
                    rank.getKey(),
                    rank.getValue()
                            .end(
                                    code.isEmpty()
                                                    && (!hasCulprit
                                                            || rank.getValue()
                                                                    .judge()
                                                                    .hasTimedOut())
                                            ? launcher
                                            : code));
        }
        return verdicts.end(outcomes, size, new Exit(launcher.orElse(0), ""), launcherOutput);
    }

    @Override
    public void close() throws IOException {
        for (Evidence rank : ranks.values()) {
            rank.close();
        }
        Folders.delete(folder);
    }
}
