package dev.boostbridge.engine.verdict;

import dev.boostbridge.engine.boost.LogLine;
import dev.boostbridge.engine.boost.Output;
import dev.boostbridge.engine.boost.Report;
import dev.boostbridge.engine.boost.Transcript;
import dev.boostbridge.engine.boost.XmlLog;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Limits;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The state machine that follows one process. The plain log drives it, since only that log is both
 * live and out of the tests' reach. The XML log among the output confirms each case's end, and the
 * report and the exit code have the last word. A case passes only when one of them saw it finish.
 */
public final class Judge {
    private final TestTree tree;
    private final Transcript transcript;
    private final Findings findings;
    private final Suspicions suspicions;
    private final int caseCount;
    private final Docket docket;
    private final Strays strays;
    private final List<String> toolReports = new ArrayList<>();

    private Unit suite;
    private boolean inSetUp = true;
    private boolean leftModule;
    private @Nullable OpenCase open;
    private LogLines outside = new LogLines();
    private String outsideOutput = "";
    private Optional<String> timeout = Optional.empty();
    private boolean timeoutIsReported;

    /** A case that was entered. Its last line may say that it ended, but a test can log that line too. */
    private static final class OpenCase {
        final Unit unit;
        final LogLines notes = new LogLines();
        LogLine.@Nullable Left left;
        String leftLine = "";

        OpenCase(Unit unit) {
            this.unit = unit;
        }
    }

    public Judge(TestTree tree, Collection<Unit> cases, Suspicions suspicions, Output output, Findings findings) {
        this.tree = tree;
        this.transcript = new Transcript(tree, output);
        this.findings = findings;
        this.suspicions = suspicions;
        this.caseCount = cases.size();
        this.docket = new Docket(cases, suspicions, findings);
        this.strays = new Strays(tree);
        this.suite = tree.master();
    }

    public Optional<Unit> runningCase() {
        return open == null || open.left != null ? Optional.empty() : Optional.of(open.unit);
    }

    /** Takes Boost's report as soon as there is one, even before the log is read to its end. */
    public void consult(Report report) {
        docket.consult(report);
    }

    /** Takes the plain log's next line, and returns whether it shows the run moving to another unit. */
    public boolean read(String text) {
        decideOnLeaving();
        LogLine line = LogLine.parse(text);
        if (open != null) {
            return readInside(open, line, text);
        }
        if (timeout.isPresent()) {
            return false;
        }
        if (follow(line)) {
            strays.endEntry();
            return true;
        }
        if (line instanceof LogLine.Entered || line instanceof LogLine.Left) {
            strays.endEntry();
        } else if (!strays.claim(text, docket::takesEvidence)) {
            outside.add(text);
        }
        return false;
    }

    /** The log has no new line, but the output may have the end of a case by now. */
    public void lookAtOutput() {
        OpenCase current = open;
        if (current != null && current.left != null) {
            transcript
                    .takeFinished(current.unit, current.left)
                    .ifPresent(passage -> close(current, passage, List.of()));
        }
    }

    /** The watchdog is about to end the process. What Boost logs from here on is its doing. */
    public void timeOut(String message) {
        decideOnLeaving();
        timeout = Optional.of(message);
    }

    public Ending end(Exit exit) {
        decideOnLeaving();
        docket.review(leftModule && exit.code() == 0, this::strayTestimony);
        OpenCase last = open;
        boolean blamed = last != null && settleLast(last, exit);
        if (docket.hasReport() && timeout.isEmpty()) {
            docket.unsettled().forEach(unit -> docket.settleByReport(unit, strayTestimony(unit)));
        }
        printed(transcript.takeRest());
        boolean hidesCulprit = inSetUp || (last != null && !blamed);
        List<Fault> causes = takeOutsideFaults();
        if (!hidesCulprit || docket.unsettled().isEmpty()) {
            causes.forEach(docket::problem);
            causes.clear();
        }
        boolean endedWell = exit.isBoosts()
                && (exit.code() == 0 || docket.anyFailure())
                && (leftModule || docket.hasReport())
                && timeout.isEmpty();
        boolean unexplained = !causes.isEmpty() || !(blamed || timeoutIsReported || endedWell);
        if (causes.isEmpty()) {
            causes.add(Fault.error(describe(exit)));
        }
        return new Ending(last != null && !blamed ? tree.master() : suite, causes, unexplained, hidesCulprit);
    }

    private boolean readInside(OpenCase current, LogLine line, String text) {
        if (line instanceof LogLine.Left left && left.isCase() && left.name().equals(current.unit.name())) {
            current.left = left;
            current.leftLine = text;
            return true;
        }
        strays.claim(text, docket::isUnsettled);
        current.notes.add(text);
        return false;
    }

    /** Boost writes the XML log's end of a case before the plain log's next line, so by now it is there or lost. */
    private void decideOnLeaving() {
        lookAtOutput();
        OpenCase current = open;
        if (current == null || current.left == null) {
            return;
        }
        if (transcript.quotes(current.leftLine)) {
            current.notes.add(current.leftLine);
            current.left = null;
            transcript.lookAgain();
        } else {
            close(current, transcript.takeUnmarked(current.unit), List.of());
        }
    }

    private boolean follow(LogLine line) {
        if (line instanceof LogLine.Entered entered) {
            return enter(entered);
        }
        if (line instanceof LogLine.Left left
                && !left.isCase()
                && (suite.isMaster() || left.name().equals(suite.name()))) {
            leaveSuite(left);
            return true;
        }
        if (line instanceof LogLine.Skipped skipped) {
            Optional<Unit> unit = tree.find(skipped.path());
            unit.ifPresent(found -> skip(found, skipped.reason()));
            return unit.isPresent();
        }
        return false;
    }

    private boolean enter(LogLine.Entered entered) {
        if (entered.isModule()) {
            return true;
        }
        Unit unit = suite.child(entered.name());
        if (unit == null || unit.isCase() != entered.isCase()) {
            return false;
        }
        takeOutsideFaults().forEach(docket::problem);
        inSetUp = unit.isSuite();
        if (unit.isSuite()) {
            suite = unit;
        } else {
            open = new OpenCase(unit);
            docket.start(unit);
        }
        return true;
    }

    private void leaveSuite(LogLine.Left left) {
        List<Fault> faults = takeOutsideFaults();
        List<Unit> neverRun = inSetUp && !faults.isEmpty()
                ? suite.cases().stream().filter(docket::isUnsettled).toList()
                : List.of();
        if (neverRun.isEmpty()) {
            faults.forEach(docket::problem);
        } else {
            String fixture = suite.isMaster() ? "a global fixture" : "the fixture of suite " + suite;
            List<Fault> causes = faults.stream()
                    .map(fault -> fault.neverRan(fixture + " failed"))
                    .toList();
            neverRun.forEach(unit -> docket.settle(CaseResult.error(unit, causes)));
        }
        leftModule = left.isModule();
        inSetUp = false;
        suite = suite.suite();
    }

    private void skip(Unit skipped, String reason) {
        takeOutsideFaults().forEach(docket::problem);
        inSetUp = false;
        for (Unit unit : skipped.cases()) {
            if (reason.startsWith("timeout for the test unit")) {
                docket.settle(CaseResult.error(unit, List.of(Fault.error("never ran, because its suite timed out"))));
            } else if (!reason.equals("disabled") && docket.isUnsettled(unit)) {
                docket.settle(CaseResult.skipped(unit, reason));
            }
        }
    }

    /** Returns whether the case that was never left is settled, or at least known to be where the process died. */
    private boolean settleLast(OpenCase last, Exit exit) {
        if (suspicions.mayTamper().test(last.unit) && caseCount > 1 && !docket.hasReport()) {
            return false;
        }
        if (docket.hasReport() && timeout.isEmpty()) {
            docket.settleByReport(last.unit, strayTestimony(last.unit));
            if (!docket.isUnsettled(last.unit)) {
                return false;
            }
        }
        Transcript.Passage passage = transcript.takeUnfinished(last.unit);
        if (exit.isBoosts() && passage.body().contains("</TestLog>")) {
            close(
                    last,
                    new Transcript.Passage(passage.before(), ""),
                    List.of(
                            Fault.error(
                                    "no witness saw it finish: Boost's log file and report got nothing more, though the process went on. Do not close descriptors that the case did not open")));
            return true;
        }
        String excerpt = Excerpt.of(new UnitLog(last.notes, passage.body()).output());
        Fault.Kind kind = exit.isCrash() ? Fault.Kind.CRASH : Fault.Kind.ERROR;
        close(
                last,
                passage,
                List.of(Fault.of(
                        kind,
                        Location.UNKNOWN,
                        "the process " + exit.describe() + " before the case finished" + excerpt)));
        return true;
    }

    private void close(OpenCase ended, Transcript.Passage passage, List<Fault> death) {
        open = null;
        strays.take(ended.unit);
        strays.endEntry();
        printed(passage.before());
        UnitLog testimony = new UnitLog(ended.notes, passage.body());
        List<Fault> faults = testimony.faults();
        if (timeout.isPresent()) {
            timeoutIsReported = true;
            faults = withTimeout(faults, timeout.get() + Excerpt.of(testimony.output()));
        } else if (!death.isEmpty()) {
            faults.addAll(death);
        } else if (faults.stream().anyMatch(fault -> fault.kind() == Fault.Kind.CRASH)) {
            String excerpt = Excerpt.of(testimony.output());
            faults.replaceAll(
                    fault -> fault.kind() == Fault.Kind.CRASH ? fault.withMessage(fault.message() + excerpt) : fault);
        } else if (testimony.staysWithin(ended.unit.expectedFailures())) {
            faults = List.of();
        }
        if (toolReports.size() < Limits.FAILURES_SHOWN) {
            Excerpt.toolReport(testimony.output())
                    .ifPresent(text -> toolReports.add("\nduring " + ended.unit + ":\n" + text));
        }
        docket.settle(CaseResult.ran(
                ended.unit, faults, testimony.output(), ended.left == null ? Duration.ZERO : ended.left.duration()));
    }

    /** The watchdog's signal makes Boost log a crash, of which only the checkpoint is of interest. */
    private static List<Fault> withTimeout(List<Fault> logged, String message) {
        List<Fault> faults = new ArrayList<>(logged);
        faults.removeIf(fault -> fault.kind() == Fault.Kind.CRASH);
        Optional<Fault.Checkpoint> checkpoint =
                logged.stream().flatMap(fault -> fault.checkpoint().stream()).findFirst();
        faults.add(new Fault(Fault.Kind.ERROR, Location.UNKNOWN, message, checkpoint, List.of()));
        return faults;
    }

    private UnitLog strayTestimony(Unit unit) {
        return new UnitLog(strays.take(unit), "");
    }

    private List<Fault> takeOutsideFaults() {
        if (outside.lines().isEmpty()) {
            return new ArrayList<>();
        }
        List<Fault> faults = new UnitLog(outside, "").faults();
        outside = new LogLines();
        return faults;
    }

    private void printed(String raw) {
        String text = XmlLog.asText(raw);
        if (!text.isBlank()) {
            findings.printed(text);
            String all = outsideOutput + text;
            outsideOutput = all.substring(Math.max(0, all.length() - Limits.OUTPUT_BYTES));
        }
    }

    private String describe(Exit exit) {
        String place = leftModule
                ? " after its last case"
                : suite.isMaster() ? " outside any case" : " in suite " + suite + ", outside any case";
        return timeout.orElse("the process " + exit.describe())
                + place
                + (exit.code() == 139 && !leftModule ? " (a call to exit() can end this way too)" : "")
                + (exit.lastWords().isEmpty() ? "" : ": " + exit.lastWords())
                + String.join("", toolReports)
                + Excerpt.of(outsideOutput);
    }
}
