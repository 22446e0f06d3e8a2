package dev.boostbridge.engine.cmake;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.model.NameHashes;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparingTest {
    private Folder folder;
    private CodeModel model;
    private Holdings holdings;

    @BeforeEach
    void describeProject(@TempDir Path directory) {
        folder = new Folder(directory);
        folder.write("tax.cpp", "");
        model = Models.of(
                directory,
                Models.target("shop", "STATIC_LIBRARY", false, folder.resolve("tax.cpp")),
                Models.target("writer", "EXECUTABLE", false, folder.resolve("writer.cpp")),
                Models.target("objects", "OBJECT_LIBRARY", false, folder.resolve("objects.cpp")),
                test("cart", "shop"),
                test("bills", "shop", "writer"),
                test("joint", "shop"),
                test("never_listed", "shop"),
                test("apart"));
        holdings = new Holdings(
                "",
                Map.of("tax.cpp", 1L),
                Map.of(
                        "cart", held("cart.cpp", "Cart", "totals"),
                        "bills", held("bills.cpp", "Bills", "totals", "prints"),
                        "joint", held("cart.cpp"),
                        "apart", held("apart.cpp")));
    }

    private Target test(String name, String... needs) {
        return Models.target(name, "EXECUTABLE", true, folder.resolve(name + ".cpp"), needs);
    }

    private Holdings.Held held(String file, String... names) {
        return new Holdings.Held(
                NameHashes.of(Stream.of(names).mapToInt(String::hashCode)),
                Set.of(folder.resolve(file).toString()),
                false);
    }

    private String spared(String names, String changed) {
        List<List<String>> words = Stream.of(names.split(" ", -1))
                .map(name -> List.of(name.split("/", -1)))
                .toList();
        List<Path> files =
                Stream.of(changed.split(" ", -1)).map(folder::resolve).toList();
        return new Sparing(model, holdings, files)
                .spared(words).stream().map(Target::name).collect(joining(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "Cart/totals, tax.cpp, bills joint",
        "totals, tax.cpp, joint",
        "Cart prints, tax.cpp, joint",
        "Cart, tax.cpp bills.cpp, joint",
        "Cart, tax.cpp writer.cpp, joint",
        "prints, tax.cpp cart.cpp, ''",
        "Cart, tax.cpp tax.h, ''",
        "Cart, tax.cpp objects.cpp, ''",
        "Cart, cart.cpp, ''"
    })
    void onlyWhatLacksTheNamesAndHasMerelyANewLibraryIsSpared(String names, String changed, String spared) {
        assertThat(spared(names, changed)).isEqualTo(spared);
    }

    @Test
    void nothingIsSparedWhereTheBuildToolDoesNotTellWhatItReads() {
        holdings = new Holdings("", Map.of(), holdings.executables());

        assertThat(spared("Cart", "tax.cpp")).isEmpty();
    }

    @Test
    void aFileThatWasSavedDuringTheBuildStaysChanged() {
        Path file = folder.resolve("tax.cpp");
        long saved = file.toFile().lastModified();

        assertThat(new Holdings("", Holdings.timesOf(List.of(file), saved), Map.of()).changedInputs())
                .containsExactly(file);
        assertThat(new Holdings("", Holdings.timesOf(List.of(file), saved + 1), Map.of()).changedInputs())
                .isEmpty();
    }
}
