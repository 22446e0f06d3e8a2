package dev.boostbridge.engine.verdict;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.boost.BoostCommand;
import dev.boostbridge.engine.boost.ListingParser;
import dev.boostbridge.engine.boost.Report;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Skip;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.os.Exit;
import dev.boostbridge.engine.os.Invocation;
import dev.boostbridge.engine.os.Output;
import dev.boostbridge.engine.text.LineReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * What one real process left behind, and a way to judge it again with changes. It holds no path and no
 * measured time, so that a seed picks the same bytes in every checkout and every run.
 */
@SuppressWarnings("ArrayRecordComponent") // Recordings are never compared.
public record Recording(TestTree tree, byte[] listing, byte[] log, byte[] output, byte[] report, int exitCode) {
    public static Recording of(String module, String mishap, String... filter) {
        try {
            Path directory = Files.createDirectories(Path.of(
                            "target/recordings-" + ProcessHandle.current().pid(), module))
                    .toAbsolutePath();
            Binary binary = Binary.of(
                    module,
                    NativeModule.shared(
                                    module, "-ffile-prefix-map=" + Path.of("").toAbsolutePath() + "/=")
                            .executable(),
                    Launch.in(directory).inheriting(Map.of("MISHAP", mishap)));
            Function<Command, Integer> execute = command -> NativeModule.execute(Invocation.of(command)
                    .redirectErrorStream(true)
                    .redirectOutput(directory.resolve("output").toFile()));
            assertThat(execute.apply(BoostCommand.listing(
                            binary, "DOT", directory.resolve("listing"), directory.resolve("unused"))))
                    .isZero();
            int code = execute.apply(BoostCommand.witnessed(
                    binary, List.of(filter), directory.resolve("log"), directory.resolve("report")));
            byte[] listing = Files.readAllBytes(directory.resolve("listing"));
            return new Recording(
                    ListingParser.parse(new ByteArrayInputStream(listing), UnaryOperator.identity()),
                    listing,
                    withFixedTimes(directory.resolve("log")),
                    withFixedTimes(directory.resolve("output")),
                    Files.readAllBytes(directory.resolve("report")),
                    code);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The nth case takes 100 + n microseconds in both logs. */
    private static byte[] withFixedTimes(Path log) throws IOException {
        AtomicInteger micros = new AtomicInteger(100);
        String text = Files.readString(log, ISO_8859_1).replaceAll("testing time: \\d+[um]s", "testing time: 1000us");
        return Pattern.compile("(Leaving test case .*; testing time: |<TestingTime>)\\d+")
                .matcher(text)
                .replaceAll(time -> "$1" + micros.incrementAndGet())
                .getBytes(ISO_8859_1);
    }

    public Set<Unit> passes() throws IOException {
        return passes(log, output, report);
    }

    public Set<Unit> passes(byte[] otherLog, byte[] otherOutput, byte[] otherReport) throws IOException {
        Map<Unit, CaseResult> results = results(otherLog, otherOutput, otherReport);
        results.values().removeIf(result -> result.verdict() != Verdict.PASSED);
        return results.keySet();
    }

    Map<Unit, CaseResult> results(byte[] otherLog, byte[] otherOutput, byte[] otherReport) throws IOException {
        return results(otherLog, new Bytes(otherOutput), otherReport, (judge, line) -> {});
    }

    /** Fails if a case is judged twice, unless that turns it to a failure. */
    Map<Unit, CaseResult> results(
            byte[] otherLog, Output otherOutput, byte[] otherReport, BiConsumer<Judge, String> beforeLine)
            throws IOException {
        Map<Unit, CaseResult> results = new HashMap<>();
        Judge.Listener listener = new Judge.Listener() {
            @Override
            public void started(Unit unit) {
                assertThat(results).doesNotContainKey(unit);
            }

            @Override
            public void judged(CaseResult result) {
                CaseResult earlier = results.put(result.unit(), result);
                assertThat(earlier == null || (!earlier.failed() && result.failed()))
                        .isTrue();
            }
        };
        Judge judge = new Judge(tree, tree.cases(), unit -> true, otherOutput, listener, Notices.NONE);
        LineReader lines = new LineReader(new ByteArrayInputStream(otherLog));
        for (String line = lines.next(); line != null; line = lines.next()) {
            beforeLine.accept(judge, line);
            judge.read(line);
        }
        judge.end(Report.parse(new ByteArrayInputStream(otherReport), tree), new Exit(exitCode, ""));
        results.values().removeIf(result -> result.isSkippedFor(Skip.Cause.FILTERED));
        return results;
    }

    private static final class Bytes implements Output {
        private final byte[] bytes;

        Bytes(byte[] bytes) {
            this.bytes = bytes;
        }

        @Override
        public long size() {
            return bytes.length;
        }

        @Override
        public byte[] read(long from, int length) {
            return Arrays.copyOfRange(
                    bytes, (int) Math.min(from, bytes.length), (int) Math.min(from + length, bytes.length));
        }

        @Override
        public String save(long from, long to, String owner) {
            return owner;
        }
    }
}
