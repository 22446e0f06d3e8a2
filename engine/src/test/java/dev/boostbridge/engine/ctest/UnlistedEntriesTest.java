package dev.boostbridge.engine.ctest;

import static dev.boostbridge.engine.Entries.entry;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Entries;
import dev.boostbridge.engine.Heard;
import dev.boostbridge.engine.Trees;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Listing;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No entry is dropped in silence, though its executable gives no tree. */
class UnlistedEntriesTest {
    private static final Binary PROGRAM = Trees.binary("t");

    private final Heard heard = new Heard();

    private Inventory resolve(Function<Binary, Listing> listings, CTestEntry... entries) {
        return new Resolution(
                        List.of(PROGRAM),
                        List.of(entries),
                        List.of(),
                        file -> Optional.of(PROGRAM).filter(found -> file.equals(found.executable())))
                .resolve(listings, Settings.from(Map.of()), Entries.BUILD, heard);
    }

    private static Listing crashing(Binary binary) {
        return new Listing.Failed(binary.id() + " crashed", true);
    }

    private static Listing listing(Binary binary, String... units) {
        return new Listing.Listed(TestModule.whole(binary, Trees.of(units), UnaryOperator.identity()));
    }

    private static List<String> runByDefault(Inventory inventory) {
        return inventory.modules().stream()
                .flatMap(module -> module.tree().cases().stream()
                        .filter(module.claims()::isDefault)
                        .map(unit -> module.id() + "#" + unit))
                .toList();
    }

    private static List<String> broken(Inventory inventory) {
        return inventory.broken().stream().map(broken -> broken.binary().id()).toList();
    }

    @Test
    void anExecutableThatCannotBeListedIsBrokenWithOrWithoutAnEntry() {
        assertThat(broken(resolve(UnlistedEntriesTest::crashing))).containsExactly("t");
        assertThat(broken(resolve(
                        UnlistedEntriesTest::crashing,
                        entry("x", "t"),
                        entry("y", "t -t a"),
                        entry("z", "t -- other"))))
                .containsExactly("t", "t_z");
    }

    @ParameterizedTest
    @CsvSource({"t, WILL_FAIL=ON", "t, REQUIRES=db", "t, DISABLED=ON", "./launch.sh t, LABELS=any"})
    void anEntryThatMayBeRightToGiveNoListingIsOneTest(String command, String property) {
        Inventory inventory = resolve(UnlistedEntriesTest::crashing, entry("x", command, property));

        assertThat(runByDefault(inventory)).containsExactly("ctest#x");
        assertThat(inventory.broken()).isEmpty();
    }

    @Test
    void oneLaunchThatIsBrokenFailsBesideAnotherThatRuns() {
        Inventory inventory = resolve(
                binary -> binary.launch().args().isEmpty() ? listing(binary, "a") : crashing(binary),
                entry("x", "t"),
                entry("y", "t -- other"));

        assertThat(broken(inventory)).containsExactly("t_y");
        assertThat(runByDefault(inventory)).singleElement().asString().endsWith("#a");
    }

    @Test
    void aToolThatNeverStartsTheExecutableIsNamedAndTheExecutableRunsAlone() {
        Inventory inventory = resolve(
                binary -> binary.launch().wrapper().isEmpty()
                        ? listing(binary, "a")
                        : new Listing.Failed("silent", false),
                entry("size", "measure t"));

        assertThat(runByDefault(inventory)).containsExactly("t#a");
        assertThat(heard.warnings).singleElement().asString().contains("Not run", "size");
    }

    @Test
    void anEntryWhoseCasesAreAllDisabledRunsSinceBoostFailsIt() {
        assertThat(runByDefault(resolve(binary -> listing(binary, "a off"), entry("x", "t"))))
                .contains("ctest#x");
    }

    @Test
    void manyOtherEntriesAreCountedAndThoseOfOneNameStayApart() {
        Inventory inventory = resolve(
                binary -> listing(binary, "a"),
                IntStream.range(0, 24)
                        .mapToObj(i -> i == 0 ? entry("off", "linter", "DISABLED=ON") : entry("lint", "linter " + i))
                        .toArray(CTestEntry[]::new));

        assertThat(heard.warnings)
                .singleElement()
                .asString()
                .contains("and 3 more CTest entries")
                .doesNotContain("off");
        assertThat(inventory.modules().get(1).tree().cases()).map(Unit::name).contains("lint", "lint 2", "lint 23");
    }
}
