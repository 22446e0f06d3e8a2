package dev.boostbridge.engine.report;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Times;
import dev.boostbridge.engine.model.Verdict;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;

/** The parts of a {@code <testcase>} in Surefire's XML. */
public record TestCaseXml(Repository repository) {
    public static final String SEVERAL_CHECKS = "Several checks failed";

    /** {@code time}, and {@code file} and {@code line} where the place is known. */
    public String attributes(Duration time, Location place) {
        String timed = " time=\"" + Xml.seconds(Times.micros(time)) + "\"";
        return place.isKnown()
                ? timed + Xml.attribute("file", repository.pathOf(place.file())) + " line=\"" + place.line() + "\""
                : timed;
    }

    /** The element that gives the verdict; nothing for a pass. */
    public String verdict(CaseResult result, String name) {
        if (!result.failed()) {
            return result.skip().isPresent() ? "<skipped" + Xml.attribute("message", result.reason()) + "/>" : "";
        }
        return element(result.verdict() == Verdict.FAILED ? "failure" : "error", result, name, trace -> trace);
    }

    /** As Surefire writes them: flaky if the case passed in the end, and otherwise reruns. */
    public String attempts(Event.CaseFinished finished, String name) {
        StringBuilder xml = new StringBuilder();
        for (CaseResult attempt : finished.tries().failed()) {
            String tag = (finished.isFlaky() ? "flaky" : "rerun")
                    + (attempt.verdict() == Verdict.FAILED ? "Failure" : "Error");
            xml.append(element(
                    tag, attempt, name, trace -> "<stackTrace>" + trace + "</stackTrace>" + output(attempt.output())));
        }
        return xml.toString();
    }

    static String output(String text) {
        return text.isEmpty()
                ? ""
                : "<system-out>" + Xml.escaped(text.endsWith("\n") ? text : text + "\n", true) + "</system-out>";
    }

    private String element(String tag, CaseResult result, String name, UnaryOperator<String> content) {
        List<Fault> faults = result.faults();
        String type = "dev.boostbridge.BoostTestException";
        String message = faults.stream().map(Fault::toString).collect(joining("\n"));
        if (result.verdict() == Verdict.FAILED) {
            type = faults.size() == 1 ? "org.opentest4j.AssertionFailedError" : "org.opentest4j.MultipleFailuresError";
            message = faults.size() == 1
                    ? message
                    : SEVERAL_CHECKS + " (" + faults.size() + " failures)"
                            + faults.stream()
                                    .map(fault -> "\n\torg.opentest4j.AssertionFailedError: " + fault)
                                    .collect(joining());
        }
        String frames = Fault.framesOf(faults, name).stream()
                .map(frame -> "\n\tat " + repository.frame(frame.function(), frame.location()))
                .collect(joining());
        return "<" + tag + Xml.attribute("message", message) + Xml.attribute("type", type) + ">"
                + content.apply(Xml.escaped(type + ": " + message + frames + "\n", false)) + "</" + tag + ">";
    }
}
