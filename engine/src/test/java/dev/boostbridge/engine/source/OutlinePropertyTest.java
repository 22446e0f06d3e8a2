package dev.boostbridge.engine.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class OutlinePropertyTest {
    @Provide
    Arbitrary<List<String>> distractions() {
        return Arbitraries.of(
                        "\"}\\\"\";",
                        "'}';",
                        "'\\'';",
                        "/* } */",
                        "// }\n",
                        "// \\\n}\n",
                        "R\"a(\n})\")a\";",
                        "1'000;",
                        "\n#if 0\n} don't\n#endif\n",
                        "\n#define X }\\\n}\n",
                        "{}",
                        "u8\"{\";",
                        "\n#if 1\n#else\n}\n#endif\n")
                .list()
                .ofMaxSize(8);
    }

    @Property(seed = "5")
    void nothingInABodyMovesItsEnd(@ForAll("distractions") List<String> body) {
        String first = "CASE(a) {" + String.join(" ", body) + "}";
        List<Item> items = Outline.of(first + "\nCASE(b) {}");
        assertThat(items).extracting(Item::firstArgument).containsExactly("a", "b");
        assertThat(items.get(0).lastLine()).isEqualTo(first.split("\n", -1).length);
    }

    @Provide
    Arbitrary<String> debris() {
        return Arbitraries.of(
                        "{",
                        "}",
                        "(",
                        ")",
                        ";",
                        "\n",
                        "\\",
                        "\"",
                        "'",
                        "R\"(",
                        "/*",
                        "#if",
                        "#else",
                        "#endif",
                        "namespace",
                        "struct",
                        "catch",
                        "a",
                        "MACRO",
                        "::",
                        "=",
                        "\0")
                .list()
                .ofMaxSize(20)
                .map(parts -> String.join(" ", parts));
    }

    @Property(seed = "6", tries = 3000)
    void anyTextGivesItemsInOrder(@ForAll("debris") String text) {
        List<Item> items = Outline.of(text);
        assertThat(items.stream().map(Item::firstLine).toList()).isSorted();
        assertThat(ManualCases.definitions(items))
                .allMatch(function -> function.item().hasBody());
    }
}
