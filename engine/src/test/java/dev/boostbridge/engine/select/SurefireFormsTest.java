package dev.boostbridge.engine.select;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Trees;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SurefireFormsTest {
    private static final TestModule SHOP = Trees.module(
            "shop",
            "Cart/adds",
            "Cart/totals",
            "Cart/sleeps off",
            "Cart/fits<int>",
            "tax/due",
            "Stock/totals",
            "Cart#odd",
            "why?",
            "whyx");
    private static final TestModule TAX = Trees.module("tax", "rates", "due", "adds");

    private static Selection select(String test, TestModule... modules) {
        return new Workspace(Project.of(Configuration.in(Path.of("unused").toAbsolutePath())), Notices.NONE)
                .select(new Inventory(List.of(modules), List.of()), Query.parse(test));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Cart#totals+adds          ; Cart/adds Cart/totals
            Cart#tot*+absent          ; Cart/totals
            shop#Cart#adds            ; Cart/adds
            #totals                   ; Cart/totals Stock/totals
            Stock#                    ; Stock/totals
            tax#due+rates             ; rates due
            Cart#odd                  ; Cart#odd
            tot?ls                    ; Cart/totals Stock/totals
            C?rt/?dds,f?ts            ; Cart/adds Cart/fits<int>
            why?                      ; why?
            totals?,rates             ; rates
            %regex[St.*]              ; Stock/totals
            %regex[.*Stock.class]     ; Stock/totals
            %regex[Cart/(adds|to.{2,4})] ; Cart/adds Cart/totals
            %regex[C.*#.*ls]          ; Cart/totals
            %regex[#adds]             ; Cart/adds adds
            %regex[ta.#r.*]           ; rates
            tax#,!%regex[d.e|adds]    ; rates
            """)
    void selects(String test, String cases) {
        assertThat(String.join(" ", Trial.paths(select(test, SHOP, TAX)))).isEqualTo(cases);
    }

    @ParameterizedTest
    @CsvSource({"Cart#sleeps+adds, true", "Cart/sl?eps, false", "%regex[sleeps], false"})
    void onlyANameSwitchesADisabledCaseOn(String test, boolean runs) {
        assertThat(select(test, SHOP).plans().get(0).skipped().isEmpty()).isEqualTo(runs);
    }

    @Test
    void aBadExpressionIsNamed() {
        assertThat(Misses.of(List.of(select("%regex[Cart(]", SHOP)), term -> false)
                        .ofEverything()
                        .orElseThrow())
                .contains("%regex[Cart(] is no regular expression: Unclosed group");
    }

    @Provide
    Arbitrary<String> wildcards() {
        return Arbitraries.strings().withChars("ab?*").ofMinLength(1).ofMaxLength(6);
    }

    @Provide
    Arbitrary<String> names() {
        return Arbitraries.strings().withChars("ab").ofMinLength(1).ofMaxLength(5);
    }

    @Property(seed = "5", tries = 3000)
    void wildcardsMeanWhatTheirRegularExpressionDoes(
            @ForAll("wildcards") String pattern, @ForAll("names") String name) {
        assertThat(new NamePattern(pattern).matches(name))
                .isEqualTo(name.matches(pattern.replace("?", ".").replace("*", ".*")));
    }
}
