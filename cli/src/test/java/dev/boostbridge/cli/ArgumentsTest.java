package dev.boostbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.model.BridgeException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgumentsTest {
    private static Arguments parse(String line) {
        return Arguments.parse(List.of(line.split(" ", -1)));
    }

    @Test
    void optionsPatternsAndTheVerbMayStandInAnyOrder() {
        Arguments arguments = parse(
                "-j2 list Cart --timeout 3s --fail-fast run -DWITH_TESTS=ON --json -Bout -S src -- --odd ![engine:boost-test]/[binary:t]");
        assertThat(arguments.verb()).isEqualTo("list");
        assertThat(arguments.patterns()).containsExactly("Cart", "run", "![engine:boost-test]/[binary:t]");
        assertThat(arguments.call())
                .containsExactly("boost-test", "-S", "src", "-B", "out", "-DWITH_TESTS=ON", "--", "--odd");
        assertThat(arguments.properties())
                .isEqualTo(Map.of("boost.test.jobs", "2", "boost.test.timeout", "3s", "boost.test.failFast", "true"));
        assertThat(arguments.cacheVariables()).isEqualTo(Map.of("WITH_TESTS", "ON"));
        assertThat(arguments.has(Arguments.JSON)).isTrue();
    }

    @Test
    void sanitizersAddUp() {
        assertThat(parse("--sanitize=thread --sanitize=none --sanitize=address --sanitize undefined")
                        .call())
                .containsExactly("boost-test", "--sanitize=address,undefined");
    }

    @Test
    void mavensProfilesAddUpAndAreRepeatedForAnotherRun() {
        assertThat(parse("-Pstrict --maven-profile=native -P !slow").call())
                .containsExactly("boost-test", "--maven-profile=strict,native,!slow");
    }

    @ParameterizedTest
    @CsvSource({
        "--timeuot=3s, The nearest is --timeout.",
        "-Dboost.test.jobs=2, The nearest is --jobs.",
        "-Dtest=Cart, Give the pattern alone.",
        "--only=falied, --only cannot be \"falied\". Give failed or changed.",
        "-j, --jobs needs a value",
        "--json=yes, --json takes no value."
    })
    void aMistakeGetsOneLineWithTheWayOut(String line, String message) {
        assertThatThrownBy(() -> parse(line)).isInstanceOfSatisfying(BridgeException.class, e -> {
            assertThat(e.isUsage()).isTrue();
            assertThat(e.getMessage()).hasLineCount(1).contains(message);
        });
    }

    @Property(seed = "12", tries = 2000)
    void anyWordsAreReadOrRefusedAsWrongUsage(@ForAll("lines") List<String> words) {
        try {
            Arguments arguments = Arguments.parse(words);
            assertThat(words).containsAll(arguments.patterns());
            assertThat(Setting.all().stream().map(Setting::key))
                    .containsAll(arguments.properties().keySet());
        } catch (BridgeException e) {
            assertThat(e.isUsage()).isTrue();
        }
    }

    @Provide
    Arbitrary<List<String>> lines() {
        Arbitrary<String> text =
                Arbitraries.strings().withChars("-=jD0129/Cs.,:@! é").ofMaxLength(12);
        Arbitrary<String> option = Arbitraries.of(Arguments.optionNames());
        return Arbitraries.oneOf(List.of(text, option, option.flatMap(name -> text.map(value -> name + "=" + value))))
                .list()
                .ofMaxSize(4);
    }

    @Test
    void theHelpFitsAScreenAndNamesTheOptions() {
        assertThat(Help.text().lines()).hasSizeLessThanOrEqualTo(40).allMatch(line -> line.length() <= 90);
        assertThat(Arguments.optionNames())
                .filteredOn(option -> !Help.text().contains(option))
                .containsOnly("--stubs", "--skip", "--help");
    }

    @Test
    void theManPageAndTheManualHaveEveryOption() throws IOException {
        String page = ManPage.text("2026-01-01").replace("\\-", "-");
        assertThat(page)
                .contains("The default is binary.", "Give a time above zero")
                .doesNotContainPattern("@[A-Z]+@");
        assertThat(Arguments.optionNames())
                .filteredOn(option -> !page.contains(option))
                .containsOnly("--stubs", "--skip", "--help");
        String reference = Files.readString(Path.of("../docs/settings.md"));
        assertThat(Arguments.optionNames()).allMatch(option -> reference.contains("`" + option));
    }

    @Test
    void completionOffersOptionsAndTheirValues(@TempDir Path nowhere) {
        assertThat(Completion.candidates(List.of("--li"), nowhere)).containsExactly("--live", "--list-timeout=");
        assertThat(Completion.candidates(List.of("run", "--only=c"), nowhere)).containsExactly("--only=changed");
        assertThat(Completion.candidates(List.of("w"), nowhere)).containsExactly("watch");
    }
}
