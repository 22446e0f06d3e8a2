package dev.boostbridge.engine.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.os.Clock;
import dev.boostbridge.engine.os.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Writes the coverage of lines that a merge has added up. gcovr cannot, since it needs the counters and the compiler's notes. */
public final class CoverageReport {
    private static final String STYLE = """
            :root{color-scheme:light dark}body{font:15px/1.5 system-ui,sans-serif;max-width:70rem;margin:2rem auto;padding:0 1rem}\
            summary{cursor:pointer;padding:.2rem 0;overflow-wrap:anywhere}summary b{display:inline-block;width:8ch}\
            pre{overflow:auto;font-size:13px}pre span{display:block}.missed{background:#e5484d44}.hit{background:#30a46c22}""";

    private final Map<String, Map<Integer, Long>> hitsByFile;
    private final Repository repository;

    public CoverageReport(Map<String, Map<Integer, Long>> hitsByFile, Repository repository) {
        this.hitsByFile = hitsByFile;
        this.repository = repository;
    }

    /** Replaces the folder, and returns the total in gcovr's words. */
    public String writeTo(Path site) {
        List<Long> all = hitsByFile.values().stream()
                .flatMap(hits -> hits.values().stream())
                .toList();
        String total = "lines: " + percent(all) + " (" + covered(all) + " out of " + all.size() + ")";
        Folders.delete(site);
        Folders.replace(site.resolve("cobertura.xml"), cobertura(all).getBytes(UTF_8));
        Folders.replace(site.resolve("index.html"), page(total).getBytes(UTF_8));
        return total;
    }

    private String cobertura(List<Long> all) {
        StringBuilder xml = new StringBuilder(XmlReports.DECLARATION + "<coverage" + rates(all)
                + " lines-covered=\"" + covered(all) + "\" lines-valid=\"" + all.size()
                + "\" branches-covered=\"0\" branches-valid=\"0\" timestamp=\"" + Clock.now() / 1000
                + "\" version=\"boost-test\">\n<sources><source>"
                + Xml.escaped(repository.root().toString(), false)
                + "</source></sources>\n<packages><package name=\"\"" + rates(all) + "><classes>\n");
        hitsByFile.forEach((file, hits) -> {
            String path = repository.pathOf(file);
            xml.append("<class" + Xml.attribute("name", path.replaceAll("\\W", "_")) + Xml.attribute("filename", path)
                    + rates(hits.values()) + "><methods/><lines>\n");
            hits.forEach((line, count) ->
                    xml.append("<line number=\"" + line + "\" hits=\"" + count + "\" branch=\"false\"/>\n"));
            xml.append("</lines></class>\n");
        });
        return xml + "</classes></package></packages>\n</coverage>\n";
    }

    private String page(String total) {
        StringBuilder html = new StringBuilder(
                "<!DOCTYPE html>\n<html lang=\"en\"><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width\">"
                        + "<title>Coverage</title><style>" + STYLE + "</style>\n<h1>Coverage of C++ " + total
                        + "</h1>\n");
        hitsByFile.forEach((file, hits) -> html.append("<details><summary><b>" + percent(hits.values()) + "</b>"
                + Xml.escaped(repository.pathOf(file), false) + "</summary><pre tabindex=\"0\">"
                + listing(linesOf(file), hits) + "</pre></details>\n"));
        return html + "</html>\n";
    }

    /** Without the source, only the lines that have a count are listed. */
    private static String listing(List<String> source, Map<Integer, Long> hits) {
        Set<Integer> numbers = new TreeSet<>(hits.keySet());
        IntStream.rangeClosed(1, source.size()).forEach(numbers::add);
        StringBuilder html = new StringBuilder();
        for (int number : numbers) {
            Long count = hits.get(number);
            html.append(String.format(
                    Locale.ROOT,
                    "<span%s>%5d %9s | %s</span>",
                    count == null ? "" : count > 0 ? " class=\"hit\"" : " class=\"missed\"",
                    number,
                    count == null ? "" : count,
                    number < 1 || number > source.size() ? "" : Xml.escaped(source.get(number - 1), false)));
        }
        return html.toString();
    }

    /** A record may name any file, so only those of the repository are shown. */
    private List<String> linesOf(String file) {
        try {
            Optional<Path> path = new Location(file, 1)
                    .path()
                    .filter(found -> Folders.real(found).startsWith(repository.root()));
            return path.isEmpty()
                    ? List.of()
                    : new String(Files.readAllBytes(path.get()), UTF_8).lines().toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    private static long covered(Collection<Long> hits) {
        return hits.stream().filter(count -> count > 0).count();
    }

    private static double rate(Collection<Long> hits) {
        return hits.isEmpty() ? 0 : (double) covered(hits) / hits.size();
    }

    private static String rates(Collection<Long> hits) {
        return String.format(Locale.ROOT, " line-rate=\"%.4f\" branch-rate=\"0\" complexity=\"0\"", rate(hits));
    }

    /** Only all lines are 100%. */
    private static String percent(Collection<Long> hits) {
        return String.format(Locale.ROOT, "%.1f%%", rate(hits) < 1 ? Math.min(99.9, 100 * rate(hits)) : 100);
    }
}
