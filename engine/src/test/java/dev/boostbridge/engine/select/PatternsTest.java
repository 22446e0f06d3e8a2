package dev.boostbridge.engine.select;

import static dev.boostbridge.engine.Entries.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.engine.Entries;
import dev.boostbridge.engine.Heard;
import dev.boostbridge.engine.Trees;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.engine.UniqueId;

class PatternsTest {
    private static final TestModule SHOP =
            Trees.module("shop", "Cart/adds @fast&small", "Cart/totals", "holds(a_b, p->q)", "odd[1]%2F+:", "aba");
    private static final TestModule TAX = Trees.module("tax", "rates", "adds");

    private Trial trial;

    @BeforeEach
    void takeFolder(@TempDir Path directory) {
        trial = new Trial(directory.resolve("unused"), directory);
    }

    private Selection select(Query query, BrokenBinary... broken) {
        return trial.workspace().select(new Inventory(List.of(SHOP, TAX), List.of(broken)), query);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tax                     | rates adds
            tax#                    | rates adds
            TAX.exe,tax.EXE#rates   | rates
            boosttest.shard_1_of_2.tax#rates | rates
            holds(a/b, p->q),rates  | holds(a_b, p->q) rates
            holds{a_b, p->q}        | holds(a_b, p->q)
            ab*ba,rates             | rates
            """)
    void selects(String test, String cases) {
        assertThat(String.join(" ", Trial.paths(select(Query.parse(test))))).isEqualTo(cases);
    }

    @Test
    void aUniqueIdIsSpeltAsJUnitSpellsItAndSelectsItsCase() {
        Unit odd = SHOP.tree().find("odd[1]%2F+:").orElseThrow();
        String id = UniqueId.forEngine("boost-test")
                .append("binary", "shop")
                .append("case", odd.name())
                .toString();

        assertThat(UniqueIds.of("shop", odd)).isEqualTo(id);
        assertThat(Trial.paths(select(Query.parse(id)))).containsExactly(odd.path());
        assertThat(Trial.paths(select(Query.parse(id.substring(0, id.length() - 1)))))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "'', true",
        "adds, true",
        "broken#adds, true",
        "'tax#rates,totals', true",
        "!tax, true",
        "!broken, false",
        "tax#rates, false",
        "'shop,tax,!adds', false",
        "[engine:boost-test]/[binary:gone], false"
    })
    void aBinaryThatCannotBeListedFailsTheRunUnlessEveryPatternIsAboutAnother(String test, boolean fails) {
        assertThat(select(Query.parse(test), new BrokenBinary(Trees.binary("broken"), "it crashed"))
                        .broken())
                .hasSize(fails ? 1 : 0);
    }

    @Test
    void aPatternThatMissesIsAWarningBesideOneThatMatchesAndAFailureAlone() {
        Heard heard = new Heard();
        Misses.of(List.of(select(Query.parse("rates,ratse"))), term -> false).report(heard);

        assertThat(heard.warnings).singleElement().asString().startsWith("No test matches \"ratse\"");
        assertThatThrownBy(() -> Misses.of(List.of(select(Query.parse("ratse,!absent"))), term -> false)
                        .report(heard))
                .hasMessageContaining("\"ratse\"")
                .hasMessageNotContaining("absent");
    }

    @Test
    void aPatternForJavaTestsIsNoMissButExcludingOneDoesNotExcuseAnother() {
        Predicate<Term> isJava = term -> term.text().equals("CartTest");

        assertThat(Misses.of(List.of(select(Query.parse("CartTest"))), isJava))
                .isEqualTo(new Misses(List.of(), Optional.empty()));
        assertThat(Misses.of(List.of(select(Query.parse("ratse,!CartTest"))), isJava)
                        .ofEverything())
                .isPresent();
    }

    @Test
    void aTagIsALabelWithoutJUnitsOperators() {
        Selection all = select(Query.EVERYTHING);

        assertThat(Misses.ofTag("fast_small", all)).isEmpty();
        assertThat(Misses.ofTag("fast", all).orElseThrow()).contains("@fast&small");
    }

    @Test
    void theCasesOfAnOverrideAreAllButThoseThatItExcludes() {
        Inventory inventory = new Inventory(List.of(TAX), List.of());

        assertThat(Selection.casesOf(
                                inventory,
                                Query.parse("!adds,!absent.cpp"),
                                trial.workspace().lookup())
                        .get("tax"))
                .map(Unit::path)
                .containsExactly("rates");
    }

    @ParameterizedTest
    @CsvSource({"'', a b c", "l*, ''", "lint, lint", "ctest#lint, lint", "a, a"})
    void aPlainCTestEntryRunsOnlyWhenItIsNamedAndHidesNoCase(String test, String cases) {
        Inventory inventory = Entries.resolve(Notices.NONE, entry("lint", "linter"), entry("a", "other"));

        assertThat(trial.workspace().select(inventory, Query.parse(test)).plans())
                .flatMap(plan -> plan.cases().stream().map(Unit::path).toList())
                .isEqualTo(Stream.of(cases.split(" ", -1))
                        .filter(name -> !name.isEmpty())
                        .toList());
    }

    @Test
    void casesThatAnEntryJudgesTogetherFallIntoOneShard() {
        Inventory inventory =
                Entries.resolve(Notices.NONE, entry("both", "t -t a,b", "PASS=done"), entry("last", "t -t c"));

        assertThat(Stream.of("1/3", "2/3", "3/3"))
                .map(shard ->
                        Trial.paths(trial.set(Setting.SHARD, shard).workspace().select(inventory, Query.EVERYTHING)))
                .containsExactlyInAnyOrder(List.of("a", "b"), List.of("c"), List.of());
    }
}
