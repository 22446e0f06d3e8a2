package dev.boostbridge.engine.junit.surefire;

import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Verdict;
import dev.boostbridge.engine.report.TestCaseXml;
import dev.boostbridge.engine.report.Xml;
import dev.boostbridge.engine.select.UniqueIds;
import dev.boostbridge.engine.text.XmlTags;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** What no JUnit event can tell Surefire of one binary's cases: true times, places, corrections and further attempts. */
final class ReportAdditions {
    private final TestCaseXml xml;
    private final boolean addsAttempts;
    private final Map<String, Addition> byName = new HashMap<>();
    private int corrections;
    private int correctedSkips;
    private int flakes;

    /** @param elements XML to put into the case's element */
    record Addition(String attributes, String elements, boolean isCorrection) {}

    /** @param addsAttempts false if Surefire has heard of each attempt itself */
    ReportAdditions(TestCaseXml xml, boolean addsAttempts) {
        this.xml = xml;
        this.addsAttempts = addsAttempts;
    }

    void take(Event.OfBinary event) {
        if (event instanceof Event.CaseFinished finished) {
            flakes += addsAttempts && finished.isFlaky() ? 1 : 0;
            put(
                    finished.result(),
                    addsAttempts
                            ? xml.attempts(finished, finished.result().unit().path())
                            : "",
                    false);
        } else if (event instanceof Event.CaseCorrected corrected) {
            corrections++;
            correctedSkips += corrected.earlier() == Verdict.SKIPPED ? 1 : 0;
            put(
                    corrected.result(),
                    xml.verdict(corrected.result(), corrected.result().unit().path()),
                    true);
        } else if (event instanceof Event.BinaryFinished finished
                && !finished.problems().isEmpty()) {
            byName.putIfAbsent(
                    finished.binary().id(),
                    new Addition(xml.attributes(Duration.ZERO, TestCaseXml.placeOf(finished)), "", false));
        }
    }

    private void put(CaseResult result, String elements, boolean isCorrection) {
        byName.put(
                key(UniqueIds.visible(result.unit().path())),
                new Addition(xml.attributes(result.time(), result.place()), elements, isCorrection));
    }

    Optional<Addition> to(String name) {
        return Optional.ofNullable(byName.get(key(name)));
    }

    /** Surefire has counted each correction as a further test. */
    String withTrueCounts(String suite) {
        return changed(changed(changed(suite, "tests", -corrections), "skipped", -correctedSkips), "flakes", flakes);
    }

    private static String changed(String tag, String count, int by) {
        String value = XmlTags.value(tag, count);
        return by == 0 || value.isEmpty()
                ? tag
                : XmlTags.replacing(
                        tag, count, Xml.attribute(count, Long.toString(Math.max(0, Long.parseLong(value) + by))));
    }

    /** Surefire 2 prints braces for parentheses, and JUnit trims names. */
    private static String key(String name) {
        return name.strip().replace('{', '(').replace('}', ')');
    }
}
