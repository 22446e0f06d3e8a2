package dev.boostbridge.engine.select;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.Trees;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.source.Sources;
import java.io.IOException;
import java.nio.file.Files;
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

    @ParameterizedTest
    @CsvSource({
        "scripts/loops.txt, 0, scripts/loops.txt",
        "scripts/loops.txt, 0, loops.txt",
        "scripts/loops.txt, 0, shop#loops.txt",
        "scripts/loops.txt, 0, scripts/loops.txt:2",
        "scripts/loops.txt, 1, scripts/loops.txt(2)",
        "scripts/loops, 1, scripts/loops",
        "scripts/loops, 1, scripts/loops:2",
        "scripts/loops.c, 0, scripts/loops.c:2",
        "scripts/loops.txt, 0, scripts"
    })
    void aDataFileSelectsWhatIsRegisteredUnderIt(String file, int line, String test) {
        folder.write(file, line == 0 ? "void repeat() {\n}" : "repeat\n3");
        String at = " at=./" + file + ":" + line;

        assertThat(Trial.paths(select(test, "repeats" + at, "adds at=/gone/shop.cpp:1")))
                .containsExactly("repeats");
        assertThat(Trial.paths(select(test, "Script/" + at, "Script/ends at=/gone/shop.cpp:1", "adds")))
                .isEqualTo(file.endsWith(".c") ? List.of() : List.of("Script/ends"));
    }

    @ParameterizedTest
    @CsvSource({
        "tests, adds taxes",
        "tests/, adds taxes",
        "./tests/unit, taxes",
        "tests\\unit, taxes",
        "tests/unit/.., adds taxes",
        "shop#tests/unit, taxes",
        "., adds taxes ships",
        "!tests/unit, adds ships",
        "'tests,!tests/unit', adds"
    })
    void aFolderSelectsTheCasesOfItsFiles(String test, String paths) {
        Stream.of("tests/cart.cpp", "tests/unit/tax.cpp", "tests2/ship.cpp").forEach(file -> folder.write(file, ""));

        assertThat(Trial.paths(select(
                        test,
                        "adds at=./tests/cart.cpp:1",
                        "taxes at=./tests/unit/tax.cpp:1",
                        "ships at=./tests2/ship.cpp:1")))
                .containsExactly(paths.split(" ", -1));
    }

    @Test
    void aFolderHasTheCasesOfItsTemplatesAndOfItsFunctions() {
        folder.write("tests/shop.cpp.in", "");
        folder.write("build/shop.cpp", "BOOST_AUTO_TEST_CASE(adds) {}");
        folder.write("tests/brush.cpp", "void draws() {}");
        folder.write("main.cpp", "void init() {\n add(BOOST_TEST_CASE(draws));\n add(BOOST_TEST_CASE(dries));\n}");

        assertThat(Trial.paths(select(
                        "tests", "adds at=./build/shop.cpp:1", "draws at=./main.cpp:2", "dries at=./main.cpp:3")))
                .containsExactly("adds", "draws");
    }

    @Test
    void aBuildWithoutItsSourcesStillKnowsTheirFolders() {
        assertThat(Trial.paths(select("tests/unit", "adds at=tests/cart.cpp:1", "taxes at=tests/unit/tax.cpp:1")))
                .containsExactly("taxes");
    }

    @Test
    void aFolderWithoutCasesIsTakenForAMisspeltName() {
        folder.write("add/README", "");

        assertThat(miss(select("add", "adds at=/gone/cart.cpp:1"))).endsWith("are:\n  adds");
        assertThat(Trial.paths(select("!", "adds at=./cart.cpp:1"))).containsExactly("adds");
    }

    @ParameterizedTest
    @CsvSource({
        "shop.cpp, 1, '', true",
        "cases.inc, 1, OUR_CASE(adds), true",
        "cases.txt, 1, BOOST_AUTO_TEST_CASE(adds), true",
        "loops.js, 1, function loop() {}, false",
        "golden.cpp, 0, '', false"
    })
    void onlyACompiledFileCanMakeABinaryStale(String file, int line, String text, boolean isCompiled) {
        assertThat(new Sources()
                        .isCompiled(new Location(folder.write(file, text).toString(), line)))
                .isEqualTo(isCompiled);
    }

    @Test
    void aLinkedSourceIsInItsFolderThoughTheProjectIsReachedByAnotherLink() throws IOException {
        Path shared = folder.write("shared/tax.cpp", "");
        folder.write("tests/shop.cpp", "");
        Files.createSymbolicLink(folder.resolve("tests/tax.cpp"), shared);
        Files.createSymbolicLink(folder.resolve("home"), folder.path());

        assertThat(Trial.paths(select("tests", "adds at=./home/tests/shop.cpp:1", "taxes at=./home/tests/tax.cpp:1")))
                .containsExactly("adds", "taxes");
    }
}
