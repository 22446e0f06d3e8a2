package dev.boostbridge.engine.source;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnusualLayoutTest {
    @TempDir
    Path directory;

    @Test
    void aRegisteringFunctionSelectsTheSuiteOfAllThatItRegisters() {
        MarkedSource source = MarkedSource.in(directory, """
                void init() {
                    prepare();
                    auto cart = BOOST_TEST_SUITE("Cart"); // is Shop/Cart/
                    cart->add(BOOST_TEST_CASE(adds)); // is Shop/Cart/adds
                    tax->add(BOOST_TEST_CASE(rates)); // is Shop/Tax/rates
                }
                BOOST_AUTO_TEST_CASE(other) {} // is other
                """);

        assertThat(source.at("prepare")).containsExactly("Shop");
    }

    @Test
    void aFunctionWhoseRegistrationDidNotRunSelectsNothingAndAHelperTheWholeBinary() {
        MarkedSource source = MarkedSource.in(directory, """
                void slow() {}
                int helper() { return 1; }
                void init() {
                    if (helper() > 1) add(BOOST_TEST_CASE(slow));
                    add(BOOST_TEST_CASE(quick)); // is quick
                }
                """);

        assertThat(source.at("void slow")).isEmpty();
        assertThat(source.at("int helper")).containsExactly("module");
    }

    @Test
    void functionsAreFoundWithinLinkageBlocksAnonymousNamespacesAndFinalClasses() {
        MarkedSource source = MarkedSource.in(directory, """
                extern "C" {
                void in_c() {}
                }
                namespace {
                void hidden() {}
                }
                class Brush final : Tool {
                    static void draws() {}
                };
                void init() {
                    add(BOOST_TEST_CASE(&::in_c)); // is c
                    add(BOOST_TEST_CASE(hidden)); // is anonymous
                    add(BOOST_TEST_CASE(&Pen::draws)); // is pen
                    add(BOOST_TEST_CASE(&Brush::draws)); // is brush
                }
                """);

        assertThat(Stream.of("void in_c", "void hidden", "void draws").flatMap(text -> source.at(text).stream()))
                .containsExactly("c", "anonymous", "brush");
    }

    @Test
    void theEndOfASuiteThatIsNotListedDoesNotCloseTheOneAroundIt() {
        MarkedSource source = MarkedSource.in(directory, """
                BOOST_AUTO_TEST_SUITE(Shop) // is Shop/
                BOOST_AUTO_TEST_CASE(adds) {} // is Shop/adds
                BOOST_AUTO_TEST_SUITE(Empty)
                BOOST_AUTO_TEST_SUITE_END()
                // still inside
                BOOST_AUTO_TEST_SUITE_END()
                // outside
                """);

        assertThat(source.at("// still inside")).containsExactly("Shop");
        assertThat(source.at("// outside")).containsExactly("module");
    }

    @Test
    void aCaseIsDisabledInItsOwnRightByAnyOfTheDecoratorsBeforeIt() {
        MarkedSource source = MarkedSource.in(directory, """
                BOOST_TEST_DECORATOR(*utf::disabled())
                BOOST_TEST_DECORATOR(*utf::label("slow"))
                BOOST_AUTO_TEST_CASE(off) {} // is first
                BOOST_AUTO_TEST_CASE(disabled) {} // is second
                """);

        assertThat(source.at("utf::disabled")).containsExactly("first");
        assertThat(source.tree().cases())
                .filteredOn(new Sources()::disablesItself)
                .containsExactly(source.unit("first"));
    }

    /** A semicolon stands for a line end. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a;#if false;#ifdef X;b;#else;c;#endif;#endif;d | a d
            a;#if (true);b;#else;c;#endif                  | a b
            a;#;b                                          | a b
            1'000.5 größe$1 R"x                            | 1'000.5 größe$1 R "x
            """)
    void theLexerHidesOnlyWhatIsSureNotToBeCompiled(String text, String tokens) {
        assertThat(Lexer.tokens(text.replace(';', '\n')).stream()
                        .map(Token::text)
                        .collect(joining(" ")))
                .isEqualTo(tokens);
    }
}
