package dev.boostbridge.engine.junit.intellij;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class NoticesBetweenTestsTest {
    private final PrintStream real = System.out;
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

    @AfterEach
    void giveTheStreamBack() {
        System.setOut(real);
    }

    @Test
    void whileATestIsOpenWarningsWaitAndProgressIsDropped() {
        System.setOut(new PrintStream(printed, true, UTF_8));
        NoticesBetweenTests notices = new NoticesBetweenTests();
        notices.status("Building");
        notices.hold();
        notices.warn("stale");
        notices.status("1 of 2 cases done");
        assertThat(printed.toString(UTF_8).lines()).containsExactly("[boost-test] Building");

        notices.release();
        notices.release();

        assertThat(printed.toString(UTF_8).lines()).containsExactly("[boost-test] Building", "[boost-test] stale");
    }
}
