package dev.boostbridge.engine.os;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.text.LineReader;
import dev.boostbridge.engine.text.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The decisions about Windows that need no Windows. */
class WindowsTest {
    @Property(seed = "20")
    void theLaunchersWordsComeBackUnchanged(@ForAll List<String> words) {
        assertThat(Starter.unpacked(" "
                        + words.stream().map(word -> word.length() + ":" + word).collect(joining())))
                .isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource({"Cp1252, prüft", "Cp1252, 日本", "Cp1251, Ждать", "UTF-8, 日本"})
    void aNameArrivesAsItsOwnBytes(String codePage, String name) {
        Charset charset = Charset.forName(codePage);
        assertThat(Windows.arrivingAs(name.getBytes(UTF_8), charset).getBytes(charset))
                .isEqualTo(name.getBytes(UTF_8));
    }

    @Test
    void aWordStandsForAProgramWithAnEnding() {
        assertThat(Windows.programNames("mvn")).contains("mvn.exe", "mvn.cmd").doesNotContain("mvn");
        assertThat(Windows.programNames("g++-13.2")).contains("g++-13.2.exe");
        assertThat(Windows.programNames("NINJA.EXE")).containsExactly("NINJA.EXE");
    }

    @Test
    void wordsAreQuotedForBothShells() {
        assertThat(Stream.of("Cart/totals", "C:\\a.cpp:3", "@fast", "a,b", "is<int>", "my dir\\")
                        .map(Windows::quoted))
                .containsExactly("Cart/totals", "C:\\a.cpp:3", "\"@fast\"", "\"a,b\"", "\"is<int>\"", "\"my dir\\\\\"");
    }

    @Test
    void globsIgnoreCaseOnlyThere() {
        assertThat("names.EXE").matches(Glob.patternOf("N*", true)).doesNotMatch(Glob.patternOf("N*", false));
    }

    @Test
    void relayedLinesLoseAllTheirCarriageReturns() throws IOException {
        byte[] bytes = "a\r\r\nb\rc\n".getBytes(UTF_8);
        assertThat(Text.decode(bytes)).isEqualTo("a\nb\\x0Dc\n");
        assertThat(new LineReader(new ByteArrayInputStream(bytes)).next()).isEqualTo("a");
    }

    @Test
    void theTasksWithDialogsAreReadInAnyLanguage() {
        assertThat(
                        Dialogs.idsIn(
                                "\"a, b.exe\",\"4120\",\"Console\",\"1\",\"9.120 K\"\r\n\"c.exe\",\"88\",\"Services\",\"0\",\"4 K\"\r\n"))
                .containsOnly(4120L, 88L);
        assertThat(Dialogs.idsIn("INFORMATION: Es werden keine Aufgaben mit den angegebenen Kriterien ausgeführt.\r\n"))
                .isEmpty();
    }

    @Test
    void aStatusIsNamed() {
        assertThat(new Exit(0xC0000409, "").describe()).contains("abort()", "0xC0000409");
    }
}
