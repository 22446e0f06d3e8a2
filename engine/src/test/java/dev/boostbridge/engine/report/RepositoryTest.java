package dev.boostbridge.engine.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RepositoryTest {
    private Folder folder;

    @BeforeEach
    void takeFolder(@TempDir Path directory) {
        folder = new Folder(directory);
    }

    private String pathOfCart() {
        return new Repository(folder.resolve("top/shop"))
                .pathOf(folder.write("top/shop/cart.cpp", "").toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {".git", ".hg/requires"})
    void aFileIsRelativeToTheRepositorysRoot(String mark) {
        folder.write(mark, "");

        assertThat(pathOfCart()).isEqualTo("top/shop/cart.cpp");
    }

    @ParameterizedTest
    @CsvSource({"<module>shop</module>, shop/cart.cpp", "<module>tax</module>, cart.cpp"})
    void withoutARepositoryItIsRelativeToTheTopModule(String pomAbove, String path) {
        folder.write("top/pom.xml", pomAbove);
        folder.write("top/shop/pom.xml", "");

        assertThat(pathOfCart()).isEqualTo(path);
    }

    @Test
    void aFileOutsideItOrOnAnotherMachineKeepsItsPath() {
        Repository repository = new Repository(folder.write("top/.git", "").getParent());
        String outside = folder.write("topmost/cart.cpp", "").toString();

        assertThat(repository.pathOf(outside)).isEqualTo(outside);
        assertThat(repository.pathOf("C:\\shop\\cart.cpp")).isEqualTo("C:/shop/cart.cpp");
    }
}
