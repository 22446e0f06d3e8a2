package dev.boostbridge.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.FakeBinary;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.os.Glob;
import dev.boostbridge.engine.os.Supervisor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FirstTryTest {
    private final FakeBinary t = new FakeBinary("a", "b", "c");
    private final List<Event> heard = new ArrayList<>();

    @TempDir
    Path directory;

    @Test
    void nothingIsToldUntilTheFirstFailureAndThenAllWithItsOutputFromDisk() {
        String output = "maße\n".repeat(1000);
        List<Event> before = List.of(
                t.planned(),
                new Event.CasePrinted(t.binary, FakeBinary.unit("a"), output),
                t.finished(FakeBinary.pass("a").withOutput(output), 1));
        List<Event> after = List.of(t.finished(FakeBinary.failure("b"), 2), t.finished(FakeBinary.pass("c"), 3));
        try (Supervisor supervisor = new Supervisor(directory, Notices.NONE)) {
            FirstTry first = new FirstTry(heard::add, supervisor);
            before.forEach(first);
            assertThat(heard).isEmpty();
            assertThat(first.stillFails(t.plan)).isFalse();
            assertThat(Glob.expand(directory, "*/*.held")).hasSize(2);

            after.forEach(first);
            assertThat(first.stillFails(t.plan)).isTrue();
        }

        assertThat(heard)
                .isEqualTo(Stream.concat(before.stream(), after.stream()).toList());
    }
}
