package dev.boostbridge.engine.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.Trees;
import dev.boostbridge.engine.model.Unit;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuiteFixturesTest {
    @TempDir
    Path directory;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BOOST_AUTO_TEST_SUITE(Cart)                                    | false
            BOOST_AUTO_TEST_SUITE(Cart, *utf::label("a*b") * timeout(2))   | false
            BOOST_AUTO_TEST_SUITE(Cart, *utf::fixture<Till>())             | true
            BOOST_AUTO_TEST_SUITE(Cart, *with_till)                        | true
            BOOST_TEST_DECORATOR(*with_till) BOOST_AUTO_TEST_SUITE(Cart)   | true
            SHOP_SUITE(Cart)                                               | true
            void init() { auto cart = BOOST_TEST_SUITE("Cart"); }          | false
            void init() { BOOST_TEST_SUITE("Cart")->p_fixtures.add(f); }   | true
            """)
    void inDoubtASuiteMayHaveAFixture(String opening, boolean mayHave) {
        MarkedSource source =
                MarkedSource.in(directory, opening + " // is Cart/\nBOOST_AUTO_TEST_CASE(adds) {} // is Cart/adds");

        assertThat(new Sources().mayHaveFixture(source.unit("Cart"))).contains(mayHave);
    }

    @Test
    void aFileThatOpensTheSuiteAgainMayAddOneAndAMissingFileLeavesItOpen() {
        Folder folder = new Folder(directory);
        Path first = folder.write("first.cpp", "BOOST_AUTO_TEST_SUITE(Cart)");
        Path second = folder.resolve("second.cpp");
        Unit cart = Trees.of("Cart/ at=" + first + ":1", "Cart/adds at=" + second + ":2")
                .find("Cart")
                .orElseThrow();
        assertThat(new Sources().mayHaveFixture(cart)).isEmpty();

        folder.write("second.cpp", "BOOST_AUTO_TEST_SUITE(Cart, *fixture(open))\nBOOST_AUTO_TEST_CASE(adds) {}");
        assertThat(new Sources().mayHaveFixture(cart)).contains(true);
    }
}
