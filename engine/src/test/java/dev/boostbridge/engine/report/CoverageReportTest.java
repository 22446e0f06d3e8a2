package dev.boostbridge.engine.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoverageReportTest {
    @TempDir
    Path top;

    @Test
    void linesAreCountedAndShownAsTextWhereTheRepositoryHasTheirSource() throws IOException {
        Folder repository = new Folder(top.resolve("shop"));
        repository.write(".git/HEAD", "");
        Path source = repository.write("src/a.cpp", "if (a < b)\n  <script>\n}\n");
        Path outside = new Folder(top).write("secret", "not for the page");
        Map<String, Map<Integer, Long>> hits =
                Map.of(source.toString(), new TreeMap<>(Map.of(1, 3L, 2, 0L)), outside.toString(), Map.of(1, 1L));

        String total = new CoverageReport(hits, new Repository(repository.path())).writeTo(top.resolve("site"));

        assertThat(total).isEqualTo("lines: 66.7% (2 out of 3)");
        assertThat(top.resolve("site/cobertura.xml"))
                .content()
                .contains("lines-covered=\"2\" lines-valid=\"3\"", "filename=\"src/a.cpp\" line-rate=\"0.5000\"")
                .containsSubsequence("number=\"1\" hits=\"3\"", "number=\"2\" hits=\"0\"");
        assertThat(top.resolve("site/index.html"))
                .content()
                .containsPattern("class=\"missed\"> +2 +0 \\| +&lt;script&gt;")
                .doesNotContain("<script>", "not for the page");
    }
}
