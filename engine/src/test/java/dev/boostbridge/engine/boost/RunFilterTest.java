package dev.boostbridge.engine.boost;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Trees;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@link BoostFilter} stands for Boost here; SelectionPropertyTest holds it to the real one. */
class RunFilterTest {
    private static List<String> chosenBy(TestTree tree, List<String> arguments) {
        return tree.cases().stream()
                .filter(BoostFilter.enabledCases(tree, new Options(arguments).filters())::contains)
                .map(Unit::path)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rate:low   | *low
            tea:rate   | tea*
            @odd,rate  | *odd*
            ::         | *
            """)
    void aNameThatTheFilterCannotSpellBecomesTheWildcardThatMatchesFewestSiblings(String name, String pattern) {
        TestTree tree = Trees.of(name, "rate", "rate of tax", "tax rate");

        assertThat(RunFilter.arguments(tree, Trees.units(tree, name))).containsExactly("--run_test=" + pattern);
    }

    /** The names are long and alike, so that the filter is shortened with wildcards and exclusions. */
    @Property(seed = "7", tries = 150)
    void aShortenedFilterStillChoosesExactlyTheWantedCases(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> lines = new ArrayList<>();
        boolean hasPrerequisites = random.nextBoolean();
        for (String suite : List.of("", "Shop/", "Shop/Cart/")) {
            for (int i = random.nextInt(120); i >= 0; i--) {
                String name = List.of(
                                "a_case_with_a_long_name_" + i,
                                i + "_is_how_this_case_begins",
                                "prüft_größe_😀😁".repeat(2) + Character.toString(0x1F600 + i) + "_")
                        .get(random.nextInt(3));
                boolean needs = hasPrerequisites && !lines.isEmpty() && random.nextInt(30) == 0;
                lines.add(suite
                        + name
                        + (random.nextInt(20) == 0 ? " off" : "")
                        + (needs ? " needs=" + lines.get(0).split(" ", -1)[0] : ""));
            }
        }
        TestTree tree = Trees.of(lines.toArray(String[]::new));
        double share = random.nextBoolean() ? 0.97 : 0.5;
        List<Unit> wanted = tree.cases().stream()
                .filter(unit -> unit.index() == 1 || random.nextDouble() < share)
                .toList();

        assertThat(chosenBy(tree, RunFilter.arguments(tree, wanted)))
                .isEqualTo(wanted.stream().map(Unit::path).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"odd:one", "Inner/odd:one"})
    void aLongFilterDoesNotSubtractWhatItCannotSpell(String unwanted) {
        String[] wanted = IntStream.range(0, 200)
                .mapToObj(i -> (i == 0 ? "Inner/" : "") + "größe\\xE4_" + i)
                .toArray(String[]::new);
        TestTree tree =
                Trees.of(Stream.concat(Stream.of(wanted), Stream.of(unwanted)).toArray(String[]::new));

        assertThat(chosenBy(tree, RunFilter.arguments(tree, Trees.units(tree, wanted))))
                .containsExactly(wanted);
    }

    @ParameterizedTest
    @CsvSource({"shop, größe", "shop.exe, grÃ¶ÃŸe"})
    void aWindowsProgramIsGivenTheTextThatArrivesAsTheNamesBytes(String binary, String name) {
        assertThat(BoostCommand.plain(Trees.binary(binary), List.of("--run_test=größe"))
                        .words())
                .endsWith("--run_test=" + name);
    }

    @Test
    void onlyACaseWhoseNameSurvivesAnyLauncherIsSureToBeChosen() {
        TestTree tree = Trees.of("plain", "two words", "größe", "other");
        List<String> arguments = RunFilter.arguments(tree, Trees.units(tree, "plain", "two words", "größe"));

        assertThat(tree.cases())
                .filteredOn(RunFilter.surelyChooses(tree, arguments))
                .map(Unit::path)
                .containsExactly("plain");
    }
}
