package dev.boostbridge.engine.junit.surefire;

import dev.boostbridge.engine.event.BinaryResult;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Verdict;
import dev.boostbridge.engine.report.TestCaseXml;
import dev.boostbridge.engine.report.Xml;
import dev.boostbridge.engine.select.UniqueIds;
import dev.boostbridge.engine.text.XmlTags;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** What no JUnit event can tell Surefire of one binary's cases: true times, places, corrections and further attempts. */
final class ReportAdditions {
    private final Map<String, Addition> byName = new HashMap<>();
    private long corrections;
    private long correctedSkips;
    private long flakes;

    /** @param elements XML to put into the case's element */
    record Addition(String attributes, String elements, boolean isCorrection) {}

    /** @param addsAttempts false if Surefire has heard of each attempt itself */
    void take(BinaryResult binary, TestCaseXml xml, boolean addsAttempts) {
        for (Event.CaseFinished finished : binary.cases()) {
            CaseResult result = finished.result();
            String path = result.unit().path();
            boolean isCorrection = binary.firstVerdicts().containsKey(result.unit());
            String elements =
                    isCorrection ? xml.verdict(result, path) : addsAttempts ? xml.attempts(finished, path) : "";
            byName.put(
                    key(UniqueIds.visible(path)),
                    new Addition(xml.attributes(result.time(), result.place()), elements, isCorrection));
        }
        if (!binary.problems().isEmpty()) {
            byName.putIfAbsent(
                    binary.binary().id(),
                    new Addition(xml.attributes(Duration.ZERO, binary.placeOfProblems()), "", false));
        }
        corrections += binary.firstVerdicts().size();
        correctedSkips += Collections.frequency(binary.firstVerdicts().values(), Verdict.SKIPPED);
        flakes += addsAttempts ? binary.flaky() : 0;
    }

    Optional<Addition> to(String name) {
        return Optional.ofNullable(byName.get(key(name)));
    }

    /** Surefire has counted each correction as a further test. */
    String withTrueCounts(String suite) {
        return changed(changed(changed(suite, "tests", -corrections), "skipped", -correctedSkips), "flakes", flakes);
    }

    private static String changed(String tag, String count, long by) {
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
