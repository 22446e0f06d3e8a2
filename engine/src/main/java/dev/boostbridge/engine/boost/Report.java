package dev.boostbridge.engine.boost;

import dev.boostbridge.engine.model.Limits;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Boost's detailed XML report. It survives a module that takes over the logs, but it calls a case "passed" that a
 * crash or a failed fixture kept from running.
 */
public final class Report {
    public static final Report NONE = new Report();

    private static final String END = "</TestResult>";

    private final Map<Unit, Row> rows = new HashMap<>();
    private final List<String> unlisted = new ArrayList<>();
    private boolean interrupted;

    /** What the report says of one unit; {@code result} is Boost's word. */
    public record Row(String result, long checksPassed, long checksFailed, long casesPassed) {
        public boolean passed() {
            return result.equals("passed");
        }

        public boolean skipped() {
            return result.equals("skipped");
        }

        public boolean stopped() {
            return result.equals("aborted") || result.equals("timed-out");
        }

        public boolean failed() {
            return result.equals("failed") || stopped();
        }
    }

    private Report() {}

    /**
     * Gives {@link #NONE} for a report that is missing, cut short or damaged. A forked child that runs on adds a
     * report of its own, and a failure in either counts.
     */
    public static Report parse(InputStream xml, TestTree tree) {
        Report report = new Report();
        try (ReportTags tags = new ReportTags(xml)) {
            boolean isWhole = false;
            while (tags.next()) {
                if (!tags.is("<TestResult>")) {
                    return isWhole ? report : NONE;
                }
                Report one = new Report();
                if (!one.read(tags, tree)) {
                    return isWhole ? report : NONE;
                }
                one.rows.forEach((unit, row) ->
                        report.rows.merge(unit, row, (first, second) -> second.failed() ? second : first));
                report.unlisted.addAll(one.unlisted);
                report.interrupted |= one.interrupted;
                isWhole = true;
            }
            return isWhole ? report : NONE;
        } catch (IOException | IllegalArgumentException e) {
            return NONE;
        }
    }

    private boolean read(ReportTags tags, TestTree tree) throws IOException {
        Deque<Optional<Unit>> open = new ArrayDeque<>();
        while (tags.next() && open.size() <= Limits.DEPTH + 1) {
            if (tags.is(END)) {
                return open.isEmpty() && !rows.isEmpty();
            }
            if (tags.is("</TestCase>") || tags.is("</TestSuite>")) {
                if (open.poll() == null) {
                    return false;
                }
                continue;
            }
            Row row = tags.row();
            Optional<Unit> suite = open.peek();
            Optional<Unit> unit =
                    suite == null ? Optional.of(tree.master()) : suite.map(found -> found.child(tags.name()));
            if (unit.isPresent()) {
                rows.put(unit.get(), row);
            } else if (suite != null
                    && suite.isPresent()
                    && !row.skipped()
                    && unlisted.size() < Limits.FAILURES_SHOWN) {
                unlisted.add((suite.get().isMaster() ? "" : suite.get().path() + "/") + tags.name());
            }
            interrupted |= !row.passed() && !row.skipped() && !row.result().equals("failed");
            open.push(unit);
        }
        return false;
    }

    public Optional<Row> row(Unit unit) {
        return Optional.ofNullable(rows.get(unit));
    }

    /** The paths of the units that ran, though the listing has none such. */
    public List<String> unlisted() {
        return unlisted;
    }

    public boolean skips(Unit unit) {
        Row row = rows.get(unit);
        return row == null ? !unit.isMaster() && skips(unit.suite()) : row.skipped();
    }

    /** Whether the report alone proves that a case which it calls passed did run. */
    public boolean provesPass(Unit unit) {
        Row row = rows.get(unit);
        if (row == null || !row.passed()) {
            return false;
        }
        // A suite counts its cases only when it ends, so a count shows that the tree was run at all.
        return row.checksPassed() + row.checksFailed() > 0
                || (!interrupted
                        && row(unit.suite())
                                .filter(suite -> suite.casesPassed() > 0)
                                .isPresent());
    }
}
