package dev.boostbridge.engine.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelocationTest {
    private static final Relocation MOVED = new Relocation(Map.of("/src", "/src/new$", "/src/build", "/b"));

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/src/build/t | /b/t",
                "/src/build | /b",
                "/src/build2/t | /src/new$/build2/t",
                "/src/new$/data | /src/new$/data",
                "P=/src/a:/src/build:/usr/src/c | P=/src/new$/a:/b:/usr/src/c",
                "-I/src/build --at=/src/build;file:///src/build/x | -I/b --at=/b;file:///b/x",
                "-isystem/src/build sqlite:////src/build/db | -isystem/b sqlite:////b/db",
                "/srcs /src.old ./src /src-2 | /srcs /src.old ./src /src-2"
            })
    void wholeFoldersAreRespeltOnceWhereverAPathBegins(String text, String moved) {
        assertThat(MOVED.apply(text)).isEqualTo(moved);
    }

    @Test
    void onlyAPlaceThatWasLeftIsOld() {
        assertThat(MOVED.isOld(Path.of("/src/build/lib.so"))).isTrue();
        assertThat(MOVED.isOld(Path.of("/src/new$/lib.so"))).isFalse();
        assertThat(Relocation.NONE.isOld(Path.of("/src"))).isFalse();
    }
}
