package dev.boostbridge.engine.cmake;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.text.Json;
import java.io.IOException;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class PresetFilesTest {
    @Provide
    Arbitrary<List<String>> texts() {
        return Arbitraries.strings()
                .withChars("a/*,]}\n\t é")
                .ofMaxLength(8)
                .list()
                .ofMaxSize(5);
    }

    @Provide
    Arbitrary<String> gaps() {
        return Arbitraries.of("", " ", "// a \"note\", ]\n", "/* a\n} */");
    }

    @Property(seed = "27", tries = 200)
    void commentsLineBreaksALastCommaAndAByteOrderMarkLoseNothing(
            @ForAll("texts") List<String> texts, @ForAll("gaps") String gap, @ForAll boolean hasMark)
            throws IOException {
        String items =
                texts.stream().map(text -> gap + '"' + text + '"' + gap + ",").collect(joining());
        String json = (hasMark ? "\uFEFF" : "") + gap + "{\"include\":" + gap + "[" + items + "]}" + gap;

        assertThat(Json.texts(PresetFiles.parse(json).path("include"))).isEqualTo(texts);
    }
}
