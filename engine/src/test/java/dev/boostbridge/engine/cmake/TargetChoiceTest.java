package dev.boostbridge.engine.cmake;

import static dev.boostbridge.engine.Entries.entry;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Entries;
import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.model.CTestEntry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TargetChoiceTest {
    @TempDir
    Path directory;

    private CodeModel model;

    @BeforeEach
    void describeProject() {
        Folder folder = new Folder(directory);
        model = Models.of(
                Entries.BUILD,
                Models.target("cart", "STATIC_LIBRARY", false, folder.write("cart.cpp", "")),
                Models.target("cases", "SHARED_LIBRARY", true, folder.write("cases.cpp", "")),
                Models.target("app", "EXECUTABLE", false, folder.write("app.cpp", ""), "cart"),
                Models.target("runner", "EXECUTABLE", false, folder.resolve("generated.cpp"), "cases"),
                Models.target(
                        "cart-tests",
                        "EXECUTABLE",
                        true,
                        folder.write("a.cpp", "TEST_CASE(totals) TEST_SUITE(tax)"),
                        "cart"),
                Models.target(
                        "tax",
                        "EXECUTABLE",
                        false,
                        folder.write("b.cpp", "#include <boost/test/included/unit_test.hpp>")));
    }

    private TargetChoice choice(String... excluded) {
        return new TargetChoice(model, List.of(excluded));
    }

    private TargetRequest request(String words) {
        List<Predicate<Path>> files = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (String word : words.split(" ", -1)) {
            if (word.endsWith(".cpp")) {
                files.add(directory.resolve(word)::equals);
            } else {
                names.add(word);
            }
        }
        return new TargetRequest(files, names, true, List.of(), List.of(), false);
    }

    private static String names(List<Target> targets) {
        return targets.stream().map(Target::name).collect(joining(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "cart_tests, cart-tests",
        "cart-tests#totals cart_tests#adds a.cpp, cart-tests",
        "tax#rates, tax",
        "b.cpp, tax",
        "cart.cpp, cart-tests",
        "cases.cpp, runner"
    })
    void aBinarysNameOrAFileNarrowsTheBuildToItsOwners(String words, String owners) {
        assertThat(names(choice().owners(request(words)))).isEqualTo(owners);
    }

    /** The word {@code tax} names a binary, but also a suite of another. */
    @ParameterizedTest
    @ValueSource(strings = {"totals", "tax", "app", "cart_tests totals", "a.cpp unlisted.cpp"})
    void aWordThatMayMeanAnyBinaryNarrowsNothing(String words) {
        assertThat(choice().owners(request(words))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Cart/totals, cart-tests", "tax#rates, tax", "tax, cart-tests tax", "b.cpp, tax", "tot*, ''", "app, ''"
    })
    void aTestOutsideAllIsBuiltIfTheSelectionMayMeanIt(String words, String built) {
        assertThat(names(choice().beyond(Set.of(), List.of(), any -> false, request(words))))
                .isEqualTo(built);
    }

    @Test
    void aTargetOutsideAllIsBuiltForAnEntryThatStartsBoostTestOrThatWillRun() {
        List<CTestEntry> entries = List.of(
                entry("app", "/build/app"),
                entry("runner", "runner"),
                entry("tax", "env ./tax"),
                entry("off", "/build/cart-tests", "DISABLED=ON"));
        TargetRequest everything = new TargetRequest(List.of(), List.of(), false, List.of(), List.of(), false);

        assertThat(names(choice().beyond(Set.of(), entries, any -> false, everything)))
                .isEqualTo("runner tax");
        assertThat(names(choice().beyond(Set.of(), entries, any -> true, everything)))
                .isEqualTo("app runner tax");
    }

    @Test
    void aFolderWantsTheTestsThatAreMeantToCompileAndHaveCasesInIt() {
        Folder folder = new Folder(directory);
        model = Models.of(
                Entries.BUILD,
                Models.target("cases", "SHARED_LIBRARY", true, folder.write("tests/cases.cpp", "AUTO_TEST_CASE")),
                Models.target("runner", "EXECUTABLE", false, folder.write("main.cpp", ""), "cases"),
                Models.target("tool", "EXECUTABLE", true, folder.write("tests/tool.cpp", "")),
                Models.target("tax", "EXECUTABLE", true, folder.write("tests/tax.cpp", "boost/test/")),
                Models.target("other", "EXECUTABLE", true, folder.write("tests2/other.cpp", "boost/test/")));
        List<CTestEntry> entries = List.of(entry("breaks", "cmake --build . --target tax", "WILL_FAIL=ON"));

        assertThat(names(choice().ofFolders(List.of(folder.resolve("tests")), entries)))
                .isEqualTo("runner");
    }

    @Test
    void theLastResortLeavesOutWhatIsMeantNotToCompile() {
        List<CTestEntry> entries = List.of(
                entry("compiles", "cmake --build . --target cart-tests"),
                entry("breaks", "cmake --build . --target tax", "WILL_FAIL=ON"));

        assertThat(names(choice().lastResort(entries))).isEqualTo("cart-tests");
    }

    @Test
    void anExcludedTargetTakesAlongTheEntriesThatStartOrBuildItAndNoOther() throws IOException {
        Path link = Files.createSymbolicLink(directory.resolve("link"), Files.createFile(directory.resolve("old")));
        Target old = new Target(
                "old",
                "old",
                "EXECUTABLE",
                Optional.of(directory.resolve("old")),
                List.of(),
                List.of(),
                List.of(),
                Set.of(),
                true,
                false);
        Path otherLink = Files.createSymbolicLink(directory.resolve("other"), directory.resolve("a.cpp"));
        List<CTestEntry> entries = List.of(
                entry("starts", directory + "/old"),
                entry("builds", "cmake --build . --target old"),
                entry("links", link.toString()),
                entry("reads", "check", "ENV=TOOL=" + directory + "/old"),
                entry("longer", directory + "/old_and_good"),
                entry("builds another", "cmake --build . --target new"),
                entry("links another", otherLink.toString()));

        assertThat(new TargetChoice(Models.of(directory, old), List.of("o*")).withoutExcluded(entries))
                .map(CTestEntry::name)
                .containsExactly("longer", "builds another", "links another");
    }

    @Test
    void whatNeedsAnExcludedTargetIsNeverAnOwnerNorBuiltForAnEntry() {
        assertThat(choice("cart").owners(request("a.cpp"))).isEmpty();
        assertThat(names(choice("cart").namedBy(List.of(entry("both", "/build/app /build/tax")))))
                .isEqualTo("tax");
    }

    @ParameterizedTest
    @CsvSource({"--plugins=/build, plugin", "/build/, plugin", "/build/data, ''", "/builder, ''"})
    void anEntryThatNamesAFolderGetsWhatACaseMayLoadOrStartThere(String word, String built) {
        model = Models.of(
                Entries.BUILD,
                Models.target("cart", "STATIC_LIBRARY", false, directory.resolve("cart.cpp")),
                Models.target("plugin", "MODULE_LIBRARY", false, directory.resolve("cart.cpp")),
                Models.target("tax", "EXECUTABLE", false, directory.resolve("b.cpp")));

        assertThat(names(choice().inFoldersNamedBy(List.of(entry("t", "/build/tax " + word)))))
                .isEqualTo(built);
    }

    @Test
    void withoutTestsOnlyThoseExecutablesAreLeftOutThatHaveCasesAndThatNothingNeeds() {
        Folder folder = new Folder(directory);
        Path cases = folder.write("c.cpp", "BOOST_AUTO_TEST_CASE(adds)");
        model = Models.of(
                Entries.BUILD,
                Models.target("links-all-of-boost", "EXECUTABLE", true, folder.write("app.cpp", "int main() {}")),
                Models.target("unit", "EXECUTABLE", true, cases),
                Models.target(
                        "header-only",
                        "EXECUTABLE",
                        false,
                        folder.write("h.cpp", "#include <boost/test/included/unit_test.hpp>")),
                Models.target("self-check", "EXECUTABLE", true, cases),
                Models.target("bundle", "UTILITY", false, folder.resolve("none"), "self-check"),
                Models.target("ALL_BUILD", "UTILITY", false, folder.resolve("none"), "unit", "bundle"));

        assertThat(choice().onlyForTesting(Set.copyOf(model.targets())))
                .map(Target::name)
                .containsExactly("unit", "header-only");
    }

    @Test
    void aListedHeaderNarrowsNothingSinceOthersMayIncludeIt() {
        Path header = new Folder(directory).write("cases.hpp", "");
        Target plain = Models.target("tax", "EXECUTABLE", true, directory.resolve("b.cpp"));
        model = Models.of(
                Entries.BUILD,
                new Target(
                        plain.id(),
                        plain.name(),
                        plain.type(),
                        plain.artifact(),
                        List.of(directory.resolve("b.cpp"), header),
                        plain.compiledSources(),
                        plain.directories(),
                        Set.of(),
                        true,
                        false));

        assertThat(choice().owners(new TargetRequest(
                        List.of(header::equals), List.of(), true, List.of(), List.of(), false)))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"#include \"a.cpp\"", "#include <tests/a.cpp>"})
    void aProgramThatIncludesASourceOwnsItToo(String line) {
        new Folder(directory).write("b.cpp", line);

        assertThat(names(choice().owners(request("a.cpp")))).isEqualTo("cart-tests tax");
    }
}
