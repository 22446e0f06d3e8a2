package dev.boostbridge.engine.junit.surefire;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Totals;
import dev.boostbridge.engine.journal.Journal;
import dev.boostbridge.engine.journal.JournalWriter;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.report.AnnotationQueue;
import dev.boostbridge.engine.select.Misses;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.select.Selection;
import dev.boostbridge.engine.select.Term;
import dev.boostbridge.engine.session.Goals;
import dev.boostbridge.engine.session.RecordFiles;
import dev.boostbridge.engine.session.SharedOutputs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** What the modules of one Maven build share: the search for {@code -Dtest}, the page and the record. They may be built at once. */
public final class MavenBuild implements AutoCloseable {
    private final long start;
    private final BuildPages pages;
    private final List<Journal> journals = new ArrayList<>();
    private final List<Selection> searched = new ArrayList<>();
    private final Set<Term> matchedElsewhere = new HashSet<>();
    private final RecordFiles records = new RecordFiles();
    private final SharedOutputs outputs = new SharedOutputs(records, new AnnotationQueue());
    private List<Term> wanted = List.of();

    /**
     * @param start makes the modules' journals one run
     * @param root where a relative page is written for all modules, beside each one's own
     */
    public MavenBuild(long start, Optional<Path> root) {
        this.start = start;
        this.pages = new BuildPages(root);
    }

    long start() {
        return start;
    }

    SharedOutputs outputs() {
        return outputs;
    }

    /** The module in this folder is to be tested, with these settings among others. */
    public synchronized void expect(Path module, Map<String, String> given) {
        try {
            pages.expect(module, given);
        } catch (BridgeException e) {
            // The module's own run cannot write that page either, and then fails with this cause.
        }
    }

    /** Runs a goal whose cases go into the build's record. */
    public Totals run(Goals goals) {
        return goals.runSharing(outputs);
    }

    /**
     * Nothing tells whether what Maven has left out would have had cases, so the record of a failed build must not pass.
     *
     * @param skipped the modules whose tests were not reached
     * @param record is replaced even if no module has come so far
     */
    public void failed(Optional<String> module, List<String> skipped, Optional<Path> record, Notices notices) {
        record.ifPresent(file -> records.beginUnlessBegun(file, notices));
        String failure =
                "Its Maven build has failed" + module.map(name -> " in " + name).orElse("");
        pages.failed(module, skipped);
        if (skipped.isEmpty()) {
            records.abortIfGreen(new BridgeException(failure + ", though in no Boost.Test case. Its log says why."));
        } else {
            records.abort(new BridgeException(failure + ", before the tests of " + String.join(", ", skipped)
                    + ". With -fae, Maven goes on with the modules that it can."));
        }
    }

    /** Seals its records, and finishes its pages. */
    @Override
    public synchronized void close() {
        outputs.close();
        pages.end();
    }

    /** For a module without cases. */
    public void search(Demand.Patterns patterns) {
        search(patterns, List.of(), patterns.matchJava());
    }

    synchronized void search(Demand.Patterns patterns, List<Selection> selections, Predicate<Term> matchesElsewhere) {
        searched.addAll(selections);
        patterns.terms().stream().filter(matchesElsewhere).forEach(matchedElsewhere::add);
        if (patterns.mustMatch()) {
            wanted = patterns.terms();
        }
    }

    /** Throws if the patterns have matched nothing in any module, and warns of each that has missed. */
    public synchronized void requireMatches(Notices notices) {
        if (wanted.isEmpty()) {
            return;
        }
        try {
            if (!searched.isEmpty()) {
                Misses.of(Query.of(wanted), searched, matchedElsewhere::contains)
                        .report(notices);
            } else if (matchedElsewhere.isEmpty()) {
                throw BridgeException.usage("No test of any module matches \""
                        + wanted.stream().map(Term::toString).collect(joining(",")) + "\".");
            }
        } catch (BridgeException e) {
            records.abortIfGreen(e);
            abort(e, notices);
            throw e;
        }
    }

    /** Keeps the record of the other modules from passing for the whole. */
    public synchronized void stoppedBefore(List<String> modules, Notices notices) {
        if (!modules.isEmpty() && !journals.isEmpty() && BuildPages.isGreen(journals)) {
            abort(
                    new BridgeException(
                            "The Maven build failed before the tests of " + String.join(", ", modules) + "."),
                    notices);
        }
    }

    private void abort(BridgeException cause, Notices notices) {
        for (Journal journal : journals) {
            try (JournalWriter writer = new JournalWriter(journal, notices)) {
                writer.accept(Event.Aborted.by(cause));
            }
        }
        pages.rewrite(notices);
    }

    /** Takes a module's finished journal. */
    synchronized void record(Project project, Journal journal, Notices notices) {
        journals.add(journal);
        pages.add(project, journal, notices);
    }
}
