package dev.boostbridge.engine.select;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.Trees;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.TestModule;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilePatternsTest {
    private Folder folder;
    private Trial trial;

    @BeforeEach
    void takeFolder(@TempDir Path directory) {
        folder = new Folder(directory);
        trial = new Trial(directory.resolve("unused"), directory);
    }

    /** The files of the units are those of the folder. */
    private Selection select(String test, String... units) {
        TestModule shop = Trees.module(
                "shop",
                Stream.of(units)
                        .map(unit -> unit.replace("at=./", "at=" + folder.path() + "/"))
                        .toArray(String[]::new));
        return trial.workspace().select(new Inventory(List.of(shop), List.of()), Query.parse(test));
    }

    private static String miss(Selection selection) {
        return Misses.of(List.of(selection), term -> false).ofEverything().orElseThrow();
    }

    @Test
    void aCursorInACaseThatIsNotCompiledDoesNotRunItsNeighbours() {
        folder.write("shop.cpp", "BOOST_AUTO_TEST_CASE(adds) {}\n#ifdef TAX\nBOOST_AUTO_TEST_CASE(taxes) {}\n#endif");

        assertThat(miss(select("shop.cpp:3", "adds at=./shop.cpp:1")))
                .contains("shop.cpp:3 is in no binary's list of tests");
    }

    @Test
    void withoutItsSourceAFileSelectsItsCasesButALineIsRefused() {
        String[] units = {"adds at=/gone/shop.cpp:1", "taxes at=/gone/tax.cpp:1"};

        assertThat(Trial.paths(select("shop.cpp", units))).containsExactly("adds");
        assertThat(miss(select("shop.cpp:1", units)))
                .contains("was not found, so its lines are unknown", "sourceDirectories");
    }

    @Test
    void aLineOfATemplateIsThatOfTheFileWhichCMakeMakesFromIt() {
        String text = "BOOST_AUTO_TEST_CASE(adds) {}\nBOOST_AUTO_TEST_CASE(totals) {}";
        folder.write("shop.cpp.in", text);
        folder.write("build/shop.cpp", text);

        assertThat(Trial.paths(select("shop.cpp.in:2", "adds at=./build/shop.cpp:1", "totals at=./build/shop.cpp:2")))
                .containsExactly("totals");
    }

    @ParameterizedTest
    @CsvSource({"2, adds", "3, adds", "4, totals"})
    void inAFileThatIsNoCodeACaseReachesUpToTheNext(int line, String path) {
        folder.write("cases.txt", "Cart\nadds\n  tea\ntotals\n");

        assertThat(Trial.paths(select(
                        "cases.txt:" + line,
                        "Cart/ at=./cases.txt:1",
                        "Cart/adds at=./cases.txt:2",
                        "Cart/totals at=./cases.txt:4")))
                .containsExactly("Cart/" + path);
    }

    @Test
    void aFileOfFunctionsSelectsTheCasesThatAnotherRegistersAndWarnsIfItIsNewer() {
        folder.write("brush.cpp", "void draws() {}\nstatic void dries() {}");
        folder.write(
                "main.cpp",
                "static void dries() {}\nvoid init() {\n add(BOOST_TEST_CASE(draws));\n add(BOOST_TEST_CASE(dries));\n}");

        assertThat(Trial.paths(select("brush.cpp", "draws at=./main.cpp:3", "dries at=./main.cpp:4")))
                .containsExactly("draws");
        assertThat(trial.notices).singleElement().asString().contains("brush.cpp is newer than /build/shop");
    }

    @Test
    void aFileWithoutCasesNamesAFewOfThoseThatHaveSome() {
        folder.write("helper.cpp", "int help() { return 1; }");
        String[] units = IntStream.range(0, 23)
                .mapToObj(i -> "c" + i + " at=/gone/" + i + ".cpp:1")
                .toArray(String[]::new);

        assertThat(miss(select("helper.cpp:1", units)))
                .startsWith("No Boost.Test case comes from helper.cpp.")
                .endsWith("and 3 more");
    }

    @Test
    void anEditorsAbsolutePathMayHaveCommas() {
        Path source = folder.write("tea, coffee/shop.cpp", "");

        assertThat(Term.parse(source + ":3")).map(Term::text).containsExactly(source + ":3");
        assertThat(Term.parse(source + "x,shop.cpp:3")).hasSize(3);
    }
}
