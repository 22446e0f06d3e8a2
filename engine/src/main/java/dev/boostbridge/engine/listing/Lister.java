package dev.boostbridge.engine.listing;

import dev.boostbridge.engine.boost.BoostCommand;
import dev.boostbridge.engine.boost.Descriptions;
import dev.boostbridge.engine.boost.ExecutableMarks;
import dev.boostbridge.engine.boost.ListingParser;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Limits;
import dev.boostbridge.engine.model.Listing;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Times;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.os.Child;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Exit;
import dev.boostbridge.engine.os.OutputFile;
import dev.boostbridge.engine.os.Supervisor;
import dev.boostbridge.engine.text.Excerpt;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Asks binaries for their trees. */
public final class Lister {
    private static final Duration GLANCE = Duration.ofMillis(100);

    private final Supervisor supervisor;
    private final Cancellation cancellation;
    private final Duration limit;
    private final Settings settings;
    private final Function<Binary, UnaryOperator<String>> sourcePaths;

    // The launches of one executable mostly list the same tree, and there may be thousands of them.
    private final Map<Path, Parsed> lastParsed = new ConcurrentHashMap<>();

    private record Parsed(Path file, TestTree tree, UnaryOperator<String> sourcePaths) {}

    private record Answer(Path file, boolean takesArguments, Exit exit, Path output) {}

    public Lister(
            Supervisor supervisor,
            Settings settings,
            Function<Binary, UnaryOperator<String>> sourcePaths,
            Cancellation cancellation) {
        this.cancellation = cancellation;
        this.supervisor = supervisor;
        this.limit = settings.listTimeout();
        this.settings = settings;
        this.sourcePaths = sourcePaths;
    }

    public Listing list(Binary binary) {
        boolean reachedBoost = true;
        try {
            Answer answer = ask(binary, "DOT");
            String head = OutputFile.head(answer.file());
            // A whole listing counts whatever the exit code, since its cause, such as a leak, will be reported when the
            // cases run.
            if (!head.contains("digraph G {")) {
                String output = OutputFile.tail(answer.output());
                // Boost opens its sink as soon as it has read its parameters.
                reachedBoost = binary.launch().wrapper().isEmpty()
                        || Files.exists(answer.file())
                        || answer.exit().code() != 0
                        || output.contains("No errors detected");
                throw new BridgeException(Diagnosis.afterListing(
                        binary, new Exit(answer.exit().code(), head.strip()), output, settings.wording()));
            }
            Parsed parsed = parse(binary, answer.file());
            return new Listing.Listed(TestModule.whole(
                    binary.takingArguments(answer.takesArguments()), parsed.tree(), parsed.sourcePaths()));
        } catch (BridgeException e) {
            return failure(binary, supervisor.fullDisk().orElse(e.getMessage()), reachedBoost);
        } catch (IOException e) {
            return failure(binary, Diagnosis.foreign(binary, settings.wording()).orElse(e.toString()), true);
        }
    }

    /** Only a second listing has the texts of {@code description} decorators. */
    public Map<Unit, String> descriptions(TestModule module) {
        try (InputStream in = Files.newInputStream(ask(module.binary(), "HRF").file())) {
            return Descriptions.parse(in, module.tree());
        } catch (IOException e) {
            throw new BridgeException("Cannot list " + module.binary().executable(), e);
        }
    }

    private Parsed parse(Binary binary, Path file) throws IOException {
        Parsed last = lastParsed.get(binary.executable());
        if (last != null && Files.mismatch(last.file(), file) < 0) {
            Files.delete(file);
            return last;
        }
        ListingParser.refuseIfTooLong(file);
        UnaryOperator<String> paths = sourcePaths.apply(binary);
        try (InputStream in = Files.newInputStream(file)) {
            Parsed parsed = new Parsed(file, ListingParser.parse(in, paths), paths);
            if (parsed.tree().cases().isEmpty()) {
                throw new BridgeException("its test tree is empty. Give it a case, or leave it out");
            }
            lastParsed.put(binary.executable(), parsed);
            return parsed;
        } catch (OutOfMemoryError e) {
            // The half-built tree is garbage by now, so there is room to say so.
            throw new BridgeException("its tree does not fit into Java's heap of "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MB. Raise that with -Xmx, or split the binary");
        }
    }

    private Answer ask(Binary binary, String format) throws IOException {
        cancellation.check();
        Optional<String> obstacle = Diagnosis.beforeStart(binary, settings);
        if (obstacle.isPresent()) {
            throw new BridgeException(obstacle.get());
        }
        Path byArguments = supervisor.newName(".list");
        Path byVariables = supervisor.newName(".list");
        Answer answer =
                await(binary, BoostCommand.listing(binary, format, byArguments, byVariables), byArguments, byVariables);
        boolean mayRefuseOptions = !Files.exists(answer.file())
                && !answer.exit().isCrash()
                && binary.files().stream().anyMatch(ExecutableMarks::isIn);
        if (!mayRefuseOptions
                || (answer.exit().code() == 0 && !binary.launch().wrapper().isEmpty())) {
            return answer;
        }
        Answer second =
                await(binary, BoostCommand.listingByVariables(binary, format, byVariables), byArguments, byVariables);
        return Files.exists(second.file()) ? second : answer;
    }

    private Answer await(Binary binary, Command command, Path byArguments, Path byVariables) throws IOException {
        Path output = supervisor.newFile(".out");
        long deadline = System.nanoTime() + limit.toNanos();
        try (Child child = supervisor.startTest(command, output)) {
            while (!child.waitFor(GLANCE)) {
                cancellation.check();
                if (System.nanoTime() - deadline > 0) {
                    throw new BridgeException(Diagnosis.unfit(binary)
                            .orElse("listing its tests timed out after " + Times.spell(limit)
                                    + ". If it needs that long to start, raise "
                                    + settings.wording().name(Setting.LIST_TIMEOUT)
                                    + Excerpt.appended(OutputFile.tail(output))));
                }
                if (byArguments.toFile().length() + byVariables.toFile().length() > Limits.LISTING_BYTES) {
                    throw new BridgeException("its listing is larger than " + (Limits.LISTING_BYTES >> 20)
                            + " MB, the limit. Split the binary");
                }
            }
            boolean takesArguments = !Files.exists(byVariables);
            return new Answer(
                    takesArguments ? byArguments : byVariables, takesArguments, new Exit(child.exitCode(), ""), output);
        }
    }

    private static Listing failure(Binary binary, String cause, boolean reachedBoost) {
        return new Listing.Failed(
                "Cannot run " + binary.executable() + ": " + cause + (cause.contains("\n") ? "" : "."), reachedBoost);
    }
}
