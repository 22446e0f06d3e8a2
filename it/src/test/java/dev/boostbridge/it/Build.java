package dev.boostbridge.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** What one run of Maven printed and reported. */
record Build(boolean passed, String console, List<TestCase> cases) {
    record TestCase(String className, String name, String verdict, String text, double seconds, String place) {}

    static List<Path> reports(Path project) throws IOException {
        try (Stream<Path> files = Files.walk(project)) {
            return files.filter(file -> file.toString()
                            .matches(".*/(surefire-reports|failsafe-reports|test-results/test)/TEST-.*\\.xml"))
                    .sorted()
                    .toList();
        }
    }

    static List<TestCase> read(Path project) throws IOException {
        List<TestCase> cases = new ArrayList<>();
        for (Path report : reports(project)) {
            NodeList elements = parse(report).getElementsByTagName("testcase");
            for (int i = 0; i < elements.getLength(); i++) {
                Element element = (Element) elements.item(i);
                String verdict = Stream.of("failure", "error", "skipped", "flakyFailure")
                        .filter(tag -> element.getElementsByTagName(tag).getLength() > 0)
                        .findFirst()
                        .orElse("pass");
                cases.add(new TestCase(
                        element.getAttribute("classname"),
                        element.getAttribute("name"),
                        verdict,
                        element.getTextContent(),
                        Double.parseDouble(element.getAttribute("time")),
                        element.getAttribute("file") + ":" + element.getAttribute("line")));
            }
        }
        return cases;
    }

    static Element parse(Path xml) throws IOException {
        try {
            return DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(xml.toFile())
                    .getDocumentElement();
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException(e);
        }
    }

    /** Each expectation is a name, a space and a verdict. The build must have failed if and only if one of them has. */
    Build reported(String... expected) {
        assertThat(cases.stream().map(entry -> entry.name() + " " + entry.verdict()))
                .as(console)
                .containsExactlyInAnyOrder(expected);
        assertThat(passed)
                .as(console)
                .isEqualTo(
                        Stream.of(expected).noneMatch(entry -> entry.endsWith(" failure") || entry.endsWith(" error")));
        return this;
    }

    Build succeeded() {
        assertThat(passed).as(console).isTrue();
        return this;
    }

    Build failedSaying(String... words) {
        assertThat(passed).as(console).isFalse();
        assertThat(console).contains(words).doesNotContain("\tat dev.boostbridge");
        return this;
    }

    TestCase named(String name) {
        return cases.stream()
                .filter(entry -> entry.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
