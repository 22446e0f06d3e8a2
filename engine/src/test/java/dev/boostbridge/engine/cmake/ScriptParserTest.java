package dev.boostbridge.engine.cmake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.engine.model.Relocation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptParserTest {
    private static List<String> wordsOf(String script) {
        ScriptScope scope =
                new ScriptScope(new HashMap<>(Map.of("list", "a;b", "CMAKE_X", "x")), new HashMap<>(Map.of("V", "v")));
        return ScriptParser.parse(script).stream()
                .flatMap(call ->
                        Stream.concat(Stream.of(call.name()), scope.expand(call.arguments(), Relocation.NONE).stream()))
                .toList();
    }

    @Test
    void eachKindOfArgumentIsExpandedAsCMakeDoes() {
        assertThat(wordsOf("""
                # add_test(no)
                #[=[ add_test(
                   no) ]=] Add_Test (${list} "${list}" [==[${list}]=]]==] # )
                  "" ${none} a\\ b "\\"\\$\\t$ENV{V}${CMAKE_X}" x\\;y p[;]q (r))
                """))
                .containsExactly(
                        "add_test", "a", "b", "a;b", "${list}]=]", "", "a b", "\"$\tvx", "x;y", "p[;]q", "(", "r", ")");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "f(",
                "f(\"a)",
                "f([[a)",
                "f(a\"b\")",
                "f(${${list}})",
                "f(${CMAKE_COMMAND})",
                "f($CACHE{a})",
                "1()"
            })
    void whatOnlyCMakeCanTellIsRefused(String script) {
        assertThatThrownBy(() -> wordsOf(script)).isInstanceOf(IllegalArgumentException.class);
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.strings().withChars("ab \n\t\"\\$#;{}()[]=é").ofMaxLength(16);
    }

    @Property(seed = "29", tries = 500)
    void aQuotedTextComesBackAsItWas(@ForAll("texts") String text) {
        assertThat(wordsOf("f(" + Cache.quoted(text) + ")")).containsExactly("f", text);
    }

    @Property(seed = "29", tries = 500)
    void anyTextIsReadOrRefused(@ForAll("texts") String text) {
        try {
            assertThat(wordsOf("f(" + text + ")")).startsWith("f");
        } catch (IllegalArgumentException e) {
            assertThat(e).hasMessageMatching("(?s)syntax that is not plain|\\$.*");
        }
    }
}
