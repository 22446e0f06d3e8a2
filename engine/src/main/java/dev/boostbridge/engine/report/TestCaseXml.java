package dev.boostbridge.engine.report;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Verdict;
import java.time.Duration;
import java.util.List;

/** The parts of a {@code <testcase>} in Surefire's XML. */
public final class TestCaseXml {
    public static final String SEVERAL_CHECKS = "Several checks failed";

    private final Repository repository;

    public TestCaseXml(Repository repository) {
        this.repository = repository;
    }

    /** {@code time}, and {@code file} and {@code line} where the place is known. */
    String attributes(Duration time, Location place) {
        String timed = " time=\"" + Xml.seconds(time.toNanos() / 1000) + "\"";
        return place.isKnown()
                ? timed + Xml.attribute("file", repository.pathOf(place.file())) + " line=\"" + place.line() + "\""
                : timed;
    }

    /** A problem without a place of its own stands at the binary's first case. */
    static Location placeOf(List<Fault> problems, Plan plan) {
        return problems.stream()
                .map(Fault::location)
                .filter(Location::isKnown)
                .findFirst()
                .orElse(plan.cases().get(0).location());
    }

    /** The element that gives the verdict; nothing for a pass. */
    String verdict(Verdict verdict, List<Fault> faults, String reason, String name) {
        if (!verdict.failsTheBuild()) {
            return verdict == Verdict.SKIPPED ? "<skipped" + Xml.attribute("message", reason) + "/>" : "";
        }
        String type = "dev.boostbridge.BoostTestException";
        String message = faults.stream().map(Fault::toString).collect(joining("\n"));
        if (verdict == Verdict.FAILED) {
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
        String tag = verdict == Verdict.FAILED ? "failure" : "error";
        return "<" + tag + Xml.attribute("message", message) + Xml.attribute("type", type) + ">"
                + Xml.escaped(type + ": " + message + frames + "\n", false) + "</" + tag + ">";
    }
}
